#include "sim/flock/grid.h"
#include "base/workers.h"

#include <math.h>

/* The length of the table is bounded by the number of boids, so that a tiny radius in a huge world
 * costs little memory. The limit on a side keeps bin numbers exact in a float, and that on paged
 * rows keeps them within 32 bits. */
enum {
    CELLS_ALWAYS_ALLOWED = 4096,
    BOIDS_PER_EXTRA_CELL = 2,
    MAX_CELLS_A_SIDE = 65536,
    MAX_PAGED_ROWS = 16000
};

/* Cells up to this many times as wide as the reach cost less than paging does. */
#define WIDEST_CELL 1.3

/* Keeps boids of different rows further apart than the kernel's "same place". */
#define SMALLEST_CELL 0.01

static uint32_t cells_along(float length, double side, double most) {
    return (uint32_t)fmax(1, fmin(floor((double)length / side), fmin(most, MAX_CELLS_A_SIDE)));
}

static void cut_into_pages(Grid *grid, uint32_t most_a_row) {
    uint32_t pages = 0;
    do {
        pages = ((grid->row_bins - 1) >> ++grid->page_shift) + 1;
    } while (pages > most_a_row);
    grid->row_stride = pages << grid->page_shift;
}

Grid grid_layout(Size size, bool wraps, float reach, uint32_t count) {
    const double padded_reach = (double)grid_padded_reach(size, reach);
    const double most_cells = fmax(CELLS_ALWAYS_ALLOWED, (double)count / BOIDS_PER_EXTRA_CELL);
    const double affordable_side = sqrt((double)size.width * (double)size.height / most_cells);
    const double finest_side = fmax(padded_reach, SMALLEST_CELL);
    const bool is_paged = reach > 0 && affordable_side > WIDEST_CELL * finest_side;
    const double side = is_paged ? finest_side : fmax(finest_side, affordable_side);

    Grid grid = {.size = size, .wraps = wraps};
    grid.columns = cells_along(size.width, side, is_paged ? MAX_CELLS_A_SIDE : most_cells);
    grid.rows =
        cells_along(size.height, side, is_paged ? fmin(most_cells, MAX_PAGED_ROWS) : most_cells);
    grid.row_bins = grid.row_stride = grid.columns * GRID_BINS_PER_CELL;
    if (is_paged) cut_into_pages(&grid, (uint32_t)most_cells / grid.rows);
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
           a->rows == b->rows && a->reach_bins == b->reach_bins && a->page_shift == b->page_shift;
}

uint32_t grid_table_length(const Grid *grid, uint32_t count) {
    if (grid->page_shift == 0) return grid->rows * grid->row_bins + 1;
    return grid_first_slot(grid, MAX_THREADS, grid->rows, count);
}
