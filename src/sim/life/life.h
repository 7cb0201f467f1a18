/* Catching, feeding, death and birth: the part of a tick that comes between steering and the sort.
 * docs/model.md has the formulas. */
#ifndef BOIDS_SIM_LIFE_LIFE_H
#define BOIDS_SIM_LIFE_LIFE_H

#include "sim/flock/sorted_flock.h"
#include "sim/life/food.h"
#include "sim/life/life_log.h"

#include <stdatomic.h>

/* A patch during a tick. */
typedef struct PatchTally {
    atomic_uint boid_count; /* 0 between ticks */
    float share;            /* what each of them gets */
    bool is_growing;
} PatchTally;

/* The food, and all the memory that a tick with life takes. */
typedef struct Life {
    Food food;
    PatchTally *tallies;
    /* In a vast world nearly all patches are full and have no boids, so a tick goes by two lists.
     * They are in no order. */
    uint32_t *growing, *occupied;
    uint32_t growing_count;
    atomic_uint occupied_count;
    float growth, capacity; /* of a patch, as they were when `growing` was made */
    uint64_t *parents;      /* id << 32 | place in the flock */
    uint32_t max_count;
    uint32_t targets[MAX_PREDATORS];
    uint32_t
        event_counts[MAX_BOIDS / BLOCK_BOIDS + 1]; /* how many of each block die or may breed */
    LifeLog log;
} Life;

/* With food like `from`, which may be NULL. NULL when memory runs out. */
Life *life_create(const Settings *settings, Size size, const Food *from);
/* Whether it can serve these settings as it is. */
bool life_suits(const Life *life, const Settings *settings, Size size);
void life_destroy(Life *life);

/* The room that a flock of `count` needs for all its later ticks: the dead keep their places until
 * the sort, and at most half of the living are newborn. */
static inline uint32_t life_capacity(const LifeSettings *life, uint32_t count) {
    return (count > life->max_count ? count : life->max_count) + life->max_count / 2;
}

/* Makes founders of the boids that have no family. One with no energy gets that and the scene's
 * genes. */
void life_endow(Flock *flock, const Settings *settings, uint64_t tick, double seconds);

typedef struct LifeTick {
    Life *life;
    const Settings *settings;
    SortedFlock *boids;     /* steered, with the results in `unsorted` */
    const Flock *predators; /* as they were before */
    uint64_t tick;
    double seconds; /* at its end */
    uint64_t *next_id;
} LifeTick;

/* Leaves the dead in `unsorted` with no energy, and adds the newborn. Returns how many died. */
uint32_t life_advance(LifeTick *tick, Workers *workers);

/* Its parts. */
void catch_boids(LifeTick *tick, Workers *workers);
uint32_t bury_and_breed(const LifeTick *tick);

/* What a boid's energy is set to when it dies. */
static inline float energy_of_fate(Fate fate) {
    return -(float)fate;
}

#endif
