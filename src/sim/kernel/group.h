/* The boids that fill the lanes. */
#ifndef BOIDS_SIM_KERNEL_GROUP_H
#define BOIDS_SIM_KERNEL_GROUP_H

#include "sim/flock.h"
#include "sim/grid.h"
#include "sim/kernel/pairs.h"

/* Offsets shorter than 1e-12 count as "the same place": dividing by them could overflow. */
#define SAME_PLACE2 1e-24F

/* Up to LANES consecutive boids of one row of the grid. Spare lanes hold whichever boids come
 * next, and their results are thrown away. */
typedef struct Group {
    uint32_t first, count;
    uint32_t row, first_bin, last_bin;
} Group;

typedef struct Boids {
    Pair place, velocity;
    WideBits id;
} Boids;

/* The group that starts at `first` and ends by `end`. */
WIDE_INLINE Group group_at(const Flock *flock, const Grid *grid, uint32_t first, uint32_t end) {
    const uint32_t row = grid_row_at(grid, flock->y[first]);
    const uint32_t row_end = grid->start[(size_t)(row + 1) * grid->row_bins];
    const uint32_t available = (row_end < end ? row_end : end) - first;
    const uint32_t count = available < LANES ? available : LANES;
    return (Group){first, count, row, grid_bin_at(grid, flock->x[first]),
                   grid_bin_at(grid, flock->x[first + count - 1])};
}

/* Holds the group's boids, give or take what grid_padded_reach() covers. */
WIDE_INLINE Extent group_extent(const Grid *grid, Group group) {
    return (Extent){(float)group.first_bin / grid->bins_per_unit,
                    (float)group.row / grid->rows_per_unit,
                    (float)(group.last_bin + 1) / grid->bins_per_unit,
                    (float)(group.row + 1) / grid->rows_per_unit};
}

WIDE_INLINE Boids boids_at(const Flock *flock, size_t first) {
    return (Boids){{wide_load(flock->x + first), wide_load(flock->y + first)},
                   {wide_load(flock->vx + first), wide_load(flock->vy + first)},
                   wide_load_bits(flock->id + first)};
}

#endif
