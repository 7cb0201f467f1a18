/* Vicsek's model: a boid takes the mean heading of itself and its neighbors. */
#ifndef BOIDS_SIM_KERNEL_MODELS_VICSEK_H
#define BOIDS_SIM_KERNEL_MODELS_VICSEK_H

#include "sim/kernel/noise.h"
#include "sim/kernel/steering.h"

static const ModelTraits vicsek_traits = {.separates = false};

WIDE_INLINE Wide vicsek_quotient(Variant variant, const Sighting *seen) {
    (void)variant, (void)seen;
    return wide_splat(0);
}

WIDE_INLINE void vicsek_add(const Plan *plan, Variant variant, Rule rule, const Sighting *seen,
                            Wide quotient, Sums *sums) {
    (void)quotient;
    if (rule != RULE_ALIGNMENT) return;
    add_heading(sums, plan, seen);
    if (variant.counts_headings) count_neighbor(sums, rule, seen);
}

WIDE_INLINE Reaction vicsek_react(const Plan *plan, const Boids *boids, const Sums *sums,
                                  WideVec limited) {
    const WideVec heading = vec_unit(boids->velocity);
    WideVec sum = vec_add(heading, sums->rules[RULE_ALIGNMENT]);
    if (plan->noise_kind == NOISE_VECTORIAL)
        sum = vec_add(sum, vectorial_noise(plan, boids, sums->counts[RULE_ALIGNMENT] + 1.0F));
    const WideVec wanted = heading_toward(sum, heading);
    return reaction_of_heading(plan, boids, guided_heading(wanted, limited));
}

#endif
