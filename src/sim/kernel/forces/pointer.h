/* The pointer, which attracts or repels the boids near it. Predators ignore it. */
#ifndef BOIDS_SIM_KERNEL_FORCES_POINTER_H
#define BOIDS_SIM_KERNEL_FORCES_POINTER_H

#include "sim/kernel/forces/force.h"

typedef struct PointerField {
    Pointer pointer;
    Cone cone; /* in a deep world */
} PointerField;

static inline bool pointer_prepare(PointerField *field, const Plan *plan) {
    const Pointer pointer = plan->input.pointer;
    if (pointer.force == 0 || plan_is_for_predators(plan)) return false;
    *field = (PointerField){pointer, cone_through(plan->input.sightline, pointer.x, pointer.y)};
    return true;
}

/* In a deep world it leads to the line of sight, and is as long as it looks. */
WIDE_INLINE WideVec offset_to_pointer(const PointerField *field, const Plan *plan,
                                      WideVec position) {
    if (DIMENSIONS == 2)
        return offset_to(plan, position,
                         vec_splat((Vector3){field->pointer.x, field->pointer.y, 0}));
    const Cone cone = field->cone;
    const WideVec seen = vec_subtract(position, vec_splat(cone.eye));
    const Wide ahead = vec_dot(seen, vec_splat(cone.axis));
    const WideVec offset = vec_subtract(vec_scale(vec_splat(cone.axis), ahead), seen);
    return vec_scale(offset, wide_select(wide_above(ahead, 1e-6F * cone.length),
                                         cone.length / ahead, wide_splat(0)));
}

WIDE_INLINE WideVec pointer_force(const PointerField *field, const Subjects *subjects) {
    const WideVec offset = offset_to_pointer(field, subjects->plan, subjects->boids.position);
    return vec_scale(offset, fading_share(offset, field->pointer.radius) * field->pointer.force);
}

#endif
