/* One lane: the reference for what each operation means. Included by wide.h. */
#include <math.h>

enum { LANES = 1 };
typedef float Wide;
typedef uint32_t WideBits;
typedef bool Mask;

WIDE_INLINE Mask wide_less(Wide a, Wide b) {
    return a < b;
}

/* For numbers that are 0 or more. Those are in the same order as their bits, and comparing bits
 * leaves the floating-point units free. */
WIDE_INLINE Mask wide_less_unsigned(Wide a, Wide b) {
    return a < b;
}

WIDE_INLINE Mask wide_less_equal(Wide a, Wide b) {
    return a <= b;
}

WIDE_INLINE Mask wide_equal(Wide a, Wide b) {
    return a == b;
}

WIDE_INLINE Mask mask_and(Mask a, Mask b) {
    return a & b;
}

WIDE_INLINE Mask mask_or(Mask a, Mask b) {
    return a | b;
}

WIDE_INLINE Mask mask_not(Mask mask) {
    return !mask;
}

/* Bit n is lane n. */
WIDE_INLINE uint32_t mask_lanes(Mask mask) {
    return mask;
}

/* By bits, because a compiler turns ?: into a branch, and no CPU can guess who is a neighbor. */
WIDE_INLINE Wide wide_select(Mask mask, Wide chosen, Wide otherwise) {
    union {
        float value;
        uint32_t bits;
    } a = {chosen}, b = {otherwise};
    const uint32_t all = 0U - mask;
    a.bits = (a.bits & all) | (b.bits & ~all);
    return a.value;
}

/* `sum` must not be -0, and a sum that starts from 0 never is. Some widths add 0 where others add
 * nothing. `term` may be NaN or infinite where it is masked off. */
WIDE_INLINE Wide wide_add_if(Mask mask, Wide sum, Wide term) {
    return sum + wide_select(mask, term, 0);
}

/* The same for a finite `term`. AVX2 adds term * 1 or term * 0 in one fused step rather than two:
 * the product is exact, so the sum rounds the same. */
WIDE_INLINE Wide wide_add_finite_if(Mask mask, Wide sum, Wide term) {
    return sum + wide_select(mask, term, 0);
}

/* Both give `b` for a tie or a NaN. */
WIDE_INLINE Wide wide_min(Wide a, Wide b) {
    return a < b ? a : b;
}

WIDE_INLINE Wide wide_max(Wide a, Wide b) {
    return a > b ? a : b;
}

WIDE_INLINE Wide wide_sqrt(Wide value) {
    return sqrtf(value);
}

/* The same for numbers that are 0 or more; see wide_less_unsigned(). */
WIDE_INLINE Wide wide_min_unsigned(Wide a, Wide b) {
    return wide_min(a, b);
}

WIDE_INLINE Wide wide_max_unsigned(Wide a, Wide b) {
    return wide_max(a, b);
}

/* The least of all the lanes. */
WIDE_INLINE float wide_least(Wide value) {
    return value;
}

/* a * b + c, which some widths round once and others twice. It is only for tests that allow for
 * either. */
WIDE_INLINE Wide wide_estimate(Wide a, Wide b, Wide c) {
    return a * b + c;
}

WIDE_INLINE WideBits bits_count_if(Mask mask, WideBits count) {
    return count + mask;
}
