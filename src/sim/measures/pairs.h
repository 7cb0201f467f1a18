/* Span and correlation length: the measures that go through all pairs, of a sample if need be. */
#ifndef BOIDS_SIM_MEASURES_PAIRS_H
#define BOIDS_SIM_MEASURES_PAIRS_H

#include "sim/flock/sorted_flock.h"
#include "sim/measures/measures.h"

enum { SAMPLE_ROOM = 2 * MOST_PAIRED, PAIR_PARTS = 8, DISTANCE_BINS = 64 };

/* The pairs that are about equally far apart. */
typedef struct DistanceBin {
    double count, distances, products;
} DistanceBin;

typedef struct Pairs {
    uint32_t count;
    float positions[3][SAMPLE_ROOM], velocities[3][SAMPLE_ROOM];
    bool has_velocity[SAMPLE_ROOM];
    float periods[3]; /* the world's size if it wraps, and otherwise infinite */
    float span;

    /* The parts are the same for any number of threads. */
    float greatest2[PAIR_PARTS];
    DistanceBin bins[PAIR_PARTS][DISTANCE_BINS];
} Pairs;

void pairs_take_sample(Pairs *pairs, const SortedFlock *boids, uint32_t seed,
                       SortedIds unknown_velocities);
double pairs_span(Pairs *pairs, Workers *workers);
/* After the span. It uses the sample up. */
double pairs_correlation_length(Pairs *pairs, Workers *workers);

#endif
