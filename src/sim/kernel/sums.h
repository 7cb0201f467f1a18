/* Each rule's sum over a boid's neighbors, and the ways in which a model adds a term to it. */
#ifndef BOIDS_SIM_KERNEL_SUMS_H
#define BOIDS_SIM_KERNEL_SUMS_H

#include "sim/kernel/group.h"
#include "sim/kernel/plan.h"

/* Its value for each lane. */
WIDE_INLINE Wide parameter_for(const Parameter *parameter, const Boids *boids) {
    if (__builtin_expect(!parameter->species && !parameter->column, true))
        return wide_splat(parameter->values[0]);
    if (parameter->column) return wide_load(parameter->column + boids->first);
    return wide_look_up(parameter->values, wide_load_indices(parameter->species + boids->first));
}

typedef struct Sums {
    WideVec rules[RULE_COUNT];
    Wide counts[RULE_COUNT]; /* of the sizes of the neighbors' multipliers, where the model needs
                                them */
} Sums;

/* One candidate as the observers see it. */
typedef struct Sighting {
    WideVec offset;
    Wide distance2;
    Wide inverse_radii[RULE_COUNT]; /* the observers' own */
    Wide regards[RULE_COUNT];
    Mask apart;
    Mask counts[RULE_COUNT];
    size_t candidate;
    bool has_regards; /* a constant; without them, every multiplier is 1 */
} Sighting;

WIDE_INLINE Sums no_sums(void) {
    return (Sums){{vec_zero(), vec_zero(), vec_zero()},
                  {wide_splat(0), wide_splat(0), wide_splat(0)}};
}

/* Vector by vector, which is several times as quick as the compiler's way with a large struct. */
WIDE_INLINE void copy_sums(Sums *to, const Sums *from) {
#pragma GCC unroll 3
    for (Rule rule = 0; rule < RULE_COUNT; rule++) {
        to->rules[rule] = VEC(from->rules[rule].x, from->rules[rule].y, from->rules[rule].z);
        to->counts[rule] = from->counts[rule];
    }
}

WIDE_INLINE Wide falloff_at(Falloff falloff, Wide distance2, Wide inverse_radius) {
    const Wide rest = 1.0F - distance2 * (inverse_radius * inverse_radius);
    switch (falloff) {
    case FALLOFF_LINEAR: return 1.0F - wide_sqrt(distance2) * inverse_radius;
    case FALLOFF_SMOOTH: return rest * rest;
    case FALLOFF_INVERSE: return 1.0F / wide_sqrt(distance2);
    default: return wide_splat(1);
    }
}

/* Adds term * weight. The weight may be NaN or infinite where the rule does not count it. */
WIDE_INLINE void add_weighted(Sums *sums, Rule rule, const Sighting *seen, WideVec term,
                              Wide weight) {
    if (seen->has_regards) weight *= seen->regards[rule];
    /* Masks are free in AVX-512, and masking last keeps the division from waiting for one. */
    if (LANES == 16) {
        sums->rules[rule] =
            vec_add_if(seen->counts[rule], sums->rules[rule], vec_scale(term, weight));
    } else {
        const Wide kept = wide_select(seen->counts[rule], weight, wide_splat(0));
        sums->rules[rule] = vec_add(sums->rules[rule], vec_scale(term, kept));
    }
}

WIDE_INLINE void add_plain(Sums *sums, Rule rule, const Sighting *seen, WideVec term) {
    if (seen->has_regards) {
        add_weighted(sums, rule, seen, term, wide_splat(1));
    } else {
        sums->rules[rule] = vec_add_finite_if(seen->counts[rule], sums->rules[rule], term);
    }
}

WIDE_INLINE void count_neighbor(Sums *sums, Rule rule, const Sighting *seen) {
    const Wide amount = seen->has_regards ? wide_abs(seen->regards[rule]) : wide_splat(1);
    sums->counts[rule] = wide_add_finite_if(seen->counts[rule], sums->counts[rule], amount);
}

/* Adds the unit vector along the candidate's velocity. */
WIDE_INLINE void add_heading(Sums *sums, const Plan *plan, const Sighting *seen) {
    const Flock *flock = &plan->movers->flock;
    add_plain(sums, RULE_ALIGNMENT, seen,
              vec_times(velocity_of(flock, seen->candidate), 1 / speed_of(flock, seen->candidate)));
}

#endif
