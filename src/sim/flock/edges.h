/* The edge rule, for a boid however far outside the world. */
#ifndef BOIDS_SIM_FLOCK_EDGES_H
#define BOIDS_SIM_FLOCK_EDGES_H

#include "sim/flock/flock.h"

#include <stdbool.h>

static inline bool edges_contain(Size size, float x, float y) {
    return x >= 0 && x < size.width && y >= 0 && y < size.height;
}

/* The nearest float in [0, size). */
float edges_clamp(double position, float size);

/* Wraps the boid into the world, or mirrors its position and velocity at the borders. */
Boid edges_apply(Size size, bool wraps, Boid boid);

/* The same for z. A flat world leaves it alone. */
Boid edges_apply_depth(float depth, bool wraps, Boid boid);

#endif
