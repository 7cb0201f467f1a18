/* The neighbor search: the ranges of a sorted flock that lie in a part of its grid.
 *
 * Ranges come in the order of memory and never overlap, across the wrap too. So a boid meets its
 * neighbors once each and in the order that a loop over all boids would, and it makes no
 * difference to the bits of a sum how much else the search lets through. */
#ifndef BOIDS_SIM_FLOCK_SEARCH_H
#define BOIDS_SIM_FLOCK_SEARCH_H

#include "sim/flock/grid.h"

/* Layers, rows or bins: all from `begin` up to `end`, except for the gap that wrapping leaves. */
typedef struct Stretch {
    uint32_t begin, gap_begin, gap_end, end;
    bool overhangs; /* it was asked to reach past the border */
} Stretch;

typedef struct Search {
    const Grid *grid;
    Stretch layers, rows, bins; /* the first two in slabs */
    uint32_t layer, row;        /* the next to visit */
    uint32_t reached;           /* the end of the latest range */
    bool past_gap;              /* the next range is the second of its line */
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

static inline Stretch slabs_holding(Slabs slabs, Stretch cells) {
    if (!slabs.table) return cells;
    if (cells.begin >= cells.gap_begin) return (Stretch){0, 0, 0, 0, cells.overhangs};
    const uint32_t gap_begin = slab_of(slabs, cells.gap_begin - 1) + 1;
    const uint32_t gap_end = cells.gap_end < cells.end ? slab_of(slabs, cells.gap_end) : gap_begin;
    return (Stretch){slab_of(slabs, cells.begin), gap_begin,
                     gap_end > gap_begin ? gap_end : gap_begin, slab_of(slabs, cells.end - 1) + 1,
                     cells.overhangs};
}

static inline uint32_t stretch_next(const Stretch *stretch, uint32_t at) {
    return at + 1 == stretch->gap_begin ? stretch->gap_end : at + 1;
}

static inline uint32_t stretch_length(const Stretch *stretch) {
    return stretch->end - stretch->begin - (stretch->gap_end - stretch->gap_begin);
}

static inline Search search_begin(const Grid *grid, Stretch layers, Stretch rows, Stretch bins) {
    return (Search){
        grid,       layers, rows, bins, rows.begin < rows.end ? layers.begin : layers.end,
        rows.begin, 0,      false};
}

/* All within a plain grid's reach of the boids in some bins of a row: the part of their Moore
 * neighborhoods that matters. */
static inline Search search_around(const Grid *grid, uint32_t row, uint32_t first_bin,
                                   uint32_t last_bin) {
    const int32_t reach = (int32_t)grid->reach_bins;
    return search_begin(grid, (Stretch){0, 1, 1, 1, false},
                        search_stretch((int32_t)row - 1, (int32_t)row + 1, grid->rows, grid->wraps),
                        search_stretch((int32_t)first_bin - reach, (int32_t)last_bin + reach,
                                       grid->row_bins, grid->wraps));
}

static inline int32_t search_index(float position, float per_unit, uint32_t count) {
    const float index = position * per_unit;
    const float limit = (float)count;
    const float bounded = index < -limit ? -limit : index > 2 * limit ? 2 * limit : index;
    const int32_t truncated = (int32_t)bounded;
    return truncated - ((float)truncated > bounded);
}

/* The cells from one position to another along an axis. */
static inline Stretch search_between(const Grid *grid, float low, float high, float per_unit,
                                     uint32_t count) {
    return search_stretch(search_index(low, per_unit, count), search_index(high, per_unit, count),
                          count, grid->wraps);
}

/* All in a box, through as many rings of cells as it takes. It must allow for rounding. */
static inline Search search_box(const Grid *grid, Vector3 low, Vector3 high) {
    return search_begin(
        grid,
        slabs_holding(grid->back,
                      search_between(grid, low.z, high.z, grid->layers_per_unit, grid->layers)),
        slabs_holding(grid->down,
                      search_between(grid, low.y, high.y, grid->rows_per_unit, grid->rows)),
        search_between(grid, low.x, high.x, grid->bins_per_unit, grid->row_bins));
}

/* All within any `radius` of an extent of the world at depth z. */
static inline Search search_near(const Grid *grid, Extent extent, float z, float radius) {
    const float reach = grid_pad(grid, radius);
    return search_box(grid, (Vector3){extent.left - reach, extent.top - reach, z - reach},
                      (Vector3){extent.right + reach, extent.bottom + reach, z + reach});
}

static inline Search search_round(const Grid *grid, Vector3 position, float radius) {
    return search_near(grid, (Extent){position.x, position.y, position.x, position.y}, position.z,
                       radius);
}

/* Whether the short way to some boid that it finds may lead across the wrap. */
static inline bool search_crosses_seam(const Search *search) {
    return search->grid->wraps &&
           (search->layers.overhangs || search->rows.overhangs || search->bins.overhangs);
}

/* The world's size along each axis whose seam the search crosses, and 0 along the others. */
static inline Vector3 search_seams(const Search *search) {
    const Grid *grid = search->grid;
    if (!grid->wraps) return (Vector3){0, 0, 0};
    return (Vector3){search->bins.overhangs ? grid->size.width : 0,
                     search->rows.overhangs ? grid->size.height : 0,
                     search->layers.overhangs ? grid->depth : 0};
}

/* Gives the next range, which may be empty, or returns false when there are no more. */
static inline bool search_next(Search *search, Range *range) {
    if (search->layer >= search->layers.end) return false;
    const Grid *grid = search->grid;
    const Stretch *bins = &search->bins;
    const uint32_t line = search->layer * grid->down.count + search->row;
    *range = search->past_gap ? grid_range(grid, line, bins->gap_end, bins->end)
                              : grid_range(grid, line, bins->begin, bins->gap_begin);
    /* One slot may hold both sides of the gap. */
    if (search->past_gap && range->begin < search->reached) range->begin = search->reached;
    search->reached = range->end;
    search->past_gap = !search->past_gap && bins->gap_end < bins->end;
    if (search->past_gap) return true;
    search->row = stretch_next(&search->rows, search->row);
    if (search->row < search->rows.end) return true;
    search->row = search->rows.begin;
    search->layer = stretch_next(&search->layers, search->layer);
    return true;
}

/* An offset along one axis of a wrapping world, the short way round. */
static inline float search_short_way(float offset, float size) {
    const float half = size / 2;
    return offset > half ? offset - size : offset < -half ? offset + size : offset;
}

/* The offset from one position in the world to another. */
static inline Vector3 search_offset(const Grid *grid, Vector3 from, Vector3 to) {
    const Vector3 offset = vector3_between(from, to);
    if (!grid->wraps) return offset;
    return (Vector3){search_short_way(offset.x, grid->size.width),
                     search_short_way(offset.y, grid->size.height),
                     search_short_way(offset.z, grid->depth)};
}

#endif
