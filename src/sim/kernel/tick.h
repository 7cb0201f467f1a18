/* One tick, worked on in slices of time.
 *
 * Until it is done a tick writes only to the unsorted flocks, which hold nothing that anyone
 * reads. So it can be dropped at any point, and the world is as it was. */
#ifndef BOIDS_SIM_KERNEL_TICK_H
#define BOIDS_SIM_KERNEL_TICK_H

#include "platform/system.h"
#include "sim/kernel/kernel.h"

#include <stdatomic.h>

/* What one thread has in hand. */
typedef struct Share {
    Range range; /* the rest of a block */
    uint32_t territory, territories_left;
    uint32_t boids_done;
    uint64_t distance_checks;
    double seconds; /* of its latest slice */
} Share;

/* The blocks that one thread starts on. It is the part of the flock that the same thread sorts, so
 * the boids stay in its core's cache; a thread that has finished its own helps with the others. */
typedef struct Territory {
    atomic_uint next_block;
    uint32_t end_block;
    char padding[120]; /* keeps the counters on cache lines of their own */
} Territory;

typedef struct Tick {
    Plan boid_plan, predator_plan;
    const KernelBuild *kernel;
    uint32_t share_count;
    Deadline deadline;       /* of this slice */
    atomic_bool is_recalled; /* which ends it too */
    atomic_uint next_predator;
    Share shares[MAX_THREADS];
    Territory territories[MAX_THREADS];
} Tick;

/* The input's flocks, field and thread count must not change until the tick is done or dropped. */
void tick_begin(Tick *tick, const TickInput *input, const KernelBuild *kernel, uint32_t threads);

/* Steers until the deadline, and some way at least. Returns whether everything has moved and is
 * located, ready for sorted_flock_sort(). */
bool tick_steer(Tick *tick, Workers *workers, Deadline deadline);

/* A slice for the pool's helpers alone, which lasts until it is recalled. That returns about how
 * many seconds it has saved. */
void tick_steer_aside(Tick *tick, Workers *workers);
double tick_recall(Tick *tick, Workers *workers);

/* The shares added up. */
Share tick_totals(const Tick *tick);

#endif
