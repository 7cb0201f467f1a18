/* Changing a world all at once or not at all.
 *
 *     Edit edit = edit_of(world);         the world as it is
 *     edit.count = 10;                    as it is to be
 *     status = edit_begin(world, &edit);  checks and allocates; the only step that can fail
 *     ...                                 add, remove or replace boids, and say so in the edit
 *     edit_end(world, &edit);             brings boids, predators and grids into line
 */
#ifndef BOIDS_SIM_WORLD_EDIT_H
#define BOIDS_SIM_WORLD_EDIT_H

#include "sim/world/state.h"

typedef struct Edit {
    Settings settings;
    RunState run;
    uint32_t count;   /* of boids. Without life, flock.count follows it */
    const Food *food; /* what the ground is to be like; NULL for full */
    bool replaces_obstacles;
    const Obstacle *obstacles;
    size_t obstacle_count;
    Figures *figures;     /* borrowed */
    Vector3 scene_extent; /* of the world for which these and the obstacles are written */

    /* For edit_end(). */
    Size boids_size;    /* of the world in which the boids' and predators' positions are given */
    float boids_depth;  /* likewise */
    bool changed_boids; /* or predators, or what they may be inside */
    bool is_exact;      /* they are as a world once had them, and are not to be moved */
} Edit;

Edit edit_of(const BoidsWorld *world);

/* On success the world has the edit's settings, size and obstacles, and room for its boids. */
BoidsStatus edit_begin(BoidsWorld *world, Edit *edit);

/* Moves a flock in proportion from a world of one size to another. */
void flock_rescale(Flock *flock, Size from, Size to);

/* Moves boids and predators in proportion to the world's new size. edit_end() does it too. */
void edit_rescale(BoidsWorld *world, Edit *edit);

/* Spawns or removes boids and predators until their numbers are those of the settings. */
void edit_end(BoidsWorld *world, Edit *edit);

/* Brings in those outside the world, by their positions alone. */
void edit_bring_inside(const BoidsWorld *world, Flock *flock);

/* For COMMAND_COLUMNS (columns.c). */
BoidsStatus edit_write_columns(BoidsWorld *world, const void *const columns[COLUMN_COUNT]);

/* For the commands that give the world a scene, or new boids (snapshots.c). */
BoidsStatus edit_replace_boids(BoidsWorld *world, const Flock *boids);
BoidsStatus edit_load(BoidsWorld *world, const Scene *scene, Size view);
BoidsStatus edit_restore(BoidsWorld *world, const Scene *snapshot);
BoidsStatus edit_revert(BoidsWorld *world, const Scene *past);

#endif
