/* The order in which a tick changes a boid's velocity, for the kernel, the predators and the
 * inspector. After these stages come the speed limits, the move and the edges, in motion.h. */
#ifndef BOIDS_SIM_KERNEL_STAGES_H
#define BOIDS_SIM_KERNEL_STAGES_H

#include "sim/kernel/avoidance.h"
#include "sim/kernel/forces.h"
#include "sim/kernel/motion.h"
#include "sim/kernel/noise.h"

typedef enum Stage { STAGE_RULES, STAGE_OUTSIDE, STAGE_AVOIDANCE, STAGE_NOISE, STAGE_COUNT } Stage;

/* All that some boids have sensed. What no acting stage needs may be left unset. */
typedef struct Senses {
    Sums sums;
    OutsideSums outside;
    Threat threat;
    Pressure pressure;
} Senses;

WIDE_INLINE bool stage_acts(Stage stage, const Plan *plan, const Surroundings *surroundings) {
    switch (stage) {
    case STAGE_OUTSIDE: return surroundings->acting != 0;
    case STAGE_AVOIDANCE: return plan->field->placed_count > 0;
    case STAGE_NOISE: return noise_turns_boids(plan);
    default: return true;
    }
}

/* The acceleration of one of the stages between the rules and the noise. */
WIDE_INLINE WideVec stage_force(Stage stage, const Plan *plan, const Boids *boids,
                                const Senses *senses) {
    return stage == STAGE_OUTSIDE ? senses->outside.added
                                  : swerve(plan, senses->threat, &senses->pressure, boids);
}

/* The velocity after a stage, given the velocity before it. `boids` are as the tick found them. */
WIDE_INLINE WideVec run_stage(Stage stage, const Plan *plan, const Boids *boids,
                              const Senses *senses, WideVec velocity) {
    switch (stage) {
    case STAGE_RULES:
        return model_react(plan, boids, &senses->sums, senses->outside.limited).velocity;
    case STAGE_NOISE: return add_noise(plan, velocity, boids);
    default: return accelerate(plan, velocity, stage_force(stage, plan, boids, senses));
    }
}

#endif
