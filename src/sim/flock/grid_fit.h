/* Fits a grid to its flock before each sort: cells about as wide as a boid has to look, and lines
 * only where there are boids.
 *
 * The layout decides the order of the boids, and so the bits of their sums. It therefore follows
 * from their ids and positions alone, in whatever order they come. */
#ifndef BOIDS_SIM_FLOCK_GRID_FIT_H
#define BOIDS_SIM_FLOCK_GRID_FIT_H

#include "sim/flock/grid.h"

/* `scratch` is as large as `boids`, and its contents are lost. */
void grid_fit(Grid *grid, const Flock *boids, Removals removals, const Flock *scratch);

#endif
