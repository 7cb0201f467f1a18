#include "sim/flock/sorted_flock.h"

#include "platform/system.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

static void free_boids(SortedFlock *sorted) {
    flock_free(&sorted->flock);
    flock_free(&sorted->unsorted);
    free(sorted->bins);
    free(sorted->block_rows);
}

void sorted_flock_free(SortedFlock *sorted) {
    free_boids(sorted);
    free(sorted->grid.start);
    *sorted = (SortedFlock){.table_capacity = 0};
}

static bool reallocate_boids(SortedFlock *sorted, uint32_t capacity) {
    SortedFlock moved = {.grid = sorted->grid, .table_capacity = sorted->table_capacity};
    moved.bins = system_allocate_large(((size_t)capacity + 1) * sizeof *moved.bins);
    moved.block_rows = calloc((size_t)block_count(capacity) + 1, sizeof *moved.block_rows);
    if (!moved.bins || !moved.block_rows || !flock_reserve(&moved.flock, capacity) ||
        !flock_reserve(&moved.unsorted, capacity)) {
        free_boids(&moved);
        return false;
    }
    moved.flock.count = moved.unsorted.count = sorted->flock.count;
    flock_copy(&moved.flock, &sorted->flock, (Range){0, sorted->flock.count});
    free_boids(sorted);
    *sorted = moved;
    return true;
}

static bool reallocate_table(SortedFlock *sorted, uint32_t capacity) {
    uint32_t *start = system_allocate_large(((size_t)capacity + 1) * sizeof *start);
    if (!start) return false;
    if (sorted->grid.start) {
        const size_t used = capacity < sorted->table_capacity ? capacity : sorted->table_capacity;
        memcpy(start, sorted->grid.start, used * sizeof *start);
    }
    free(sorted->grid.start);
    sorted->grid.start = start;
    sorted->table_capacity = capacity;
    return true;
}

/* So that dragging the count slider does not reallocate at every step. */
static uint32_t with_headroom(uint32_t count) {
    return count + count / 8 + 256;
}

bool sorted_flock_reserve(SortedFlock *sorted, uint32_t count, const Grid *layout) {
    const uint32_t bins = grid_table_length(layout, count);
    if (bins > sorted->table_capacity && !reallocate_table(sorted, with_headroom(bins)))
        return false;
    if (sorted->flock.memory && count <= sorted->flock.capacity) return true;
    return reallocate_boids(sorted, with_headroom(count));
}

void sorted_flock_trim(SortedFlock *sorted) {
    /* A failure leaves the larger arrays in place, and they serve as well. */
    const uint32_t boids = with_headroom(sorted->flock.count);
    if (boids < sorted->flock.capacity / 4) (void)reallocate_boids(sorted, boids);
    const uint32_t bins = with_headroom(grid_table_length(&sorted->grid, sorted->flock.count));
    if (bins < sorted->table_capacity / 4) (void)reallocate_table(sorted, bins);
}

static void locate_block(void *sorted, uint32_t block) {
    sorted_flock_locate(sorted, block);
}

static void adopt_layout(SortedFlock *sorted, const Grid *layout) {
    uint32_t *start = sorted->grid.start;
    sorted->grid = *layout;
    sorted->grid.start = start;
}

void sorted_flock_rebuild(SortedFlock *sorted, const Grid *layout, Workers *workers) {
    assert(grid_table_length(layout, sorted->flock.count) <= sorted->table_capacity);
    adopt_layout(sorted, layout);
    const Flock boids = sorted->flock;
    sorted->flock = sorted->unsorted;
    sorted->unsorted = boids;
    workers_run(workers, block_count(boids.count), locate_block, sorted);
    sorted_flock_sort(sorted, true, flock_fetch, workers);
}

typedef struct Copy {
    const SortedFlock *to, *from;
    uint32_t parts;
} Copy;

static uint32_t cut_at(uint32_t total, const Copy *copy, uint32_t part) {
    return (uint32_t)((uint64_t)total * part / copy->parts);
}

static void copy_part(void *context, uint32_t part) {
    const Copy *copy = context;
    const uint32_t boids = copy->from->flock.count;
    flock_copy(&copy->to->flock, &copy->from->flock,
               (Range){cut_at(boids, copy, part), cut_at(boids, copy, part + 1)});
    if (!grid_layouts_equal(&copy->to->grid, &copy->from->grid)) return;
    const uint32_t starts = grid_table_length(&copy->from->grid, boids);
    const uint32_t first = cut_at(starts, copy, part);
    memcpy(copy->to->grid.start + first, copy->from->grid.start + first,
           (cut_at(starts, copy, part + 1) - first) * sizeof(uint32_t));
}

void sorted_flock_copy(SortedFlock *to, const SortedFlock *from, const Grid *layout,
                       Workers *workers) {
    adopt_layout(to, layout);
    to->flock.count = to->unsorted.count = from->flock.count;
    Copy copy = {to, from, block_count(from->flock.count) > 16 ? workers_thread_count(workers) : 1};
    workers_run(workers, copy.parts, copy_part, &copy);
    if (!grid_layouts_equal(layout, &from->grid)) sorted_flock_rebuild(to, layout, workers);
}
