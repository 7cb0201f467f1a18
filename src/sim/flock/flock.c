#include "sim/flock/flock.h"

#include "base/random.h"
#include "base/span.h"
#include "platform/system.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

enum { CACHE_LINE = 64, PAGE = 4096 };

const char *column_name(Column column) {
#define COLUMN_NAME(name, type) #name,
    static const char *const NAMES[] = {NAMED_COLUMNS(COLUMN_NAME)};
    return NAMES[column];
}

bool column_find(const char *name, Column *column) {
    for (*column = 0; *column < COLUMN_COUNT; ++*column) {
        if (words_equal(name, column_name(*column))) return true;
    }
    return false;
}

bool column_is_real(Column column) {
    return column != COLUMN_id && column != COLUMN_species;
}

bool column_is_in(Column column, uint32_t extras) {
    if (column == COLUMN_z || column == COLUMN_vz) return extras & EXTRA_DEPTH;
#define EXTRA_HELD(name, extra)                                                                    \
    if (column == COLUMN_##name) return extras & (extra);
    LIFE_EXTRAS(EXTRA_HELD)
    return true;
}

ColumnList columns_in_use(uint32_t extras) {
    ColumnList list = {.count = 0};
    for (Column column = 0; column < COLUMN_COUNT; column++) {
        if (column_is_in(column, extras)) list.columns[list.count++] = column;
    }
    return list;
}

double boid_value(const Boid *boid, Column column) {
#define COLUMN_VALUE(name, type)                                                                   \
    if (column == COLUMN_##name) return (double)boid->name;
    NAMED_COLUMNS(COLUMN_VALUE)
    return 0;
}

uint32_t column_first_outside(const float *values, uint32_t count, float low, float high) {
    /* Usually all are inside, which a loop with no early exit finds with SIMD. */
    int32_t all_are_inside = 1;
    for (size_t i = 0; i < count; i++) all_are_inside &= (values[i] >= low) & (values[i] <= high);
    uint32_t first = all_are_inside ? count : 0;
    while (first < count && values[first] >= low && values[first] <= high) first++;
    return first;
}

void *flock_column(const Flock *flock, Column column) {
#define COLUMN_ARRAY(name, type) flock->name,
    return (void *[]){NAMED_COLUMNS(COLUMN_ARRAY)}[column];
}

void boid_set_value(Boid *boid, Column column, double value) {
#define COLUMN_SET(name, type)                                                                     \
    if (column == COLUMN_##name) boid->name = (type)value;
    NAMED_COLUMNS(COLUMN_SET)
}

/* Arrays a whole number of pages apart would fight over the same sets of the cache. */
static size_t column_bytes(uint32_t capacity, size_t element_size) {
    const size_t bytes = ((size_t)capacity + FLOCK_PADDING) * element_size;
    return (bytes / PAGE + 1) * PAGE + (size_t)11 * CACHE_LINE;
}

size_t flock_bytes(const Flock *flock) {
    size_t bytes = CACHE_LINE;
#define COLUMN_BYTES(name, type) bytes += column_bytes(flock->capacity, sizeof(type));
#define EXTRA_BYTES(name, extra)                                                                   \
    if (flock->extras & (extra)) {                                                                 \
        COLUMN_BYTES(name, float)                                                                  \
    }
    FLOCK_COLUMNS(COLUMN_BYTES)
    FLOCK_EXTRAS(EXTRA_BYTES)
    return flock->capacity > 0 ? bytes : 0;
}

bool flock_reserve(Flock *flock, uint32_t capacity, uint32_t extras) {
    assert(capacity >= flock->count);
    Flock moved = {
        .count = flock->count, .capacity = capacity > 0 ? capacity : 1, .extras = extras};
    char *at = moved.memory = system_allocate_large(flock_bytes(&moved));
    if (!at) return false;

    at += CACHE_LINE - (uintptr_t)at % CACHE_LINE;
#define COLUMN_PLACE(name, type)                                                                   \
    moved.name = (void *)at;                                                                       \
    at += column_bytes(moved.capacity, sizeof(type));
#define EXTRA_PLACE(name, extra)                                                                   \
    if (extras & (extra)) {                                                                        \
        COLUMN_PLACE(name, float)                                                                  \
    }
    FLOCK_COLUMNS(COLUMN_PLACE)
    FLOCK_EXTRAS(EXTRA_PLACE)
    flock_copy(&moved, flock, (Range){0, flock->count});
    flock_free(flock);
    *flock = moved;
    return true;
}

void flock_keep_extras(Flock *flock, uint32_t extras) {
    flock->extras &= extras;
#define EXTRA_KEEP(name, extra)                                                                    \
    if (!(extras & (extra))) flock->name = NULL;
    FLOCK_EXTRAS(EXTRA_KEEP)
}

void flock_free(Flock *flock) {
    free(flock->memory);
    *flock = (Flock){0};
}

static void copy_extra(float *to, const float *from, Range range) {
    const size_t bytes = (range.end - range.begin) * sizeof *to;
    if (to && from) memcpy(to + range.begin, from + range.begin, bytes);
    if (to && !from) memset(to + range.begin, 0, bytes);
}

void flock_copy(const Flock *to, const Flock *from, Range range) {
    assert(range.end <= to->capacity && range.end <= from->capacity);
    const size_t count = range.end - range.begin;
    if (count == 0) return;
#define COLUMN_COPY(name, type)                                                                    \
    memcpy(to->name + range.begin, from->name + range.begin, count * sizeof(type));
#define EXTRA_COPY(name, extra) copy_extra(to->name, from->name, range);
    FLOCK_COLUMNS(COLUMN_COPY)
    FLOCK_EXTRAS(EXTRA_COPY)
}

bool flock_assign(Flock *to, const Flock *from) {
    to->count = 0;
    if (from->count == 0 && from->extras == to->extras) return true;
    if (!flock_reserve(to, from->count, from->extras)) return false;
    flock_copy(to, from, (Range){0, from->count});
    to->count = from->count;
    return true;
}

uint64_t flock_end_of_ids(const Flock *flock) {
    uint32_t highest = 0;
    for (uint32_t i = 0; i < flock->count; i++) {
        if (flock->id[i] > highest) highest = flock->id[i];
    }
    return flock->count > 0 ? (uint64_t)highest + 1 : 0;
}

/* The slot that has this id, or else a free one for it. */
static uint32_t *slot_for(const IdIndex *index, uint32_t id) {
    const size_t slot_count = 2 * (size_t)index->flock->count + 1;
    size_t slot = (size_t)((random_mix(id) >> 32) * slot_count >> 32);
    while (index->slots[slot] != 0 && index->flock->id[index->slots[slot] - 1] != id) {
        slot = (slot + 1) % slot_count;
    }
    return &index->slots[slot];
}

bool id_index_create(IdIndex *index, const Flock *flock) {
    *index = (IdIndex){flock, calloc(2 * (size_t)flock->count + 1, sizeof(uint32_t)), flock->count};
    for (uint32_t i = 0; index->slots && i < flock->count; i++) {
        uint32_t *slot = slot_for(index, flock->id[i]);
        if (*slot != 0 && i < index->repeat) index->repeat = i;
        if (*slot == 0) *slot = i + 1;
    }
    return index->slots != NULL;
}

bool id_index_find(const IdIndex *index, uint32_t id, uint32_t *place) {
    const uint32_t slot = *slot_for(index, id);
    *place = slot - 1;
    return slot != 0;
}

bool flock_find(const Flock *flock, uint32_t id, uint32_t *index) {
    for (uint32_t i = 0; i < flock->count; i++) {
        if (flock->id[i] != id) continue;
        *index = i;
        return true;
    }
    return false;
}

/* Four at a time, which the compiler stores as one vector: stores are what a sort waits for. */
static void fetch_four(void *to, const void *from, const uint32_t sources[4]) {
    uint32_t words[4];
    for (size_t i = 0; i < 4; i++) {
        memcpy(&words[i], (const char *)from + sources[i] * sizeof *words, sizeof *words);
    }
    memcpy(to, words, sizeof words);
}

void flock_fetch(const Flock *to, const Flock *from, uint32_t begin, uint32_t end) {
    /* Copies, so that the pointers stay in registers. */
    const Flock target = *to;
    const Flock origin = *from;
    size_t place = begin;
    for (; place + 4 <= end; place += 4) {
        const uint32_t sources[] = {target.id[place], target.id[place + 1], target.id[place + 2],
                                    target.id[place + 3]};
#define COLUMN_FETCH_FOUR(name, type) fetch_four(target.name + place, origin.name, sources);
        FLOCK_WORDS(COLUMN_FETCH_FOUR)
    }
    for (; place < end; place++) flock_fetch_one(to, place, from, target.id[place]);
}

static void fetch_extra(float *to, const float *from, const uint32_t *sources, Range range) {
    size_t place = range.begin;
    for (; place + 4 <= range.end; place += 4) fetch_four(to + place, from, sources + place);
    for (; place < range.end; place++) to[place] = from[sources[place]];
}

void flock_fetch_extras(const Flock *to, const Flock *from, uint32_t begin, uint32_t end) {
#define EXTRA_FETCH(name, extra)                                                                   \
    if (to->name) fetch_extra(to->name, from->name, to->id, (Range){begin, end});
    FLOCK_EXTRAS(EXTRA_FETCH)
}
