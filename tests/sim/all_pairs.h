/* One tick straight from the formulas of docs/model.md: all pairs, in double precision, with
 * libm's trigonometry, sharing no code with the library. Noise must be 0. */
#ifndef BOIDS_TESTS_SIM_ALL_PAIRS_H
#define BOIDS_TESTS_SIM_ALL_PAIRS_H

#include "sim/world.h"

typedef struct Agreement {
    size_t compared;
    size_t too_close_to_call; /* rounding may rightly tip a neighbor, an edge or a tiny sum */
} Agreement;

/* Steps the world once and fails the test if any boid ends up elsewhere than it should. */
void assert_tick_matches_all_pairs(BoidsWorld *world, Agreement *agreement);

#endif
