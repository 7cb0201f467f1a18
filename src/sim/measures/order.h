/* Polarization, mean speed and rotation. The workers find each boid's terms, and one thread adds
 * them in the order of the flock, so the sums do not depend on how the work was shared. */
#ifndef BOIDS_SIM_MEASURES_ORDER_H
#define BOIDS_SIM_MEASURES_ORDER_H

#include "base/buffer.h"
#include "sim/kernel/measure_kernel.h"
#include "sim/measures/measures.h"

/* Zeroed, it is ready to begin. */
typedef struct Order {
    Buffer blocks; /* the terms of one round */
    const Flock *flock;
    const Grid *grid;
    const MeasureKernel *kernel;
    uint32_t velocity_count; /* of the boids whose velocity is known */
    bool wants_rotation;
    bool is_turning; /* rotation needs the centroid, so the boids are gone through twice */
    uint32_t next_block;

    double headings[AXES], positions[AXES], turning[AXES], speeds;
    uint32_t strips[AXES][AXIS_STRIPS];
    Centroid centroid;
} Order;

/* It borrows the boids until it is done. False when memory runs out. */
bool order_begin(Order *order, const SortedFlock *boids, SortedIds unknown_velocities,
                 const MeasureKernel *kernel, bool wants_rotation);
/* Does a millisecond's work or so. Returns whether it is done, and then fills its measures. */
bool order_advance(Order *order, Workers *workers, Measures *measures);

#endif
