/* WideVec: one 2D vector for each lane. */
#ifndef BOIDS_SIM_WIDE_WIDE_VEC_H
#define BOIDS_SIM_WIDE_WIDE_VEC_H

#include "base/geometry.h"
#include "sim/wide/wide.h"

typedef struct WideVec {
    Wide x, y;
} WideVec;

WIDE_INLINE WideVec vec_splat(float x, float y) {
    return (WideVec){wide_splat(x), wide_splat(y)};
}

WIDE_INLINE WideVec vec_add(WideVec a, WideVec b) {
    return (WideVec){a.x + b.x, a.y + b.y};
}

WIDE_INLINE WideVec vec_subtract(WideVec a, WideVec b) {
    return (WideVec){a.x - b.x, a.y - b.y};
}

WIDE_INLINE WideVec vec_scale(WideVec a, Wide factor) {
    return (WideVec){a.x * factor, a.y * factor};
}

WIDE_INLINE WideVec vec_times(WideVec a, float factor) {
    return (WideVec){a.x * factor, a.y * factor};
}

WIDE_INLINE Wide vec_dot(WideVec a, WideVec b) {
    return a.x * b.x + a.y * b.y;
}

/* Positive when b lies clockwise of a on screen. */
WIDE_INLINE Wide vec_cross(WideVec a, WideVec b) {
    return a.x * b.y - a.y * b.x;
}

/* Turns `a` by the angle of the unit vector `turn`. */
WIDE_INLINE WideVec vec_rotate(WideVec a, WideVec turn) {
    return (WideVec){a.x * turn.x - a.y * turn.y, a.x * turn.y + a.y * turn.x};
}

WIDE_INLINE WideVec vec_select(Mask mask, WideVec chosen, WideVec otherwise) {
    return (WideVec){wide_select(mask, chosen.x, otherwise.x),
                     wide_select(mask, chosen.y, otherwise.y)};
}

WIDE_INLINE WideVec vec_add_if(Mask mask, WideVec sum, WideVec term) {
    return (WideVec){wide_add_if(mask, sum.x, term.x), wide_add_if(mask, sum.y, term.y)};
}

WIDE_INLINE WideVec vec_add_finite_if(Mask mask, WideVec sum, WideVec term) {
    return (WideVec){wide_add_finite_if(mask, sum.x, term.x),
                     wide_add_finite_if(mask, sum.y, term.y)};
}

WIDE_INLINE Mask vec_is_nonzero(WideVec a) {
    return wide_above(wide_abs(a.x) + wide_abs(a.y), 0);
}

/* a / |a|, and 0 for 0. A sum can be too large or too small to square, so it is first brought
 * near 1 by a power of two, which is exact. */
WIDE_INLINE WideVec vec_unit(WideVec a) {
    const WideBits exponent = wide_to_bits(wide_abs(a.x) + wide_abs(a.y)) & 0x7F800000U;
    const WideVec scaled = vec_scale(a, wide_from_bits(0x7F000000U - exponent));
    /* The addend is lost in rounding unless the length is 0, where it keeps 1/0 away. */
    return vec_scale(scaled, 1.0F / wide_sqrt(vec_dot(scaled, scaled) + 1e-30F));
}

WIDE_INLINE Wide wide_short_way(Wide offset, float size) {
    const Wide back = wide_select(wide_above(offset, size / 2), offset - size, offset);
    return wide_select(wide_below(offset, -size / 2), offset + size, back);
}

/* The shortest offset in a wrapping world. */
WIDE_INLINE WideVec vec_short_way(WideVec offset, Size size) {
    return (WideVec){wide_short_way(offset.x, size.width), wide_short_way(offset.y, size.height)};
}

/* The unit vector at an angle in whole turns, by polynomials rather than libm's trigonometry,
 * whose last bits differ from system to system. */
WIDE_INLINE WideVec vec_at_turns(Wide turns) {
    const float rounder = 0x1.8p23F; /* adding it leaves no bits for a fraction */
    const Wide half = (turns - ((turns + rounder) - rounder)) * 3.14159265F;
    const Wide h2 = half * half;
    /* Taylor series of the half angle, which is within a quarter turn: good to 1e-7. */
    const Wide sine_tail = -1.984127e-4F + h2 * (2.755732e-6F + h2 * -2.505211e-8F);
    const Wide sine = half + half * h2 * (-0.16666667F + h2 * (8.333333e-3F + h2 * sine_tail));
    const Wide cosine_tail = 2.480159e-5F + h2 * (-2.755732e-7F + h2 * 2.087676e-9F);
    const Wide cosine =
        1.0F + h2 * (-0.5F + h2 * (4.1666667e-2F + h2 * (-1.388889e-3F + h2 * cosine_tail)));
    return (WideVec){1.0F - 2.0F * sine * sine, 2.0F * sine * cosine};
}

/* The same with a third of the work, for angles within SLIGHT_TURNS of 0. */
#define SLIGHT_TURNS 0.02F
WIDE_INLINE WideVec vec_at_slight_turns(Wide turns) {
    const Wide a = turns * 6.2831853F;
    const Wide a2 = a * a;
    return (WideVec){1.0F + a2 * (-0.5F + a2 * 4.1666667e-2F),
                     a + a * a2 * (-0.16666667F + a2 * 8.333333e-3F)};
}

/* Uniform in (-0.5, 0.5) and exactly symmetric, from an id and a key out of random_key(). The
 * multipliers are those of Chris Wellons's lowbias32 and the golden ratio. */
WIDE_INLINE Wide wide_random(WideBits id, uint64_t key) {
    WideBits bits = (id ^ (uint32_t)key) * 0x9E3779B1U;
    bits = ((bits ^ bits >> 16) + (uint32_t)(key >> 32)) * 0x7FEB352DU;
    bits = (bits ^ bits >> 15) * 0x846CA68BU;
    const Wide one_to_two = wide_from_bits(bits >> 9 | 0x3F800000U);
    return (one_to_two - 1.5F) + 0x1p-24F;
}

#endif
