/* There are few predators, so they go through the kernel's code one lane at a time. */
#include "sim/kernel/predators.h"

#include "sim/kernel/one_lane.h"

void IN_DIMENSIONS(predator_advance)(const Plan *plan, uint32_t predator, Vector3 toward_prey) {
    const SortedFlock *predators = plan->movers;
    const Boids self = boids_at(&predators->flock, predator);
    const WideVec chase = steer(plan, plan->chase, vec_splat(toward_prey), &self);

    uint32_t work = 0;
    const Group group = group_of_one(predators, predator);
    const Surroundings around = look_around(plan, &group, &work);
    const Threat threat = threat_to_one(plan, &self);
    const WideVec force =
        vec_add(vec_add(chase, surroundings_force(plan, &around)), swerve(plan, threat, &self));

    Flock to = predators->unsorted;
    const WideVec velocity = accelerate(plan, self.velocity, force);
    flock_put(&to, predator, fly_one(plan, predator, velocity, threat.may_touch > 0));
}
