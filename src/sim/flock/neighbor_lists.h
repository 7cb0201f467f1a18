/* The neighbors of every boid of a flock, as lists. */
#ifndef BOIDS_SIM_FLOCK_NEIGHBOR_LISTS_H
#define BOIDS_SIM_FLOCK_NEIGHBOR_LISTS_H

#include "sim/flock/sorted_flock.h"

/* Boid i has entries starts[i] up to starts[i + 1] of the other two. */
typedef struct NeighborLists {
    size_t *starts;
    uint32_t *indices;
    float *distances;
} NeighborLists;

/* These return false, and leave the lists empty, when memory runs out. */
bool neighbor_lists_within(NeighborLists *lists, const SortedFlock *boids, float radius,
                           Workers *workers);
/* The nearest comes first. In a flock of k boids or fewer, each has all the others. */
bool neighbor_lists_nearest(NeighborLists *lists, const SortedFlock *boids, uint32_t k,
                            Workers *workers);

void neighbor_lists_free(NeighborLists *lists);

#endif
