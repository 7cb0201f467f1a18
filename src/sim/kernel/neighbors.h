/* The inner loop: each rule's sum over a boid's neighbors.
 *
 * The lanes are boids. Each candidate neighbor is shown to all of them at once and added under a
 * mask, so every boid adds the same numbers in the same order however many lanes there are. */
#ifndef BOIDS_SIM_KERNEL_NEIGHBORS_H
#define BOIDS_SIM_KERNEL_NEIGHBORS_H

#include "sim/kernel/models.h"

#include <math.h>

/* The observers' multipliers for a neighbor of each species. */
typedef struct Regards {
    Wide of[MAX_SPECIES][RULE_COUNT];
} Regards;

/* The boids that are looking. */
typedef struct Observers {
    WideVec position, velocity;
    Wide species;
    Wide view_limit;         /* |v|^2 cos^2(field_of_view / 2), with the cosine's sign */
    Wide radii2[RULE_COUNT]; /* no further than the k-th nearest, where that matters */
    Wide inverse_radii[RULE_COUNT];
    Wide crowd_radius2;     /* that of separation, but enough to take in their own position */
    const Regards *regards; /* if the variant is mixed */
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

/* Unless the variant is mixed, all species see alike. */
WIDE_INLINE Wide sense_for(Variant variant, const Parameter *parameter, const Boids *boids) {
    return variant.is_mixed ? parameter_for(parameter, boids) : wide_splat(parameter->values[0]);
}

WIDE_INLINE const Regards *find_regards(const Plan *plan, uint32_t first, Regards *regards) {
    const WideBits own = wide_load_indices(plan->movers->flock.species + first);
    for (uint32_t species = 0; species < plan->input.settings->flock.species; species++) {
        for (Rule rule = 0; rule < RULE_COUNT; rule++)
            regards->of[species][rule] = wide_look_up(plan->rules[rule].regards[species], own);
    }
    return regards;
}

/* `room` must last as long as they do. */
WIDE_INLINE Observers observers_at(const Plan *plan, Variant variant, uint32_t first,
                                   Regards *room) {
    const Flock *flock = &plan->movers->flock;
    const Boids boids = boids_at(flock, first);
    Observers observers = {.position = boids.position,
                           .velocity = boids.velocity,
                           .view_limit = vec_dot(boids.velocity, boids.velocity) *
                                         sense_for(variant, &plan->view_cosine2, &boids)};
    if (variant.is_mixed) {
        observers.regards = find_regards(plan, first, room);
    } else if (variant.has_species) {
        observers.species = wide_load_bytes(flock->species + first);
    }
#pragma GCC unroll 3
    for (Rule rule = 0; rule < RULE_COUNT; rule++) {
        const Wide radius = sense_for(variant, &plan->rules[rule].radius, &boids);
        observers.radii2[rule] = radius * radius;
        observers.inverse_radii[rule] =
            sense_for(variant, &plan->rules[rule].inverse_radius, &boids);
    }
    observers.crowd_radius2 = wide_at_least(observers.radii2[RULE_SEPARATION], 2 * SAME_POSITION2);
    return observers;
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

/* Whether the candidate is within a rule's radius, and of a species that the rule heeds at all. */
WIDE_INLINE Mask heeds(const Plan *plan, Variant variant, const Observers *observers, Rule rule,
                       Sighting *seen) {
    const Mask is_within = within(observers, rule, seen->distance2);
    seen->inverse_radii[rule] = observers->inverse_radii[rule];
    if (!seen->has_regards) return is_within;
    const uint8_t species = plan->movers->flock.species[seen->candidate];
    seen->regards[rule] = observers->regards->of[species][rule];
    /* A term times 0 adds nothing. Only zones, and the inspector's one lane, must know who counts.
     */
    if (LANES > 1 && !model_traits(variant.model).has_nested_zones) return is_within;
    return mask_and(is_within, mask_not(wide_equal(seen->regards[rule], wide_splat(0))));
}

/* For a candidate whose distance is known already. Only those that are `apart` can count. */
WIDE_INLINE Sighting sight_at(const Plan *plan, Variant variant, RangeKind kind,
                              const Observers *observers, size_t candidate, Wide distance2,
                              Mask apart) {
    const Flock *flock = &plan->movers->flock;
    Sighting seen = {offset_of(plan, kind, observers, candidate), distance2, .apart = apart,
                     .candidate = candidate, .has_regards = variant.is_mixed};

    Mask shows = apart;
    if (variant.has_species && !variant.is_mixed) {
        shows =
            mask_and(shows, wide_equal(observers->species, wide_splat(flock->species[candidate])));
    }
    if (variant.has_blind_spot) shows = mask_and(shows, in_view(observers, seen.offset, distance2));

    const Mask aligns = heeds(plan, variant, observers, RULE_ALIGNMENT, &seen);
    Mask coheres = heeds(plan, variant, observers, RULE_COHESION, &seen);
    if (variant.shares_radius) coheres = aligns;
    if (model_traits(variant.model).has_nested_zones && !variant.has_overlap)
        coheres = mask_and(coheres, mask_not(aligns));
    seen.counts[RULE_SEPARATION] =
        mask_and(apart, heeds(plan, variant, observers, RULE_SEPARATION, &seen));
    seen.counts[RULE_ALIGNMENT] = mask_and(shows, aligns);
    seen.counts[RULE_COHESION] = mask_and(shows, coheres);
    return seen;
}

WIDE_INLINE Sighting sight(const Plan *plan, Variant variant, RangeKind kind,
                           const Observers *observers, size_t candidate) {
    const WideVec offset = offset_of(plan, kind, observers, candidate);
    const Wide distance2 = vec_dot(offset, offset);
    return sight_at(plan, variant, kind, observers, candidate, distance2,
                    kind == RANGE_APART ? mask_all() : is_apart(distance2));
}

/* Separation seldom reaches as far as the other rules. So it only notes at first in which lanes it
 * counts each candidate, and then has a loop of its own over those that it counts in any. That
 * spares most of the divisions. */
enum { CROWD_ROOM = 2048 };

typedef struct Crowd {
    uint32_t *candidates;
    uint32_t *lanes; /* a bit for each, with room for a vector past the last */
    uint32_t count;
    WideBits at_own_position; /* of each observer, itself included */
} Crowd;

/* Adds the other rules, and returns the lanes for separation. */
WIDE_INLINE uint32_t add_candidate(const Plan *plan, Variant variant, RangeKind kind,
                                   const Observers *observers, size_t candidate, Sums *sums) {
    const Sighting seen = sight(plan, variant, kind, observers, candidate);
    const Wide quotient = model_quotient(variant, &seen);
    model_add(plan, variant, RULE_COHESION, &seen, quotient, sums);
    model_add(plan, variant, RULE_ALIGNMENT, &seen, quotient, sums);
    return mask_lanes(wide_less_unsigned(seen.distance2, observers->crowd_radius2));
}

WIDE_INLINE void add_range(const Plan *plan, Variant variant, RangeKind kind,
                           const Observers *observers, Range range, Sums *sums, Crowd *crowd) {
    size_t place = crowd->count;
    for (size_t candidate = range.begin; candidate < range.end; candidate++) {
        const uint32_t lanes = add_candidate(plan, variant, kind, observers, candidate, sums);
        if (!model_traits(variant.model).separates) continue;
        crowd->candidates[place] = (uint32_t)candidate;
        crowd->lanes[place++] = lanes;
    }
    crowd->count = (uint32_t)place;
}

/* Writes over the notes with the places of those that have a lane, and returns how many. Listing
 * them as they are noted is slower, as each store would wait to learn where it goes. */
WIDE_INLINE size_t list_crowding(const Crowd *crowd) {
    size_t count = 0;
    for (uint32_t first = 0; first < crowd->count; first += LANES) {
        const Mask is_noted = bits_exceed(wide_load_bits(crowd->lanes + first), 0);
        count += list_lanes(crowd->lanes + count, first,
                            mask_lanes(is_noted) & first_lanes(crowd->count - first));
    }
    return count;
}

/* Adds separation, and empties the crowd. */
WIDE_INLINE void add_crowd(const Plan *plan, Variant variant, RangeKind kind,
                           const Observers *observers, Sums *sums, Crowd *crowd) {
    const size_t count = model_traits(variant.model).separates ? list_crowding(crowd) : 0;
    WideBits apart = {0};
    for (size_t i = 0; i < count; i++) {
        const Sighting seen =
            sight(plan, variant, kind, observers, crowd->candidates[crowd->lanes[i]]);
        model_add(plan, variant, RULE_SEPARATION, &seen, model_quotient(variant, &seen), sums);
        apart = bits_count_if(seen.apart, apart);
    }
    crowd->at_own_position += (uint32_t)count - apart;
    crowd->count = 0;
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
    const Wide radius = parameter_for(&plan->rules[RULE_SEPARATION].radius, &boids);
    const Mask has_twin = mask_and(wide_above(alike, 1), wide_above(radius, 0));
    const WideVec way_out = random_way_out(plan, boids.id);
    sums.rules[RULE_SEPARATION] = vec_select(has_twin, way_out, sums.rules[RULE_SEPARATION]);
    sums.counts[RULE_SEPARATION] =
        wide_add_if(has_twin, sums.counts[RULE_SEPARATION], wide_splat(1));
    return sums;
}

WIDE_INLINE bool may_have_twins(const Plan *plan, WideBits at_own_position) {
    return plan->separates_twins && mask_any(bits_exceed(at_own_position, 1));
}

/* For a group that is at a seam, or has more candidates than there is room to note. */
WIDE_INLINE void add_search(const Plan *plan, Variant variant, const Group *group,
                            Observers observers, Sums *sums, Crowd *crowd) {
    enum { PIECE = CROWD_ROOM / 2 };
    Search search = group_search(&plan->movers->grid, group);
    WrapOffsets wrap_offsets;
    wrap_offsets_prepare(&wrap_offsets, search_seams(&search));
    observers.wrap_offsets = &wrap_offsets;
    for (Range range; search_next(&search, &range);) {
        for (; range.begin < range.end; range.begin += PIECE) {
            if (crowd->count > PIECE)
                add_crowd(plan, variant, RANGE_OVER_SEAM, &observers, sums, crowd);
            add_range(plan, variant, RANGE_OVER_SEAM, &observers,
                      range_overlap(range, (Range){range.begin, range.begin + PIECE}), sums, crowd);
        }
    }
    add_crowd(plan, variant, RANGE_OVER_SEAM, &observers, sums, crowd);
}

/* In a plain grid. */
WIDE_INLINE Sums sum_neighbors(const Plan *plan, Variant variant, const Group *group) {
    Regards regards;
    const Observers observers = observers_at(plan, variant, group->first, &regards);
    Sums sums = no_sums();
    uint32_t candidates[CROWD_ROOM], lanes[CROWD_ROOM + LANES];
    Crowd crowd = {candidates, lanes, .count = 0};
    if (group->is_at_seam || group->candidates > CROWD_ROOM) {
        add_search(plan, variant, group, observers, &sums, &crowd);
    } else {
        add_range(plan, variant, RANGE_APART, &observers, group->above, &sums, &crowd);
        add_range(plan, variant, RANGE_OWN_ROW, &observers, group->beside, &sums, &crowd);
        add_range(plan, variant, RANGE_APART, &observers, group->below, &sums, &crowd);
        add_crowd(plan, variant, RANGE_OWN_ROW, &observers, &sums, &crowd);
    }
    return may_have_twins(plan, crowd.at_own_position) ? separate_twins(plan, group, sums) : sums;
}

#endif
