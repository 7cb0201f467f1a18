/* WideVec: one vector for each lane, of as many components as the build gives DIMENSIONS. */
#ifndef BOIDS_SIM_WIDE_WIDE_VEC_H
#define BOIDS_SIM_WIDE_WIDE_VEC_H

#include "base/geometry.h"
#include "sim/wide/wide.h"

#ifndef DIMENSIONS
#define DIMENSIONS 2
#endif

/* What these are given for z is not even compiled for a flat world. */
#if DIMENSIONS == 3
#define VEC(x, y, z) ((WideVec){x, y, z})
#define IF_DEEP(...) __VA_ARGS__
#define IN_DIMENSIONS(name) name##_deep
#else
#define VEC(x, y, z) ((WideVec){x, y})
#define IF_DEEP(...)
#define IN_DIMENSIONS(name) name##_flat
#endif

typedef struct WideVec {
    Wide x, y IF_DEEP(, z);
} WideVec;

/* An angle, as the unit vector that it turns the x axis to. */
typedef struct WideTurn {
    Wide cosine, sine;
} WideTurn;

WIDE_INLINE WideVec vec_splat(Vector3 a) {
    return VEC(wide_splat(a.x), wide_splat(a.y), wide_splat(a.z));
}

WIDE_INLINE WideVec vec_zero(void) {
    return vec_splat((Vector3){0, 0, 0});
}

WIDE_INLINE WideVec vec_add(WideVec a, WideVec b) {
    return VEC(a.x + b.x, a.y + b.y, a.z + b.z);
}

WIDE_INLINE WideVec vec_subtract(WideVec a, WideVec b) {
    return VEC(a.x - b.x, a.y - b.y, a.z - b.z);
}

WIDE_INLINE WideVec vec_scale(WideVec a, Wide factor) {
    return VEC(a.x * factor, a.y * factor, a.z * factor);
}

WIDE_INLINE WideVec vec_times(WideVec a, float factor) {
    return VEC(a.x * factor, a.y * factor, a.z * factor);
}

WIDE_INLINE Wide vec_dot(WideVec a, WideVec b) {
    return a.x * b.x + a.y * b.y IF_DEEP(+a.z * b.z);
}

/* Positive when b lies clockwise of a, as seen from the front. */
WIDE_INLINE Wide vec_cross(WideVec a, WideVec b) {
    return a.x * b.y - a.y * b.x;
}

/* As seen from the front. */
WIDE_INLINE WideVec vec_flattened(WideVec a) {
    return VEC(a.x, a.y, wide_splat(0));
}

WIDE_INLINE WideVec vec_select(Mask mask, WideVec chosen, WideVec otherwise) {
    return VEC(wide_select(mask, chosen.x, otherwise.x), wide_select(mask, chosen.y, otherwise.y),
               wide_select(mask, chosen.z, otherwise.z));
}

WIDE_INLINE WideVec vec_add_if(Mask mask, WideVec sum, WideVec term) {
    return VEC(wide_add_if(mask, sum.x, term.x), wide_add_if(mask, sum.y, term.y),
               wide_add_if(mask, sum.z, term.z));
}

WIDE_INLINE WideVec vec_add_finite_if(Mask mask, WideVec sum, WideVec term) {
    return VEC(wide_add_finite_if(mask, sum.x, term.x), wide_add_finite_if(mask, sum.y, term.y),
               wide_add_finite_if(mask, sum.z, term.z));
}

/* The corners of the box that holds all the lanes. */
WIDE_INLINE Vector3 vec_least(WideVec a) {
    return (Vector3){wide_least(a.x), .y = wide_least(a.y) IF_DEEP(, wide_least(a.z))};
}

WIDE_INLINE Vector3 vec_greatest(WideVec a) {
    return vector3_times(vec_least(vec_times(a, -1)), -1);
}

WIDE_INLINE Wide vec_taxicab(WideVec a) {
    return wide_abs(a.x) + wide_abs(a.y) IF_DEEP(+wide_abs(a.z));
}

WIDE_INLINE Mask vec_is_nonzero(WideVec a) {
    return wide_above(vec_taxicab(a), 0);
}

/* a / |a|, and 0 for 0. A sum can be too large or too small to square, so it is first brought
 * near 1 by a power of two, which is exact. */
WIDE_INLINE WideVec vec_unit(WideVec a) {
    const WideBits exponent = wide_to_bits(vec_taxicab(a)) & 0x7F800000U;
    const WideVec scaled = vec_scale(a, wide_from_bits(0x7F000000U - exponent));
    /* The addend is lost in rounding unless the length is 0, where it keeps 1/0 away. */
    return vec_scale(scaled, 1.0F / wide_sqrt(vec_dot(scaled, scaled) + 1e-30F));
}

WIDE_INLINE Wide wide_wrapped(Wide offset, Wide whole, Wide half, Wide minus_half) {
    const Wide none = wide_splat(0);
    return offset - wide_select(wide_less(half, offset), whole, none) +
           wide_select(wide_less(offset, minus_half), whole, none);
}

WIDE_INLINE Wide wide_short_way(Wide offset, float size) {
    return wide_wrapped(offset, wide_splat(size), wide_splat(size / 2), wide_splat(-size / 2));
}

/* The shortest offset in a wrapping world. */
WIDE_INLINE WideVec vec_short_way(WideVec offset, Vector3 size) {
    return VEC(wide_short_way(offset.x, size.x), wide_short_way(offset.y, size.y),
               wide_short_way(offset.z, size.z));
}

/* The constants of vec_short_way(), worked out once before a loop, where they would double its
 * cost. An axis whose size is given as 0 is not wrapped. */
typedef struct WrapOffsets {
    WideVec whole, half, minus_half;
    bool x, y, z;
} WrapOffsets;

WIDE_INLINE void wrap_offsets_prepare(WrapOffsets *wrap_offsets, Vector3 size) {
    wrap_offsets->whole = vec_splat(size);
    wrap_offsets->half = vec_splat(vector3_times(size, 0.5F));
    wrap_offsets->minus_half = vec_splat(vector3_times(size, -0.5F));
    wrap_offsets->x = size.x > 0;
    wrap_offsets->y = size.y > 0;
    wrap_offsets->z = size.z > 0;
}

WIDE_INLINE WideVec vec_wrapped(WideVec offset, const WrapOffsets *wrap_offsets) {
    if (wrap_offsets->x)
        offset.x = wide_wrapped(offset.x, wrap_offsets->whole.x, wrap_offsets->half.x,
                                wrap_offsets->minus_half.x);
    if (wrap_offsets->y)
        offset.y = wide_wrapped(offset.y, wrap_offsets->whole.y, wrap_offsets->half.y,
                                wrap_offsets->minus_half.y);
    IF_DEEP(if (wrap_offsets->z) offset.z = wide_wrapped(
                offset.z, wrap_offsets->whole.z, wrap_offsets->half.z, wrap_offsets->minus_half.z);)
    return offset;
}

/* An angle in whole turns, by polynomials rather than libm's trigonometry,
 * whose last bits differ from system to system. */
WIDE_INLINE WideTurn turn_of(Wide turns) {
    const float rounder = 0x1.8p23F; /* adding it leaves no bits for a fraction */
    const Wide half = (turns - ((turns + rounder) - rounder)) * 3.14159265F;
    const Wide h2 = half * half;
    /* Taylor series of the half angle, which is within a quarter turn: good to 1e-7. */
    const Wide sine_tail = -1.984127e-4F + h2 * (2.755732e-6F + h2 * -2.505211e-8F);
    const Wide sine = half + half * h2 * (-0.16666667F + h2 * (8.333333e-3F + h2 * sine_tail));
    const Wide cosine_tail = 2.480159e-5F + h2 * (-2.755732e-7F + h2 * 2.087676e-9F);
    const Wide cosine =
        1.0F + h2 * (-0.5F + h2 * (4.1666667e-2F + h2 * (-1.388889e-3F + h2 * cosine_tail)));
    return (WideTurn){1.0F - 2.0F * sine * sine, 2.0F * sine * cosine};
}

/* The same with a third of the work, for angles within SLIGHT_TURNS of 0. */
#define SLIGHT_TURNS 0.02F
WIDE_INLINE WideTurn slight_turn_of(Wide turns) {
    const Wide a = turns * 6.2831853F;
    const Wide a2 = a * a;
    return (WideTurn){1.0F + a2 * (-0.5F + a2 * 4.1666667e-2F),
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

/* The unit vector at right angles to a unit `heading`, on the side where `toward` lies. If that
 * is dead ahead or behind, it is clockwise in a flat world and 0 in a deep one. */
WIDE_INLINE WideVec vec_side_toward(WideVec heading, WideVec toward) {
#if DIMENSIONS == 3
    return vec_unit(vec_subtract(toward, vec_scale(heading, vec_dot(toward, heading))));
#else
    const WideVec clockwise = {-heading.y, heading.x};
    return vec_select(wide_below(vec_cross(heading, toward), 0), vec_times(clockwise, -1),
                      clockwise);
#endif
}

/* A vector as long as `a` and at right angles to it: clockwise in a flat world, and in a deep one
 * `tilt` turns round it. */
WIDE_INLINE WideVec vec_across(WideVec a, Wide tilt) {
#if DIMENSIONS == 3
    /* The images of the x and y axes under the mirror that swaps `a` with the nearer end of z. */
    const Wide length = wide_sqrt(vec_dot(a, a));
    const WideVec normal = {a.x, a.y, a.z + wide_select(wide_below(a.z, 0), -length, length)};
    const WideTurn way = turn_of(tilt);
    const WideVec level = {way.cosine * length, way.sine * length, wide_splat(0)};
    const Wide share = 2.0F * vec_dot(level, normal) / (vec_dot(normal, normal) + 1e-37F);
    return vec_subtract(level, vec_scale(normal, share));
#else
    (void)tilt;
    return (WideVec){-a.y, a.x};
#endif
}

/* Turns `a` toward `side`, which is as long and at right angles to it. */
WIDE_INLINE WideVec vec_turn(WideVec a, WideVec side, WideTurn turn) {
    return vec_add(vec_scale(a, turn.cosine), vec_scale(side, turn.sine));
}

/* A direction drawn evenly from two numbers between -0.5 and 0.5. A flat world uses the first. */
WIDE_INLINE WideVec vec_direction(Wide turns, Wide tilt) {
    const WideTurn way = turn_of(turns);
    const Wide girth = DIMENSIONS == 3 ? wide_sqrt(1.0F - 4.0F * tilt * tilt) : wide_splat(1);
    return VEC(way.cosine * girth, way.sine * girth, 2.0F * tilt);
}

#endif
