#include "io/boid_list.h"

#include <inttypes.h>
#include <stdlib.h>

static bool lack_memory(TextReader *reader) {
    return text_reader_fail(reader, "there is not enough memory for this many boids");
}

static bool grow(BoidList *list) {
    const uint32_t capacity = 2 * list->flock.capacity + 64;
    uint32_t *lines = realloc(list->lines, capacity * sizeof *lines);
    if (lines) list->lines = lines;
    return lines && flock_reserve(&list->flock, capacity, list->extras);
}

bool boid_list_add(BoidList *list, Boid boid, uint32_t most, TextReader *reader) {
    Flock *flock = &list->flock;
    if (flock->count == most) {
        return text_reader_fail(reader, "there are more rows than the limit of %" PRIu32, most);
    }
    if (flock->count == flock->capacity && !grow(list)) return lack_memory(reader);
    list->lines[flock->count] = text_reader_line_number(reader);
    flock_put(flock, flock->count++, boid);
    return true;
}

bool boid_list_check_ids(const BoidList *list, TextReader *reader) {
    IdIndex index;
    if (!id_index_create(&index, &list->flock)) return lack_memory(reader);
    uint32_t first = 0;
    const bool repeats = index.repeat < list->flock.count &&
                         id_index_find(&index, list->flock.id[index.repeat], &first);
    free(index.slots);
    return !repeats || text_reader_fail_at(reader, list->lines[index.repeat],
                                           "id %" PRIu32 " is on line %" PRIu32
                                           " already; give each boid its own",
                                           list->flock.id[first], list->lines[first]);
}

void boid_list_free(BoidList *list) {
    flock_free(&list->flock);
    free(list->lines);
    list->lines = NULL;
}
