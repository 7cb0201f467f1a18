/* There are few predators, so they go through the kernel's code one lane at a time. */
#include "sim/kernel/predators.h"

#include "sim/kernel/one_lane.h"

/* A predator has the chase in place of the rules, and no noise. It adds up the forces of the stages
 * between those before it applies them, which rounds otherwise than a boid's way. */
void IN_DIMENSIONS(predator_advance)(const Plan *plan, uint32_t predator, Vector3 toward_prey) {
    const Group group = group_of_one(plan->movers, predator);
    Subjects self = subjects_of(plan, &group);
    Surroundings surroundings;
    surroundings_prepare(&surroundings, plan);
    const Senses senses = sense_surroundings(&surroundings, &self, NULL);

    WideVec force = steer(plan, &plan->chase, vec_splat(toward_prey), &self.boids);
    for (Stage stage = STAGE_RULES + 1; stage < STAGE_NOISE; stage++)
        force = vec_add(force, stage_force(stage, plan, &self.boids, &senses));
    const WideVec velocity = accelerate(plan, self.boids.velocity, force);
    Flock to = plan->movers->unsorted;
    flock_put(&to, predator, fly_one(plan, predator, velocity, senses.threat.may_touch > 0));
}
