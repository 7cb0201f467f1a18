/* The uniform grid over a flock that is sorted by it.
 *
 * A cell is at least as wide and high as the reach that the grid was made for, so a boid's
 * neighbors lie in the 3x3 cells around it. Each cell is cut into narrow upright bins, and boids
 * are stored row by row and bin by bin: any stretch of a row is one range of memory. */
#ifndef BOIDS_SIM_FLOCK_GRID_H
#define BOIDS_SIM_FLOCK_GRID_H

#include "sim/settings/settings.h"

#include <stddef.h>

enum { GRID_BINS_PER_CELL = 4 };

typedef struct Grid {
    Size size;
    bool wraps;
    uint32_t columns, rows; /* of cells, each size.width / columns by size.height / rows */
    uint32_t row_bins;      /* columns * GRID_BINS_PER_CELL */
    uint32_t reach_bins;    /* how many bins to either side can hold a neighbor */
    float bins_per_unit, rows_per_unit;
    uint32_t *start; /* for each bin its first boid, and then the count */
} Grid;

/* Boids [begin, end) of the sorted flock. */
typedef struct Range {
    uint32_t begin, end;
} Range;

/* The bin within a row, and the row, of a place in the world. Converting by way of int32_t lets
 * loops over these vectorize. */
static inline uint32_t grid_bin_at(const Grid *grid, float x) {
    const uint32_t bin = (uint32_t)(int32_t)(x * grid->bins_per_unit);
    return bin < grid->row_bins ? bin : grid->row_bins - 1;
}

static inline uint32_t grid_row_at(const Grid *grid, float y) {
    const uint32_t row = (uint32_t)(int32_t)(y * grid->rows_per_unit);
    return row < grid->rows ? row : grid->rows - 1;
}

/* The boids in cells [first_column, end_column) of a row. */
static inline Range grid_cells(const Grid *grid, uint32_t row, uint32_t first_column,
                               uint32_t end_column) {
    const uint32_t *start = grid->start + (size_t)row * grid->row_bins;
    return (Range){start[(size_t)first_column * GRID_BINS_PER_CELL],
                   start[(size_t)end_column * GRID_BINS_PER_CELL]};
}

/* A distance a little over `reach`, enough to cover rounding in a world of this size. */
static inline float grid_padded_reach(Size size, float reach) {
    /* Offsets and bin numbers are each rounded a few times, by 2^-24 of the world at most. */
    return reach * 1.00001F + (size.width + size.height) * 0x1p-21F;
}

/* The layout for `count` boids that see as far as `reach`; `start` is left NULL. */
Grid grid_layout(Size size, bool wraps, float reach, uint32_t count);

bool grid_layouts_equal(const Grid *a, const Grid *b);

/* The middle step of a counting sort: replaces each count by `first` plus those before it. */
void grid_counts_to_starts(uint32_t *counts, uint32_t length, uint32_t first);

static inline uint32_t grid_bin_count(const Grid *grid) {
    return grid->rows * grid->row_bins;
}

#endif
