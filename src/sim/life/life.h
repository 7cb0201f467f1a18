/* Catching, feeding, death and birth: the part of a tick that comes between steering and the sort.
 * docs/model.md has the formulas. */
#ifndef BOIDS_SIM_LIFE_LIFE_H
#define BOIDS_SIM_LIFE_LIFE_H

#include "sim/flock/sorted_flock.h"
#include "sim/life/food.h"
#include "sim/life/life_log.h"

#include <stdatomic.h>

/* What comes of a boid in a tick: nothing, a Fate that is a death, or that it may breed. */
enum { OUTCOME_NONE = 0, OUTCOME_MAY_BREED = 0x80 };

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
    uint8_t *outcomes; /* of this tick, for each boid in the order of the flock */
    uint32_t outcome_capacity;
    bool has_outcomes[MAX_BOIDS / BLOCK_BOIDS + 1]; /* whether any boid of a block has one */
    LifeLog log;
} Life;

/* With food like `from`, which may be NULL. NULL when memory runs out. */
Life *life_create(const Settings *settings, Size size, const Food *from);
/* Whether it can serve these settings as it is. */
bool life_suits(const Life *life, const Settings *settings, Size size);
/* Makes room for a flock of this capacity. A failure changes nothing. */
bool life_reserve(Life *life, uint32_t capacity);
void life_destroy(Life *life);

/* The room that a flock of `count` needs for all its later ticks: the dead keep their places until
 * the sort, and at most half of the living are newborn. */
static inline uint32_t life_capacity(const LifeSettings *life, uint32_t count) {
    return (count > life->max_count ? count : life->max_count) + life->max_count / 2;
}

/* Makes founders of the boids that have no family. One with no energy gets that and the scene's
 * genes. */
void life_endow(Flock *flock, const Settings *settings, uint64_t tick, double seconds);

/* A weight that differs from what it was `before` becomes the gene of every boid that it is for.
 * Returns whether there was one. */
bool life_set_genes(const Flock *flock, const Settings *before, const Settings *settings);

typedef struct LifeTick {
    Life *life;
    const Settings *settings;
    SortedFlock *boids;     /* steered, with the results in `unsorted` */
    const Flock *predators; /* as they were before */
    uint64_t tick;
    double seconds; /* at its end */
    uint64_t *next_id;
} LifeTick;

/* Adds the newborn to `unsorted`, and returns who there has died. */
Removals life_advance(LifeTick *tick, Workers *workers);

#endif
