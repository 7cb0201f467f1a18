/* Flocks to time, and the timing of them. Any failure ends the benchmark with a message. */
#ifndef BOIDS_TESTS_BENCH_WORKLOAD_H
#define BOIDS_TESTS_BENCH_WORKLOAD_H

#include "sim/view.h"
#include "sim/world/scene.h"

typedef enum Recipe {
    RECIPE_FRESH,     /* the benchmark preset at tick 0 */
    RECIPE_CLUMPED,   /* the same after a minute of flight */
    RECIPE_DEFAULTS,  /* the default settings at tick 0 */
    RECIPE_OBSTACLES, /* fresh, among a circle or a wall for every 100 boids */
    RECIPE_DEEP,      /* fresh, with a depth of 1000 */
    RECIPE_STARLINGS, /* that preset after 900 ticks, with its lengths in proportion to the flock */
    RECIPE_HUNTED,    /* `evolution` after 15 seconds, with its world in proportion to the flock */
    RECIPE_LIFELESS,  /* the same boids, with life off and their mean genes as weights */
    RECIPE_SNUG,      /* the default settings, in a square world that the flock fills */
    RECIPE_VAST,      /* the same flock in a world of 100000x100000 */
    RECIPE_APART,     /* there, with half of it moved far away */
    RECIPE_FOREST,    /* the default settings, spread over 20000x20000 among 100,000 circles */
    RECIPE_FOREST_FLOCK,   /* the same, with the boids together */
    RECIPE_PREDATORS,      /* the default settings, with 1,000 predators */
    RECIPE_DEEP_PREDATORS, /* the same, with a depth of 800 */
    RECIPE_EVOLUTION,      /* that preset after 15 seconds */
    RECIPE_VAST_EVOLUTION, /* the same in a world of 100000x100000 */
    RECIPE_SPECIES,        /* fresh, with three species */
    RECIPE_DIRECTED, /* the same, each with radii, speeds and regards of its own, and one on a path
                      */
    RECIPE_SHAPE,    /* fresh, in a shape with a point for each boid */
    RECIPE_TORUS,    /* that preset after 900 ticks */
    RECIPE_MILL,     /* likewise */
} Recipe;

typedef struct Workload {
    Scene scene;
    Size size;
    uint32_t ticks; /* to time it over */
} Workload;

typedef struct Way {
    const char *simd;
    uint32_t threads;
    MeasureSet measures; /* to take after every tick */
} Way;

/* Seconds for each boid and tick. */
typedef struct Phases {
    double sort, steering, measuring;
    double distance_checks; /* for each boid and tick */
} Phases;

/* Returns its argument, unless that is NULL. */
void *needed(void *memory);

bool simd_is_available(const char *simd);

/* `shrink` divides the number of ticks, for a run that only shows that the benchmark works. */
Workload workload_make(Recipe recipe, uint32_t count, uint32_t shrink);

Phases time_ticks(const Workload *workload, Way way);

/* The time that ticks take on a timeline that keeps its past, over that of the ticks alone. */
double time_history(const Workload *workload, Way way);

typedef struct Seeks {
    double mean, longest; /* seconds */
    size_t bytes;         /* of the timeline */
    uint64_t first_tick;
} Seeks;

/* Flies the default flock for so many ticks, and then goes to 500 of them at random. */
Seeks time_seeks(uint64_t ticks);

/* Seconds for a frame at 1280x800, of the whole world or as a deep scene's camera has it. */
double time_drawing(const Workload *workload, uint32_t threads);

/* Seconds for each boid that nearest_yardstick.cpp, built at `path`, takes to find their nearest.
 */
double time_yardstick(const Workload *workload, const char *path);

/* Both baselines, after checking that they move a boid as the library does. */
void time_baselines(const Workload *workload, double *all_pairs, double *plain_grid);

#endif
