/* The neighbor search: the ranges of a sorted flock that lie in a part of its grid.
 *
 * Ranges come in the order of memory and never overlap, across the wrap too. So a boid meets its
 * neighbors once each and in the order that a loop over all boids would, and it makes no
 * difference to the bits of a sum how much else the search lets through. */
#ifndef BOIDS_SIM_FLOCK_SEARCH_H
#define BOIDS_SIM_FLOCK_SEARCH_H

#include "sim/flock/grid.h"

/* Rows or bins: all from `begin` up to `end`, except for the gap that wrapping leaves. */
typedef struct Stretch {
    uint32_t begin, gap_begin, gap_end, end;
    bool overhangs; /* it was asked to reach past the border */
} Stretch;

typedef struct Search {
    const Grid *grid;
    Stretch rows, bins;
    uint32_t row;     /* the next to visit */
    uint32_t reached; /* the end of the latest range */
    bool past_gap;    /* the next range is the second of its row */
} Search;

/* From `first` to `last` inclusive, out of `count`. When wrapping, some of it is inside. */
static inline Stretch search_stretch(int32_t first, int32_t last, uint32_t count, bool wraps) {
    const int32_t limit = (int32_t)count;
    const bool overhangs = first < 0 || last >= limit;
    if (!overhangs || !wraps) {
        const uint32_t begin = first < 0 ? 0 : first > limit ? count : (uint32_t)first;
        const uint32_t end = last < 0 ? 0 : last >= limit ? count : (uint32_t)(last + 1);
        return (Stretch){begin, end, end, end, overhangs};
    }
    if (last - first + 1 >= limit) return (Stretch){0, count, count, count, true};
    return (Stretch){0, (uint32_t)(last + 1) % count, (uint32_t)(first + limit) % count, count,
                     true};
}

static inline Search search_begin(const Grid *grid, int32_t first_row, int32_t last_row,
                                  int32_t first_bin, int32_t last_bin) {
    const Stretch rows = search_stretch(first_row, last_row, grid->rows, grid->wraps);
    const Stretch bins = search_stretch(first_bin, last_bin, grid->row_bins, grid->wraps);
    return (Search){grid, rows, bins, rows.begin, 0, false};
}

/* All within the grid's reach of the boids in some bins of a row: the part of their Moore
 * neighborhoods that matters. */
static inline Search search_around(const Grid *grid, uint32_t row, uint32_t first_bin,
                                   uint32_t last_bin) {
    const int32_t reach = (int32_t)grid->reach_bins;
    return search_begin(grid, (int32_t)row - 1, (int32_t)row + 1, (int32_t)first_bin - reach,
                        (int32_t)last_bin + reach);
}

static inline int32_t search_index(float place, float per_unit, uint32_t count) {
    const float index = place * per_unit;
    const float limit = (float)count;
    const float bounded = index < -limit ? -limit : index > 2 * limit ? 2 * limit : index;
    const int32_t truncated = (int32_t)bounded;
    return truncated - ((float)truncated > bounded);
}

/* All within any `radius` of an extent of the world, through as many rings of cells as it takes. */
static inline Search search_near(const Grid *grid, Extent extent, float radius) {
    const float reach = grid_padded_reach(grid->size, radius);
    return search_begin(grid, search_index(extent.top - reach, grid->rows_per_unit, grid->rows),
                        search_index(extent.bottom + reach, grid->rows_per_unit, grid->rows),
                        search_index(extent.left - reach, grid->bins_per_unit, grid->row_bins),
                        search_index(extent.right + reach, grid->bins_per_unit, grid->row_bins));
}

/* Whether the short way to some boid that it finds may lead across the wrap. */
static inline bool search_crosses_seam(const Search *search) {
    return search->grid->wraps && (search->rows.overhangs || search->bins.overhangs);
}

/* Gives the next range, which may be empty, or returns false when there are no more. */
static inline bool search_next(Search *search, Range *range) {
    if (search->row == search->rows.gap_begin) search->row = search->rows.gap_end;
    if (search->row >= search->rows.end) return false;
    const Stretch *bins = &search->bins;
    *range = search->past_gap ? grid_range(search->grid, search->row, bins->gap_end, bins->end)
                              : grid_range(search->grid, search->row, bins->begin, bins->gap_begin);
    /* One slot may hold both sides of the gap. */
    if (search->past_gap && range->begin < search->reached) range->begin = search->reached;
    search->reached = range->end;
    search->past_gap = !search->past_gap && bins->gap_end < bins->end;
    if (!search->past_gap) search->row++;
    return true;
}

/* An offset along one axis of a wrapping world, the short way round. */
static inline float search_short_way(float offset, float size) {
    const float half = size / 2;
    return offset > half ? offset - size : offset < -half ? offset + size : offset;
}

/* The offset from one place in the world to another. */
static inline Vector search_offset(const Grid *grid, Vector from, float x, float y) {
    const Vector offset = {x - from.x, y - from.y};
    if (!grid->wraps) return offset;
    return (Vector){search_short_way(offset.x, grid->size.width),
                    search_short_way(offset.y, grid->size.height)};
}

#endif
