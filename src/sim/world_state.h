/* What a world is made of. Only src/sim includes this. */
#ifndef BOIDS_SIM_WORLD_STATE_H
#define BOIDS_SIM_WORLD_STATE_H

#include "sim/kernel/tick.h"
#include "sim/world.h"

struct BoidsWorld {
    Settings settings;
    RunState run;
    Size size;
    SortedFlock boids, predators;

    BoidsObstacle *obstacles; /* as scenes have them */
    size_t obstacle_count;
    ObstacleField field;

    Pointer pointer;
    bool is_fresh; /* the flock is as spawned, so a change of settings spawns it anew */
    uint64_t edits;
    uint64_t revision; /* goes up with whatever bears on the next tick */

    Workers *workers;
    Kernel kernel;
    Tick tick;
    bool tick_is_under_way;
    double steer_seconds; /* spent on the tick that is under way */
    TickCost cost;

    Problem problem;
};

static inline void world_drop_tick(BoidsWorld *world) {
    world->tick_is_under_way = false;
    world->revision++;
}

static inline TickInput world_tick_input(const BoidsWorld *world) {
    return (TickInput){&world->settings, &world->boids,  &world->predators,
                       &world->field,    world->pointer, world->run.tick};
}

#endif
