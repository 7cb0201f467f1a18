/* The boids that fill the lanes. */
#ifndef BOIDS_SIM_KERNEL_GROUP_H
#define BOIDS_SIM_KERNEL_GROUP_H

#include "sim/flock.h"
#include "sim/kernel/pairs.h"
#include "sim/search.h"

/* Offsets shorter than 1e-12 count as "the same place": dividing by them could overflow. */
#define SAME_PLACE2 1e-24F

/* Up to LANES consecutive boids of one row of the grid. Spare lanes hold whichever boids come
 * next, and their results are thrown away. */
typedef struct Group {
    uint32_t first, count;
    uint32_t row, first_bin, last_bin;
    uint32_t candidates;
    bool is_at_seam;
    Run above, beside, below; /* the candidates, unless it is at a seam */
} Group;

typedef struct Boids {
    Pair place, velocity;
    WideBits id;
} Boids;

/* The boids from `first` up to `end` that are in the same row as the first. */
typedef struct Strip {
    Run run;
    uint32_t row;
} Strip;

WIDE_INLINE Strip strip_at(const Flock *flock, const Grid *grid, uint32_t first, uint32_t end) {
    const uint32_t row = grid_row_at(grid, flock->y[first]);
    const uint32_t row_end = grid->start[(size_t)(row + 1) * grid->row_bins];
    return (Strip){{first, row_end < end ? row_end : end}, row};
}

WIDE_INLINE Search group_search(const Grid *grid, const Group *group) {
    return search_around(grid, group->row, group->first_bin, group->last_bin);
}

WIDE_INLINE uint32_t run_length(Run run) {
    return run.end - run.begin;
}

/* The group at the front of a strip. */
WIDE_INLINE Group group_at(const Flock *flock, const Grid *grid, Strip strip) {
    const uint32_t count = run_length(strip.run) < LANES ? run_length(strip.run) : LANES;
    Group group = {.first = strip.run.begin,
                   .count = count,
                   .row = strip.row,
                   .first_bin = grid_bin_at(grid, flock->x[strip.run.begin]),
                   .last_bin = grid_bin_at(grid, flock->x[strip.run.begin + count - 1])};
    Search search = group_search(grid, &group);
    group.is_at_seam = search_crosses_seam(&search);
    if (group.is_at_seam) {
        for (Run run; search_next(&search, &run);) group.candidates += run_length(run);
        return group;
    }
    const Stretch bins = search.bins;
    if (group.row > 0) group.above = search_run(grid, group.row - 1, bins.begin, bins.end);
    group.beside = search_run(grid, group.row, bins.begin, bins.end);
    if (group.row + 1 < grid->rows)
        group.below = search_run(grid, group.row + 1, bins.begin, bins.end);
    group.candidates = run_length(group.above) + run_length(group.beside) + run_length(group.below);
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
