/* The list of models. Each has a header in models/ that can be laid beside its section of
 * docs/model.md, and that defines:
 *
 *     NAME_traits       what the rest of the kernel needs to know of it
 *     NAME_quotient()   the one division that it needs for a candidate
 *     NAME_add()        adds the candidate's term to one rule's sum
 *     NAME_react()      the velocity that follows from the sums
 *
 * Where the model is a constant, as it is in the inner loops, these switches melt away. */
#ifndef BOIDS_SIM_KERNEL_MODELS_H
#define BOIDS_SIM_KERNEL_MODELS_H

#include "sim/kernel/models/couzin.h"
#include "sim/kernel/models/reynolds.h"
#include "sim/kernel/models/starling.h"
#include "sim/kernel/models/vicsek.h"

/* Reynolds's is the default of each switch. */
#define OTHER_MODELS(X) X(MODEL_VICSEK, vicsek) X(MODEL_COUZIN, couzin) X(MODEL_STARLING, starling)

WIDE_INLINE ModelTraits model_traits(Model model) {
#define TRAITS_CASE(id, name)                                                                      \
    case id: return name##_traits;
    switch (model) {
        OTHER_MODELS(TRAITS_CASE)
    default: return reynolds_traits;
    }
}

WIDE_INLINE Wide model_quotient(Variant variant, const Sighting *seen) {
#define QUOTIENT_CASE(id, name)                                                                    \
    case id: return name##_quotient(variant, seen);
    switch (variant.model) {
        OTHER_MODELS(QUOTIENT_CASE)
    default: return reynolds_quotient(variant, seen);
    }
}

WIDE_INLINE void model_add(const Plan *plan, Variant variant, Rule rule, const Sighting *seen,
                           Wide quotient, Sums *sums) {
#define ADD_CASE(id, name)                                                                         \
    case id: name##_add(plan, variant, rule, seen, quotient, sums); break;
    switch (variant.model) {
        OTHER_MODELS(ADD_CASE)
    default: reynolds_add(plan, variant, rule, seen, quotient, sums); break;
    }
}

/* `limited` is the sum of the outside forces that the model takes in: see ForceLimit.
 */
WIDE_INLINE Reaction model_react(const Plan *plan, const Boids *boids, const Sums *sums,
                                 WideVec limited) {
#define REACT_CASE(id, name)                                                                       \
    case id: return name##_react(plan, boids, sums, limited);
    switch (plan->variant.model) {
        OTHER_MODELS(REACT_CASE)
    default: return reynolds_react(plan, boids, sums, limited);
    }
}

#endif
