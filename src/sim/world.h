/* What the program may do to a world beyond boids/boids.h. Not installed, so free to change.
 *
 * As in the public header, a call that fails changes nothing and boids_error() says why. */
#ifndef BOIDS_SIM_WORLD_H
#define BOIDS_SIM_WORLD_H

#include "base/workers.h"
#include "boids/boids.h"
#include "platform/system.h"
#include "sim/scene.h"
#include "sim/settings/settings.h"

/* Settings and scenes */

const Settings *world_settings(const BoidsWorld *world);

/* Changes any number of settings at once. A lower count removes the boids with the highest ids. */
BoidsStatus world_configure(BoidsWorld *world, const Settings *settings);

/* The size that world.size = auto starts from; 1280x800 until set. Each side is 1 to 100000. */
BoidsStatus world_set_view(BoidsWorld *world, Size view);

/* Replaces the whole world. `outside`, unless NULL, gets how many of the scene's boids the edge
 * rule had to bring in. */
BoidsStatus world_load(BoidsWorld *world, const Scene *scene, size_t *outside);

/* Copies the world into a new scene: settings and obstacles, and `with_state` all the rest. */
BoidsStatus world_capture(BoidsWorld *world, bool with_state, Scene *scene);

/* Time */

/* Works on the next tick until about the deadline and returns whether it is done. Until it is,
 * every reader sees the state before the tick. An edit that bears on the simulation abandons the
 * unfinished tick, and an abandoned tick changes nothing. */
bool world_advance(BoidsWorld *world, Deadline deadline);

/* How much of an unfinished tick is done, 0 to 1; 0 when there is none. */
double world_tick_progress(const BoidsWorld *world);

RunState world_run_state(const BoidsWorld *world);

/* What the latest finished tick cost. */
typedef struct TickCost {
    double steer_seconds, sort_seconds; /* of real time */
    uint64_t distance_checks;           /* all pairs would be count * (count - 1) */
} TickCost;
TickCost world_tick_cost(const BoidsWorld *world);

const char *world_simd_name(const BoidsWorld *world);

/* The world's pool, which others may borrow between calls to the world. */
Workers *world_workers(const BoidsWorld *world);

/* Tools, in world units */

/* Holds from the next tick that starts. It abandons no tick and is not saved. */
void world_set_pointer(BoidsWorld *world, Pointer pointer);

/* Adds boids at seeded places within the disc. `species` counts from 0 and raises flock.species
 * if need be, leaving the other boids' species alone. */
BoidsStatus world_paint_boids(BoidsWorld *world, Disc disc, uint32_t count, uint32_t species);
BoidsStatus world_erase_boids(BoidsWorld *world, Disc disc);

/* The obstacles as scenes and boids_set_obstacles() have them. Valid until the next edit. */
const BoidsObstacle *world_obstacles(const BoidsWorld *world, size_t *count);

/* Between those units and world units. They differ only under world.size = auto. */
BoidsObstacle world_obstacle_to_world(const BoidsWorld *world, BoidsObstacle obstacle);
BoidsObstacle world_obstacle_to_scene(const BoidsWorld *world, BoidsObstacle obstacle);

/* Finds the obstacle whose surface is nearest to the disc's center and within the disc (or that
 * holds the center), across the wrap too. `index` is into world_obstacles(). */
bool world_pick_obstacle(const BoidsWorld *world, Disc disc, size_t *index);

/* Finds the boid in the disc that is nearest to its center, across the wrap too. */
bool world_pick_boid(const BoidsWorld *world, Disc disc, BoidsBoid *boid);

/* Scans the flock for an id. */
bool world_find_boid(const BoidsWorld *world, uint32_t id, BoidsBoid *boid);

#endif
