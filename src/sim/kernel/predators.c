/* There are few predators, so they go through the kernel's code one lane at a time. */
#include "sim/kernel/predators.h"

#include "sim/kernel/one_lane.h"

/* A predator sees three times as far as it is feared, and never less than this many units. */
#define SHORTEST_SIGHT 100.0F

/* Its force in speeds a second: less than a fleeing boid has, so it overshoots. */
#define AGILITY 1.5F

/* The sum of o / (d^2 + softness) over the boids in sight: near boids and dense knots draw most,
 * but no single boid outweighs a flock. It sees only 60 degrees to either side, so it slashes
 * through a flock and flies on, rather than circling it. */
static WideVec toward_prey(const SortedFlock *boids, const Boids *self, float sight) {
    const WideVec from = self->place;
    const WideVec heading = vec_unit(self->velocity);
    const float softness = sight * sight / 64;
    WideVec sum = {0, 0};
    Search search = search_near(&boids->grid, (Extent){from.x, from.y, from.x, from.y}, sight);
    for (Range range; search_next(&search, &range);) {
        for (size_t i = range.begin; i < range.end; i++) {
            const WideVec offset =
                offset_to(&boids->grid, from, boids->flock.x[i], boids->flock.y[i]);
            const float distance2 = vec_dot(offset, offset);
            const float ahead = vec_dot(offset, heading);
            const bool is_seen = distance2 < sight * sight && 4 * ahead * fabsf(ahead) > distance2;
            sum = vec_add_if(is_seen, sum, vec_scale(offset, 1 / (distance2 + softness)));
        }
    }
    return sum;
}

void predator_advance(const Plan *plan, const SortedFlock *boids, float fear_radius,
                      uint32_t predator) {
    const SortedFlock *predators = plan->movers;
    const Boids self = boids_at(&predators->flock, predator);
    const float sight = fmaxf(3 * fear_radius, SHORTEST_SIGHT);
    const WideVec prey = toward_prey(boids, &self, sight);
    const WideVec chase =
        steer(plan, (Steering){1, AGILITY * plan->max_speed}, prey, self.velocity);

    uint32_t work = 0;
    const Group group = group_of_one(predators, predator);
    const Surroundings around = look_around(plan, &group, &work);
    const Threat threat = threat_to_one(plan, &self);
    const WideVec force =
        vec_add(vec_add(chase, surroundings_force(&around)), swerve(plan, threat, self.velocity));

    Flock to = predators->unsorted;
    const WideVec velocity = accelerate(plan, self.velocity, force);
    flock_put(&to, predator, fly_one(plan, predator, velocity, threat.may_touch > 0));
}
