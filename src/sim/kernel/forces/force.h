/* What the forces share. forces.h says how to write one. */
#ifndef BOIDS_SIM_KERNEL_FORCES_FORCE_H
#define BOIDS_SIM_KERNEL_FORCES_FORCE_H

#include "base/random.h"
#include "sim/kernel/models.h"

/* The boids that a force is asked about. */
typedef struct Subjects {
    Boids boids;
    const Plan *plan;
    const Group *group;
    uint32_t work; /* a force that searches adds its cost here, in candidates' worth */
} Subjects;

/* A key for random_unit() that follows from the seed and a force's name, and lasts the whole run.
 */
static inline uint64_t force_key(const Plan *plan, const char *name) {
    uint64_t key = random_key(plan->input.settings->flock.seed, 0, PURPOSE_FORCE);
    for (; *name; name++) key = random_mix(key + (unsigned char)*name);
    return key;
}

/* The short way round, if the world wraps. */
WIDE_INLINE WideVec offset_to(const Plan *plan, WideVec from, WideVec to) {
    const WideVec offset = vec_subtract(to, from);
    return plan->movers->grid.wraps ? vec_short_way(offset, plan->size) : offset;
}

/* (1 - d/radius) / d for 0 < d < radius, and otherwise 0. */
WIDE_INLINE Wide fading_share(WideVec offset, float radius) {
    const Wide distance2 = vec_dot(offset, offset);
    const Mask within =
        mask_and(wide_above(distance2, SAME_POSITION2), wide_below(distance2, radius * radius));
    return wide_select(within, 1.0F / wide_sqrt(distance2) - 1 / radius, wide_splat(0));
}

#endif
