/* A few hundred boids on their way through the kernel's stages. */
#ifndef BOIDS_SIM_KERNEL_BATCH_H
#define BOIDS_SIM_KERNEL_BATCH_H

#include "sim/kernel/avoidance.h"

enum { BATCH_BOIDS = 256 };

/* A value for each boid of a batch. A group stores all its lanes, and the next overwrites the
 * spare ones. */
typedef struct Column {
    _Alignas(sizeof(Wide)) float values[BATCH_BOIDS + 2 * LANES];
} Column;

typedef struct PairColumn {
    Column x, y;
} PairColumn;

typedef struct Batch {
    PairColumn sums[RULE_COUNT];
    Column crowding;
    PairColumn outside_force;
    PairColumn headings, threat_normals;
    Column urgency, may_touch;
    PairColumn velocities; /* steered, before the speed limits */

    Run run;
    uint32_t group_count;
    Group groups[BATCH_BOIDS];
} Batch;

WIDE_INLINE void store_pair(PairColumn *column, size_t at, Pair pair) {
    wide_store(column->x.values + at, pair.x);
    wide_store(column->y.values + at, pair.y);
}

WIDE_INLINE Pair load_pair(const PairColumn *column, size_t at) {
    return (Pair){wide_load(column->x.values + at), wide_load(column->y.values + at)};
}

WIDE_INLINE void store_sums(Batch *batch, size_t at, const Sums *sums) {
    store_pair(&batch->sums[RULE_SEPARATION], at, sums->rules[RULE_SEPARATION]);
    store_pair(&batch->sums[RULE_ALIGNMENT], at, sums->rules[RULE_ALIGNMENT]);
    store_pair(&batch->sums[RULE_COHESION], at, sums->rules[RULE_COHESION]);
    wide_store(batch->crowding.values + at, sums->crowding);
}

WIDE_INLINE Sums load_sums(const Batch *batch, size_t at) {
    return (Sums){{load_pair(&batch->sums[RULE_SEPARATION], at),
                   load_pair(&batch->sums[RULE_ALIGNMENT], at),
                   load_pair(&batch->sums[RULE_COHESION], at)},
                  wide_load(batch->crowding.values + at)};
}

WIDE_INLINE void store_threat(Batch *batch, size_t at, Threat threat) {
    store_pair(&batch->threat_normals, at, threat.normal);
    wide_store(batch->urgency.values + at, threat.urgency);
    wide_store(batch->may_touch.values + at, threat.may_touch);
}

WIDE_INLINE Threat load_threat(const Batch *batch, size_t at) {
    return (Threat){load_pair(&batch->threat_normals, at), wide_load(batch->urgency.values + at),
                    wide_load(batch->may_touch.values + at)};
}

#endif
