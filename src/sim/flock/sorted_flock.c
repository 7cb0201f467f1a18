#include "sim/flock/sorted_flock.h"

#include "platform/system.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

static void free_boids(SortedFlock *sorted) {
    flock_free(&sorted->flock);
    flock_free(&sorted->unsorted);
    free(sorted->bins);
    free(sorted->block_lines);
}

void sorted_flock_free(SortedFlock *sorted) {
    free_boids(sorted);
    free(sorted->grid.start);
    free(sorted->slab_tables);
    *sorted = (SortedFlock){.table_capacity = 0};
}

static bool reallocate_boids(SortedFlock *sorted, uint32_t capacity, uint32_t extras) {
    SortedFlock moved = {.grid = sorted->grid,
                         .table_capacity = sorted->table_capacity,
                         .slab_tables = sorted->slab_tables};
    moved.bins = system_allocate_large(((size_t)capacity + 1) * sizeof *moved.bins);
    moved.block_lines = calloc((size_t)block_count(capacity) + 1, sizeof *moved.block_lines);
    if (!moved.bins || !moved.block_lines || !flock_reserve(&moved.flock, capacity, extras) ||
        !flock_reserve(&moved.unsorted, capacity, extras)) {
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

bool sorted_flock_reserve(SortedFlock *sorted, uint32_t count, uint32_t extras,
                          const Grid *layout) {
    const uint32_t bins = grid_table_length(layout, count);
    if (bins > sorted->table_capacity && !reallocate_table(sorted, with_headroom(bins)))
        return false;
    if (layout->is_fitted && !sorted->slab_tables)
        sorted->slab_tables = calloc(2, sizeof(SlabTable));
    if (layout->is_fitted && !sorted->slab_tables) return false;
    const Flock *flock = &sorted->flock;
    if (flock->memory && count <= flock->capacity && (extras & ~flock->extras) == 0) return true;
    return reallocate_boids(sorted, with_headroom(count > flock->count ? count : flock->count),
                            extras | flock->extras);
}

void sorted_flock_keep_extras(SortedFlock *sorted, uint32_t extras) {
    if ((sorted->flock.extras & ~extras) == 0) return;
    flock_keep_extras(&sorted->flock, extras);
    flock_keep_extras(&sorted->unsorted, extras);
    (void)reallocate_boids(sorted, sorted->flock.capacity, sorted->flock.extras);
}

void sorted_flock_trim(SortedFlock *sorted) {
    /* A failure leaves the larger arrays in place, and they serve as well. */
    const uint32_t boids = with_headroom(sorted->flock.count);
    if (boids < sorted->flock.capacity / 4)
        (void)reallocate_boids(sorted, boids, sorted->flock.extras);
    const uint32_t bins = with_headroom(grid_table_length(&sorted->grid, sorted->flock.count));
    if (bins < sorted->table_capacity / 4) (void)reallocate_table(sorted, bins);
}

static void adopt_layout(SortedFlock *sorted, const Grid *layout) {
    uint32_t *start = sorted->grid.start;
    sorted->grid = *layout;
    sorted->grid.start = start;
    if (!layout->is_fitted) return;
    sorted->grid.down.table = &sorted->slab_tables[0];
    sorted->grid.back.table = &sorted->slab_tables[1];
}

void sorted_flock_rebuild(SortedFlock *sorted, const Grid *layout, Workers *workers) {
    assert(grid_table_length(layout, sorted->flock.count) <= sorted->table_capacity);
    adopt_layout(sorted, layout);
    const Flock boids = sorted->flock;
    sorted->flock = sorted->unsorted;
    sorted->unsorted = boids;
    sorted_flock_locate_all(sorted, (Removals){NULL, 0}, workers);
    sorted_flock_sort(sorted, true, flock_fetch, workers);
}

typedef struct Copy {
    const SortedFlock *to, *from;
    uint32_t parts;
    bool with_table;
} Copy;

static uint32_t cut_at(uint32_t total, const Copy *copy, uint32_t part) {
    return (uint32_t)((uint64_t)total * part / copy->parts);
}

static void copy_part(void *context, uint32_t part) {
    const Copy *copy = context;
    const uint32_t boids = copy->from->flock.count;
    flock_copy(&copy->to->flock, &copy->from->flock,
               (Range){cut_at(boids, copy, part), cut_at(boids, copy, part + 1)});
    if (!copy->with_table) return;
    const uint32_t starts = grid_table_length(&copy->from->grid, boids);
    const uint32_t first = cut_at(starts, copy, part);
    memcpy(copy->to->grid.start + first, copy->from->grid.start + first,
           (cut_at(starts, copy, part + 1) - first) * sizeof(uint32_t));
}

void sorted_flock_copy(SortedFlock *to, const SortedFlock *from, const Grid *layout,
                       Workers *workers) {
    adopt_layout(to, layout);
    to->flock.count = to->unsorted.count = from->flock.count;
    Copy copy = {to, from, block_count(from->flock.count) > 16 ? workers_thread_count(workers) : 1,
                 !layout->is_fitted && grid_layouts_equal(layout, &from->grid)};
    workers_run(workers, copy.parts, copy_part, &copy);
    if (!copy.with_table) sorted_flock_rebuild(to, layout, workers);
}
