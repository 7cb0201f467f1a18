/* A flock kept sorted by its grid, with all the memory that sorting takes. */
#ifndef BOIDS_SIM_FLOCK_SORTED_FLOCK_H
#define BOIDS_SIM_FLOCK_SORTED_FLOCK_H

#include "base/workers.h"
#include "sim/flock/flock.h"
#include "sim/flock/grid.h"

/* Threads claim this many boids at a time. Blocks rather than rows, because flocks clump. */
enum { BLOCK_BOIDS = 2048 };

typedef struct LineRange {
    uint32_t first, last;
    uint32_t removed; /* how many of the block's boids the sort is to leave out */
} LineRange;

typedef struct SortedFlock {
    Flock flock;
    Grid grid;
    uint32_t table_capacity;
    SlabTable *slab_tables; /* two, for a fitted grid */

    /* A tick writes its results here, and the sort moves them into `flock`. */
    Flock unsorted;
    uint32_t *bins;         /* of each unsorted boid */
    LineRange *block_lines; /* that each block of unsorted boids lies in */
} SortedFlock;

static inline uint32_t block_count(uint32_t boids) {
    return (boids + BLOCK_BOIDS - 1) / BLOCK_BOIDS;
}

static inline Range block_at(uint32_t block, uint32_t boids) {
    const uint32_t begin = block * BLOCK_BOIDS;
    return (Range){begin, boids - begin < BLOCK_BOIDS ? boids : begin + BLOCK_BOIDS};
}

/* Notes where one block of unsorted boids belongs in a plain grid. Inline, so that each kernel has
 * a copy that is vectorized for its instruction set. */
static inline void sorted_flock_locate(const SortedFlock *sorted, uint32_t block) {
    const Grid grid = sorted->grid;
    const Range range = block_at(block, sorted->unsorted.count);
    const float *x = sorted->unsorted.x;
    const float *y = sorted->unsorted.y;
    uint32_t *restrict bins = sorted->bins;
    LineRange rows = {UINT32_MAX, 0, 0};
    for (size_t i = range.begin; i < range.end; i++) {
        const uint32_t row = grid_row_at(&grid, y[i]);
        bins[i] = row * grid.row_stride + grid_bin_at(&grid, x[i]);
        rows.first = row < rows.first ? row : rows.first;
        rows.last = row > rows.last ? row : rows.last;
    }
    sorted->block_lines[block] = rows;
}

/* Makes room for `count` boids with more extras on a grid laid out as `layout`, keeping the boids
 * and the grid that are there. A zeroed SortedFlock is an empty one. */
bool sorted_flock_reserve(SortedFlock *sorted, uint32_t count, uint32_t extras, const Grid *layout);

void sorted_flock_keep_extras(SortedFlock *sorted, uint32_t extras);

/* Gives back memory, if it can, once most of it is unused. */
void sorted_flock_trim(SortedFlock *sorted);

void sorted_flock_free(SortedFlock *sorted);

/* Sorts `flock`, whose boids are all in the world, onto a grid that was reserved for. */
void sorted_flock_rebuild(SortedFlock *sorted, const Grid *layout, Workers *workers);

/* Makes `to` the boids of `from`, sorted onto a grid that was reserved for. */
void sorted_flock_copy(SortedFlock *to, const SortedFlock *from, const Grid *layout,
                       Workers *workers);

/* Notes where all the unsorted boids belong, after fitting the grid if it is a fitted one. Those
 * that are removed belong nowhere, so the sort leaves them out. */
void sorted_flock_locate_all(SortedFlock *sorted, Removals removals, Workers *workers);

/* A stable counting sort of the located `unsorted` boids into `flock`. Without `with_species`,
 * all boids must be of one species. */
void sorted_flock_sort(SortedFlock *sorted, bool with_species, FlockFetch *fetch, Workers *workers);

#endif
