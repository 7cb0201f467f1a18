/* The neighbors of every boid. */
#include "library/library.h"
#include "sim/flock/neighbor_lists.h"

#include <stdlib.h>

/* What the caller sees comes first, so that a pointer to that is a pointer to this. */
typedef struct Neighbors {
    BoidsNeighbors shown;
    NeighborLists lists;
} Neighbors;

/* By the radius if k is 0. */
static BoidsStatus find(BoidsWorld *world, float radius, uint32_t k, BoidsNeighbors **neighbors) {
    Neighbors *found = calloc(1, sizeof *found);
    if (!found ||
        !(k > 0 ? neighbor_lists_nearest(&found->lists, &world->boids, k, world->workers)
                : neighbor_lists_within(&found->lists, &world->boids, radius, world->workers))) {
        free(found);
        return world_fail(world, BOIDS_NO_MEMORY,
                          "not enough memory for so many neighbors; ask for fewer");
    }
    const NeighborLists *lists = &found->lists;
    found->shown =
        (BoidsNeighbors){world->boids.flock.count, lists->starts, lists->indices, lists->distances};
    *neighbors = &found->shown;
    return BOIDS_OK;
}

BoidsStatus boids_neighbors_within(BoidsWorld *world, float radius, BoidsNeighbors **neighbors) {
    if (neighbors) *neighbors = NULL;
    if (!library_has_argument(world, neighbors, "neighbors")) return BOIDS_BAD_VALUE;
    if (!(radius >= 0)) return world_fail(world, BOIDS_BAD_VALUE, "the radius must be 0 or more");
    return find(world, radius, 0, neighbors);
}

BoidsStatus boids_neighbors_nearest(BoidsWorld *world, uint32_t k, BoidsNeighbors **neighbors) {
    if (neighbors) *neighbors = NULL;
    if (!library_has_argument(world, neighbors, "neighbors")) return BOIDS_BAD_VALUE;
    if (k < 1 || k > BOIDS_MOST_NEAREST) {
        problem_set(&world->problem, "k must be from 1 to %d; for more, ask by radius",
                    BOIDS_MOST_NEAREST);
        return BOIDS_BAD_VALUE;
    }
    return find(world, 0, k, neighbors);
}

void boids_neighbors_destroy(BoidsNeighbors *neighbors) {
    if (neighbors) neighbor_lists_free(&((Neighbors *)neighbors)->lists);
    free(neighbors);
}
