/* A world as plain data: what files hold and undo remembers. */
#ifndef BOIDS_SIM_SCENE_H
#define BOIDS_SIM_SCENE_H

#include "boids/boids.h"
#include "sim/settings/settings.h"

/* The largest coordinate or velocity that a boid may be given, and the largest coordinate or
 * radius of an obstacle. Squares of their products stay finite in a float. */
#define MAX_BOID_VALUE 1e9F
#define MAX_OBSTACLE_VALUE 1e6F

/* What a run needs, beyond its settings and boids, to go on bit for bit. */
typedef struct RunState {
    uint64_t tick;
    double seconds; /* simulated */
    Size view;      /* what world.size = auto starts from */
} RunState;

/* The arrays come from malloc and belong to the scene. */
typedef struct Scene {
    Settings settings;

    BoidsObstacle *obstacles; /* for 1280x800 under world.size = auto */
    size_t obstacle_count;

    /* Without boids the flock is spawned from the seed. With them, they set flock.count. Their
     * order is part of the state: it is the order in which neighbors are added. */
    bool has_boids;
    BoidsBoid *boids;
    size_t boid_count;

    /* Without a run the world starts at tick 0, keeps its view and spawns its predators. */
    bool has_run;
    RunState run;
    BoidsBoid *predators; /* their order matters too */
    size_t predator_count;
} Scene;

/* The default settings and nothing else. */
Scene scene_default(void);

/* Frees the arrays and leaves the default scene. */
void scene_free(Scene *scene);

#endif
