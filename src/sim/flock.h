/* Boids as separate arrays, so that consecutive boids fill a vector register. */
#ifndef BOIDS_SIM_FLOCK_H
#define BOIDS_SIM_FLOCK_H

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

/* `to` must have the capacity. */
void flock_copy(Flock *to, const Flock *from);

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

static inline void flock_put(Flock *flock, uint32_t i, BoidsBoid boid) {
    flock->id[i] = boid.id;
    flock->x[i] = boid.x;
    flock->y[i] = boid.y;
    flock->vx[i] = boid.vx;
    flock->vy[i] = boid.vy;
    flock->species[i] = (uint8_t)boid.species;
}

#endif
