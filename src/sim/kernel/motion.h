/* The end of a boid's tick: noise, speed limits, the move, and edges. */
#ifndef BOIDS_SIM_KERNEL_MOTION_H
#define BOIDS_SIM_KERNEL_MOTION_H

#include "sim/flock/edges.h"
#include "sim/kernel/group.h"
#include "sim/kernel/plan.h"
#include "sim/obstacles/collision.h"

/* Slower than 1e-15 units a second, a velocity is too small to square. */
#define AT_REST2 1e-30F

WIDE_INLINE Wide noise_turns(const Plan *plan, WideBits id) {
    return wide_random(id, plan->noise_key) * plan->noise_turns;
}

WIDE_INLINE WideVec limit_speed(const Plan *plan, WideVec velocity, WideBits id) {
    const Wide speed2 = vec_dot(velocity, velocity);
    const Wide speed = wide_sqrt(speed2);
    const Wide allowed = wide_at_most(wide_at_least(speed, plan->min_speed), plan->max_speed);
    const WideVec limited = vec_scale(velocity, allowed / speed);

    const Mask at_rest = wide_below(speed2, AT_REST2);
    if (!mask_any(at_rest)) return limited;
    /* A boid at rest that has to move has no heading to keep, so it draws one. */
    const WideVec way_out = vec_at_turns(wide_random(id, plan->way_out_key));
    const WideVec started =
        plan->min_speed > 0 ? vec_times(way_out, plan->min_speed) : vec_splat(0, 0);
    return vec_select(at_rest, started, limited);
}

WIDE_INLINE WideVec add_noise(const Plan *plan, WideVec velocity, WideBits id) {
    if (plan->noise_turns == 0) return velocity;
    const Wide turns = noise_turns(plan, id);
    const bool is_slight = plan->noise_turns <= 2 * SLIGHT_TURNS;
    return vec_rotate(velocity, is_slight ? vec_at_slight_turns(turns) : vec_at_turns(turns));
}

/* Where boids would end the tick if nothing were in the way, given their velocity after noise. */
WIDE_INLINE Boids fly(const Plan *plan, Boids boids, WideVec velocity) {
    boids.velocity = limit_speed(plan, velocity, boids.id);
    boids.place = vec_add(boids.place, vec_times(boids.velocity, plan->dt));
    return boids;
}

WIDE_INLINE Mask is_outside(WideVec place, Size size) {
    const Mask before = mask_or(wide_below(place.x, 0), wide_below(place.y, 0));
    const Mask within = mask_and(wide_below(place.x, size.width), wide_below(place.y, size.height));
    return mask_or(before, mask_not(within));
}

/* Corrects the flight of one mover that left the world or may have met an obstacle. Few do, so they
 * are taken one at a time. */
static inline BoidsBoid land(const Plan *plan, uint32_t mover, BoidsBoid flown, bool may_touch) {
    const SortedFlock *movers = plan->movers;
    const Grid *grid = &movers->grid;
    /* What lies across the wrap is traced too: a vast obstacle may have no copy on this side. */
    const bool wraps_blindly = plan->field->placed_count > 0 && grid->wraps &&
                               !edges_contain(grid->size, flown.x, flown.y);
    if (!may_touch && !wraps_blindly) return edges_apply(grid->size, grid->wraps, flown);
    flown.x = movers->flock.x[mover];
    flown.y = movers->flock.y[mover];
    return collision_travel(plan->field, flown, plan->dt);
}

#endif
