/* A group's sums in a fitted grid: first how far each boid's k-th nearest is, where that matters,
 * and then the usual inner loop, with a radius for each lane. */
#ifndef BOIDS_SIM_KERNEL_NEAREST_H
#define BOIDS_SIM_KERNEL_NEAREST_H

#include "sim/kernel/candidates.h"

/* In squared distance. Within a tick the k-th nearest seldom moves further off than this, and a
 * search that finds too few goes on this much further. */
#define HINT_MARGIN 1.07F
#define WIDENING 2.0F

enum { USUAL_NEAREST = 7 };

typedef struct NearestQuery {
    CandidateSearch candidates; /* first, so that a ListTaker can cast it to the query */
    /* Of the listed boids. One at a lane's own position is infinitely far from it. */
    Wide distances2[LONGEST_LIST];
    Wide nearest2[MAX_NEAREST];
    Wide limit2; /* a neighbor is nearer than this */
    Sums sums;
    Regards regards;
    WideBits at_own_position;
    bool is_measured; /* distances2 and at_own_position are already those of the list */

} NearestQuery;

/* Measures the list, while each lane keeps its `depth` least distances in order, in registers. A
 * new one ripples through. */
WIDE_INLINE void rank_as(NearestQuery *restrict query, size_t depth, bool is_at_seam) {
    const size_t count = query->candidates.count;
    WideBits at_own_position = query->at_own_position;
    Wide nearest2[MAX_NEAREST];
#pragma GCC unroll 8
    for (size_t rank = 0; rank < depth; rank++) nearest2[rank] = query->nearest2[rank];
#pragma GCC unroll 2
    for (size_t i = 0; i < count; i++) {
        Wide distance2 = distance2_to_listed(&query->candidates, i, is_at_seam);
        const Mask is_here =
            wide_less_unsigned(distance2, wide_next_up(wide_splat(SAME_POSITION2)));
        at_own_position = bits_count_if(is_here, at_own_position);
        query->distances2[i] = distance2 =
            wide_max_unsigned(distance2, wide_select(is_here, wide_splat(INFINITY), wide_splat(0)));
#pragma GCC unroll 8
        for (size_t rank = 0; rank < depth; rank++) {
            const Wide further = wide_max_unsigned(nearest2[rank], distance2);
            nearest2[rank] = wide_min_unsigned(nearest2[rank], distance2);
            distance2 = further;
        }
    }
#pragma GCC unroll 8
    for (size_t rank = 0; rank < depth; rank++) query->nearest2[rank] = nearest2[rank];
    query->at_own_position = at_own_position;
}

static void rank_listed(CandidateSearch *candidates) {
    if (candidates->plan->nearest > USUAL_NEAREST) {
        rank_as((NearestQuery *)candidates, candidates->plan->nearest, candidates->is_at_seam);
    } else if (candidates->is_at_seam) {
        rank_as((NearestQuery *)candidates, USUAL_NEAREST, true);
    } else {
        rank_as((NearestQuery *)candidates, USUAL_NEAREST, false);
    }
}

/* Where a group's search starts, which has no bearing on what it finds. */
WIDE_INLINE Wide first_reach2(const Plan *plan, const Group *group) {
    const float cell = 1 / plan->movers->grid.rows_per_unit;
    const Wide hint2 = wide_load(plan->movers->flock.reach2 + group->first);
    const Wide reach2 =
        wide_select(wide_above(hint2, 0), hint2 * HINT_MARGIN, wide_splat(cell * cell));
    return wide_at_most(wide_at_least(reach2, 2 * SAME_POSITION2), plan->reach2);
}

/* Widens each lane's reach until its k-th nearest is certain, and sets the limit just past that. */
WIDE_INLINE void find_nearest(NearestQuery *query) {
    CandidateSearch *candidates = &query->candidates;
    const Plan *plan = candidates->plan;
    const Mask is_used = mask_of_first(candidates->group->count);
    Wide reach2 = first_reach2(plan, candidates->group);
    for (;;) {
        for (size_t rank = 0; rank < USUAL_NEAREST; rank++)
            query->nearest2[rank] = wide_splat(INFINITY);
        for (size_t rank = USUAL_NEAREST; rank < plan->nearest; rank++)
            query->nearest2[rank] = wide_splat(INFINITY);
        query->at_own_position = (WideBits){0};
        find_candidates(candidates, reach2, rank_listed);
        /* What was found beyond a lane's reach is no proof, but it is a bound. */
        const Wide bound2 =
            wide_next_up(wide_at_most(query->nearest2[plan->nearest - 1], plan->reach2));
        query->limit2 = wide_select(is_used, wide_at_most(bound2, plan->reach2), wide_splat(0));
        if (!mask_any(mask_and(is_used, wide_less(reach2, query->limit2)))) return;
        reach2 = wide_min(query->limit2, reach2 * WIDENING);
    }
}

/* Sets the limit, and hands `take` the boids that may be within it. */
WIDE_INLINE void query_group(NearestQuery *query, const Plan *plan, const Group *group,
                             ListTaker *take) {
    CandidateSearch *candidates = &query->candidates;
    candidates_begin(candidates, plan, group);
#pragma GCC unroll 3
    for (Rule rule = 0; rule < RULE_COUNT; rule++) {
        query->sums.counts[rule] = query->sums.rules[rule].x = query->sums.rules[rule].y =
            wide_splat(0);
        IF_DEEP(query->sums.rules[rule].z = wide_splat(0);)
    }
    query->limit2 = wide_splat(plan->reach2);
    if (plan->nearest > 0) find_nearest(query);
    query->is_measured = plan->nearest > 0 && candidates->is_whole;
    if (query->is_measured) {
        take(candidates);
    } else {
        query->at_own_position = (WideBits){0};
        find_candidates(candidates, query->limit2, take);
    }
}

WIDE_INLINE Observers query_observers(NearestQuery *query, Variant variant) {
    Observers observers = observers_at(query->candidates.plan, variant,
                                       query->candidates.group->first, &query->regards);
    observers.wrap_offsets = &query->candidates.wrap_offsets;
#pragma GCC unroll 3
    for (Rule rule = 0; rule < RULE_COUNT; rule++)
        observers.radii2[rule] = wide_min(observers.radii2[rule], query->limit2);
    observers.crowd_radius2 =
        wide_min(observers.crowd_radius2, wide_at_least(query->limit2, 2 * SAME_POSITION2));
    return observers;
}

WIDE_INLINE void sum_unmeasured(NearestQuery *restrict query, Variant variant, RangeKind kind) {
    const Plan *plan = query->candidates.plan;
    const size_t count = query->candidates.count;
    const Observers observers = query_observers(query, variant);
    Sums sums;
    copy_sums(&sums, &query->sums);
    uint32_t lanes[LONGEST_LIST + LANES];
    Crowd crowd = {query->candidates.list, lanes, .count = (uint32_t)count};
    for (size_t i = 0; i < count; i++)
        lanes[i] = add_candidate(plan, variant, kind, &observers, crowd.candidates[i], &sums);
    add_crowd(plan, variant, kind, &observers, &sums, &crowd);
    if (!query->is_measured) query->at_own_position += crowd.at_own_position;
    copy_sums(&query->sums, &sums);
}

/* Most of the nearest are near enough to separate from, so a model that needs a root takes it once
 * for all its rules. */
WIDE_INLINE void sum_measured(NearestQuery *restrict query, Variant variant, RangeKind kind) {
    const CandidateSearch *candidates = &query->candidates;
    const Plan *plan = candidates->plan;
    const size_t count = candidates->count;
    const Observers observers = query_observers(query, variant);
    Sums sums;
    copy_sums(&sums, &query->sums);
    for (size_t i = 0; i < count; i++) {
        const Sighting seen = sight_at(plan, variant, kind, &observers, candidates->list[i],
                                       query->distances2[i], mask_all());
        const Wide quotient = model_quotient(variant, &seen);
        model_add(plan, variant, RULE_ALIGNMENT, &seen, quotient, &sums);
        model_add(plan, variant, RULE_SEPARATION, &seen, quotient, &sums);
        model_add(plan, variant, RULE_COHESION, &seen, quotient, &sums);
    }
    copy_sums(&query->sums, &sums);
}

WIDE_INLINE void sum_listed_as(NearestQuery *query, Variant variant, RangeKind kind) {
    if (model_traits(variant.model).needs_roots && query->is_measured) {
        sum_measured(query, variant, kind);
    } else {
        sum_unmeasured(query, variant, kind);
    }
}

/* The body of a ListTaker for query_group(). */
WIDE_INLINE void sum_listed(CandidateSearch *candidates, Variant variant) {
    if (candidates->is_at_seam) {
        sum_listed_as((NearestQuery *)candidates, variant, RANGE_OVER_SEAM);
    } else {
        sum_listed_as((NearestQuery *)candidates, variant, RANGE_OWN_ROW);
    }
}

/* What sum_listed() has added up. */
WIDE_INLINE const Sums *query_sums(NearestQuery *query) {
    const Plan *plan = query->candidates.plan;
    if (may_have_twins(plan, query->at_own_position))
        query->sums = separate_twins(plan, query->candidates.group, query->sums);
    return &query->sums;
}

#endif
