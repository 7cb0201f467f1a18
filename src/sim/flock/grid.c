#include "sim/flock/grid.h"
#include "base/workers.h"

#include <math.h>
#include <string.h>

/* The length of the table is bounded by the number of boids, so that a tiny radius in a huge world
 * costs little memory. MAX_GRID_SIDE keeps bin numbers exact in a float, and that on paged
 * rows keeps them within 32 bits. */
enum { CELLS_ALWAYS_ALLOWED = 4096, BOIDS_PER_EXTRA_CELL = 2, MAX_PAGED_ROWS = 16000 };

/* Cells up to this many times as wide as the reach cost less than paging does. */
#define WIDEST_CELL 1.3

/* Keeps boids of different rows further apart than the kernel's "same position". */
#define SMALLEST_CELL 0.01

static uint32_t cells_along(float length, double side, double most) {
    return (uint32_t)fmax(1, fmin(floor((double)length / side), fmin(most, MAX_GRID_SIDE)));
}

uint32_t grid_budget(uint32_t count) {
    return count / BOIDS_PER_EXTRA_CELL > CELLS_ALWAYS_ALLOWED ? count / BOIDS_PER_EXTRA_CELL
                                                               : CELLS_ALWAYS_ALLOWED;
}

void grid_cut_into_pages(Grid *grid, uint32_t most_a_line) {
    uint32_t pages = 0;
    do {
        pages = ((grid->row_bins - 1) >> ++grid->page_shift) + 1;
    } while (pages > most_a_line);
    grid->row_stride = pages << grid->page_shift;
}

void grid_cut(Grid *grid, double side, double most_columns, double most_rows) {
    side = fmax(side, SMALLEST_CELL);
    grid->columns = cells_along(grid->size.width, side, most_columns);
    grid->rows = grid->down.count = cells_along(grid->size.height, side, most_rows);
    grid->layers = grid->back.count =
        grid->is_fitted ? cells_along(grid->depth, side, most_rows) : 1;
    grid->lines = grid->rows;
    grid->row_bins = grid->row_stride = grid->columns * GRID_BINS_PER_CELL;
    grid->page_shift = 0;
    grid->bins_per_unit = (float)grid->row_bins / grid->size.width;
    grid->rows_per_unit = (float)grid->rows / grid->size.height;
    grid->layers_per_unit = grid->depth > 0 ? (float)grid->layers / grid->depth : 0;
}

Grid grid_layout(GridNeeds needs) {
    const Size size = needs.size;
    Grid grid = {size, needs.depth, needs.wraps, needs.depth > 0 || needs.nearest > 0,
                 .needs = needs};
    if (grid.is_fitted) {
        grid_cut(&grid, HUGE_VAL, 1, 1);
        return grid;
    }
    const double padded_reach = (double)grid_padded_reach(size, needs.reach);
    const double most_cells =
        fmax(CELLS_ALWAYS_ALLOWED, (double)needs.count / BOIDS_PER_EXTRA_CELL);
    const double affordable_side = sqrt((double)size.width * (double)size.height / most_cells);
    const double finest_side = fmax(padded_reach, SMALLEST_CELL);
    if (needs.reach > 0 && affordable_side > WIDEST_CELL * finest_side) {
        grid_cut(&grid, finest_side, MAX_GRID_SIDE, fmin(most_cells, MAX_PAGED_ROWS));
        grid_cut_into_pages(&grid, (uint32_t)most_cells / grid.rows);
    } else {
        grid_cut(&grid, fmax(finest_side, affordable_side), most_cells, most_cells);
    }
    const double reach_bins = ceil(padded_reach * grid.row_bins / (double)size.width);
    grid.reach_bins = (uint32_t)fmin(reach_bins, GRID_BINS_PER_CELL);
    return grid;
}

typedef uint32_t FourCounts __attribute__((vector_size(4 * sizeof(uint32_t))));

/* Four at a time, as a small flock in a large world has far more bins than boids. */
void grid_counts_to_starts(uint32_t *counts, uint32_t length, uint32_t first) {
    FourCounts before = {first, first, first, first};
    size_t i = 0;
    for (; i + 4 <= length; i += 4) {
        FourCounts own;
        memcpy(&own, counts + i, sizeof own);
        FourCounts ends = own + (FourCounts){0, own[0], own[1], own[2]};
        ends += (FourCounts){0, 0, ends[0], ends[1]};
        const FourCounts starts = before + (ends - own);
        memcpy(counts + i, &starts, sizeof starts);
        before += ends[3];
    }
    for (first = before[0]; i < length; i++) {
        const uint32_t count = counts[i];
        counts[i] = first;
        first += count;
    }
}

bool grid_layouts_equal(const Grid *a, const Grid *b) {
    if (!size_equal(a->size, b->size) || a->depth != b->depth || a->wraps != b->wraps ||
        a->is_fitted != b->is_fitted)
        return false;
    if (a->is_fitted)
        return a->needs.reach == b->needs.reach && a->needs.nearest == b->needs.nearest;
    return a->columns == b->columns && a->rows == b->rows && a->reach_bins == b->reach_bins &&
           a->page_shift == b->page_shift;
}

uint32_t grid_table_length(const Grid *grid, uint32_t count) {
    if (grid->is_fitted)
        return (GRID_PAGE_WORDS + 1) * grid_budget(count) + 2 * count + MAX_THREADS;
    if (grid->page_shift == 0) return grid->rows * grid->row_bins + 1;
    return grid_first_slot(grid, MAX_THREADS, grid->rows, count);
}
