#include "sim/flock/grid.h"

#include <math.h>

/* The number of cells is bounded by the number of boids, so that a tiny radius in a huge world
 * costs little memory. The limit on a side keeps bin numbers exact in a float. */
enum { CELLS_ALWAYS_ALLOWED = 4096, BOIDS_PER_EXTRA_CELL = 2, MAX_CELLS_A_SIDE = 65536 };

/* Keeps boids of different rows further apart than the kernel's "same place". */
#define SMALLEST_CELL 0.01

static uint32_t cells_along(float length, double side, double most) {
    return (uint32_t)fmax(1, fmin(floor((double)length / side), fmin(most, MAX_CELLS_A_SIDE)));
}

Grid grid_layout(Size size, bool wraps, float reach, uint32_t count) {
    const double padded_reach = (double)grid_padded_reach(size, reach);
    const double most_cells = fmax(CELLS_ALWAYS_ALLOWED, (double)count / BOIDS_PER_EXTRA_CELL);
    const double affordable_side = sqrt((double)size.width * (double)size.height / most_cells);
    const double side = fmax(fmax(padded_reach, affordable_side), SMALLEST_CELL);

    Grid grid = {.size = size, .wraps = wraps};
    grid.columns = cells_along(size.width, side, most_cells);
    grid.rows = cells_along(size.height, side, most_cells);
    grid.row_bins = grid.columns * GRID_BINS_PER_CELL;
    grid.bins_per_unit = (float)grid.row_bins / size.width;
    grid.rows_per_unit = (float)grid.rows / size.height;
    const double reach_bins = ceil(padded_reach * grid.row_bins / (double)size.width);
    grid.reach_bins = (uint32_t)fmin(reach_bins, GRID_BINS_PER_CELL);
    return grid;
}

void grid_counts_to_starts(uint32_t *counts, uint32_t length, uint32_t first) {
    for (size_t i = 0; i < length; i++) {
        const uint32_t count = counts[i];
        counts[i] = first;
        first += count;
    }
}

bool grid_layouts_equal(const Grid *a, const Grid *b) {
    return size_equal(a->size, b->size) && a->wraps == b->wraps && a->columns == b->columns &&
           a->rows == b->rows && a->reach_bins == b->reach_bins;
}
