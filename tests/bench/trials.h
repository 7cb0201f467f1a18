/* Timing a sweep of the `vicsek` preset, which has 400 boids. */
#ifndef BOIDS_TESTS_BENCH_TRIALS_H
#define BOIDS_TESTS_BENCH_TRIALS_H

#include <stdint.h>

typedef struct SweepCost {
    double seconds;        /* for each trial and boid, from the making of the sweep */
    double resident_bytes; /* of the process as a trial ends, or 0 if the system does not tell */
} SweepCost;

/* The polarization is measured on every tenth tick. */
SweepCost time_sweep(uint32_t seeds, uint32_t steps, uint32_t threads);

/* Seconds for each boid and tick of the same flights, one after another, each with all threads.
 * Only the ticks are timed, and nothing is measured. */
double time_plain_runs(uint32_t seeds, uint32_t steps);

#endif
