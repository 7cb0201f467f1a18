/* The end of a boid's tick: speed limits, the move, and edges. */
#ifndef BOIDS_SIM_KERNEL_MOTION_H
#define BOIDS_SIM_KERNEL_MOTION_H

#include "sim/flock/edges.h"
#include "sim/kernel/neighbors.h"
#include "sim/obstacles/collision.h"

/* Slower than 1e-15 units a second, a velocity is too small to square. */
#define AT_REST2 1e-30F

WIDE_INLINE WideVec limit_speed(const Plan *plan, WideVec velocity, const Boids *boids) {
    const Wide speed2 = vec_dot(velocity, velocity);
    const Wide speed = wide_sqrt(speed2), least = parameter_for(&plan->min_speed, boids);
    const Wide allowed = wide_min(wide_max(speed, least), parameter_for(&plan->max_speed, boids));
    const WideVec limited = vec_scale(velocity, allowed / speed);

    const Mask at_rest = wide_below(speed2, AT_REST2);
    if (!mask_any(at_rest)) return limited;
    /* A boid at rest that has to move has no heading to keep, so it draws one. */
    const WideVec started = vec_scale(random_way_out(plan, boids->id), least);
    return vec_select(at_rest, vec_select(wide_above(least, 0), started, vec_zero()), limited);
}

/* Where boids would end the tick if nothing were in the way, given their velocity after noise. */
WIDE_INLINE Boids fly(const Plan *plan, Boids boids, WideVec velocity) {
    boids.velocity = limit_speed(plan, velocity, &boids);
    boids.position = vec_add(boids.position, vec_times(boids.velocity, plan->dt));
    return boids;
}

/* A bird's bank follows its turns over about this long, which evens out the noise. */
#define BANKING_SECONDS 0.25F

#if DIMENSIONS == 3
WIDE_INLINE Wide next_yaw_rate(const Plan *plan, Wide yaw_rate, WideVec before, WideVec after) {
    const Wide turned = (before.z * after.x - before.x * after.z) /
                        (vec_dot(before, before) + vec_dot(after, after) + 1e-30F);
    return yaw_rate +
           (turned * (2 * plan->tick_rate) - yaw_rate) * (plan->dt / (plan->dt + BANKING_SECONDS));
}
#endif

WIDE_INLINE Mask is_beyond(Wide position, float size) {
    return mask_or(wide_below(position, 0), mask_not(wide_below(position, size)));
}

WIDE_INLINE Mask is_outside(WideVec position, Vector3 size) {
    Mask outside = mask_or(is_beyond(position.x, size.x), is_beyond(position.y, size.y));
    IF_DEEP(outside = mask_or(outside, is_beyond(position.z, size.z));)
    return outside;
}

/* Corrects the flight of one mover that left the world or may have met an obstacle. Few do, so they
 * are taken one at a time. */
static inline Boid land(const Plan *plan, uint32_t mover, Boid flown, bool may_touch) {
    const SortedFlock *movers = plan->movers;
    const Grid *grid = &movers->grid;
    const ObstacleField *field = plan->field;
    const Boid in_depth = edges_apply_depth(plan->size.z, grid->wraps, flown);
    /* What lies across the wrap is traced too: a vast obstacle may have no copy on this side. */
    const bool wraps_blindly = field->placed_count > 0 && grid->wraps &&
                               (!edges_contain(grid->size, flown.x, flown.y) ||
                                (field->depth > 0 && in_depth.z != flown.z));
    if (!may_touch && !wraps_blindly) return edges_apply(grid->size, grid->wraps, in_depth);
    if (field->depth > 0) {
        flown.z = movers->flock.z[mover];
    } else {
        flown = in_depth;
    }
    flown.x = movers->flock.x[mover];
    flown.y = movers->flock.y[mover];
    return collision_travel(field, flown, plan->dt);
}

#endif
