/* What a world is made of. Only src/sim and src/library include this. */
#ifndef BOIDS_SIM_WORLD_STATE_H
#define BOIDS_SIM_WORLD_STATE_H

#include "sim/flock/edges.h"
#include "sim/flock/search.h"
#include "sim/kernel/tick.h"
#include "sim/life/life.h"
#include "sim/world.h"

#include <math.h>

struct BoidsWorld {
    Settings settings;
    RunState run;
    Size size;
    SortedFlock boids, predators;

    Obstacle *obstacles; /* as scenes have them */
    size_t obstacle_count;
    ObstacleField field;
    PlacedFigures figures;
    Life *life; /* NULL unless settings_have_life() */

    Pointer pointer;
    Sightline sightline;         /* of the pointer */
    Accelerations accelerations; /* the caller's, until the next tick is done or dropped */
    uint64_t edits;
    uint64_t revision; /* goes up with whatever bears on the next tick */

    Workers *workers;
    Kernel kernel;
    Tick tick;
    bool tick_is_under_way;
    double steer_seconds; /* spent on the tick that is under way */
    TickCost cost;

    Problem problem;
    struct Loaded *loaded; /* what src/library keeps of the scene beside the world itself */
};

static inline void world_drop_tick(BoidsWorld *world) {
    world->tick_is_under_way = false;
    world->accelerations = (Accelerations){NULL, NULL, NULL};
    world->revision++;
}

/* Whether a tick must end before its boids can be located: to fit the grid, or to know who lives.
 */
static inline bool world_locates_late(const BoidsWorld *world) {
    return world->boids.grid.is_fitted || world->life;
}

static inline TickInput world_tick_input(const BoidsWorld *world) {
    return (TickInput){&world->settings, &world->boids,        &world->predators,
                       &world->field,    world->pointer,       world->sightline,
                       world->run.tick,  world->run.seconds,   &world->figures,
                       world->run.leads, world->accelerations, !world_locates_late(world)};
}

static inline bool obstacle_count_check(size_t count, Problem *problem) {
    return count <= MAX_OBSTACLES ||
           problem_set(problem, "%zu obstacles are too many; the limit is %d", count,
                       MAX_OBSTACLES);
}

static inline bool is_legal_disc(Disc disc) {
    return fabsf(disc.x) <= MAX_BOID_VALUE && fabsf(disc.y) <= MAX_BOID_VALUE && disc.radius >= 0 &&
           disc.radius <= MAX_BOID_VALUE;
}

/* In a flat, wrapping world, a position outside it stands for one inside. */
static inline Disc brought_home(const BoidsWorld *world, Disc disc) {
    if (!world->boids.grid.wraps || world->settings.world.depth > 0) return disc;
    const Boid center = edges_apply(world->size, true, (Boid){.x = disc.x, .y = disc.y});
    return (Disc){center.x, center.y, disc.radius};
}

static inline uint32_t extras_for(const Settings *settings) {
    return (settings->world.depth > 0 ? EXTRA_DEPTH : 0U) |
           (settings->flock.nearest > 0 ? EXTRA_NEAREST : 0U) |
           (settings_have_life(settings) ? EXTRA_LIFE | EXTRA_PEDIGREE : 0U);
}

#endif
