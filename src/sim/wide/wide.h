/* Wide: one float for each of LANES boids.
 *
 * The build defines one of WIDE_SSE2, WIDE_AVX2, WIDE_AVX512 and WIDE_NEON, or none for plain
 * floats. The usual operators work lane by lane, with a plain float on either side too. Only
 * operations that IEEE 754 rounds exactly are offered, so every width gives the same bits. */
#ifndef BOIDS_SIM_WIDE_WIDE_H
#define BOIDS_SIM_WIDE_WIDE_H

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

/* The kernel is many small functions that must melt into one loop and lose their dead branches. */
#define WIDE_INLINE static inline __attribute__((always_inline))

#if defined(WIDE_AVX512)
#include "sim/wide/wide_avx512.h"
#elif defined(WIDE_SSE2) || defined(WIDE_AVX2) || defined(WIDE_NEON)
#include "sim/wide/wide_generic.h"
#else
#include "sim/wide/wide_scalar.h"
#endif

/* x - 0 is x for every x, even -0, so this costs only the broadcast. */
WIDE_INLINE Wide wide_splat(float value) {
    return value - (Wide){0};
}

WIDE_INLINE Wide wide_load(const float *from) {
    Wide value;
    memcpy(&value, from, sizeof value);
    return value;
}

WIDE_INLINE WideBits wide_load_bits(const uint32_t *from) {
    WideBits bits;
    memcpy(&bits, from, sizeof bits);
    return bits;
}

WIDE_INLINE Wide wide_load_bytes(const uint8_t *from) {
    float values[LANES];
    for (int lane = 0; lane < LANES; lane++) values[lane] = from[lane];
    return wide_load(values);
}

WIDE_INLINE void wide_store(float *to, Wide value) {
    memcpy(to, &value, sizeof value);
}

/* Stores the first `count` lanes. */
WIDE_INLINE void wide_store_some(float *to, Wide value, uint32_t count) {
    if (count >= LANES) {
        wide_store(to, value);
        return;
    }
    float values[LANES];
    wide_store(values, value);
    memcpy(to, values, count * sizeof *to);
}

WIDE_INLINE WideBits wide_to_bits(Wide value) {
    WideBits bits;
    memcpy(&bits, &value, sizeof bits);
    return bits;
}

WIDE_INLINE Wide wide_from_bits(WideBits bits) {
    Wide value;
    memcpy(&value, &bits, sizeof value);
    return value;
}

WIDE_INLINE Wide wide_abs(Wide value) {
    return wide_from_bits(wide_to_bits(value) & 0x7FFFFFFFU);
}

WIDE_INLINE Mask wide_below(Wide value, float limit) {
    return wide_less(value, wide_splat(limit));
}

WIDE_INLINE Mask wide_above(Wide value, float limit) {
    return wide_less(wide_splat(limit), value);
}

WIDE_INLINE Wide wide_at_least(Wide value, float limit) {
    return wide_max(value, wide_splat(limit));
}

WIDE_INLINE Wide wide_at_most(Wide value, float limit) {
    return wide_min(value, wide_splat(limit));
}

/* NaN gives 0. */
WIDE_INLINE Wide zero_to_one(Wide value) {
    return wide_at_most(wide_at_least(value, 0), 1);
}

WIDE_INLINE Mask mask_all(void) {
    return wide_equal(wide_splat(0), wide_splat(0));
}

WIDE_INLINE bool mask_any(Mask mask) {
    return mask_lanes(mask) != 0;
}

/* A bit for each of the first `count` lanes. */
WIDE_INLINE uint32_t first_lanes(uint32_t count) {
    return (1U << (count < LANES ? count : LANES)) - 1;
}

#endif
