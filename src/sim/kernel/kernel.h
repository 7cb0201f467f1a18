/* The steering kernel: one source, compiled for each instruction set and chosen at run time. */
#ifndef BOIDS_SIM_KERNEL_KERNEL_H
#define BOIDS_SIM_KERNEL_KERNEL_H

#include "base/problem.h"
#include "sim/kernel/plan.h"

/* Moves boids from the front of `range`, which lies within one block, and locates the block once
 * its last boid is moved. Returns the boid that it stopped at: it stops early when it has done
 * about a millisecond's work, so that the caller can look at the clock. */
typedef uint32_t KernelFunction(const Plan *plan, Range range, uint64_t *distance_checks);

typedef struct Kernel {
    const char *name;
    KernelFunction *advance;
    FlockFetch *fetch;
} Kernel;

KernelFunction kernel_scalar, kernel_sse2, kernel_avx2, kernel_avx512, kernel_neon;

/* By its name, or "auto" for the widest that this CPU has. */
BoidsStatus kernel_choose(const char *name, Kernel *kernel, Problem *problem);

#endif
