/* Fear of the predators. They feel it of each other too, and so hunt apart. */
#ifndef BOIDS_SIM_KERNEL_FORCES_FEAR_H
#define BOIDS_SIM_KERNEL_FORCES_FEAR_H

#include "sim/kernel/forces/force.h"

/* Fleeing has no max_force of its own. At weight 1 it can change a boid's velocity by this many
 * top speeds a second, which suits a world of any scale. */
#define FEAR_AGILITY 2.0F

/* The weight with which predators shy away from each other. */
#define PREDATOR_RIVALRY 1.5F

/* How much more a boid dead ahead of a predator dodges sideways than it runs. */
#define SIDESTEP 2.0F

typedef struct Fear {
    Steering steering;
    float radius;
} Fear;

static inline bool fear_prepare(Fear *fear, const Plan *plan) {
    const Settings *settings = plan->input.settings;
    fear->radius = settings->predators.fear_radius;
    if (plan->input.predators->flock.count == 0 || fear->radius == 0) return false;
    const Flock *flock = &plan->movers->flock;
    bool has_weight = false;
    for (uint32_t species = 0; species < plan->species_count; species++) {
        const float weight = plan_is_for_predators(plan)
                                 ? PREDATOR_RIVALRY
                                 : SPECIES_OWN(settings, species, predators.fear_weight);
        parameter_set(&fear->steering.weight, flock, species, weight);
        parameter_set(&fear->steering.max_force, flock, species,
                      FEAR_AGILITY * plan->max_speed.values[species]);
        has_weight |= weight > 0;
    }
    return has_weight;
}

/* Straight away from a predator, and for a boid in front of it also out of its path: running ahead
 * of something faster is no escape. That is what splits a flock. */
WIDE_INLINE WideVec escape_from(const Plan *plan, uint32_t predator, WideVec position,
                                const WrapOffsets *wrap_offsets, float radius) {
    const Flock *predators = &plan->input.predators->flock;
    const WideVec away = vec_times(
        vec_wrapped(vec_subtract(position_of(predators, predator), position), wrap_offsets), -1);
    if (!mask_any(wide_below(vec_dot(away, away), radius * radius))) return vec_zero();
    const Wide share = fading_share(away, radius);
    if (model_traits(plan->variant.model).is_proportional) return vec_scale(away, share);

    const WideVec velocity = velocity_of(predators, predator);
    const float speed = speed_of(predators, predator);
    const WideVec heading = VEC(velocity.x / speed, velocity.y / speed, velocity.z / speed);
    const Wide ahead = wide_at_least(vec_dot(away, heading), 0) * SIDESTEP;
    return vec_scale(vec_add(away, vec_scale(vec_side_toward(heading, away), ahead)), share);
}

/* Finds the predators that a group may fear. Their grid is flat, so most of those that it gives for
 * a deep flock are far off along z. They are sifted here, a vector at a time. */
typedef struct PredatorList {
    WideVec middle, half; /* of the box that holds the group */
    WrapOffsets wrap_offsets;
    float reach;
    size_t count;
    uint32_t predators[MAX_PREDATORS + LANES];
} PredatorList;

WIDE_INLINE void list_near_box(PredatorList *list, const Flock *predators, Range range) {
    for (uint32_t first = range.begin; first < range.end; first += LANES) {
        const WideVec offset = vec_wrapped(
            vec_subtract(boids_at(predators, first).position, list->middle), &list->wrap_offsets);
        const WideVec gap = VEC(wide_at_least(wide_abs(offset.x) - list->half.x, 0),
                                wide_at_least(wide_abs(offset.y) - list->half.y, 0),
                                wide_at_least(wide_abs(offset.z) - list->half.z, 0));
        const uint32_t near = mask_lanes(wide_below(vec_dot(gap, gap), list->reach * list->reach));
        list->count +=
            list_lanes(list->predators + list->count, first, near & first_lanes(range.end - first));
    }
}

/* The world's size along an axis if something within reach of a box may be across its seam. */
WIDE_INLINE float seam_near(const Plan *plan, float low, float high, float reach, float size) {
    return plan->movers->grid.wraps && (low < reach || high + reach > size) ? size : 0;
}

/* So few are quicker to go through than to search for. */
enum { FEW_PREDATORS = 4 * LANES };

WIDE_INLINE void list_predators(PredatorList *list, Subjects *subjects, float radius) {
    const Plan *plan = subjects->plan;
    const SortedFlock *predators = plan->input.predators;
    const WideVec own = group_positions(&plan->movers->flock, subjects->group);
    const Vector3 low = vec_least(own), high = vec_greatest(own);
    const float reach = list->reach = grid_pad(&plan->movers->grid, radius);
    list->half = vec_splat(vector3_times(vector3_between(low, high), 0.5F));
    list->middle = vec_add(vec_splat(low), list->half);
    list->count = 0;
    wrap_offsets_prepare(&list->wrap_offsets,
                         (Vector3){seam_near(plan, low.x, high.x, reach, plan->size.x),
                                   seam_near(plan, low.y, high.y, reach, plan->size.y),
                                   seam_near(plan, low.z, high.z, reach, plan->size.z)});
    if (predators->flock.count <= FEW_PREDATORS) {
        list_near_box(list, &predators->flock, (Range){0, predators->flock.count});
        return;
    }
    Search search = search_near(&predators->grid, (Extent){low.x, low.y, high.x, high.y}, 0, reach);
    for (Range range; search_next(&search, &range); subjects->work += 1 + range_length(range))
        list_near_box(list, &predators->flock, range);
}

/* Fear sets in gently at the rim, and is at its full from halfway in. */
WIDE_INLINE WideVec fear_force(const Fear *fear, Subjects *subjects) {
    const Plan *plan = subjects->plan;
    const Boids *boids = &subjects->boids;
    PredatorList list;
    list_predators(&list, subjects, fear->radius);
    WideVec away = vec_zero();
    for (size_t i = 0; i < list.count; i++)
        away = vec_add(away, escape_from(plan, list.predators[i], boids->position,
                                         &list.wrap_offsets, fear->radius));
    if (!mask_any(vec_is_nonzero(away))) return vec_zero();
    if (model_traits(plan->variant.model).is_proportional)
        return vec_scale(away, parameter_for(&fear->steering.weight, boids) *
                                   parameter_for(&plan->cruise_speed, boids) / 5);
    const Wide alarm = wide_at_most(2.0F * wide_sqrt(vec_dot(away, away)), 1);
    return vec_scale(steer(plan, &fear->steering, away, boids), alarm);
}

#endif
