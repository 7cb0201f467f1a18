/* The roost, which turns boids back once they are beyond its radius, and holds them to its level.
 */
#ifndef BOIDS_SIM_KERNEL_FORCES_ROOST_H
#define BOIDS_SIM_KERNEL_FORCES_ROOST_H

#include "sim/kernel/forces/force.h"

typedef struct Roost {
    Vector3 position;
    float weight, radius, level;
} Roost;

/* The periods have no common factor, so the roost's path does not repeat for hours. */
static inline bool roost_prepare(Roost *roost, const Plan *plan) {
    if (!settings_have_roost(plan->input.settings)) return false;
    const RoostSettings *settings = &plan->input.settings->roost;
    const double seconds = plan->input.seconds;
    const float across = vector_at_turns(seconds / 37).y, back = vector_at_turns(seconds / 59).y;
    const Vector3 drift = DIMENSIONS == 3
                              ? (Vector3){across, 0.3F * vector_at_turns(seconds / 23).y, back}
                              : (Vector3){across, back, 0};
    const Vector3 home =
        vector3_scaled(plan->size, (Vector3){settings->x, settings->y, settings->z});
    *roost = (Roost){vector3_along(home, drift, settings->wander), settings->weight,
                     settings->radius, settings->level};
    return true;
}

/* The pull is level, and hardest on a boid that is flying away. */
WIDE_INLINE WideVec roost_force(const Roost *roost, const Subjects *subjects) {
    const Boids *boids = &subjects->boids;
    const WideVec offset = offset_to(subjects->plan, vec_splat(roost->position), boids->position);
    const WideVec level = VEC(offset.x, DIMENSIONS == 3 ? wide_splat(0) : offset.y, offset.z);
    const Wide distance = wide_sqrt(vec_dot(level, level) + 1e-37F);
    const WideVec outward = vec_scale(level, 1.0F / distance);
    const Wide beyond = zero_to_one((distance - roost->radius) / (roost->radius / 2 + 1e-20F));
    const Wide leaving = (1.0F + vec_dot(outward, vec_unit(boids->velocity))) / 2;
    const Wide pull = roost->weight * parameter_for(&subjects->plan->cruise_speed, boids);
    WideVec force = vec_scale(outward, beyond * leaving * -pull);
    if (DIMENSIONS == 3 && roost->level > 0)
        force.y = -roost->level * offset.y - 0.2F * boids->velocity.y;
    return force;
}

#endif
