/* One boid's part of a tick, worked out by the kernel's own steps for whoever asks. */
#ifndef BOIDS_SIM_KERNEL_EXPLAIN_H
#define BOIDS_SIM_KERNEL_EXPLAIN_H

#include "sim/kernel/plan.h"
#include "sim/world/inspect.h"

/* Fills all of a zeroed inspection but its revision. */
typedef void Explain(const Plan *plan, uint32_t boid, Inspection *inspection);
Explain explain_flat, explain_deep;

/* In a fitted grid, calls `meet` for each other boid within the plan's reach and nearest. Returns
 * how many it looked at. */
typedef void Meet(void *context, uint32_t other);
typedef uint32_t MeetNeighbors(const Plan *plan, uint32_t boid, Meet *meet, void *context);
MeetNeighbors meet_neighbors_flat, meet_neighbors_deep;

#endif
