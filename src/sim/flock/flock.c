#include "sim/flock/flock.h"

#include "platform/system.h"

#include <stdlib.h>
#include <string.h>

enum { CACHE_LINE = 64, PAGE = 4096, WORD_ARRAYS = 5 };

bool flock_create(Flock *flock, uint32_t capacity) {
    /* Arrays a whole number of pages apart would fight over the same sets of the cache. */
    const size_t padded = (size_t)capacity + FLOCK_PADDING;
    const size_t stride = (padded * sizeof(float) / PAGE + 1) * PAGE + (size_t)11 * CACHE_LINE;
    char *memory = system_allocate_large(CACHE_LINE + WORD_ARRAYS * stride + padded);
    if (!memory) return false;
    char *first = memory + (CACHE_LINE - (uintptr_t)memory % CACHE_LINE);
    *flock = (Flock){.x = (float *)first,
                     .y = (float *)(first + stride),
                     .vx = (float *)(first + 2 * stride),
                     .vy = (float *)(first + 3 * stride),
                     .id = (uint32_t *)(first + 4 * stride),
                     .species = (uint8_t *)(first + WORD_ARRAYS * stride),
                     .capacity = capacity,
                     .memory = memory};
    return true;
}

void flock_free(Flock *flock) {
    free(flock->memory);
    *flock = (Flock){0};
}

void flock_copy(const Flock *to, const Flock *from, uint32_t begin, uint32_t end) {
    const size_t count = end - begin;
    if (count == 0) return;
    memcpy(to->x + begin, from->x + begin, count * sizeof *to->x);
    memcpy(to->y + begin, from->y + begin, count * sizeof *to->y);
    memcpy(to->vx + begin, from->vx + begin, count * sizeof *to->vx);
    memcpy(to->vy + begin, from->vy + begin, count * sizeof *to->vy);
    memcpy(to->id + begin, from->id + begin, count * sizeof *to->id);
    memcpy(to->species + begin, from->species + begin, count * sizeof *to->species);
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
        fetch_four(target.x + place, origin.x, sources);
        fetch_four(target.y + place, origin.y, sources);
        fetch_four(target.vx + place, origin.vx, sources);
        fetch_four(target.vy + place, origin.vy, sources);
        fetch_four(target.id + place, origin.id, sources);
    }
    for (; place < end; place++) flock_fetch_one(to, place, from, target.id[place]);
}
