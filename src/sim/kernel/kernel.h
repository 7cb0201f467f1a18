/* The steering kernel: one source, compiled for each instruction set and chosen at run time. */
#ifndef BOIDS_SIM_KERNEL_KERNEL_H
#define BOIDS_SIM_KERNEL_KERNEL_H

#include "base/problem.h"
#include "sim/kernel/measure_kernel.h"
#include "sim/kernel/plan.h"

/* Moves boids from the front of `range`, which lies within one block, and in a plain grid locates
 * the block once its last boid is moved. Returns the boid that it stopped at: it stops early when
 * it has done about a millisecond's work, so that the caller can look at the clock. */
typedef uint32_t KernelFunction(const Plan *plan, Range range, uint64_t *distance_checks);

/* The direction in which a predator wants to fly, given the predators' plan. */
typedef Vector3 PreyFunction(const Plan *plan, const SortedFlock *boids, uint32_t predator);

/* For one instruction set and one number of dimensions. */
typedef struct KernelBuild {
    KernelFunction *move_boids;
    PreyFunction *find_prey;
} KernelBuild;

typedef struct Kernel {
    const char *name;
    const KernelBuild *flat, *deep;
    const MeasureKernel *flat_measures, *deep_measures;
    FlockFetch *fetch;
} Kernel;

extern const KernelBuild kernel_scalar_2, kernel_sse2_2, kernel_avx2_2, kernel_avx512_2,
    kernel_neon_2, kernel_simd128_2;
extern const KernelBuild kernel_scalar_3, kernel_sse2_3, kernel_avx2_3, kernel_avx512_3,
    kernel_neon_3, kernel_simd128_3;

/* By its name, or "auto" for the widest that this CPU has. */
BoidsStatus kernel_choose(const char *name, Kernel *kernel, Problem *problem);

#endif
