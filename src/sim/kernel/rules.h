/* From the sums over neighbors to what each model does about them. */
#ifndef BOIDS_SIM_KERNEL_RULES_H
#define BOIDS_SIM_KERNEL_RULES_H

#include "sim/kernel/neighbors.h"

WIDE_INLINE WideVec accelerate(const Plan *plan, WideVec velocity, WideVec force) {
    return vec_add(velocity, vec_times(force, plan->dt));
}

/* Reynolds steering: the acceleration that would bring a boid to top speed along `direction` in
 * one tick, limited and then weighted. None when there is no direction. */
WIDE_INLINE WideVec steer(const Plan *plan, Steering steering, WideVec direction,
                          WideVec velocity) {
    const WideVec wanted = vec_times(vec_unit(direction), plan->max_speed);
    const WideVec change = vec_subtract(wanted, velocity);
    /* The addend keeps 0/0 away. */
    const Wide limited_rate = steering.max_force / wide_sqrt(vec_dot(change, change) + 1e-37F);
    const Wide factor = wide_at_most(limited_rate, plan->tick_rate) * steering.weight;
    return vec_scale(change, wide_select(vec_is_nonzero(direction), factor, wide_splat(0)));
}

WIDE_INLINE WideVec rule_force(const Plan *plan, Rule rule, const Sums *sums, WideVec velocity) {
    return steer(plan, plan->rules[rule].steering, sums->rules[rule], velocity);
}

/* The unit vector along `direction`, or `heading` where there is no direction. */
WIDE_INLINE WideVec heading_toward(WideVec direction, WideVec heading) {
    return vec_select(vec_is_nonzero(direction), vec_unit(direction), heading);
}

WIDE_INLINE WideVec vicsek_heading(const Sums *sums, WideVec heading) {
    return heading_toward(vec_add(heading, sums->rules[RULE_ALIGNMENT]), heading);
}

WIDE_INLINE WideVec couzin_heading(const Plan *plan, const Sums *sums, WideVec heading) {
    const WideVec social =
        vec_add(vec_add(heading, sums->rules[RULE_ALIGNMENT]), sums->rules[RULE_COHESION]);
    const Mask crowded = wide_above(sums->crowding, 0);
    const WideVec wanted =
        heading_toward(vec_select(crowded, sums->rules[RULE_SEPARATION], social), heading);

    /* Small angles are compared by their chords: their cosines all round to 1. */
    const WideVec chord = vec_subtract(wanted, heading);
    const Mask too_far = mask_and(wide_above(vec_dot(chord, chord), plan->largest_turn_chord2),
                                  vec_is_nonzero(heading));
    const Wide sine = wide_splat(plan->largest_turn.y);
    const WideVec turn = {wide_splat(plan->largest_turn.x),
                          wide_select(wide_below(vec_cross(heading, wanted), 0), -sine, sine)};
    return vec_select(too_far, vec_rotate(heading, turn), wanted);
}

/* The velocity after the three rules, and before everything else. */
WIDE_INLINE WideVec follow_rules(const Plan *plan, const Sums *sums, WideVec velocity) {
    switch (plan->variant.model) {
    case MODEL_VICSEK: return vec_times(vicsek_heading(sums, vec_unit(velocity)), plan->max_speed);
    case MODEL_COUZIN:
        return vec_times(couzin_heading(plan, sums, vec_unit(velocity)), plan->max_speed);
    default: break;
    }
    const WideVec force = vec_add(vec_add(rule_force(plan, RULE_SEPARATION, sums, velocity),
                                          rule_force(plan, RULE_ALIGNMENT, sums, velocity)),
                                  rule_force(plan, RULE_COHESION, sums, velocity));
    return accelerate(plan, velocity, force);
}

#endif
