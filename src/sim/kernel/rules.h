/* From the sums over neighbors to what each model does about them. */
#ifndef BOIDS_SIM_KERNEL_RULES_H
#define BOIDS_SIM_KERNEL_RULES_H

#include "sim/kernel/neighbors.h"

WIDE_INLINE Pair accelerate(const Plan *plan, Pair velocity, Pair force) {
    return pair_add(velocity, pair_times(force, plan->dt));
}

/* Reynolds steering: the acceleration that would bring a boid to top speed along `direction` in
 * one tick, limited and then weighted. None when there is no direction. */
WIDE_INLINE Pair steer(const Plan *plan, Steering steering, Pair direction, Pair velocity) {
    const Pair wanted = pair_times(pair_unit(direction), plan->max_speed);
    const Pair change = pair_subtract(wanted, velocity);
    /* The addend keeps 0/0 away. */
    const Wide limited_rate = steering.max_force / wide_sqrt(pair_dot(change, change) + 1e-37F);
    const Wide factor = wide_at_most(limited_rate, plan->tick_rate) * steering.weight;
    return pair_scale(change, wide_select(pair_is_nonzero(direction), factor, wide_splat(0)));
}

WIDE_INLINE Pair rule_force(const Plan *plan, Rule rule, const Sums *sums, Pair velocity) {
    return steer(plan, plan->rules[rule].steering, sums->rules[rule], velocity);
}

/* The unit vector along `direction`, or `heading` where there is no direction. */
WIDE_INLINE Pair heading_toward(Pair direction, Pair heading) {
    return pair_select(pair_is_nonzero(direction), pair_unit(direction), heading);
}

WIDE_INLINE Pair vicsek_heading(const Sums *sums, Pair heading) {
    return heading_toward(pair_add(heading, sums->rules[RULE_ALIGNMENT]), heading);
}

WIDE_INLINE Pair couzin_heading(const Plan *plan, const Sums *sums, Pair heading) {
    const Pair social =
        pair_add(pair_add(heading, sums->rules[RULE_ALIGNMENT]), sums->rules[RULE_COHESION]);
    const Mask crowded = wide_above(sums->crowding, 0);
    const Pair wanted =
        heading_toward(pair_select(crowded, sums->rules[RULE_SEPARATION], social), heading);

    /* Small angles are compared by their chords: their cosines all round to 1. */
    const Pair chord = pair_subtract(wanted, heading);
    const Mask too_far = mask_and(wide_above(pair_dot(chord, chord), plan->largest_turn_chord2),
                                  pair_is_nonzero(heading));
    const Wide sine = wide_splat(plan->largest_turn.y);
    const Pair turn = {wide_splat(plan->largest_turn.x),
                       wide_select(wide_below(pair_cross(heading, wanted), 0), -sine, sine)};
    return pair_select(too_far, pair_rotate(heading, turn), wanted);
}

/* The velocity after the three rules, and before everything else. */
WIDE_INLINE Pair follow_rules(const Plan *plan, const Sums *sums, Pair velocity) {
    switch (plan->variant.model) {
    case MODEL_VICSEK:
        return pair_times(vicsek_heading(sums, pair_unit(velocity)), plan->max_speed);
    case MODEL_COUZIN:
        return pair_times(couzin_heading(plan, sums, pair_unit(velocity)), plan->max_speed);
    default: break;
    }
    const Pair force = pair_add(pair_add(rule_force(plan, RULE_SEPARATION, sums, velocity),
                                         rule_force(plan, RULE_ALIGNMENT, sums, velocity)),
                                rule_force(plan, RULE_COHESION, sums, velocity));
    return accelerate(plan, velocity, force);
}

#endif
