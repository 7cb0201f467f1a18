/* The margin: under steer edges, a push away from each border. */
#ifndef BOIDS_SIM_KERNEL_FORCES_MARGIN_H
#define BOIDS_SIM_KERNEL_FORCES_MARGIN_H

#include "sim/kernel/forces/force.h"

typedef struct Margin {
    float width, force;
} Margin;

static inline bool margin_prepare(Margin *margin, const Plan *plan) {
    const WorldSettings *world = &plan->input.settings->world;
    *margin = (Margin){world->margin, world->margin_force};
    return world->edges == EDGES_STEER && world->margin > 0;
}

/* 1 at distance 0, falling to 0 at `radius` and staying there. */
WIDE_INLINE Wide nearness(Wide distance, float radius) {
    return wide_at_least(1.0F - distance / radius, 0);
}

WIDE_INLINE Wide margin_along(const Margin *margin, Wide position, float size) {
    if (!mask_any(wide_below(wide_min(position, size - position), margin->width)))
        return wide_splat(0);
    return (nearness(position, margin->width) - nearness(size - position, margin->width)) *
           margin->force;
}

WIDE_INLINE WideVec margin_force(const Margin *margin, const Subjects *subjects) {
    const WideVec position = subjects->boids.position;
    const Vector3 size = subjects->plan->size;
    return VEC(margin_along(margin, position.x, size.x), margin_along(margin, position.y, size.y),
               margin_along(margin, position.z, size.z));
}

#endif
