/* There are few predators, so they go through the kernel's code one lane at a time. */
#include "sim/kernel/predators.h"

#include "sim/kernel/one_lane.h"

/* A predator sees three times as far as it is feared, and never less than this many units. */
#define SHORTEST_SIGHT 100.0F

/* A deep flock is summed in this many interleaved parts, which the compiler puts in vectors. */
enum { PARTS = DIMENSIONS == 3 ? 8 : 1 };

typedef struct Hunt {
    WideVec from, heading;
    float sight;
    float x[PARTS], y[PARTS], z[PARTS];
} Hunt;

/* The sum of o / (d^2 + softness) over the boids in sight: near boids and dense knots draw most,
 * but no single boid outweighs a flock. It sees only 60 degrees to either side, so it slashes
 * through a flock and flies on, rather than circling it. */
WIDE_INLINE void look_at(Hunt *restrict hunt, const Plan *plan, const Flock *boids, Range range,
                         bool is_at_seam) {
    const float sight2 = hunt->sight * hunt->sight, softness = sight2 / 64;
    for (size_t first = range.begin; first < range.end; first += PARTS) {
        for (size_t part = 0; part < PARTS; part++) {
            WideVec offset = vec_subtract(place_of(boids, first + part), hunt->from);
            if (is_at_seam) offset = vec_short_way(offset, plan->size);
            const float distance2 = vec_dot(offset, offset), ahead = vec_dot(offset, hunt->heading);
            const bool is_seen = (distance2 < sight2) & (4 * ahead * fabsf(ahead) > distance2) &
                                 ((uint32_t)part < (uint32_t)(range.end - first));
            const float weight = wide_select(is_seen, 1 / (distance2 + softness), 0);
            hunt->x[part] += offset.x * weight;
            hunt->y[part] += offset.y * weight;
            IF_DEEP(hunt->z[part] += offset.z * weight;)
        }
    }
}

static WideVec toward_prey(const Plan *plan, const SortedFlock *boids, const Boids *self,
                           float sight) {
    Hunt hunt = {self->place, vec_unit(self->velocity), .sight = sight};
    Search search = search_round(&boids->grid, vector_of(self->place), sight);
    for (Range range; search_next(&search, &range);) {
        if (search_crosses_seam(&search)) {
            look_at(&hunt, plan, &boids->flock, range, true);
        } else {
            look_at(&hunt, plan, &boids->flock, range, false);
        }
    }
    WideVec sum = vec_zero();
    for (size_t part = 0; part < PARTS; part++)
        sum = vec_add(sum, VEC(hunt.x[part], hunt.y[part], hunt.z[part]));
    return sum;
}

void IN_DIMENSIONS(predator_advance)(const Plan *plan, const SortedFlock *boids, float fear_radius,
                                     uint32_t predator) {
    const SortedFlock *predators = plan->movers;
    const Boids self = boids_at(&predators->flock, predator);
    const float sight = fmaxf(3 * fear_radius, SHORTEST_SIGHT);
    const WideVec prey = toward_prey(plan, boids, &self, sight);
    const WideVec chase = steer(plan, plan->chase, prey, self.velocity);

    uint32_t work = 0;
    const Group group = group_of_one(predators, predator);
    const Surroundings around = look_around(plan, &group, &work);
    const Threat threat = threat_to_one(plan, &self);
    const WideVec force = vec_add(vec_add(chase, surroundings_force(plan, &around)),
                                  swerve(plan, threat, self.velocity));

    Flock to = predators->unsorted;
    const WideVec velocity = accelerate(plan, self.velocity, force);
    flock_put(&to, predator, fly_one(plan, predator, velocity, threat.may_touch > 0));
}
