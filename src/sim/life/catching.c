/* A predator goes for the nearest boid within its reach, and each boid beside that one confuses it.
 */
#include "sim/life/steps.h"

#include "base/random.h"
#include "sim/flock/neighbor_walk.h"

#define NO_TARGET UINT32_MAX

/* Fewer are done before another thread has woken. */
enum { PREDATORS_A_TASK = 64 };

/* The chance only falls with each companion, so the count stops once it is below the draw. */
static bool is_caught(const LifeTick *tick, uint32_t target, double draw) {
    const SortedFlock *boids = tick->boids;
    const PredatorSettings *settings = &tick->settings->predators;
    const Vector3 position = flock_position(&boids->flock, target);
    const float radius = settings->catch_radius;
    double chance = (double)settings->catch_rate / (double)tick->settings->world.tick_rate;
    NeighborWalk walk = neighbor_walk(boids, position, radius);
    for (Neighbor neighbor; draw < chance && neighbor_next(&walk, &neighbor);) {
        if (neighbor.index != target && neighbor.distance2 < radius * radius)
            chance *= 1 - (double)settings->confusion;
    }
    return draw < chance;
}

static void hunt(void *context, uint32_t task) {
    const LifeTick *tick = context;
    const Flock *predators = tick->predators;
    const uint64_t key = random_key(tick->settings->flock.seed, tick->tick, PURPOSE_CATCH);
    for (uint32_t i = task * PREDATORS_A_TASK;
         i < (task + 1) * PREDATORS_A_TASK && i < predators->count; i++) {
        uint32_t target = NO_TARGET;
        const bool caught =
            neighbor_find_nearest(tick->boids, flock_position(predators, i),
                                  tick->settings->predators.catch_radius, &target) &&
            is_caught(tick, target, random_unit(key, predators->id[i], 0));
        tick->life->targets[i] = caught ? target : NO_TARGET;
    }
}

void catch_boids(LifeTick *tick, Workers *workers) {
    const uint32_t count = tick->predators->count;
    if (tick->boids->flock.count <= tick->settings->life.min_count) return;
    workers_run(workers, (count + PREDATORS_A_TASK - 1) / PREDATORS_A_TASK, hunt, tick);
    for (uint32_t i = 0; i < count; i++) {
        const uint32_t target = tick->life->targets[i];
        if (target != NO_TARGET) tick->life->outcomes[target] = FATE_CAUGHT;
    }
}
