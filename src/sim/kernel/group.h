/* The boids that fill the lanes. */
#ifndef BOIDS_SIM_KERNEL_GROUP_H
#define BOIDS_SIM_KERNEL_GROUP_H

#include "sim/flock/flock.h"
#include "sim/flock/search.h"
#include "sim/wide/wide_vec.h"

/* Offsets shorter than 1e-12 count as "the same position": dividing by them could overflow. */
#define SAME_POSITION2 1e-24F

/* Up to LANES consecutive boids of one line of the grid. Spare lanes hold whichever boids come
 * next, and their results are thrown away. */
typedef struct Group {
    uint32_t first, count;
    uint32_t line, first_bin, last_bin;
    /* The rest is for a plain grid. */
    uint32_t candidates;
    bool is_at_seam;
    Range above, beside, below; /* the candidates, unless it is at a seam */
} Group;

typedef struct Boids {
    WideVec position, velocity;
    WideBits id;
    size_t first; /* the first lane's index in the flock */
} Boids;

/* The boids from `first` up to `end` that are in the same line as the first. */
typedef struct Strip {
    Range range;
    uint32_t line;
} Strip;

WIDE_INLINE bool is_fitted(const Grid *grid) {
    return DIMENSIONS == 3 || grid->is_fitted;
}

WIDE_INLINE Strip strip_at(const Flock *flock, const Grid *grid, uint32_t first, uint32_t end) {
    const uint32_t line = grid_line_at(grid, flock, first);
    const uint32_t line_end = grid_range(grid, line, 0, grid->row_bins).end;
    return (Strip){{first, line_end < end ? line_end : end}, line};
}

WIDE_INLINE Search group_search(const Grid *grid, const Group *group) {
    return search_around(grid, group->line, group->first_bin, group->last_bin);
}

WIDE_INLINE uint32_t range_length(Range range) {
    return range.end - range.begin;
}

/* Empty if they have no boid in common. */
WIDE_INLINE Range range_overlap(Range a, Range b) {
    const uint32_t begin = a.begin > b.begin ? a.begin : b.begin,
                   end = a.end < b.end ? a.end : b.end;
    return (Range){begin, end > begin ? end : begin};
}

/* The first and the last bin of some boids in a line. Within a slot they are in no order. */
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
                   .line = strip.line,
                   .first_bin = own.begin,
                   .last_bin = own.end - 1};
    if (is_fitted(grid)) return group;
    Search search = group_search(grid, &group);
    group.is_at_seam = search_crosses_seam(&search);
    if (group.is_at_seam) {
        for (Range range; search_next(&search, &range);) group.candidates += range_length(range);
        return group;
    }
    const Stretch bins = search.bins;
    if (group.line > 0) group.above = grid_range(grid, group.line - 1, bins.begin, bins.end);
    group.beside = grid_range(grid, group.line, bins.begin, bins.end);
    if (group.line + 1 < grid->rows)
        group.below = grid_range(grid, group.line + 1, bins.begin, bins.end);
    group.candidates =
        range_length(group.above) + range_length(group.beside) + range_length(group.below);
    return group;
}

WIDE_INLINE Boids boids_at(const Flock *flock, size_t first) {
    return (Boids){
        VEC(wide_load(flock->x + first), wide_load(flock->y + first), wide_load(flock->z + first)),
        VEC(wide_load(flock->vx + first), wide_load(flock->vy + first),
            wide_load(flock->vz + first)),
        wide_load_bits(flock->id + first), first};
}

/* One boid's, in every lane. */
WIDE_INLINE WideVec position_of(const Flock *flock, size_t i) {
    return VEC(wide_splat(flock->x[i]), wide_splat(flock->y[i]), wide_splat(flock->z[i]));
}

/* Spare lanes sit on the first boid, where they widen no box that is drawn round the group. */
WIDE_INLINE WideVec group_positions(const Flock *flock, const Group *group) {
    return vec_select(mask_of_first(group->count), boids_at(flock, group->first).position,
                      position_of(flock, group->first));
}

WIDE_INLINE WideVec velocity_of(const Flock *flock, size_t i) {
    return VEC(wide_splat(flock->vx[i]), wide_splat(flock->vy[i]), wide_splat(flock->vz[i]));
}

/* The addend leaves a boid at rest with no heading rather than a NaN. */
WIDE_INLINE float speed_of(const Flock *flock, size_t i) {
    return sqrtf(flock->vx[i] * flock->vx[i] +
                 flock->vy[i] * flock->vy[i] IF_DEEP(+flock->vz[i] * flock->vz[i]) + 1e-37F);
}

#endif
