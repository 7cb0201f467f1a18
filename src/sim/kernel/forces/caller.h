/* An acceleration for each boid, from the program that called boids_accelerate(). */
#ifndef BOIDS_SIM_KERNEL_FORCES_CALLER_H
#define BOIDS_SIM_KERNEL_FORCES_CALLER_H

#include "sim/kernel/forces/force.h"

static inline bool caller_prepare(Accelerations *given, const Plan *plan) {
    *given = plan->input.accelerations;
    return given->x && !plan_is_for_predators(plan);
}

/* The caller's arrays end with the last boid, so a vector must not be read past that. */
WIDE_INLINE WideVec caller_force(const Accelerations *given, const Subjects *subjects) {
    const size_t first = subjects->boids.first;
    const uint32_t left = subjects->plan->movers->flock.count - (uint32_t)first;
    return VEC(wide_load_some(given->x + first, left), wide_load_some(given->y + first, left),
               given->z ? wide_load_some(given->z + first, left) : wide_splat(0));
}

#endif
