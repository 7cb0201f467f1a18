/* A few hundred boids on their way through the kernel's phases. */
#ifndef BOIDS_SIM_KERNEL_BATCH_H
#define BOIDS_SIM_KERNEL_BATCH_H

#include "sim/kernel/stages.h"

enum { BATCH_BOIDS = 256 };

/* A value for each boid of a batch. A group stores all its lanes, and the next overwrites the
 * spare ones. */
typedef struct LaneBuffer {
    _Alignas(sizeof(Wide)) float values[BATCH_BOIDS + 2 * LANES];
} LaneBuffer;

typedef struct VecBuffer {
    LaneBuffer x, y IF_DEEP(, z);
} VecBuffer;

typedef struct Batch {
    VecBuffer sums[RULE_COUNT];
    LaneBuffer counts[RULE_COUNT];
    LaneBuffer limits2; /* how far the nearest reached */
    VecBuffer limited_forces, added_forces;
    VecBuffer headings, threat_normals;
    LaneBuffer urgency, may_touch;
    VecBuffer high_pressures, low_pressures;
    VecBuffer velocities; /* steered, before the speed limits */

    Range range;
    uint32_t group_count;
    Group groups[BATCH_BOIDS];
} Batch;

WIDE_INLINE void store_vec(VecBuffer *buffer, size_t at, WideVec vec) {
    wide_store(buffer->x.values + at, vec.x);
    wide_store(buffer->y.values + at, vec.y);
    IF_DEEP(wide_store(buffer->z.values + at, vec.z);)
}

WIDE_INLINE WideVec load_vec(const VecBuffer *buffer, size_t at) {
    return VEC(wide_load(buffer->x.values + at), wide_load(buffer->y.values + at),
               wide_load(buffer->z.values + at));
}

WIDE_INLINE void store_sums(Batch *batch, size_t at, const Sums *sums) {
#pragma GCC unroll 3
    for (Rule rule = 0; rule < RULE_COUNT; rule++) {
        store_vec(&batch->sums[rule], at, sums->rules[rule]);
        wide_store(batch->counts[rule].values + at, sums->counts[rule]);
    }
}

WIDE_INLINE Sums load_sums(const Batch *batch, size_t at) {
    Sums sums;
#pragma GCC unroll 3
    for (Rule rule = 0; rule < RULE_COUNT; rule++) {
        sums.rules[rule] = load_vec(&batch->sums[rule], at);
        sums.counts[rule] = wide_load(batch->counts[rule].values + at);
    }
    return sums;
}

WIDE_INLINE void store_threat(Batch *batch, size_t at, Threat threat) {
    store_vec(&batch->threat_normals, at, threat.normal);
    wide_store(batch->urgency.values + at, threat.urgency);
    wide_store(batch->may_touch.values + at, threat.may_touch);
}

WIDE_INLINE Threat load_threat(const Batch *batch, size_t at) {
    return (Threat){load_vec(&batch->threat_normals, at), wide_load(batch->urgency.values + at),
                    wide_load(batch->may_touch.values + at)};
}

WIDE_INLINE void store_pressure(Batch *batch, size_t at, Pressure pressure) {
    store_vec(&batch->high_pressures, at, pressure.high);
    store_vec(&batch->low_pressures, at, pressure.low);
}

WIDE_INLINE Pressure load_pressure(const Batch *batch, size_t at) {
    return (Pressure){load_vec(&batch->high_pressures, at), load_vec(&batch->low_pressures, at)};
}

WIDE_INLINE void store_outside(Batch *batch, size_t at, OutsideSums sums) {
    store_vec(&batch->limited_forces, at, sums.limited);
    store_vec(&batch->added_forces, at, sums.added);
}

/* Loads what one stage needs. */
WIDE_INLINE void load_senses(const Batch *batch, size_t at, Stage stage, bool has_outside,
                             Senses *senses) {
    if (stage == STAGE_RULES) {
        senses->sums = load_sums(batch, at);
        senses->outside.limited = has_outside ? load_vec(&batch->limited_forces, at) : vec_zero();
    }
    if (stage == STAGE_OUTSIDE) senses->outside.added = load_vec(&batch->added_forces, at);
    if (stage == STAGE_AVOIDANCE) {
        senses->threat = load_threat(batch, at);
        senses->pressure = load_pressure(batch, at);
    }
}

#endif
