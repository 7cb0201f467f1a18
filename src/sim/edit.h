/* Changing a world all at once or not at all.
 *
 *     Edit edit = edit_of(world);         the world as it is
 *     edit.settings.flock.count = 10;     as it is to be
 *     status = edit_begin(world, &edit);  checks and allocates; the only step that can fail
 *     ...                                 add, remove or replace boids, and say so in the edit
 *     edit_end(world, &edit);             brings boids, predators and grids into line
 */
#ifndef BOIDS_SIM_EDIT_H
#define BOIDS_SIM_EDIT_H

#include "sim/world_state.h"

typedef struct Edit {
    Settings settings;
    Size view;
    bool replaces_obstacles;
    const BoidsObstacle *obstacles;
    size_t obstacle_count;
    Size obstacles_size; /* of the world for which they are written */

    /* For edit_end(). */
    Size boids_size;    /* of the world in which the boids' and predators' places are given */
    bool changed_boids; /* or predators, or what they may be inside */
} Edit;

Edit edit_of(const BoidsWorld *world);

/* On success the world has the edit's settings, size and obstacles, and room for its boids. */
BoidsStatus edit_begin(BoidsWorld *world, Edit *edit);

/* Moves boids and predators in proportion to the world's new size. edit_end() does it too. */
void edit_rescale(BoidsWorld *world, Edit *edit);

/* Spawns or removes boids and predators until their numbers are those of the settings. */
void edit_end(BoidsWorld *world, Edit *edit);

#endif
