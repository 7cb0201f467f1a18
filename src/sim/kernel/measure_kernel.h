/* The inner loops of the measures. Like the kernel, one source is compiled for each instruction
 * set, flat and deep, and every width gives the same bits. */
#ifndef BOIDS_SIM_KERNEL_MEASURE_KERNEL_H
#define BOIDS_SIM_KERNEL_MEASURE_KERNEL_H

#include "sim/kernel/plan.h"

#include <stdatomic.h>

enum { AXES = 3 };

/* A wrapping axis is told apart in this many strips, to find where to cut it open. */
enum { AXIS_STRIPS = 1024 };

static inline int32_t strip_of(float position, float size) {
    return (int32_t)lesser(position / size * AXIS_STRIPS, AXIS_STRIPS - 1);
}

/* What each of a block's boids adds to a sum. A flat flock leaves some of them unwritten. */
typedef struct Terms {
    double axes[AXES][BLOCK_BOIDS];
    double speeds[BLOCK_BOIDS];
} Terms;

typedef struct Centroid {
    float position[AXES], size[AXES];
    int32_t cuts[AXES]; /* boids in the strips before this count as one world further on */
} Centroid;

/* A union-find forest that threads share. A parent is never later in the flock than its child. */
typedef _Atomic uint32_t Parent;

typedef struct Links {
    uint64_t neighbors;
    uint64_t joins; /* each leaves one group fewer */
} Links;

typedef struct MeasureKernel {
    /* Unit headings and speeds. */
    void (*head)(const Flock *flock, Range block, Terms *terms);
    /* (Unit vector from the centroid) x (unit heading). */
    void (*turn)(const Flock *flock, Range block, const Centroid *centroid, Terms *terms);

    /* These two do some tens of microseconds of work, and return the boid that they stopped at.
     * The first goes by the plan's reach and nearest. The second needs a plan for the one nearest.
     */
    uint32_t (*link)(const Plan *plan, Range range, Parent *parents, Links *links);
    uint32_t (*find_nearest)(const Plan *plan, Range range, float *distances2);
} MeasureKernel;

extern const MeasureKernel measure_kernel_scalar_2, measure_kernel_sse2_2, measure_kernel_avx2_2,
    measure_kernel_avx512_2, measure_kernel_neon_2, measure_kernel_simd128_2;
extern const MeasureKernel measure_kernel_scalar_3, measure_kernel_sse2_3, measure_kernel_avx2_3,
    measure_kernel_avx512_3, measure_kernel_neon_3, measure_kernel_simd128_3;

#endif
