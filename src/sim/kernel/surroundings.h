/* The forces that come from outside the flock: borders, predators and the pointer. */
#ifndef BOIDS_SIM_KERNEL_SURROUNDINGS_H
#define BOIDS_SIM_KERNEL_SURROUNDINGS_H

#include "sim/kernel/rules.h"

/* How much more a boid dead ahead of a predator dodges sideways than it ranges. */
#define SIDESTEP 2.0F

typedef struct Surroundings {
    WideVec margin, fear, pointer;
} Surroundings;

/* 1 at distance 0, falling to 0 at `radius` and staying there. */
WIDE_INLINE Wide nearness(Wide distance, float radius) {
    return wide_at_least(1.0F - distance / radius, 0);
}

WIDE_INLINE Wide margin_push(const Plan *plan, Wide place, float size) {
    return (nearness(place, plan->margin) - nearness(size - place, plan->margin)) *
           plan->margin_force;
}

WIDE_INLINE WideVec offset_to(const Grid *grid, WideVec from, float x, float y) {
    const WideVec offset = vec_subtract(vec_splat(x, y), from);
    return grid->wraps ? vec_short_way(offset, grid->size) : offset;
}

/* (1 - d/radius) / d for 0 < d < radius, and otherwise 0. */
WIDE_INLINE Wide fading_share(WideVec offset, float radius) {
    const Wide distance2 = vec_dot(offset, offset);
    const Mask within =
        mask_and(wide_above(distance2, SAME_PLACE2), wide_below(distance2, radius * radius));
    return wide_select(within, 1.0F / wide_sqrt(distance2) - 1 / radius, wide_splat(0));
}

/* Straight away from a predator, and for a boid in front of it also out of its path: running ahead
 * of something faster is no escape. That is what splits a flock. */
WIDE_INLINE WideVec escape_from(const Plan *plan, BoidsBoid predator, WideVec place) {
    const WideVec away =
        vec_times(offset_to(&plan->predators->grid, place, predator.x, predator.y), -1);
    const float speed = sqrtf(predator.vx * predator.vx + predator.vy * predator.vy + 1e-37F);
    const WideVec heading = vec_splat(predator.vx / speed, predator.vy / speed);
    const Wide ahead = wide_at_least(vec_dot(away, heading), 0) * SIDESTEP;
    const Wide step = wide_select(wide_below(vec_cross(heading, away), 0), -ahead, ahead);
    const WideVec aside = vec_scale((WideVec){-heading.y, heading.x}, step);
    return vec_scale(vec_add(away, aside), fading_share(away, plan->fear_radius));
}

/* Fear sets in gently at the rim, and is at its full from halfway in. */
WIDE_INLINE WideVec flee(const Plan *plan, Extent extent, const Boids *boids, uint32_t *work) {
    const SortedFlock *predators = plan->predators;
    WideVec away = vec_splat(0, 0);
    Search search = search_near(&predators->grid, extent, plan->fear_radius);
    for (Range range; search_next(&search, &range);) {
        for (uint32_t i = range.begin; i < range.end; i++) {
            away = vec_add(away, escape_from(plan, flock_get(&predators->flock, i), boids->place));
        }
        *work += 1 + range.end - range.begin;
    }
    if (!mask_any(vec_is_nonzero(away))) return vec_splat(0, 0);
    const Wide alarm = wide_at_most(2.0F * wide_sqrt(vec_dot(away, away)), 1);
    return vec_scale(steer(plan, plan->fear, away, boids->velocity), alarm);
}

WIDE_INLINE bool has_surroundings(const Plan *plan) {
    return plan->margin > 0 || plan->fear_radius > 0 || plan->pointer.force != 0;
}

/* Adds its cost to `work`, in candidates' worth. */
WIDE_INLINE Surroundings look_around(const Plan *plan, const Group *group, uint32_t *work) {
    const Grid *grid = &plan->movers->grid;
    const Boids boids = boids_at(&plan->movers->flock, group->first);
    Surroundings around = {.margin = vec_splat(0, 0)};
    if (plan->margin > 0) {
        around.margin = (WideVec){margin_push(plan, boids.place.x, grid->size.width),
                                  margin_push(plan, boids.place.y, grid->size.height)};
    }
    if (plan->fear_radius > 0) {
        const Extent extent = bins_extent(grid, group->row, group->first_bin, group->last_bin);
        around.fear = flee(plan, extent, &boids, work);
    }
    if (plan->pointer.force != 0) {
        const WideVec offset = offset_to(grid, boids.place, plan->pointer.x, plan->pointer.y);
        around.pointer =
            vec_scale(offset, fading_share(offset, plan->pointer.radius) * plan->pointer.force);
    }
    return around;
}

/* A force of nothing may be 0 or -0, depending on whether another lane needed it worked out.
 * Starting from 0 makes both 0. */
WIDE_INLINE WideVec surroundings_force(const Surroundings *around) {
    const WideVec margin = vec_add(vec_splat(0, 0), around->margin);
    return vec_add(vec_add(margin, around->fear), around->pointer);
}

#endif
