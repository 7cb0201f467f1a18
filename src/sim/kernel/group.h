/* The boids that fill the lanes. */
#ifndef BOIDS_SIM_KERNEL_GROUP_H
#define BOIDS_SIM_KERNEL_GROUP_H

#include "sim/flock/flock.h"
#include "sim/flock/search.h"
#include "sim/wide/wide_vec.h"

/* Offsets shorter than 1e-12 count as "the same place": dividing by them could overflow. */
#define SAME_PLACE2 1e-24F

/* Up to LANES consecutive boids of one row of the grid. Spare lanes hold whichever boids come
 * next, and their results are thrown away. */
typedef struct Group {
    uint32_t first, count;
    uint32_t row, first_bin, last_bin;
    uint32_t candidates;
    bool is_at_seam;
    Range above, beside, below; /* the candidates, unless it is at a seam */
} Group;

typedef struct Boids {
    WideVec place, velocity;
    WideBits id;
} Boids;

/* The boids from `first` up to `end` that are in the same row as the first. */
typedef struct Strip {
    Range range;
    uint32_t row;
} Strip;

WIDE_INLINE Strip strip_at(const Flock *flock, const Grid *grid, uint32_t first, uint32_t end) {
    const uint32_t row = grid_row_at(grid, flock->y[first]);
    const uint32_t row_end = grid_range(grid, row, 0, grid->row_bins).end;
    return (Strip){{first, row_end < end ? row_end : end}, row};
}

WIDE_INLINE Search group_search(const Grid *grid, const Group *group) {
    return search_around(grid, group->row, group->first_bin, group->last_bin);
}

WIDE_INLINE uint32_t range_length(Range range) {
    return range.end - range.begin;
}

/* The first and the last bin of some boids in a row. Within a slot they are in no order. */
WIDE_INLINE Range bins_of(const Flock *flock, const Grid *grid, Range boids) {
    float left = flock->x[boids.begin], right = flock->x[boids.end - 1];
    for (size_t i = boids.begin; grid->page_shift > 0 && i < boids.end; i++) {
        left = lesser(flock->x[i], left);
        right = greater(flock->x[i], right);
    }
    return (Range){grid_bin_at(grid, left), grid_bin_at(grid, right) + 1};
}

/* The group at the front of a strip. */
WIDE_INLINE Group group_at(const Flock *flock, const Grid *grid, Strip strip) {
    const uint32_t count = range_length(strip.range) < LANES ? range_length(strip.range) : LANES;
    const Range own = bins_of(flock, grid, (Range){strip.range.begin, strip.range.begin + count});
    Group group = {.first = strip.range.begin,
                   .count = count,
                   .row = strip.row,
                   .first_bin = own.begin,
                   .last_bin = own.end - 1};
    Search search = group_search(grid, &group);
    group.is_at_seam = search_crosses_seam(&search);
    if (group.is_at_seam) {
        for (Range range; search_next(&search, &range);) group.candidates += range_length(range);
        return group;
    }
    const Stretch bins = search.bins;
    if (group.row > 0) group.above = grid_range(grid, group.row - 1, bins.begin, bins.end);
    group.beside = grid_range(grid, group.row, bins.begin, bins.end);
    if (group.row + 1 < grid->rows)
        group.below = grid_range(grid, group.row + 1, bins.begin, bins.end);
    group.candidates =
        range_length(group.above) + range_length(group.beside) + range_length(group.below);
    return group;
}

/* Holds the boids in some bins of a row, give or take what grid_padded_reach() covers. */
WIDE_INLINE Extent bins_extent(const Grid *grid, uint32_t row, uint32_t first_bin,
                               uint32_t last_bin) {
    return (Extent){(float)first_bin / grid->bins_per_unit, (float)row / grid->rows_per_unit,
                    (float)(last_bin + 1) / grid->bins_per_unit,
                    (float)(row + 1) / grid->rows_per_unit};
}

WIDE_INLINE Boids boids_at(const Flock *flock, size_t first) {
    return (Boids){{wide_load(flock->x + first), wide_load(flock->y + first)},
                   {wide_load(flock->vx + first), wide_load(flock->vy + first)},
                   wide_load_bits(flock->id + first)};
}

#endif
