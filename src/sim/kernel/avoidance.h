/* Steering round obstacles. */
#ifndef BOIDS_SIM_KERNEL_AVOIDANCE_H
#define BOIDS_SIM_KERNEL_AVOIDANCE_H

#include "sim/kernel/steering.h"

/* The room that a boid likes to leave as it passes, as a share of how far it looks ahead. */
#define CLEARANCE 0.3F

/* The one obstacle that a boid most needs to avoid. */
typedef struct Threat {
    WideVec normal; /* the unit vector from it to the boid */
    Wide urgency;   /* 0 for none, up to 1 for touching and dead ahead */
    Wide may_touch; /* above 0 when any obstacle is within this tick's step */
} Threat;

/* How much the obstacles at a boid's side count in the choice of a way round, against its heading.
 */
#define CORNER_WEIGHT 3.0F

/* The greatest push along each axis, either way, of all the obstacles near a boid. Unlike a sum,
 * that does not depend on their order, nor on meeting one twice, and a wall of many parts counts
 * once. */
typedef struct Pressure {
    WideVec high, low;
} Pressure;

WIDE_INLINE WideVec away_from_obstacle(const PlacedObstacle *obstacle, WideVec position) {
    const Obstacle *shape = &obstacle->shape;
    IF_DEEP(if (shape->kind == OBSTACLE_PRISM) position = vec_flattened(position);)
    const WideVec span = vec_splat(vector3_between(shape->from, shape->to));
    const WideVec from_end = vec_subtract(position, vec_splat(shape->from));
    const Wide along = vec_dot(from_end, span) * obstacle->inverse_length2;
    return vec_subtract(from_end, vec_scale(span, zero_to_one(along)));
}

/* Looks along the heading as far as the obstacle is away. The urgency is highest when that point
 * is inside it and it is near, and nothing when the path clears it or leads away from it. */
WIDE_INLINE Threat size_up(const Plan *plan, const PlacedObstacle *obstacle, WideVec position,
                           WideVec heading) {
    const float radius = obstacle->shape.radius;
    const WideVec away = away_from_obstacle(obstacle, position);
    const Wide distance = wide_sqrt(vec_dot(away, away) + 1e-37F);
    const Wide gap = distance - radius;
    const Mask may_touch = wide_below(gap, plan->solid_reach + obstacle->rounding);
    Threat threat = {.may_touch = wide_select(may_touch, wide_splat(1), wide_splat(0))};
    if (plan->look_ahead == 0) return threat;

    const float clearance = CLEARANCE * plan->look_ahead;
    const float clear2 = (radius + clearance) * (radius + clearance);
    const WideVec miss =
        away_from_obstacle(obstacle, vec_add(position, vec_scale(heading, distance)));
    const Wide risk = (clear2 - vec_dot(miss, miss)) * (1 / (clearance * (2 * radius + clearance)));
    threat.normal = vec_scale(away, 1.0F / distance);
    const Wide closing = 1.0F - 4.0F * vec_dot(heading, threat.normal);
    const Wide nearness = 1.0F - gap * (1 / plan->look_ahead);
    threat.urgency = zero_to_one(risk) * zero_to_one(closing) * zero_to_one(nearness);
    return threat;
}

WIDE_INLINE Mask is_before(Wide a, Wide b, Mask if_equal) {
    return mask_or(wide_less(a, b), mask_and(wide_equal(a, b), if_equal));
}

/* Ties go by the normal, so the winner does not depend on the order of the obstacles, nor on which
 * harmless ones are looked at as well. */
WIDE_INLINE Threat worse_threat(Threat old, Threat next) {
#if DIMENSIONS == 3
    const Mask by_y =
        is_before(old.normal.y, next.normal.y, wide_less(old.normal.z, next.normal.z));
#else
    const Mask by_y = wide_less(old.normal.y, next.normal.y);
#endif
    const Mask wins =
        is_before(old.urgency, next.urgency, is_before(old.normal.x, next.normal.x, by_y));
    return (Threat){vec_select(wins, next.normal, old.normal),
                    wide_select(wins, next.urgency, old.urgency), old.may_touch + next.may_touch};
}

WIDE_INLINE Pressure add_pressure(const Plan *plan, Pressure old, const PlacedObstacle *obstacle,
                                  WideVec position) {
    const WideVec away = away_from_obstacle(obstacle, position);
    const Wide distance = wide_sqrt(vec_dot(away, away) + 1e-37F);
    const Wide nearness =
        zero_to_one(1.0F - (distance - obstacle->shape.radius) * (1 / plan->look_ahead));
    const WideVec push = vec_scale(away, nearness / distance);
    return (Pressure){
        VEC(wide_max(push.x, old.high.x), wide_max(push.y, old.high.y),
            wide_max(push.z, old.high.z)),
        VEC(wide_min(push.x, old.low.x), wide_min(push.y, old.low.y), wide_min(push.z, old.low.z))};
}

/* The way along a surface that leans toward the front or the back, as a ball's does. */
WIDE_INLINE WideVec along_slope(WideVec normal, WideVec favored) {
    const WideVec along = vec_subtract(favored, vec_scale(normal, vec_dot(favored, normal)));
    /* Within a thousandth of a radian of dead center, rounding would choose. */
    const Mask is_centered = wide_less(vec_dot(along, along), 1e-6F * vec_dot(favored, favored));
    return vec_select(is_centered, vec_across(normal, wide_splat(0)), vec_unit(along));
}

/* Steers along the surface, on the side that the boid already favors, and the more urgent the
 * further away from it. Dead center counts as one side, so nothing stalls. The pressure of other
 * obstacles may tip it to the side that leads out of a corner. */
WIDE_INLINE WideVec swerve(const Plan *plan, Threat threat, const Pressure *pressure,
                           const Boids *boids) {
    const WideVec velocity = boids->velocity;
    if (!mask_any(wide_above(threat.urgency, 0))) return vec_zero();
    const WideVec push = plan->heeds_all ? vec_add(pressure->high, pressure->low) : vec_zero();
    const WideVec favored =
        plan->heeds_all ? vec_add(vec_unit(velocity), vec_times(push, CORNER_WEIGHT)) : velocity;
    const WideVec tangent = VEC(-threat.normal.y, threat.normal.x, wide_splat(0));
    const WideVec along =
        vec_select(wide_below(vec_dot(tangent, favored), 0), vec_times(tangent, -1), tangent);
    WideVec direction = vec_add(along, vec_scale(threat.normal, threat.urgency));
    /* Beside a surface that runs straight along z, a boid keeps its course that way. */
    IF_DEEP(direction.z =
                velocity.z / wide_sqrt(velocity.x * velocity.x + velocity.y * velocity.y + 1e-12F);)
    if (DIMENSIONS == 3 && plan->field->depth > 0) {
        const Mask leans =
            vec_is_nonzero(vec_subtract(threat.normal, vec_flattened(threat.normal)));
        const WideVec sloped =
            vec_add(along_slope(threat.normal, favored), vec_scale(threat.normal, threat.urgency));
        direction = vec_select(leans, sloped, direction);
    }
    const WideVec force = steer(plan, &plan->avoidance, direction, boids);
    /* Adding to 0 turns -0 into the 0 that the early return gives. */
    return vec_add(vec_zero(), vec_scale(force, wide_at_most(3.0F * threat.urgency, 1)));
}

/* The obstacles that may matter to boids within an extent. */
WIDE_INLINE FieldWalk obstacles_near(const Plan *plan, Extent extent) {
    const float reach = plan->obstacle_reach;
    return field_walk(plan->field, (Extent){extent.left - reach, extent.top - reach,
                                            extent.right + reach, extent.bottom + reach});
}

#endif
