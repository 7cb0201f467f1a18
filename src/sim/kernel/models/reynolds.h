/* Reynolds's boids: each rule steers at full force along its sum. */
#ifndef BOIDS_SIM_KERNEL_MODELS_REYNOLDS_H
#define BOIDS_SIM_KERNEL_MODELS_REYNOLDS_H

#include "sim/kernel/steering.h"

static const ModelTraits reynolds_traits = {.separates = true};

/* What separation multiplies an offset by: -w / d. */
WIDE_INLINE Wide reynolds_quotient(Variant variant, const Sighting *seen) {
    const Falloff falloff = variant.falloffs[RULE_SEPARATION];
    if (falloff == FALLOFF_INVERSE) return -1.0F / seen->distance2;
    return -falloff_at(falloff, seen->distance2, seen->inverse_radii[RULE_SEPARATION]) /
           wide_sqrt(seen->distance2);
}

WIDE_INLINE void reynolds_add(const Plan *plan, Variant variant, Rule rule, const Sighting *seen,
                              Wide quotient, Sums *sums) {
    const WideVec term =
        rule == RULE_ALIGNMENT ? velocity_of(&plan->movers->flock, seen->candidate) : seen->offset;
    const Falloff falloff = variant.falloffs[rule];
    if (rule == RULE_SEPARATION) {
        add_weighted(sums, rule, seen, term, quotient);
    } else if (falloff == FALLOFF_CONSTANT) {
        add_plain(sums, rule, seen, term);
    } else {
        add_weighted(sums, rule, seen, term,
                     falloff_at(falloff, seen->distance2, seen->inverse_radii[rule]));
    }
}

WIDE_INLINE Reaction reynolds_react(const Plan *plan, const Boids *boids, const Sums *sums,
                                    WideVec limited) {
    (void)limited;
    Reaction reaction = {.cruising = vec_zero(), .share = wide_splat(1)};
#pragma GCC unroll 3
    for (Rule rule = 0; rule < RULE_COUNT; rule++)
        reaction.forces[rule] = steer(plan, &plan->rules[rule].steering, sums->rules[rule], boids);
    reaction.velocity = accelerate(plan, boids->velocity, sum_of_rules(&reaction));
    return reaction;
}

#endif
