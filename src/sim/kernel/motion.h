/* The end of a boid's tick: noise, speed limits, the move, and edges. */
#ifndef BOIDS_SIM_KERNEL_MOTION_H
#define BOIDS_SIM_KERNEL_MOTION_H

#include "sim/edges.h"
#include "sim/kernel/group.h"
#include "sim/kernel/plan.h"
#include "sim/solid.h"

/* Slower than 1e-15 units a second, a velocity is too small to square. */
#define AT_REST2 1e-30F

WIDE_INLINE Wide noise_turns(const Plan *plan, WideBits id) {
    return wide_random(id, plan->noise_key) * plan->noise_turns;
}

WIDE_INLINE Pair limit_speed(const Plan *plan, Pair velocity, WideBits id) {
    const Wide speed2 = pair_dot(velocity, velocity);
    const Wide speed = wide_sqrt(speed2);
    const Wide allowed = wide_at_most(wide_at_least(speed, plan->min_speed), plan->max_speed);
    const Pair limited = pair_scale(velocity, allowed / speed);

    const Mask at_rest = wide_below(speed2, AT_REST2);
    if (!mask_any(at_rest)) return limited;
    /* A boid at rest that has to move has no heading to keep, so it draws one. */
    const Pair way_out = pair_at_turns(wide_random(id, plan->way_out_key));
    const Pair started =
        plan->min_speed > 0 ? pair_times(way_out, plan->min_speed) : pair_splat(0, 0);
    return pair_select(at_rest, started, limited);
}

WIDE_INLINE Pair add_noise(const Plan *plan, Pair velocity, WideBits id) {
    if (plan->noise_turns == 0) return velocity;
    const Wide turns = noise_turns(plan, id);
    const bool is_slight = plan->noise_turns <= 2 * SLIGHT_TURNS;
    return pair_rotate(velocity, is_slight ? pair_at_slight_turns(turns) : pair_at_turns(turns));
}

/* Where boids would end the tick if nothing were in the way, given their velocity after noise. */
WIDE_INLINE Boids fly(const Plan *plan, Boids boids, Pair velocity) {
    boids.velocity = limit_speed(plan, velocity, boids.id);
    boids.place = pair_add(boids.place, pair_times(boids.velocity, plan->dt));
    return boids;
}

WIDE_INLINE Mask is_outside(Pair place, Size size) {
    const Mask before = mask_or(wide_below(place.x, 0), wide_below(place.y, 0));
    const Mask within = mask_and(wide_below(place.x, size.width), wide_below(place.y, size.height));
    return mask_or(before, mask_not(within));
}

/* Mends the flight of one mover that left the world or may have met an obstacle. Few do, so they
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
    return solid_travel(plan->field, flown, plan->dt);
}

#endif
