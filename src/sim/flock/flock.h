/* Boids as separate arrays, so that consecutive boids fill a vector register. */
#ifndef BOIDS_SIM_FLOCK_FLOCK_H
#define BOIDS_SIM_FLOCK_FLOCK_H

#include "boids/boids.h"

#include <stdbool.h>

/* Elements past `capacity` that may be read: the widest vector. */
enum { FLOCK_PADDING = 16 };

typedef struct Flock {
    float *x, *y, *vx, *vy;
    uint32_t *id;
    uint8_t *species;
    uint32_t count, capacity;
    void *memory; /* the one block that holds all the arrays */
} Flock;

/* Makes an empty flock. */
bool flock_create(Flock *flock, uint32_t capacity);
void flock_free(Flock *flock);

/* Copies boids [begin, end) to the same places. */
void flock_copy(const Flock *to, const Flock *from, uint32_t begin, uint32_t end);

/* Fills places [begin, end) of `to` from `from`, all but the species. On entry, to->id says for
 * each place which boid of `from` belongs there. */
typedef void FlockFetch(const Flock *to, const Flock *from, uint32_t begin, uint32_t end);
FlockFetch flock_fetch, flock_fetch_avx512;

/* Scans for an id. */
bool flock_find(const Flock *flock, uint32_t id, uint32_t *index);

static inline BoidsBoid flock_get(const Flock *flock, uint32_t i) {
    return (BoidsBoid){.id = flock->id[i],
                       .x = flock->x[i],
                       .y = flock->y[i],
                       .vx = flock->vx[i],
                       .vy = flock->vy[i],
                       .species = flock->species[i]};
}

static inline void flock_fetch_one(const Flock *to, size_t place, const Flock *from,
                                   size_t source) {
    to->x[place] = from->x[source];
    to->y[place] = from->y[source];
    to->vx[place] = from->vx[source];
    to->vy[place] = from->vy[source];
    to->id[place] = from->id[source];
}

/* Asks for the memory of the 16 boids around `i`. A large flock does not fit in the cache, and the
 * CPU's own guessing does not keep up with ten arrays. */
static inline __attribute__((always_inline)) void flock_prefetch(const Flock *flock, size_t i) {
    __builtin_prefetch(flock->x + i);
    __builtin_prefetch(flock->y + i);
    __builtin_prefetch(flock->vx + i);
    __builtin_prefetch(flock->vy + i);
    __builtin_prefetch(flock->id + i);
}

static inline void flock_put(Flock *flock, uint32_t i, BoidsBoid boid) {
    flock->id[i] = boid.id;
    flock->x[i] = boid.x;
    flock->y[i] = boid.y;
    flock->vx[i] = boid.vx;
    flock->vy[i] = boid.vy;
    flock->species[i] = (uint8_t)boid.species;
}

#endif
