/* One boid's part of a tick, worked out by the kernel's own steps for whoever asks. */
#ifndef BOIDS_SIM_KERNEL_EXPLAIN_H
#define BOIDS_SIM_KERNEL_EXPLAIN_H

#include "sim/kernel/plan.h"
#include "sim/world/inspect.h"

/* Fills all of a zeroed inspection but its revision. */
typedef void Explain(const Plan *plan, uint32_t boid, Inspection *inspection);
Explain explain_flat, explain_deep;

/* Over the boids that have a goal; NaN if none has. */
double mean_goal_distance_flat(const Plan *plan);
double mean_goal_distance_deep(const Plan *plan);

#endif
