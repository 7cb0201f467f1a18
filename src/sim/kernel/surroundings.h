/* The forces that come from outside the flock: borders, obstacles, predators and the pointer. */
#ifndef BOIDS_SIM_KERNEL_SURROUNDINGS_H
#define BOIDS_SIM_KERNEL_SURROUNDINGS_H

#include "sim/kernel/rules.h"

/* The room that a boid likes to leave as it passes, as a share of how far it looks ahead. */
#define CLEARANCE 0.3F

/* The one obstacle that a boid most needs to avoid. */
typedef struct Threat {
    Pair normal;  /* the unit vector from it to the boid */
    Wide urgency; /* 0 for none, up to 1 for touching and dead ahead */
} Threat;

typedef struct Surroundings {
    Pair margin, avoidance, fear, pointer;
    Mask may_touch; /* an obstacle is within this tick's step */
} Surroundings;

/* NaN gives 0. */
WIDE_INLINE Wide zero_to_one(Wide value) {
    return wide_at_most(wide_at_least(value, 0), 1);
}

/* 1 at distance 0, falling to 0 at `radius` and staying there. */
WIDE_INLINE Wide nearness(Wide distance, float radius) {
    return wide_at_least(1.0F - distance / radius, 0);
}

WIDE_INLINE Wide margin_push(const Plan *plan, Wide place, float size) {
    return (nearness(place, plan->margin) - nearness(size - place, plan->margin)) *
           plan->margin_force;
}

WIDE_INLINE Pair offset_to(const Grid *grid, Pair from, float x, float y) {
    const Pair offset = pair_subtract(pair_splat(x, y), from);
    return grid->wraps ? pair_short_way(offset, grid->size) : offset;
}

/* Adds (o/d) (1 - d/radius) * strength, for 0 < d < radius. */
WIDE_INLINE Pair add_fading_pull(Pair sum, Pair offset, float radius, float strength) {
    const Wide distance2 = pair_dot(offset, offset);
    const Mask within =
        mask_and(wide_above(distance2, SAME_PLACE2), wide_below(distance2, radius * radius));
    const Wide factor = (1.0F / wide_sqrt(distance2) - 1 / radius) * strength;
    return pair_add_if(within, sum, pair_scale(offset, factor));
}

/* Fear sets in gently at the rim, and is at its full from halfway in. */
WIDE_INLINE Pair flee(const Plan *plan, Extent extent, const Boids *boids, uint32_t *work) {
    const SortedFlock *predators = plan->predators;
    Pair away = pair_splat(0, 0);
    Search search = search_near(&predators->grid, extent, plan->fear_radius);
    for (Run run; search_next(&search, &run);) {
        for (size_t i = run.begin; i < run.end; i++) {
            const Pair offset = offset_to(&predators->grid, boids->place, predators->flock.x[i],
                                          predators->flock.y[i]);
            away = add_fading_pull(away, offset, plan->fear_radius, -1);
        }
        *work += 1 + run.end - run.begin;
    }
    if (!mask_any(pair_is_nonzero(away))) return pair_splat(0, 0);
    const Wide alarm = wide_at_most(2.0F * wide_sqrt(pair_dot(away, away)), 1);
    return pair_scale(steer(plan, plan->fear, away, boids->velocity), alarm);
}

WIDE_INLINE Pair away_from_obstacle(const PlacedObstacle *obstacle, Pair place) {
    const BoidsObstacle shape = obstacle->shape;
    const Pair span = pair_splat(shape.x2 - shape.x1, shape.y2 - shape.y1);
    const Pair from_end = pair_subtract(place, pair_splat(shape.x1, shape.y1));
    const Wide along = pair_dot(from_end, span) * obstacle->inverse_length2;
    return pair_subtract(from_end, pair_scale(span, zero_to_one(along)));
}

/* Looks along the heading as far as the obstacle is away. The urgency is highest when that point
 * is inside it and it is near, and nothing when the path clears it or leads away from it. */
WIDE_INLINE Threat size_up(const Plan *plan, const PlacedObstacle *obstacle, Pair place,
                           Pair heading, Pair away, Wide distance) {
    const float radius = obstacle->shape.radius;
    const float clearance = CLEARANCE * plan->look_ahead;
    const float clear2 = (radius + clearance) * (radius + clearance);
    const Pair miss = away_from_obstacle(obstacle, pair_add(place, pair_scale(heading, distance)));
    const Wide risk =
        (clear2 - pair_dot(miss, miss)) * (1 / (clearance * (2 * radius + clearance)));

    const Pair normal = pair_scale(away, 1.0F / distance);
    const Wide closing = 1.0F - 4.0F * pair_dot(heading, normal);
    const Wide near = 1.0F - (distance - radius) * (1 / plan->look_ahead);
    return (Threat){normal, zero_to_one(risk) * zero_to_one(closing) * zero_to_one(near)};
}

/* Ties go by the normal, so the winner does not depend on the order of the obstacles, nor on which
 * others the group's other boids bring along. */
WIDE_INLINE Threat worse_threat(Threat old, Threat next) {
    const Mask wins_by_y =
        mask_and(wide_equal(old.normal.x, next.normal.x), wide_less(old.normal.y, next.normal.y));
    const Mask wins_tie = mask_and(wide_equal(old.urgency, next.urgency),
                                   mask_or(wide_less(old.normal.x, next.normal.x), wins_by_y));
    const Mask wins = mask_or(wide_less(old.urgency, next.urgency), wins_tie);
    return (Threat){pair_select(wins, next.normal, old.normal),
                    wide_select(wins, next.urgency, old.urgency)};
}

/* Steers along the surface, on the side that the boid already favors, and the more urgent the
 * further away from it. Dead center counts as one side, so nothing stalls. */
WIDE_INLINE Pair swerve(const Plan *plan, Threat threat, Pair velocity) {
    const Pair tangent = {-threat.normal.y, threat.normal.x};
    const Pair along =
        pair_select(wide_below(pair_dot(tangent, velocity), 0), pair_times(tangent, -1), tangent);
    const Pair direction = pair_add(along, pair_scale(threat.normal, threat.urgency));
    const Pair force = steer(plan, plan->avoidance, direction, velocity);
    return pair_scale(force, wide_at_most(3.0F * threat.urgency, 1));
}

WIDE_INLINE void look_for_obstacles(const Plan *plan, Extent extent, const Boids *boids,
                                    Surroundings *around, uint32_t *work) {
    const float further =
        plan->look_ahead > plan->solid_reach ? plan->look_ahead : plan->solid_reach;
    const float reach = grid_padded_reach(plan->field->shape.size, further);
    FieldWalk walk = field_walk(plan->field, (Extent){extent.left - reach, extent.top - reach,
                                                      extent.right + reach, extent.bottom + reach});
    const Pair heading = pair_unit(boids->velocity);
    Threat threat = {pair_splat(0, 0), wide_splat(0)};
    for (const PlacedObstacle *obstacle; (obstacle = field_next(&walk)); *work += 4) {
        const Pair away = away_from_obstacle(obstacle, boids->place);
        const Wide distance = wide_sqrt(pair_dot(away, away) + 1e-37F);
        const Wide gap = distance - obstacle->shape.radius;
        around->may_touch =
            mask_or(around->may_touch, wide_below(gap, plan->solid_reach + obstacle->rounding));
        if (plan->look_ahead == 0) continue;
        threat =
            worse_threat(threat, size_up(plan, obstacle, boids->place, heading, away, distance));
    }
    if (mask_any(wide_above(threat.urgency, 0))) {
        around->avoidance = swerve(plan, threat, boids->velocity);
    }
}

WIDE_INLINE bool has_surroundings(const Plan *plan) {
    return plan->margin > 0 || plan->field->placed_count > 0 || plan->fear_radius > 0 ||
           plan->pointer.force != 0;
}

/* Adds its cost to `work`, in candidates' worth. */
WIDE_INLINE Surroundings look_around(const Plan *plan, Group group, uint32_t *work) {
    const Grid *grid = &plan->movers->grid;
    const Boids boids = boids_at(&plan->movers->flock, group.first);
    const Extent extent = group_extent(grid, group);
    Surroundings around = {.may_touch = mask_not(mask_all())};
    if (plan->margin > 0) {
        around.margin = (Pair){margin_push(plan, boids.place.x, grid->size.width),
                               margin_push(plan, boids.place.y, grid->size.height)};
    }
    if (plan->field->placed_count > 0) look_for_obstacles(plan, extent, &boids, &around, work);
    if (plan->fear_radius > 0) around.fear = flee(plan, extent, &boids, work);
    if (plan->pointer.force != 0) {
        const Pair offset = offset_to(grid, boids.place, plan->pointer.x, plan->pointer.y);
        around.pointer =
            add_fading_pull(around.pointer, offset, plan->pointer.radius, plan->pointer.force);
    }
    return around;
}

/* A force of nothing may be 0 or -0, depending on whether another lane needed it worked out.
 * Starting from 0 makes both 0. */
WIDE_INLINE Pair surroundings_force(const Surroundings *around) {
    const Pair margin = pair_add(pair_splat(0, 0), around->margin);
    return pair_add(pair_add(pair_add(margin, around->avoidance), around->fear), around->pointer);
}

#endif
