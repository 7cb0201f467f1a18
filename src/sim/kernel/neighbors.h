/* The inner loop: each rule's sum over a boid's neighbors.
 *
 * The lanes are boids. Each candidate neighbor is shown to all of them at once and added under a
 * mask, so every boid adds the same numbers in the same order however many lanes there are. */
#ifndef BOIDS_SIM_KERNEL_NEIGHBORS_H
#define BOIDS_SIM_KERNEL_NEIGHBORS_H

#include "sim/kernel/group.h"
#include "sim/kernel/plan.h"

#include <math.h>

typedef struct Sums {
    WideVec rules[RULE_COUNT];
    Wide crowding; /* how many are within the separation radius; only Couzin counts them */
} Sums;

/* The boids that are looking. */
typedef struct Observers {
    WideVec place, velocity;
    Wide species;
    Wide view_limit; /* |v|^2 cos^2(field_of_view / 2), with the cosine's sign */
} Observers;

/* Each of these needs more work for each candidate than the one before. */
typedef enum RangeKind {
    RANGE_APART,     /* another row, so nobody there is at a observer's place */
    RANGE_OWN_ROW,   /* includes the observers themselves */
    RANGE_OVER_SEAM, /* may be anywhere, across the wrap too */
} RangeKind;

/* One candidate as the observers see it. */
typedef struct Sighting {
    WideVec offset;
    Wide distance2;
    Mask apart;
    Mask counts[RULE_COUNT];
} Sighting;

WIDE_INLINE Observers observers_at(const Plan *plan, Variant variant, uint32_t first) {
    const Flock *flock = &plan->movers->flock;
    const Boids boids = boids_at(flock, first);
    return (Observers){.place = boids.place,
                       .velocity = boids.velocity,
                       .species = variant.has_species ? wide_load_bytes(flock->species + first)
                                                      : wide_splat(0),
                       .view_limit = vec_dot(boids.velocity, boids.velocity) * plan->view_cosine2};
}

/* o.v >= d |v| cos(field_of_view / 2), with both sides squared to spare a root. */
WIDE_INLINE Mask in_view(const Observers *observers, WideVec offset, Wide distance2) {
    const Wide ahead = vec_dot(offset, observers->velocity);
    return wide_less_equal(distance2 * observers->view_limit, ahead * wide_abs(ahead));
}

WIDE_INLINE Mask within(const Plan *plan, Rule rule, Wide distance2) {
    return wide_less_unsigned(distance2, wide_splat(plan->rules[rule].radius2));
}

WIDE_INLINE Sighting sight(const Plan *plan, Variant variant, RangeKind kind,
                           const Observers *observers, size_t candidate) {
    const Flock *flock = &plan->movers->flock;
    WideVec offset =
        vec_subtract(vec_splat(flock->x[candidate], flock->y[candidate]), observers->place);
    if (kind == RANGE_OVER_SEAM) offset = vec_short_way(offset, plan->movers->grid.size);
    const Wide distance2 = vec_dot(offset, offset);

    const Mask apart =
        kind == RANGE_APART ? mask_all() : wide_less_unsigned(wide_splat(SAME_PLACE2), distance2);
    Mask seen = apart;
    if (variant.has_species) {
        seen =
            mask_and(seen, wide_equal(observers->species, wide_splat(flock->species[candidate])));
    }
    if (variant.has_blind_spot) seen = mask_and(seen, in_view(observers, offset, distance2));

    const Mask in_alignment = within(plan, RULE_ALIGNMENT, distance2);
    Mask in_cohesion =
        variant.shares_radius ? in_alignment : within(plan, RULE_COHESION, distance2);
    if (variant.model == MODEL_COUZIN) in_cohesion = mask_and(in_cohesion, mask_not(in_alignment));
    return (Sighting){offset,
                      distance2,
                      apart,
                      {mask_and(apart, within(plan, RULE_SEPARATION, distance2)),
                       mask_and(seen, in_alignment), mask_and(seen, in_cohesion)}};
}

WIDE_INLINE Wide falloff_at(Falloff falloff, Wide distance2, float inverse_radius) {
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
    sums->rules[rule] = vec_add_finite_if(seen->counts[rule], sums->rules[rule], term);
}

WIDE_INLINE Wide weight_of(const Plan *plan, Variant variant, Rule rule, const Sighting *seen) {
    return falloff_at(variant.falloffs[rule], seen->distance2, plan->rules[rule].inverse_radius);
}

/* -(o/d) w */
WIDE_INLINE void add_separation(const Plan *plan, Variant variant, const Sighting *seen,
                                Sums *sums) {
    const Wide weight =
        variant.falloffs[RULE_SEPARATION] == FALLOFF_INVERSE
            ? -1.0F / seen->distance2
            : -weight_of(plan, variant, RULE_SEPARATION, seen) / wide_sqrt(seen->distance2);
    add_weighted(sums, RULE_SEPARATION, seen, seen->offset, weight);
}

WIDE_INLINE void add_with_falloff(const Plan *plan, Variant variant, Rule rule,
                                  const Sighting *seen, WideVec term, Sums *sums) {
    if (variant.falloffs[rule] == FALLOFF_CONSTANT) {
        add_plain(sums, rule, seen, term);
    } else {
        add_weighted(sums, rule, seen, term, weight_of(plan, variant, rule, seen));
    }
}

WIDE_INLINE void add_sighting(const Plan *plan, Variant variant, const Sighting *seen,
                              size_t candidate, Sums *sums) {
    const float vx = plan->movers->flock.vx[candidate];
    const float vy = plan->movers->flock.vy[candidate];
    if (variant.model == MODEL_REYNOLDS) {
        add_separation(plan, variant, seen, sums);
        add_with_falloff(plan, variant, RULE_ALIGNMENT, seen, vec_splat(vx, vy), sums);
        add_with_falloff(plan, variant, RULE_COHESION, seen, seen->offset, sums);
        return;
    }
    /* The addend leaves a boid at rest with no heading rather than a NaN. */
    const float inverse_speed = 1 / sqrtf(vx * vx + vy * vy + 1e-37F);
    add_plain(sums, RULE_ALIGNMENT, seen, vec_times(vec_splat(vx, vy), inverse_speed));
    if (variant.model == MODEL_VICSEK) return;
    const Wide inverse_distance = 1.0F / wide_sqrt(seen->distance2);
    add_weighted(sums, RULE_SEPARATION, seen, seen->offset, -inverse_distance);
    add_weighted(sums, RULE_COHESION, seen, seen->offset, inverse_distance);
    sums->crowding = wide_add_if(seen->counts[RULE_SEPARATION], sums->crowding, wide_splat(1));
}

/* Returns how many of the range are at each observer's own place, the observer included. */
WIDE_INLINE Wide add_range(const Plan *plan, Variant variant, RangeKind kind,
                           const Observers *observers, Range range, Sums *sums) {
    Wide apart = wide_splat(0);
    for (size_t candidate = range.begin; candidate < range.end; candidate++) {
        const Sighting seen = sight(plan, variant, kind, observers, candidate);
        add_sighting(plan, variant, &seen, candidate, sums);
        if (kind != RANGE_APART) apart = wide_add_if(seen.apart, apart, wide_splat(1));
    }
    return kind == RANGE_APART ? wide_splat(0) : (float)(range.end - range.begin) - apart;
}

/* Twins share a place and a velocity. No rule can tell them apart, so they would fly as one for
 * ever; instead each separates in a random direction of its own. */
static inline Sums separate_twins(const Plan *plan, const Group *group, Sums sums) {
    const Flock *flock = &plan->movers->flock;
    const Boids boids = boids_at(flock, group->first);
    const Range range =
        grid_range(&plan->movers->grid, group->row, group->first_bin, group->last_bin + 1);
    Wide alike = wide_splat(0);
    for (size_t i = range.begin; i < range.end; i++) {
        const WideVec offset = vec_subtract(vec_splat(flock->x[i], flock->y[i]), boids.place);
        const WideVec drift = vec_subtract(vec_splat(flock->vx[i], flock->vy[i]), boids.velocity);
        const Mask differs =
            mask_or(wide_above(vec_dot(offset, offset), SAME_PLACE2), vec_is_nonzero(drift));
        alike = wide_add_if(mask_not(differs), alike, wide_splat(1));
    }
    const Mask has_twin = wide_above(alike, 1);
    const WideVec way_out = vec_at_turns(wide_random(boids.id, plan->way_out_key));
    sums.rules[RULE_SEPARATION] = vec_select(has_twin, way_out, sums.rules[RULE_SEPARATION]);
    sums.crowding = wide_add_if(has_twin, sums.crowding, wide_splat(1));
    return sums;
}

WIDE_INLINE Sums sum_neighbors(const Plan *plan, Variant variant, const Group *group) {
    const Observers observers = observers_at(plan, variant, group->first);
    Sums sums = {.crowding = wide_splat(0)};
    Wide at_own_place = wide_splat(0);
    if (group->is_at_seam) {
        Search search = group_search(&plan->movers->grid, group);
        for (Range range; search_next(&search, &range);) {
            at_own_place += add_range(plan, variant, RANGE_OVER_SEAM, &observers, range, &sums);
        }
    } else {
        add_range(plan, variant, RANGE_APART, &observers, group->above, &sums);
        at_own_place = add_range(plan, variant, RANGE_OWN_ROW, &observers, group->beside, &sums);
        add_range(plan, variant, RANGE_APART, &observers, group->below, &sums);
    }
    const bool shares_place = mask_any(wide_above(at_own_place, 1));
    return shares_place && plan->separates_twins ? separate_twins(plan, group, sums) : sums;
}

#endif
