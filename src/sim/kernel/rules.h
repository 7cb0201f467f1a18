/* From the sums over neighbors to what each model does about them. */
#ifndef BOIDS_SIM_KERNEL_RULES_H
#define BOIDS_SIM_KERNEL_RULES_H

#include "sim/kernel/neighbors.h"

WIDE_INLINE WideVec accelerate(const Plan *plan, WideVec velocity, WideVec force) {
    return vec_add(velocity, vec_times(force, plan->dt));
}

/* Reynolds steering: the acceleration that would bring a boid to top speed along `direction` in
 * one tick, limited and then weighted. None when there is no direction. */
WIDE_INLINE WideVec steer_by(const Plan *plan, Wide weight, float max_force, WideVec direction,
                             WideVec velocity) {
    const WideVec wanted = vec_times(vec_unit(direction), plan->max_speed);
    const WideVec change = vec_subtract(wanted, velocity);
    /* The addend keeps 0/0 away. */
    const Wide limited_rate = max_force / wide_sqrt(vec_dot(change, change) + 1e-37F);
    const Wide factor = wide_at_most(limited_rate, plan->tick_rate) * weight;
    return vec_scale(change, wide_select(vec_is_nonzero(direction), factor, wide_splat(0)));
}

WIDE_INLINE WideVec steer(const Plan *plan, Steering steering, WideVec direction,
                          WideVec velocity) {
    return steer_by(plan, wide_splat(steering.weight), steering.max_force, direction, velocity);
}

/* Starlings' forces are in proportion to their sums. */
WIDE_INLINE WideVec starling_force(const Plan *plan, Rule rule, const Sums *sums,
                                   WideVec velocity) {
    const float weight = plan->rules[rule].steering.weight;
    if (rule == RULE_SEPARATION)
        return vec_times(sums->rules[rule], weight * plan->cruise_speed / 6);

    const Wide count = sums->counts[plan->variant.shares_radius ? RULE_ALIGNMENT : rule];
    const WideVec mean = vec_scale(sums->rules[rule], 1.0F / wide_at_least(count, 1));
    if (rule == RULE_COHESION)
        return vec_scale(mean,
                         wide_sqrt(vec_dot(mean, mean)) * (weight * plan->cruise_speed * 2 / 3));
    const Wide rate = wide_select(wide_above(count, 0),
                                  wide_splat(lesser(20 * weight, plan->tick_rate)), wide_splat(0));
    return vec_scale(vec_subtract(mean, velocity), rate);
}

WIDE_INLINE WideVec cruising_force(const Plan *plan, WideVec velocity) {
    const Wide speed = wide_sqrt(vec_dot(velocity, velocity) + 1e-37F);
    return vec_scale(velocity, (plan->cruise_speed - speed) / speed * lesser(3, plan->tick_rate));
}

/* With life, the boids from `first` on have their own weights for two of the rules. */
WIDE_INLINE WideVec rule_force(const Plan *plan, Rule rule, const Sums *sums, WideVec velocity,
                               uint32_t first) {
    if (plan->variant.model == MODEL_STARLING) return starling_force(plan, rule, sums, velocity);
    const Steering steering = plan->rules[rule].steering;
    const float *genes =
        DIMENSIONS == 2 && rule != RULE_SEPARATION ? plan->rules[rule].genes : NULL;
    return steer_by(plan, genes ? wide_load(genes + first) : wide_splat(steering.weight),
                    steering.max_force, sums->rules[rule], velocity);
}

WIDE_INLINE WideVec rule_forces(const Plan *plan, const Sums *sums, WideVec velocity,
                                uint32_t first) {
    return vec_add(vec_add(rule_force(plan, RULE_SEPARATION, sums, velocity, first),
                           rule_force(plan, RULE_ALIGNMENT, sums, velocity, first)),
                   rule_force(plan, RULE_COHESION, sums, velocity, first));
}

/* All that a starling wants, and the share of that which its wings allow. */
WIDE_INLINE WideVec starling_desired_force(const Plan *plan, const Sums *sums, WideVec velocity,
                                           WideVec urge) {
    return vec_add(vec_add(rule_forces(plan, sums, velocity, 0), cruising_force(plan, velocity)),
                   urge);
}

WIDE_INLINE Wide starling_share(const Plan *plan, WideVec desired) {
    return wide_at_most(2 * plan->cruise_speed / wide_sqrt(vec_dot(desired, desired) + 1e-37F), 1);
}

/* The unit vector along `direction`, or `heading` where there is no direction. */
WIDE_INLINE WideVec heading_toward(WideVec direction, WideVec heading) {
    return vec_select(vec_is_nonzero(direction), vec_unit(direction), heading);
}

WIDE_INLINE WideVec vicsek_heading(const Sums *sums, WideVec heading) {
    return heading_toward(vec_add(heading, sums->rules[RULE_ALIGNMENT]), heading);
}

WIDE_INLINE WideVec couzin_heading(const Plan *plan, const Sums *sums, WideVec heading) {
    const WideVec aligned = vec_add(heading, sums->rules[RULE_ALIGNMENT]),
                  drawn = sums->rules[RULE_COHESION];
    const WideVec social = plan->has_unit_zones ? vec_add(vec_unit(aligned), vec_unit(drawn))
                                                : vec_add(aligned, drawn);
    const Mask crowded = wide_above(sums->counts[RULE_SEPARATION], 0);
    const WideVec wanted =
        heading_toward(vec_select(crowded, sums->rules[RULE_SEPARATION], social), heading);

    /* Small angles are compared by their chords: their cosines all round to 1. */
    const WideVec chord = vec_subtract(wanted, heading);
    const Mask too_far = mask_and(wide_above(vec_dot(chord, chord), plan->largest_turn_chord2),
                                  vec_is_nonzero(heading));
    const WideTurn turn = {wide_splat(plan->largest_turn.x), wide_splat(plan->largest_turn.y)};
    WideVec side = vec_side_toward(heading, wanted);
    /* Straight behind, or so nearly that rounding decides the side, any side will do. */
    IF_DEEP(side = vec_select(wide_above(vec_dot(chord, chord), 3.999999F),
                              vec_across(heading, wide_splat(0)), side);)
    return vec_select(too_far, vec_turn(heading, side, turn), wanted);
}

/* The velocity after the three rules, and before everything else. Only starlings have an `urge`. */
WIDE_INLINE WideVec follow_rules(const Plan *plan, const Sums *sums, WideVec velocity, WideVec urge,
                                 uint32_t first) {
    switch (plan->variant.model) {
    case MODEL_VICSEK: return vec_times(vicsek_heading(sums, vec_unit(velocity)), plan->max_speed);
    case MODEL_COUZIN:
        return vec_times(couzin_heading(plan, sums, vec_unit(velocity)), plan->max_speed);
    case MODEL_STARLING: {
        const WideVec desired = starling_desired_force(plan, sums, velocity, urge);
        return accelerate(plan, velocity, vec_scale(desired, starling_share(plan, desired)));
    }
    default: return accelerate(plan, velocity, rule_forces(plan, sums, velocity, first));
    }
}

#endif
