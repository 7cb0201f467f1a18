/* The inner loop: each rule's sum over a boid's neighbors.
 *
 * The lanes are boids. Each candidate neighbor is shown to all of them at once and added under a
 * mask, so every boid adds the same numbers in the same order however many lanes there are. */
#ifndef BOIDS_SIM_KERNEL_NEIGHBORS_H
#define BOIDS_SIM_KERNEL_NEIGHBORS_H

#include "sim/kernel/models.h"

#include <math.h>

/* The boids that are looking. */
typedef struct Observers {
    WideVec position, velocity;
    Wide species;
    Wide view_limit;                 /* |v|^2 cos^2(field_of_view / 2), with the cosine's sign */
    Wide radii2[RULE_COUNT];         /* no further than the k-th nearest, where that matters */
    const WrapOffsets *wrap_offsets; /* of the seams that are near, or NULL for all */
} Observers;

/* Each of these needs more work for each candidate than the one before. */
typedef enum RangeKind {
    RANGE_APART,     /* another row, so nobody there is at an observer's position */
    RANGE_OWN_ROW,   /* includes the observers themselves */
    RANGE_OVER_SEAM, /* may be anywhere, across the wrap too */
} RangeKind;

WIDE_INLINE WideVec random_way_out(const Plan *plan, WideBits id) {
    return vec_direction(wide_random(id, plan->way_out_key), wide_random(id, ~plan->tilt_key));
}

WIDE_INLINE Observers observers_at(const Plan *plan, Variant variant, uint32_t first) {
    const Flock *flock = &plan->movers->flock;
    const Boids boids = boids_at(flock, first);
    return (Observers){
        .position = boids.position,
        .velocity = boids.velocity,
        .species = variant.has_species ? wide_load_bytes(flock->species + first) : wide_splat(0),

        .view_limit = vec_dot(boids.velocity, boids.velocity) * plan->view_cosine2,
        .radii2 = {wide_splat(plan->rules[0].radius2), wide_splat(plan->rules[1].radius2),
                   wide_splat(plan->rules[2].radius2)}};
}

/* o.v >= d |v| cos(field_of_view / 2), with both sides squared to spare a root. */
WIDE_INLINE Mask in_view(const Observers *observers, WideVec offset, Wide distance2) {
    const Wide ahead = vec_dot(offset, observers->velocity);
    return wide_less_equal(distance2 * observers->view_limit, ahead * wide_abs(ahead));
}

WIDE_INLINE Mask within(const Observers *observers, Rule rule, Wide distance2) {
    return wide_less_unsigned(distance2, observers->radii2[rule]);
}

WIDE_INLINE WideVec offset_of(const Plan *plan, RangeKind kind, const Observers *observers,
                              size_t candidate) {
    const WideVec offset =
        vec_subtract(position_of(&plan->movers->flock, candidate), observers->position);
    if (kind != RANGE_OVER_SEAM) return offset;
    return observers->wrap_offsets ? vec_wrapped(offset, observers->wrap_offsets)
                                   : vec_short_way(offset, plan->size);
}

WIDE_INLINE Mask is_apart(Wide distance2) {
    return wide_less_unsigned(wide_splat(SAME_POSITION2), distance2);
}

/* For a candidate whose distance is known already. Only those that are `apart` can count. */
WIDE_INLINE Sighting sight_at(const Plan *plan, Variant variant, RangeKind kind,
                              const Observers *observers, size_t candidate, Wide distance2,
                              Mask apart) {
    const Flock *flock = &plan->movers->flock;
    const WideVec offset = offset_of(plan, kind, observers, candidate);

    Mask seen = apart;
    if (variant.has_species) {
        seen =
            mask_and(seen, wide_equal(observers->species, wide_splat(flock->species[candidate])));
    }
    if (variant.has_blind_spot) seen = mask_and(seen, in_view(observers, offset, distance2));

    const Mask in_alignment = within(observers, RULE_ALIGNMENT, distance2);
    Mask in_cohesion =
        variant.shares_radius ? in_alignment : within(observers, RULE_COHESION, distance2);
    if (model_traits(variant.model).has_nested_zones)
        in_cohesion = mask_and(in_cohesion, mask_not(in_alignment));
    return (Sighting){offset,
                      distance2,
                      apart,
                      {mask_and(apart, within(observers, RULE_SEPARATION, distance2)),
                       mask_and(seen, in_alignment), mask_and(seen, in_cohesion)},
                      candidate};
}

WIDE_INLINE Sighting sight(const Plan *plan, Variant variant, RangeKind kind,
                           const Observers *observers, size_t candidate) {
    const WideVec offset = offset_of(plan, kind, observers, candidate);
    const Wide distance2 = vec_dot(offset, offset);
    return sight_at(plan, variant, kind, observers, candidate, distance2,
                    kind == RANGE_APART ? mask_all() : is_apart(distance2));
}

/* Returns how many of the range are at each observer's own position, the observer included. */
WIDE_INLINE Wide add_range(const Plan *plan, Variant variant, RangeKind kind,
                           const Observers *observers, Range range, Sums *sums) {
    Wide apart = wide_splat(0);
    for (size_t candidate = range.begin; candidate < range.end; candidate++) {
        const Sighting seen = sight(plan, variant, kind, observers, candidate);
        const Wide quotient = model_quotient(plan, variant, seen.distance2);
        model_add(plan, variant, RULE_SEPARATION, &seen, quotient, sums);
        model_add(plan, variant, RULE_COHESION, &seen, quotient, sums);
        model_add(plan, variant, RULE_ALIGNMENT, &seen, quotient, sums);
        if (kind != RANGE_APART) apart = wide_add_if(seen.apart, apart, wide_splat(1));
    }
    return kind == RANGE_APART ? wide_splat(0) : (float)(range.end - range.begin) - apart;
}

/* Twins share a position and a velocity. No rule can tell them apart, so they would fly as one for
 * ever; instead each separates in a random direction of its own. */
static inline Sums separate_twins(const Plan *plan, const Group *group, Sums sums) {
    const Flock *flock = &plan->movers->flock;
    const Boids boids = boids_at(flock, group->first);
    const Range range =
        grid_range(&plan->movers->grid, group->line, group->first_bin, group->last_bin + 1);
    Wide alike = wide_splat(0);
    for (size_t i = range.begin; i < range.end; i++) {
        const WideVec offset = vec_subtract(position_of(flock, i), boids.position);
        const WideVec drift = vec_subtract(velocity_of(flock, i), boids.velocity);
        const Mask differs =
            mask_or(wide_above(vec_dot(offset, offset), SAME_POSITION2), vec_is_nonzero(drift));
        alike = wide_add_if(mask_not(differs), alike, wide_splat(1));
    }
    const Mask has_twin = wide_above(alike, 1);
    const WideVec way_out = random_way_out(plan, boids.id);
    sums.rules[RULE_SEPARATION] = vec_select(has_twin, way_out, sums.rules[RULE_SEPARATION]);
    sums.counts[RULE_SEPARATION] =
        wide_add_if(has_twin, sums.counts[RULE_SEPARATION], wide_splat(1));
    return sums;
}

/* In a plain grid. */
WIDE_INLINE Sums sum_neighbors(const Plan *plan, Variant variant, const Group *group) {
    const Observers observers = observers_at(plan, variant, group->first);
    Sums sums = no_sums();
    Wide at_own_position = wide_splat(0);
    if (group->is_at_seam) {
        Search search = group_search(&plan->movers->grid, group);
        for (Range range; search_next(&search, &range);) {
            at_own_position += add_range(plan, variant, RANGE_OVER_SEAM, &observers, range, &sums);
        }
    } else {
        add_range(plan, variant, RANGE_APART, &observers, group->above, &sums);
        at_own_position = add_range(plan, variant, RANGE_OWN_ROW, &observers, group->beside, &sums);
        add_range(plan, variant, RANGE_APART, &observers, group->below, &sums);
    }
    const bool shares_position = mask_any(wide_above(at_own_position, 1));
    return shares_position && plan->separates_twins ? separate_twins(plan, group, sums) : sums;
}

#endif
