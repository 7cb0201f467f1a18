/* Predators chase the boids near them and catch none. */
#ifndef BOIDS_SIM_KERNEL_PREDATORS_H
#define BOIDS_SIM_KERNEL_PREDATORS_H

#include "sim/kernel/plan.h"

/* Moves one predator into the predators' unsorted flock, by a plan from plan_for_predators(). */
typedef void PredatorAdvance(const Plan *plan, uint32_t predator, Vector3 toward_prey);
PredatorAdvance predator_advance_flat, predator_advance_deep;

#endif
