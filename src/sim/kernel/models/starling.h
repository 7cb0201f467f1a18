/* Starlings: each force is in proportion to its sum, and one limit holds for them all. */
#ifndef BOIDS_SIM_KERNEL_MODELS_STARLING_H
#define BOIDS_SIM_KERNEL_MODELS_STARLING_H

#include "sim/kernel/steering.h"

static const ModelTraits starling_traits = {
    .separates = true, .needs_roots = true, .is_proportional = true};

WIDE_INLINE Wide starling_quotient(Variant variant, const Sighting *seen) {
    (void)variant;
    return 1.0F / wide_sqrt(seen->distance2);
}

/* With one radius for both, alignment's count serves cohesion too. */
WIDE_INLINE void starling_add(const Plan *plan, Variant variant, Rule rule, const Sighting *seen,
                              Wide inverse_distance, Sums *sums) {
    if (rule == RULE_SEPARATION) {
        add_weighted(sums, rule, seen, seen->offset, seen->inverse_radii[rule] - inverse_distance);
    } else if (rule == RULE_ALIGNMENT) {
        add_plain(sums, rule, seen, velocity_of(&plan->movers->flock, seen->candidate));
        count_neighbor(sums, rule, seen);
    } else {
        add_weighted(sums, rule, seen, seen->offset, inverse_distance);
        if (!variant.shares_radius) count_neighbor(sums, rule, seen);
    }
}

WIDE_INLINE WideVec starling_force(const Plan *plan, Rule rule, const Sums *sums,
                                   const Boids *boids, Wide cruise_speed) {
    const Wide weight = parameter_for(&plan->rules[rule].steering.weight, boids);
    if (rule == RULE_SEPARATION) return vec_scale(sums->rules[rule], weight * cruise_speed / 6);

    const Wide count = sums->counts[plan->variant.shares_radius ? RULE_ALIGNMENT : rule];
    const WideVec mean = vec_scale(sums->rules[rule], 1.0F / wide_at_least(count, 1e-20F));
    if (rule == RULE_COHESION)
        return vec_scale(mean, wide_sqrt(vec_dot(mean, mean)) * (weight * cruise_speed * 2 / 3));
    const Wide rate = wide_select(wide_above(count, 0), wide_at_most(20 * weight, plan->tick_rate),
                                  wide_splat(0));
    return vec_scale(vec_subtract(mean, boids->velocity), rate);
}

WIDE_INLINE WideVec cruising_force(const Plan *plan, WideVec velocity, Wide cruise_speed) {
    const Wide speed = wide_sqrt(vec_dot(velocity, velocity) + 1e-37F);
    return vec_scale(velocity, (cruise_speed - speed) / speed * lesser(3, plan->tick_rate));
}

WIDE_INLINE Reaction starling_react(const Plan *plan, const Boids *boids, const Sums *sums,
                                    WideVec limited) {
    const Wide cruise_speed = parameter_for(&plan->cruise_speed, boids);
    Reaction reaction = {.cruising = cruising_force(plan, boids->velocity, cruise_speed)};
#pragma GCC unroll 3
    for (Rule rule = 0; rule < RULE_COUNT; rule++)
        reaction.forces[rule] = starling_force(plan, rule, sums, boids, cruise_speed);
    const WideVec desired = vec_add(vec_add(sum_of_rules(&reaction), reaction.cruising), limited);
    reaction.share =
        wide_at_most(2 * cruise_speed / wide_sqrt(vec_dot(desired, desired) + 1e-37F), 1);
    reaction.velocity = accelerate(plan, boids->velocity, vec_scale(desired, reaction.share));
    return reaction;
}

#endif
