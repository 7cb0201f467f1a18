/* The way out of a world: read-only, borrowed, and never a copy. Drawing, measures, files and the
 * inspector all read this. Positions are in world units. */
#ifndef BOIDS_SIM_VIEW_H
#define BOIDS_SIM_VIEW_H

#include "sim/life/life_log.h"
#include "sim/measures/list_measurer.h"
#include "sim/world/inspect.h"
#include "sim/world/scene.h"

/* Valid until the world is next advanced or changed.
 *
 * A boid came to its position along its velocity, so its position a moment ago is p - v * t,
 * wrapped or mirrored back into the world. */
typedef struct WorldView {
    const BoidsWorld *world;
    const Settings *settings;
    Size size;
    float depth;
    RunState run;
    FlockView boids, predators;
    uint32_t columns, rows, layers; /* of the grid's cells */
    const Obstacle *obstacles;      /* as scenes have them */
    size_t obstacle_count;
    size_t placed_count; /* see view_placed_obstacle() */
    bool has_capsules;   /* among those, which takes a deep world */
    Figures *figures;    /* as scenes have them */
    const Food *food;    /* both NULL without life */
    const LifeLog *life_log;
    uint64_t edits; /* goes up whenever boids are moved, added or removed other than by a tick */
    /* Boids that are at rest only because their velocity is unknown, which measures heed. A world
     * has none; whoever shows recorded tracks in it may name some. */
    SortedIds unknown_velocities;
    /* For measures, which may narrow a view to one species. */
    const struct SortedFlock *members;
    int species;
} WorldView;

WorldView world_view(const BoidsWorld *world);

/* Boids by position */

/* A rectangle of a flat grid, in rows as they are stored. It does not go on across a wrapping edge.
 */
typedef struct Region {
    uint32_t first_row, end_row, first_bin, end_bin;
} Region;

Region view_region(const WorldView *view, Extent extent);

/* The boids of a region in one of its rows, and perhaps some beside them. */
Range view_region_row(const WorldView *view, const Region *region, uint32_t row);

/* The nearest cell, for a position outside the world. */
Cell view_cell_at(const WorldView *view, Vector3 position);
uint32_t view_cell_count(const WorldView *view, Cell cell);

/* For each of some boids, how many are in a cell-sized box round it. The box slides with the boid,
 * so the number does not jump at the lines of the grid. */
void view_densities(const WorldView *view, const FlockView *boids, float *densities);

/* Finds the boid in the disc that is nearest to its center, across the wrap too. In a deep world it
 * goes by how near they look. */
bool view_pick_boid(const WorldView *view, Disc disc, Sightline sightline, Boid *boid);

/* Scans the flock for an id. */
bool view_find_boid(const WorldView *view, uint32_t id, Boid *boid);

/* Life */

typedef struct Genes {
    double alignment, cohesion;
} Genes;

/* 0 for an empty flock, and the scene's weights without life. */
Genes view_mean_genes(const WorldView *view);

/* Guides */

/* The mean distance from the boids that have a goal to it; NaN if none has. */
double view_goal_distance(const WorldView *view);

static inline Vector3 view_extent(const WorldView *view) {
    return (Vector3){view->size.width, view->size.height, view->depth};
}

/* Obstacles */

/* As they lie in the world: one on or near a wrapping edge is placed on both sides of it. */
Obstacle view_placed_obstacle(const WorldView *view, size_t index);

/* Between the units of scenes and world units. They differ only under world.size = auto. */
Obstacle view_obstacle_to_world(const WorldView *view, Obstacle obstacle);
Obstacle view_obstacle_to_scene(const WorldView *view, Obstacle obstacle);

/* In a flat world, finds the obstacle whose surface is nearest to the disc's center and within the
 * disc (or that holds the center), across the wrap too. `index` is into `obstacles`. */
bool view_pick_obstacle(const WorldView *view, Disc disc, size_t *index);

/* In a deep world, finds the first that a line comes within `slack` of. */
bool view_pick_obstacle_along(const WorldView *view, Vector3 from, Vector3 to, float slack,
                              size_t *index);

#endif
