/* The world as drawing reads it, without a copy. */
#ifndef BOIDS_SIM_VIEW_H
#define BOIDS_SIM_VIEW_H

#include "sim/flock/flock.h"
#include "sim/flock/grid.h"
#include "sim/obstacles/obstacle_field.h"
#include "sim/scene.h"

/* Valid until the world is next advanced or edited.
 *
 * A boid came to its place along its velocity, so its place a moment ago is p - v * t, wrapped
 * or mirrored back into the world. */
typedef struct WorldView {
    const Settings *settings;
    Size size;
    RunState run;
    const Flock *boids; /* always sorted by `grid` */
    const Grid *grid;
    const Flock *predators;
    const PlacedObstacle *obstacles;
    size_t obstacle_count;
    uint64_t edits; /* goes up whenever boids are moved, added or removed other than by a tick */
} WorldView;

WorldView world_view(const BoidsWorld *world);

#endif
