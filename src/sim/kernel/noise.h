/* The kinds of noise. Three turn the velocity at the end of steering, and the vectorial one is a
 * term in Vicsek's sum. */
#ifndef BOIDS_SIM_KERNEL_NOISE_H
#define BOIDS_SIM_KERNEL_NOISE_H

#include "sim/kernel/sums.h"

WIDE_INLINE bool noise_turns_boids(const Plan *plan) {
    return plan->most_noise_turns > 0 && plan->noise_kind != NOISE_VECTORIAL;
}

/* With a standard deviation of 1, by the method of Box and Muller. It is never beyond 5.8. */
WIDE_INLINE Wide normal_random(const Plan *plan, WideBits id) {
    const Wide above_zero = wide_random(id, plan->noise_size_key) + 0.5F;
    const Wide radius = wide_sqrt(wide_at_least(-2.0F * wide_log(above_zero), 0));
    return radius * turn_of(wide_random(id, plan->noise_key)).cosine;
}

/* A cap's area goes with the squared sine of half its angle, so that is what is drawn evenly. */
WIDE_INLINE WideTurn turn_within_cap(Wide width, Wide share) {
    const Wide sine = turn_of(width * 0.25F).sine, sine2 = wide_at_most(sine * sine * share, 1);
    return (WideTurn){1.0F - 2.0F * sine2, 2.0F * wide_sqrt(sine2 * (1.0F - sine2))};
}

WIDE_INLINE WideTurn noise_turn(const Plan *plan, const Boids *boids) {
    const Wide size = parameter_for(&plan->noise_turns, boids);
    if (plan->noise_kind == NOISE_GAUSSIAN) return turn_of(normal_random(plan, boids->id) * size);
    const Wide draw = wide_random(boids->id, plan->noise_key);
    if (DIMENSIONS == 3 && plan->noise_kind == NOISE_UNIFORM)
        return turn_within_cap(size, draw + 0.5F);
    const bool is_slight = plan->most_noise_turns <= 2 * SLIGHT_TURNS;
    return is_slight ? slight_turn_of(draw * size) : turn_of(draw * size);
}

WIDE_INLINE WideVec add_noise(const Plan *plan, WideVec velocity, const Boids *boids) {
    const WideVec side = vec_across(velocity, wide_random(boids->id, plan->tilt_key));
    return vec_turn(velocity, side, noise_turn(plan, boids));
}

/* What is added to a sum of this many unit headings (Gregoire and Chate 2004). */
WIDE_INLINE WideVec vectorial_noise(const Plan *plan, const Boids *boids, Wide headings) {
    const WideVec direction = vec_direction(wide_random(boids->id, plan->noise_key),
                                            wide_random(boids->id, plan->tilt_key));
    return vec_scale(direction, parameter_for(&plan->noise_turns, boids) * headings);
}

#endif
