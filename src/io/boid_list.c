#include "io/boid_list.h"

#include "base/random.h"

#include <inttypes.h>
#include <stdlib.h>

enum { FIRST_CAPACITY = 64 };

struct IdSlot {
    uint32_t id;
    uint32_t line; /* 0 when the slot is free */
};

/* The slot that has this id, or else a free one for it. `slot_count` is a power of two. */
static IdSlot *find_slot(IdSlot *slots, size_t slot_count, uint32_t id) {
    for (size_t i = (size_t)random_mix(id);; i++) {
        IdSlot *slot = &slots[i & (slot_count - 1)];
        if (slot->line == 0 || slot->id == id) return slot;
    }
}

static bool grow(BoidList *list) {
    const size_t capacity = list->capacity ? 2 * list->capacity : FIRST_CAPACITY;
    BoidsBoid *boids = realloc(list->boids, capacity * sizeof *boids);
    if (!boids) return false;
    list->boids = boids;

    IdSlot *slots = calloc(2 * capacity, sizeof *slots);
    if (!slots) return false;
    for (size_t i = 0; i < 2 * list->capacity; i++) {
        const IdSlot old = list->slots[i];
        if (old.line != 0) *find_slot(slots, 2 * capacity, old.id) = old;
    }
    free(list->slots);
    list->slots = slots;
    list->capacity = capacity;
    return true;
}

bool boid_list_add(BoidList *list, BoidsBoid boid, size_t most, TextReader *reader) {
    if (list->count == most) {
        return text_reader_fail(reader, "there are more rows than the limit of %zu", most);
    }
    if (list->count == list->capacity && !grow(list)) {
        return text_reader_fail(reader, "there is not enough memory for this many boids");
    }
    IdSlot *slot = find_slot(list->slots, 2 * list->capacity, boid.id);
    if (slot->line != 0) {
        return text_reader_fail(
            reader, "id %" PRIu32 " is on line %" PRIu32 " already; give each boid its own",
            boid.id, slot->line);
    }
    *slot = (IdSlot){.id = boid.id, .line = text_reader_line_number(reader)};
    list->boids[list->count++] = boid;
    return true;
}

BoidsBoid *boid_list_take(BoidList *list, size_t *count) {
    BoidsBoid *boids = list->boids;
    *count = list->count;
    free(list->slots);
    *list = (BoidList){0};
    return boids;
}

void boid_list_free(BoidList *list) {
    size_t count = 0;
    free(boid_list_take(list, &count));
}
