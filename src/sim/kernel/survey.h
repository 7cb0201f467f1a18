/* A group's sums in a fitted grid: first how far each boid's k-th nearest is, where that matters,
 * and then the usual inner loop, with a radius for each lane. */
#ifndef BOIDS_SIM_KERNEL_SURVEY_H
#define BOIDS_SIM_KERNEL_SURVEY_H

#include "sim/kernel/sweep.h"

/* In squared distance. Within a tick the k-th nearest seldom moves further off than this, and a
 * search that finds too few goes on this much further. */
#define HINT_MARGIN 1.07F
#define WIDENING 2.0F

enum { USUAL_NEAREST = 7 };

typedef struct Survey {
    Sweep sweep; /* first, so that it leads back to the survey */
    /* Of the listed boids. One at a lane's own position is infinitely far from it. */
    Wide distances2[LONGEST_LIST], quotients[LONGEST_LIST];
    Wide nearest2[MAX_NEAREST];
    Wide limit2; /* a neighbor is nearer than this */
    Sums sums;
    WideBits at_own_position;
    bool is_measured; /* distances2 and at_own_position are already those of the list */

} Survey;

/* Measures the list, while each lane keeps its `depth` least distances in order, in registers. A
 * new one ripples through. */
WIDE_INLINE void rank_as(Survey *restrict survey, size_t depth, bool is_at_seam) {
    const size_t count = survey->sweep.count;
    WideBits at_own_position = survey->at_own_position;
    Wide nearest2[MAX_NEAREST];
#pragma GCC unroll 8
    for (size_t rank = 0; rank < depth; rank++) nearest2[rank] = survey->nearest2[rank];
#pragma GCC unroll 2
    for (size_t i = 0; i < count; i++) {
        Wide distance2 = distance2_to_listed(&survey->sweep, i, is_at_seam);
        const Mask is_here =
            wide_less_unsigned(distance2, wide_next_up(wide_splat(SAME_POSITION2)));
        at_own_position = bits_count_if(is_here, at_own_position);
        survey->distances2[i] = distance2 =
            wide_max_unsigned(distance2, wide_select(is_here, wide_splat(INFINITY), wide_splat(0)));
#pragma GCC unroll 8
        for (size_t rank = 0; rank < depth; rank++) {
            const Wide further = wide_max_unsigned(nearest2[rank], distance2);
            nearest2[rank] = wide_min_unsigned(nearest2[rank], distance2);
            distance2 = further;
        }
    }
#pragma GCC unroll 8
    for (size_t rank = 0; rank < depth; rank++) survey->nearest2[rank] = nearest2[rank];
    survey->at_own_position = at_own_position;
}

static __attribute__((noinline)) void measure_listed(Survey *survey) {
    rank_as(survey, 0, survey->sweep.is_at_seam);
}

static void rank_listed(Sweep *sweep) {
    if (sweep->plan->nearest > USUAL_NEAREST) {
        rank_as((Survey *)sweep, sweep->plan->nearest, sweep->is_at_seam);
    } else if (sweep->is_at_seam) {
        rank_as((Survey *)sweep, USUAL_NEAREST, true);
    } else {
        rank_as((Survey *)sweep, USUAL_NEAREST, false);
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
WIDE_INLINE void find_nearest(Survey *survey) {
    Sweep *sweep = &survey->sweep;
    const Plan *plan = sweep->plan;
    const Mask is_used = mask_of_first(sweep->group->count);
    Wide reach2 = first_reach2(plan, sweep->group);
    for (;;) {
        for (size_t rank = 0; rank < USUAL_NEAREST; rank++)
            survey->nearest2[rank] = wide_splat(INFINITY);
        for (size_t rank = USUAL_NEAREST; rank < plan->nearest; rank++)
            survey->nearest2[rank] = wide_splat(INFINITY);
        survey->at_own_position = (WideBits){0};
        sweep_all(sweep, reach2, rank_listed);
        /* What was found beyond a lane's reach is no proof, but it is a bound. */
        const Wide bound2 =
            wide_next_up(wide_at_most(survey->nearest2[plan->nearest - 1], plan->reach2));
        survey->limit2 = wide_select(is_used, wide_at_most(bound2, plan->reach2), wide_splat(0));
        if (!mask_any(mask_and(is_used, wide_less(reach2, survey->limit2)))) return;
        reach2 = wide_min(survey->limit2, reach2 * WIDENING);
    }
}

/* Sets the limit, and hands `take` the boids that may be within it. */
WIDE_INLINE void survey_group(Survey *survey, const Plan *plan, const Group *group,
                              ListTaker *take) {
    Sweep *sweep = &survey->sweep;
    sweep_begin(sweep, plan, group);
#pragma GCC unroll 3
    for (Rule rule = 0; rule < RULE_COUNT; rule++) {
        survey->sums.counts[rule] = survey->sums.rules[rule].x = survey->sums.rules[rule].y =
            wide_splat(0);
        IF_DEEP(survey->sums.rules[rule].z = wide_splat(0);)
    }
    survey->limit2 = wide_splat(plan->reach2);
    if (plan->nearest > 0) find_nearest(survey);
    survey->is_measured = plan->nearest > 0 && sweep->is_whole;
    if (survey->is_measured) {
        take(sweep);
    } else {
        survey->at_own_position = (WideBits){0};
        sweep_all(sweep, survey->limit2, take);
    }
}

WIDE_INLINE Observers survey_observers(const Survey *survey, Variant variant) {
    Observers observers = observers_at(survey->sweep.plan, variant, survey->sweep.group->first);
    observers.laps = &survey->sweep.laps;
#pragma GCC unroll 3
    for (Rule rule = 0; rule < RULE_COUNT; rule++)
        observers.radii2[rule] = wide_min(observers.radii2[rule], survey->limit2);
    return observers;
}

/* Separation seldom reaches as far as the other rules, so it gets a loop of its own over the few
 * that it counts. That spares most of the divisions, and keeps all the sums in registers. */
WIDE_INLINE void sum_without_roots(Survey *restrict survey, Variant variant, RangeKind kind) {
    const uint32_t *list = survey->sweep.list;
    const Plan *plan = survey->sweep.plan;
    const size_t count = survey->sweep.count;
    const Observers observers = survey_observers(survey, variant);
    Sums sums;
    copy_sums(&sums, &survey->sums);
    WideBits apart = {0};
    uint8_t crowds[LONGEST_LIST];
    for (size_t i = 0; i < count; i++) {
        const Sighting seen = sight(plan, variant, kind, &observers, list[i]);
        add_alignment(plan, variant, &seen, list[i], &sums);
        add_cohesion(plan, variant, &seen, wide_splat(0), &sums);
        apart = bits_count_if(seen.apart, apart);
        crowds[i] = mask_any(within(&observers, RULE_SEPARATION, seen.distance2));
    }
    uint32_t crowding[LONGEST_LIST];
    size_t crowding_count = 0;
    for (size_t i = 0; variant.model != MODEL_VICSEK && i < count; i++) {
        crowding[crowding_count] = list[i];
        crowding_count += crowds[i];
    }
    for (size_t i = 0; i < crowding_count; i++) {
        const Sighting seen = sight(plan, variant, kind, &observers, crowding[i]);
        add_separation(plan, variant, &seen, quotient_at(plan, variant, seen.distance2), &sums);
    }
    if (!survey->is_measured) survey->at_own_position += (uint32_t)count - apart;
    copy_sums(&survey->sums, &sums);
}

/* The models that need a root take two loops over a measured list, so that their sums stay in
 * registers. */
WIDE_INLINE void sum_with_roots(Survey *restrict survey, Variant variant, RangeKind kind) {
    if (!survey->is_measured) measure_listed(survey);
    const Sweep *sweep = &survey->sweep;
    const Plan *plan = sweep->plan;
    const size_t count = sweep->count;
    const Observers observers = survey_observers(survey, variant);
    Sums sums;
    copy_sums(&sums, &survey->sums);
    for (size_t i = 0; i < count; i++) {
        const Sighting seen = sight_at(plan, variant, kind, &observers, sweep->list[i],
                                       survey->distances2[i], mask_all());
        survey->quotients[i] = quotient_at(plan, variant, seen.distance2);
        add_alignment(plan, variant, &seen, sweep->list[i], &sums);
    }
    for (size_t i = 0; i < count; i++) {
        const Sighting seen = sight_at(plan, variant, kind, &observers, sweep->list[i],
                                       survey->distances2[i], mask_all());
        add_separation(plan, variant, &seen, survey->quotients[i], &sums);
        add_cohesion(plan, variant, &seen, survey->quotients[i], &sums);
    }
    copy_sums(&survey->sums, &sums);
}

WIDE_INLINE void sum_listed_as(Survey *survey, Variant variant, RangeKind kind) {
    if (variant.model == MODEL_STARLING || variant.model == MODEL_COUZIN) {
        sum_with_roots(survey, variant, kind);
    } else {
        sum_without_roots(survey, variant, kind);
    }
}

/* The body of a ListTaker for survey_group(). */
WIDE_INLINE void sum_listed(Sweep *sweep, Variant variant) {
    if (sweep->is_at_seam) {
        sum_listed_as((Survey *)sweep, variant, RANGE_OVER_SEAM);
    } else {
        sum_listed_as((Survey *)sweep, variant, RANGE_OWN_ROW);
    }
}

/* The lanes that have another boid at their own position. */
WIDE_INLINE Mask survey_shares_position(const Survey *survey) {
    return wide_above(wide_from_bits(survey->at_own_position + 0x3F800000U - 1), 1);
}

/* What sum_listed() has added up. */
WIDE_INLINE const Sums *survey_sums(Survey *survey) {
    const Plan *plan = survey->sweep.plan;
    if (plan->separates_twins && mask_any(survey_shares_position(survey)))
        survey->sums = separate_twins(plan, survey->sweep.group, survey->sums);
    return &survey->sums;
}

#endif
