/* For code that runs the kernel's steps on a single mover, where a Wide is a float. */
#ifndef BOIDS_SIM_KERNEL_ONE_LANE_H
#define BOIDS_SIM_KERNEL_ONE_LANE_H

#include "sim/kernel/motion.h"

_Static_assert(LANES == 1, "build this without a WIDE_ definition");

/* The mover at the end of the tick, given its steered velocity. */
static inline BoidsBoid fly_one(const Plan *plan, uint32_t mover, Pair velocity, bool may_touch) {
    const Flock *flock = &plan->movers->flock;
    const Boids flown = fly(plan, boids_at(flock, mover), velocity);
    const BoidsBoid boid = {.id = flock->id[mover],
                            .x = flown.place.x,
                            .y = flown.place.y,
                            .vx = flown.velocity.x,
                            .vy = flown.velocity.y,
                            .species = flock->species[mover]};
    return land(plan, mover, boid, may_touch);
}

#endif
