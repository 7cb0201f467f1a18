/* The uniform grid over a flock that is sorted by it.
 *
 * A cell is at least as wide and high as the reach that the grid was made for, so a boid's
 * neighbors lie in the 3x3 cells around it. Each cell is cut into narrow upright bins, and boids
 * are stored row by row and bin by bin: any stretch of a row is one range of memory.
 *
 * A table says where each bin starts. In a world of more cells than its boids can pay for, the
 * table is paged instead: each row is cut into pages of many bins, and a page gets about as many
 * slots as it has boids, so empty space costs next to nothing. A slot may hold several bins, and
 * then a range holds some boids beyond those that were asked for.
 *
 * A deep world, or one that counts the nearest, has a fitted grid (grid_fit.h). Its cells follow
 * the flock's density and it has layers along z. It is stored line by line: a line is a row of a
 * layer, except that rows or layers with next to no boids are merged into one slab. In a plain
 * grid, each row is a line. */
#ifndef BOIDS_SIM_FLOCK_GRID_H
#define BOIDS_SIM_FLOCK_GRID_H

#include "sim/flock/flock.h"
#include "sim/settings/settings.h"

#include <stddef.h>

enum { GRID_BINS_PER_CELL = 4 };

enum { MAX_GRID_SIDE = 65536 };

typedef struct SlabTable {
    uint16_t of_cell[MAX_GRID_SIDE];
    /* Where each slab begins, and then the end of the world. A vector may be read from any. */
    float edges[MAX_GRID_SIDE + FLOCK_PADDING];
} SlabTable;

/* The rows, or the layers, as they are stored. */
typedef struct Slabs {
    uint32_t count;
    SlabTable *table; /* NULL when each is one cell thick */
} Slabs;

/* What a grid is made for. */
typedef struct GridNeeds {
    Size size;
    float depth;
    bool wraps;
    float reach;
    uint32_t nearest; /* 0 for all */
    uint32_t count;
} GridNeeds;

typedef struct Grid {
    Size size;
    float depth;
    bool wraps;
    bool is_fitted;
    GridNeeds needs;
    uint32_t columns, rows, layers; /* of cells, which share the world evenly */
    Slabs down, back;               /* of rows and of layers */
    uint32_t lines;                 /* down.count * back.count */
    uint32_t row_bins;              /* columns * GRID_BINS_PER_CELL */
    uint32_t reach_bins;            /* how many bins to either side can hold a neighbor */
    float bins_per_unit, rows_per_unit, layers_per_unit;
    uint32_t row_stride; /* row_bins, or when paged, a whole number of pages */
    uint32_t page_shift; /* a page has 2 to this power bins; 0 when the table is not paged */
    /* For each bin its first boid, and then the count. When paged, a GridPage for each page, and
     * after those the same for each slot. */
    uint32_t *start;
} Grid;

typedef struct GridPage {
    uint32_t first_slot;          /* within Grid.start */
    uint32_t slot_shift;          /* each of its slots has 2 to this power bins */
    uint32_t first_bin, last_bin; /* that hold boids; the slots span just these */
} GridPage;

enum { GRID_PAGE_WORDS = sizeof(GridPage) / sizeof(uint32_t) };

/* The bin within a row, and the row, of a position in the world. Converting by way of int32_t lets
 * loops over these vectorize. */
static inline uint32_t grid_bin_at(const Grid *grid, float x) {
    const uint32_t bin = (uint32_t)(int32_t)(x * grid->bins_per_unit);
    return bin < grid->row_bins ? bin : grid->row_bins - 1;
}

static inline uint32_t grid_row_at(const Grid *grid, float y) {
    const uint32_t row = (uint32_t)(int32_t)(y * grid->rows_per_unit);
    return row < grid->rows ? row : grid->rows - 1;
}

static inline uint32_t grid_layer_at(const Grid *grid, float z) {
    const uint32_t layer = (uint32_t)(int32_t)(z * grid->layers_per_unit);
    return layer < grid->layers ? layer : grid->layers - 1;
}

static inline uint32_t slab_of(Slabs slabs, uint32_t cell) {
    return slabs.table ? slabs.table->of_cell[cell] : cell;
}

static inline uint32_t grid_line_of(const Grid *grid, uint32_t row, uint32_t layer) {
    return slab_of(grid->back, layer) * grid->down.count + slab_of(grid->down, row);
}

static inline uint32_t grid_line_at(const Grid *grid, const Flock *flock, size_t i) {
    return grid_line_of(grid, grid_row_at(grid, flock->y[i]),
                        flock->z ? grid_layer_at(grid, flock->z[i]) : 0);
}

/* For a bin that is counted from the start of the grid. */
static inline uint32_t grid_slot_of(const Grid *grid, uint32_t bin) {
    const GridPage page = ((const GridPage *)grid->start)[bin >> grid->page_shift];
    const uint32_t low = bin < page.last_bin ? bin : page.last_bin;
    const uint32_t past_first = (low - page.first_bin) & (0U - (low > page.first_bin));
    return page.first_slot + (past_first >> page.slot_shift);
}

/* The boids in bins [begin, end) of a line. */
static inline Range grid_range(const Grid *grid, uint32_t line, uint32_t begin, uint32_t end) {
    const uint32_t first = line * grid->row_stride;
    if (grid->page_shift == 0) return (Range){grid->start[first + begin], grid->start[first + end]};
    if (begin >= end) return (Range){0, 0};
    return (Range){grid->start[grid_slot_of(grid, first + begin)],
                   grid->start[grid_slot_of(grid, first + end - 1) + 1]};
}

/* A distance a little over `reach`, enough to cover rounding in a world of this size. */
static inline float grid_padded_reach(Size size, float reach) {
    /* Offsets and bin numbers are each rounded a few times, by 2^-24 of the world at most. */
    return reach * 1.00001F + (size.width + size.height) * 0x1p-21F;
}

/* The same for a grid of any depth. */
static inline float grid_pad(const Grid *grid, float reach) {
    return grid_padded_reach((Size){grid->size.width + grid->depth, grid->size.height}, reach);
}

/* The layout; `start` is left NULL. A fitted grid has one cell until it is fitted. */
Grid grid_layout(GridNeeds needs);

/* How many cells, or pages, the boids can pay for. */
uint32_t grid_budget(uint32_t count);

/* Cuts the world into cells no smaller than `side`, and at most `most_columns` by `most_rows`. */
void grid_cut(Grid *grid, double side, double most_columns, double most_rows);
void grid_cut_into_pages(Grid *grid, uint32_t most_a_line);

bool grid_layouts_equal(const Grid *a, const Grid *b);

/* The middle step of a counting sort: replaces each count by `first` plus those before it. */
void grid_counts_to_starts(uint32_t *counts, uint32_t length, uint32_t first);

/* Where a paged table's slots begin for a band of lines: each page before it has at most one, and
 * two more for each boid, and each band one for its end. */
static inline uint32_t grid_first_slot(const Grid *grid, uint32_t band, uint32_t line,
                                       uint32_t boid) {
    return (GRID_PAGE_WORDS * grid->lines + line) * (grid->row_stride >> grid->page_shift) +
           2 * boid + band;
}

/* How long `start` must be for this many boids. */
uint32_t grid_table_length(const Grid *grid, uint32_t count);

#endif
