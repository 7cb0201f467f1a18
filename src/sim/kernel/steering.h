/* What the models and the forces share: steering, and the types that a model fills. */
#ifndef BOIDS_SIM_KERNEL_STEERING_H
#define BOIDS_SIM_KERNEL_STEERING_H

#include "sim/kernel/sums.h"

WIDE_INLINE WideVec accelerate(const Plan *plan, WideVec velocity, WideVec force) {
    return vec_add(velocity, vec_times(force, plan->dt));
}

/* What the change to a wanted velocity is multiplied by, to give the acceleration that would make
 * it in one tick, limited and then weighted. */
WIDE_INLINE Wide steering_factor(const Plan *plan, const Steering *steering, WideVec change,
                                 const Boids *boids) {
    /* The addend keeps 0/0 away. */
    const Wide limited_rate =
        parameter_for(&steering->max_force, boids) / wide_sqrt(vec_dot(change, change) + 1e-37F);
    return wide_at_most(limited_rate, plan->tick_rate) * parameter_for(&steering->weight, boids);
}

/* Reynolds steering, to top speed along `direction`. None when there is no direction. */
WIDE_INLINE WideVec steer(const Plan *plan, const Steering *steering, WideVec direction,
                          const Boids *boids) {
    const WideVec wanted = vec_scale(vec_unit(direction), parameter_for(&plan->max_speed, boids));
    const WideVec change = vec_subtract(wanted, boids->velocity);
    const Wide factor = steering_factor(plan, steering, change, boids);
    return vec_scale(change, wide_select(vec_is_nonzero(direction), factor, wide_splat(0)));
}

/* The unit vector along `direction`, or `heading` where there is no direction. */
WIDE_INLINE WideVec heading_toward(WideVec direction, WideVec heading) {
    return vec_select(vec_is_nonzero(direction), vec_unit(direction), heading);
}

/* A unit heading, drawn by a guide's pull if there is one. */
WIDE_INLINE WideVec guided_heading(WideVec heading, WideVec pull) {
    const Mask is_guided = vec_is_nonzero(pull);
    if (!mask_any(is_guided)) return heading;
    return vec_select(is_guided, heading_toward(vec_add(heading, pull), heading), heading);
}

/* What the rest of the kernel needs to know of a model. */
typedef struct ModelTraits {
    bool separates;        /* it has a sum for separation */
    bool needs_roots;      /* cohesion uses the quotient too, and not separation alone */
    bool has_nested_zones; /* a neighbor that counts for alignment does not for cohesion */
    bool is_proportional;  /* it steers in proportion to what it senses, within one limit for all */
} ModelTraits;

/* What a model makes of its sums. A tick uses only the velocity, and the inspector all of it. */
typedef struct Reaction {
    WideVec velocity;
    WideVec forces[RULE_COUNT], cruising; /* units/s^2, before the limit; 0 if it sets a heading */
    Wide share;                           /* of those that the limit leaves */
} Reaction;

WIDE_INLINE Reaction reaction_of_heading(const Plan *plan, const Boids *boids, WideVec heading) {
    return (Reaction){vec_scale(heading, parameter_for(&plan->max_speed, boids)),
                      {vec_zero(), vec_zero(), vec_zero()},
                      vec_zero(),
                      wide_splat(1)};
}

WIDE_INLINE WideVec sum_of_rules(const Reaction *reaction) {
    const WideVec *forces = reaction->forces;
    return vec_add(vec_add(forces[RULE_SEPARATION], forces[RULE_ALIGNMENT]), forces[RULE_COHESION]);
}

#endif
