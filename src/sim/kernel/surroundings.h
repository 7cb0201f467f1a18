/* The forces that come from outside the flock: borders, predators, the roost and the pointer. */
#ifndef BOIDS_SIM_KERNEL_SURROUNDINGS_H
#define BOIDS_SIM_KERNEL_SURROUNDINGS_H

#include "sim/kernel/models.h"

/* How much more a boid dead ahead of a predator dodges sideways than it runs. */
#define SIDESTEP 2.0F

typedef struct Surroundings {
    WideVec margin, fear, pointer, roost;
} Surroundings;

/* 1 at distance 0, falling to 0 at `radius` and staying there. */
WIDE_INLINE Wide nearness(Wide distance, float radius) {
    return wide_at_least(1.0F - distance / radius, 0);
}

WIDE_INLINE Wide margin_push(const Plan *plan, Wide position, float size) {
    if (!mask_any(wide_below(wide_min(position, size - position), plan->margin)))
        return wide_splat(0);
    return (nearness(position, plan->margin) - nearness(size - position, plan->margin)) *
           plan->margin_force;
}

WIDE_INLINE WideVec offset_to(const Plan *plan, WideVec from, WideVec to) {
    const WideVec offset = vec_subtract(to, from);
    return plan->movers->grid.wraps ? vec_short_way(offset, plan->size) : offset;
}

/* (1 - d/radius) / d for 0 < d < radius, and otherwise 0. */
WIDE_INLINE Wide fading_share(WideVec offset, float radius) {
    const Wide distance2 = vec_dot(offset, offset);
    const Mask within =
        mask_and(wide_above(distance2, SAME_POSITION2), wide_below(distance2, radius * radius));
    return wide_select(within, 1.0F / wide_sqrt(distance2) - 1 / radius, wide_splat(0));
}

/* Straight away from a predator, and for a boid in front of it also out of its path: running ahead
 * of something faster is no escape. That is what splits a flock. */
WIDE_INLINE WideVec escape_from(const Plan *plan, uint32_t predator, WideVec position,
                                const WrapOffsets *wrap_offsets) {
    const Flock *predators = &plan->predators->flock;
    const WideVec away = vec_times(
        vec_wrapped(vec_subtract(position_of(predators, predator), position), wrap_offsets), -1);
    if (!mask_any(wide_below(vec_dot(away, away), plan->fear_radius * plan->fear_radius)))
        return vec_zero();
    const Wide share = fading_share(away, plan->fear_radius);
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

WIDE_INLINE void list_predators(PredatorList *list, const Plan *plan, const Group *group,
                                uint32_t *work) {
    const SortedFlock *predators = plan->predators;
    const WideVec own = group_positions(&plan->movers->flock, group);
    const Vector3 low = vec_least(own), high = vec_greatest(own);
    const float reach = list->reach = grid_pad(&plan->movers->grid, plan->fear_radius);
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
    for (Range range; search_next(&search, &range); *work += 1 + range_length(range))
        list_near_box(list, &predators->flock, range);
}

WIDE_INLINE WideVec escape_from_all(const Plan *plan, const Group *group, WideVec position,
                                    uint32_t *work) {
    PredatorList list;
    list_predators(&list, plan, group, work);
    WideVec away = vec_zero();
    for (size_t i = 0; i < list.count; i++)
        away = vec_add(away, escape_from(plan, list.predators[i], position, &list.wrap_offsets));
    return away;
}

/* Fear sets in gently at the rim, and is at its full from halfway in. */
WIDE_INLINE WideVec flee(const Plan *plan, const Group *group, const Boids *boids, uint32_t *work) {
    const WideVec away = escape_from_all(plan, group, boids->position, work);
    if (!mask_any(vec_is_nonzero(away))) return vec_zero();
    if (model_traits(plan->variant.model).is_proportional)
        return vec_times(away, plan->fear.weight.value * plan->cruise_speed / 5);
    const Wide alarm = wide_at_most(2.0F * wide_sqrt(vec_dot(away, away)), 1);
    return vec_scale(steer(plan, plan->fear, away, boids), alarm);
}

/* The pull is level, and hardest on a boid that is flying away. */
WIDE_INLINE WideVec roost_force(const Plan *plan, const Boids *boids) {
    const RoostPlan roost = plan->roost;
    const WideVec offset = offset_to(plan, vec_splat(roost.position), boids->position);
    const WideVec level = VEC(offset.x, DIMENSIONS == 3 ? wide_splat(0) : offset.y, offset.z);
    const Wide distance = wide_sqrt(vec_dot(level, level) + 1e-37F);
    const WideVec outward = vec_scale(level, 1.0F / distance);
    const Wide beyond = zero_to_one((distance - roost.radius) / (roost.radius / 2 + 1e-20F));
    const Wide leaving = (1.0F + vec_dot(outward, vec_unit(boids->velocity))) / 2;
    WideVec force = vec_scale(outward, beyond * leaving * -roost.pull);
    if (DIMENSIONS == 3 && roost.level > 0)
        force.y = -roost.level * offset.y - 0.2F * boids->velocity.y;
    return force;
}

/* In a deep world it leads to the line of sight, and is as long as it looks. */
WIDE_INLINE WideVec offset_to_pointer(const Plan *plan, WideVec position) {
    if (DIMENSIONS == 2)
        return offset_to(plan, position, vec_splat((Vector3){plan->pointer.x, plan->pointer.y, 0}));
    const Cone cone = plan->pointer_cone;
    const WideVec seen = vec_subtract(position, vec_splat(cone.eye));
    const Wide ahead = vec_dot(seen, vec_splat(cone.axis));
    const WideVec offset = vec_subtract(vec_scale(vec_splat(cone.axis), ahead), seen);
    return vec_scale(offset, wide_select(wide_above(ahead, 1e-6F * cone.length),
                                         cone.length / ahead, wide_splat(0)));
}

WIDE_INLINE bool has_surroundings(const Plan *plan) {
    return plan->margin > 0 || plan->fear_radius > 0 || plan->pointer.force != 0 ||
           plan->roost.is_used;
}

/* Adds its cost to `work`, in candidates' worth. */
WIDE_INLINE Surroundings look_around(const Plan *plan, const Group *group, uint32_t *work) {
    const Boids boids = boids_at(&plan->movers->flock, group->first);
    Surroundings around = {vec_zero(), vec_zero(), vec_zero(), vec_zero()};
    if (plan->margin > 0) {
        around.margin = VEC(margin_push(plan, boids.position.x, plan->size.x),
                            margin_push(plan, boids.position.y, plan->size.y),
                            margin_push(plan, boids.position.z, plan->size.z));
    }
    if (plan->fear_radius > 0) around.fear = flee(plan, group, &boids, work);
    if (plan->pointer.force != 0) {
        const WideVec offset = offset_to_pointer(plan, boids.position);
        around.pointer =
            vec_scale(offset, fading_share(offset, plan->pointer.radius) * plan->pointer.force);
    }
    if (plan->roost.is_used) around.roost = roost_force(plan, &boids);
    return around;
}

/* A force of nothing may be 0 or -0, depending on whether another lane needed it worked out.
 * Starting from 0 makes both 0. */
WIDE_INLINE WideVec surroundings_force(const Plan *plan, const Surroundings *around) {
    const WideVec margin = vec_add(vec_zero(), around->margin);
    if (model_traits(plan->variant.model).is_proportional) return vec_add(margin, around->pointer);
    return vec_add(vec_add(vec_add(margin, around->fear), around->pointer), around->roost);
}

/* What a starling weighs against its rules, rather than adding it afterwards. */
WIDE_INLINE WideVec surroundings_desired(const Surroundings *around) {
    return vec_add(vec_add(vec_zero(), around->fear), around->roost);
}

#endif
