/* The list of the forces from outside the flock. The kernel, the predators and the inspector all go
 * through it. Each force has a header in forces/ that defines:
 *
 *     a struct          what it works out once from the plan
 *     NAME_prepare()    fills that, which starts as zeros, and returns whether the force acts in
 * this tick NAME_force()      the acceleration of some boids, in units/s^2
 *
 * The order of the list is the order of the additions, and so part of the bits: add to its end. */
#ifndef BOIDS_SIM_KERNEL_FORCES_H
#define BOIDS_SIM_KERNEL_FORCES_H

#include "sim/kernel/forces/caller.h"
#include "sim/kernel/forces/fear.h"
#include "sim/kernel/forces/guide.h"
#include "sim/kernel/forces/margin.h"
#include "sim/kernel/forces/pointer.h"
#include "sim/kernel/forces/roost.h"
#include "sim/kernel/forces/wind.h"
#include "sim/world/inspect.h"

/* Whether a proportional model counts a force against its own limit, or takes it on top of that.
 * The last kind is on top too, but a model that sets a heading takes it into that. */
typedef enum ForceLimit { WITHIN_LIMIT, BEYOND_LIMIT, INTO_HEADING } ForceLimit;

/* X(name, struct, ForceLimit, the inspector's label, its color on a dark ground and on a light) */
/* clang-format off */
#define OUTSIDE_FORCES(X)                                                                          \
    X(margin,  Margin,        BEYOND_LIMIT, "Margin",  0xFFB79CFF, 0xFF7048D1)                     \
    X(fear,    Fear,          WITHIN_LIMIT, "Fear",    0xFFFF78CB, 0xFFC22A8A)                     \
    X(pointer, PointerField,  BEYOND_LIMIT, "Pointer", 0xFFB8E06A, 0xFF5A7D0C)                     \
    X(roost,   Roost,         WITHIN_LIMIT, "Roost",   0xFFE8A878, 0xFF8C5028)                     \
    X(wind,    Wind,          BEYOND_LIMIT, "Wind",    0xFF7FEFFF, 0xFF007F9C)                     \
    X(caller,  Accelerations, BEYOND_LIMIT, "Program", 0xFFD8D8E0, 0xFF55555F)                     \
    X(guide,   Guide,         INTO_HEADING, "Guide",   0xFF8C9CFF, 0xFF3A46C8)
/* clang-format on */

#define OUTSIDE_ENUM(name, ...) OUTSIDE_##name,
enum { OUTSIDE_FORCES(OUTSIDE_ENUM) OUTSIDE_COUNT };
_Static_assert(FORCE_FIRST_OUTSIDE + OUTSIDE_COUNT <= MAX_FORCES, "raise MAX_FORCES");

/* The forces, ready for one tick. */
typedef struct Surroundings {
#define OUTSIDE_FIELD(name, Type, ...) Type name;
    OUTSIDE_FORCES(OUTSIDE_FIELD)
    uint32_t acting; /* a bit for each that acts */
} Surroundings;

static inline void surroundings_prepare(Surroundings *surroundings, const Plan *plan) {
    *surroundings = (Surroundings){.acting = 0};
#define OUTSIDE_PREPARE(name, ...)                                                                 \
    if (name##_prepare(&surroundings->name, plan)) surroundings->acting |= 1U << OUTSIDE_##name;
    OUTSIDE_FORCES(OUTSIDE_PREPARE)
}

/* What they add up to for some boids. */
typedef struct OutsideSums {
    WideVec limited; /* for the model to take in with its own forces, or its heading */
    WideVec added;   /* the rest */
} OutsideSums;

WIDE_INLINE bool is_limited(const Plan *plan, ForceLimit limit) {
    if (limit == INTO_HEADING) return !model_steers(plan->variant.model);
    return limit == WITHIN_LIMIT && model_traits(plan->variant.model).is_proportional;
}

WIDE_INLINE void add_outside(OutsideSums *sums, const Plan *plan, ForceLimit limit, WideVec force,
                             WideVec *kept) {
    if (is_limited(plan, limit)) {
        sums->limited = vec_add(sums->limited, force);
    } else {
        sums->added = vec_add(sums->added, force);
    }
    if (kept) *kept = force;
}

/* `each` may be NULL, or have room for each force. A force of nothing may be 0 or -0, depending on
 * whether another lane needed it worked out, and starting the sums from 0 makes both 0. */
WIDE_INLINE OutsideSums sum_outside(const Surroundings *surroundings, Subjects *subjects,
                                    WideVec *each) {
    OutsideSums sums = {vec_zero(), vec_zero()};
#define OUTSIDE_ADD(name, Type, limit, ...)                                                        \
    if (surroundings->acting >> OUTSIDE_##name & 1)                                                \
        add_outside(&sums, subjects->plan, limit, name##_force(&surroundings->name, subjects),     \
                    each ? &each[OUTSIDE_##name] : NULL);
    OUTSIDE_FORCES(OUTSIDE_ADD)
    return sums;
}

WIDE_INLINE Subjects subjects_of(const Plan *plan, const Group *group) {
    return (Subjects){boids_at(&plan->movers->flock, group->first), plan, group, 0};
}

#endif
