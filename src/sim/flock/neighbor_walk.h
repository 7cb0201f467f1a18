/* The one way to go through the boids near a position, one at a time. Only the kernels, which take
 * them a vector at a time, use the ranges of search.h directly.
 *
 *     NeighborWalk walk = neighbor_walk(boids, position, radius);
 *     for (Neighbor neighbor; neighbor_next(&walk, &neighbor);)
 *         if (neighbor.distance2 < radius * radius) ...
 *
 * A walk gives each boid within the radius once, and some beyond it, in the order of the flock. */
#ifndef BOIDS_SIM_FLOCK_NEIGHBOR_WALK_H
#define BOIDS_SIM_FLOCK_NEIGHBOR_WALK_H

#include "sim/flock/search.h"
#include "sim/flock/sorted_flock.h"

typedef struct Neighbor {
    uint32_t index;  /* in the flock */
    float distance2; /* the short way round */
} Neighbor;

typedef struct NeighborWalk {
    const Flock *flock;
    Vector3 position;
    Search search;
    Range rest; /* of the search's latest range */
} NeighborWalk;

/* Through all that a search of the flock's grid finds. */
static inline NeighborWalk neighbor_walk_over(const SortedFlock *boids, Vector3 position,
                                              Search search) {
    return (NeighborWalk){&boids->flock, position, search, {0, 0}};
}

static inline NeighborWalk neighbor_walk(const SortedFlock *boids, Vector3 position, float radius) {
    return neighbor_walk_over(boids, position, search_round(&boids->grid, position, radius));
}

static inline bool neighbor_next(NeighborWalk *walk, Neighbor *neighbor) {
    while (walk->rest.begin >= walk->rest.end) {
        if (!search_next(&walk->search, &walk->rest)) return false;
    }
    const uint32_t index = walk->rest.begin++;
    const Vector3 offset =
        search_offset(walk->search.grid, walk->position, flock_position(walk->flock, index));
    *neighbor = (Neighbor){index, vector3_dot(offset, offset)};
    return true;
}

enum { NEIGHBOR_BATCH = 64 };

static inline float short_way_squared(float offset, float size) {
    const float length = lesser(fabsf(offset), size - fabsf(offset));
    return length * length;
}

/* The same walk, with the same bits, for a caller that has little to do for each boid: it gives
 * several that lie together, and the compiler makes vectors of their distances. */
static inline bool neighbor_next_batch(NeighborWalk *walk, Range *batch,
                                       float distances2[restrict NEIGHBOR_BATCH]) {
    while (walk->rest.begin >= walk->rest.end) {
        if (!search_next(&walk->search, &walk->rest)) return false;
    }
    const size_t first = walk->rest.begin, left = walk->rest.end - first;
    const size_t count = left < NEIGHBOR_BATCH ? left : NEIGHBOR_BATCH;
    const Grid *grid = walk->search.grid;
    const Vector3 size = grid->wraps ? (Vector3){grid->size.width, grid->size.height, grid->depth}
                                     : (Vector3){INFINITY, INFINITY, INFINITY};
    const Vector3 from = walk->position;
    const float *x = walk->flock->x + first, *y = walk->flock->y + first, *z = walk->flock->z;
    for (size_t i = 0; i < count; i++)
        distances2[i] =
            short_way_squared(x[i] - from.x, size.x) + short_way_squared(y[i] - from.y, size.y);
    for (size_t i = 0; z && i < count; i++)
        distances2[i] += short_way_squared(z[first + i] - from.z, size.z);
    *batch = (Range){walk->rest.begin, walk->rest.begin + (uint32_t)count};
    walk->rest.begin = batch->end;
    return true;
}

/* Of two that are equally far, the one with the lower id is the nearer. */
static inline bool neighbor_is_nearer(const uint32_t *ids, Neighbor a, Neighbor b) {
    return a.distance2 < b.distance2 || (a.distance2 == b.distance2 && ids[a.index] < ids[b.index]);
}

/* Finds the nearest boid that is less than `radius` away. */
static inline bool neighbor_find_nearest(const SortedFlock *boids, Vector3 position, float radius,
                                         uint32_t *index) {
    Neighbor nearest = {0, radius * radius};
    bool is_found = false;
    NeighborWalk walk = neighbor_walk(boids, position, radius);
    for (Neighbor neighbor; neighbor_next(&walk, &neighbor);) {
        if (is_found ? neighbor_is_nearer(boids->flock.id, neighbor, nearest)
                     : neighbor.distance2 < nearest.distance2) {
            nearest = neighbor;
            is_found = true;
        }
    }
    *index = nearest.index;
    return is_found;
}

#endif
