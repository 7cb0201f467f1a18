/* Couzin's model: three nested zones give a wanted heading, and a boid turns toward it at a
 * limited rate. */
#ifndef BOIDS_SIM_KERNEL_MODELS_COUZIN_H
#define BOIDS_SIM_KERNEL_MODELS_COUZIN_H

#include "sim/kernel/steering.h"

static const ModelTraits couzin_traits = {
    .separates = true, .needs_roots = true, .has_nested_zones = true};

WIDE_INLINE Wide couzin_quotient(Variant variant, const Sighting *seen) {
    (void)variant;
    return 1.0F / wide_sqrt(seen->distance2);
}

WIDE_INLINE void couzin_add(const Plan *plan, Variant variant, Rule rule, const Sighting *seen,
                            Wide inverse_distance, Sums *sums) {
    (void)variant;
    if (rule == RULE_SEPARATION) {
        add_weighted(sums, rule, seen, seen->offset, -inverse_distance);
        count_neighbor(sums, rule, seen);
    } else if (rule == RULE_ALIGNMENT) {
        /* A heading is dear, and the zone is often too narrow to need many. */
        if (mask_any(seen->counts[rule])) add_heading(sums, plan, seen);
    } else {
        add_weighted(sums, rule, seen, seen->offset, inverse_distance);
    }
}

/* Anyone in the zone of separation overrules the other two zones. */
WIDE_INLINE WideVec couzin_wanted(const Plan *plan, const Sums *sums, WideVec heading) {
    const WideVec aligned = vec_add(heading, sums->rules[RULE_ALIGNMENT]),
                  drawn = sums->rules[RULE_COHESION];
    const WideVec social = plan->has_unit_zones ? vec_add(vec_unit(aligned), vec_unit(drawn))
                                                : vec_add(aligned, drawn);
    const Mask crowded = wide_above(sums->counts[RULE_SEPARATION], 0);
    return heading_toward(vec_select(crowded, sums->rules[RULE_SEPARATION], social), heading);
}

WIDE_INLINE Reaction couzin_react(const Plan *plan, const Boids *boids, const Sums *sums,
                                  WideVec limited) {
    const WideVec heading = vec_unit(boids->velocity),
                  wanted = guided_heading(couzin_wanted(plan, sums, heading), limited);
    /* Small angles are compared by their chords: their cosines all round to 1. */
    const WideVec chord = vec_subtract(wanted, heading);
    const Mask too_far =
        mask_and(wide_less(parameter_for(&plan->turn_chord2, boids), vec_dot(chord, chord)),
                 vec_is_nonzero(heading));
    const WideTurn turn = {parameter_for(&plan->turn_cosine, boids),
                           parameter_for(&plan->turn_sine, boids)};
    WideVec side = vec_side_toward(heading, wanted);
    /* Straight behind, or so nearly that rounding decides the side, any side will do. */
    IF_DEEP(side = vec_select(wide_above(vec_dot(chord, chord), 3.999999F),
                              vec_across(heading, wide_splat(0)), side);)
    return reaction_of_heading(plan, boids,
                               vec_select(too_far, vec_turn(heading, side, turn), wanted));
}

#endif
