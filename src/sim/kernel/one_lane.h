/* For code that runs the kernel's steps on a single mover, where a Wide is a float. */
#ifndef BOIDS_SIM_KERNEL_ONE_LANE_H
#define BOIDS_SIM_KERNEL_ONE_LANE_H

#include "sim/kernel/stages.h"

_Static_assert(LANES == 1, "build this without a WIDE_ definition");

static inline Group group_of_one(const SortedFlock *movers, uint32_t mover) {
    return group_at(&movers->flock, &movers->grid,
                    strip_at(&movers->flock, &movers->grid, mover, mover + 1));
}

static inline void sense_obstacles(const Plan *plan, const Boids *self, Senses *senses) {
    if (plan->field->placed_count == 0) return;
    const WideVec at = self->position;
    const WideVec heading = vec_unit(self->velocity);
    FieldWalk walk = obstacles_near(plan, (Extent){at.x, at.y, at.x, at.y});
    for (const PlacedObstacle *obstacle; (obstacle = field_next(&walk));) {
        senses->threat = worse_threat(senses->threat, size_up(plan, obstacle, at, heading));
        if (plan->heeds_all) senses->pressure = add_pressure(plan, senses->pressure, obstacle, at);
    }
}

/* All but the sums over neighbors. `each` is as for sum_outside(). */
static inline Senses sense_surroundings(const Surroundings *surroundings, Subjects *self,
                                        WideVec *each) {
    Senses senses = {no_sums(), .outside = sum_outside(surroundings, self, each)};
    sense_obstacles(self->plan, &self->boids, &senses);
    return senses;
}

static inline Vector3 vector_of(WideVec vec) {
    return (Vector3){vec.x, .y = vec.y IF_DEEP(, vec.z)};
}

/* The mover at the end of the tick, given its velocity after the last stage. */
static inline Boid fly_one(const Plan *plan, uint32_t mover, WideVec velocity, bool may_touch) {
    const Flock *flock = &plan->movers->flock;
    const Boids self = boids_at(flock, mover);
    const Boids flown = fly(plan, self, velocity);
    const Vector3 position = vector_of(flown.position), speed = vector_of(flown.velocity);
    Boid boid = {self.id,         position.x,   position.y, speed.x, speed.y, flock->species[mover],
                 .z = position.z, .vz = speed.z};
    IF_DEEP(boid.yaw_rate =
                next_yaw_rate(plan, flock->yaw_rate[mover], self.velocity, flown.velocity);)
    return land(plan, mover, boid, may_touch);
}

#endif
