/* The textbook ways to step a flock, to measure the library against. They know only what the
 * benchmark preset uses: wrapping edges, the default falloffs, no blind spot and no noise. */
#ifndef BOIDS_TESTS_BENCH_BASELINES_H
#define BOIDS_TESTS_BENCH_BASELINES_H

#include "sim/world/scene.h"

/* Seconds for each boid and tick. All pairs is timed on as many boids as takes a moment: each
 * costs the same. `scene` has boids; `after` gets the first of them one tick later. */
double time_all_pairs(const Scene *scene, Size size, uint32_t ticks, Boid *after);
double time_plain_grid(const Scene *scene, Size size, uint32_t ticks, Boid *after);

#endif
