/* Wide: one float for each of LANES boids.
 *
 * The build defines one of WIDE_SSE2, WIDE_AVX2, WIDE_AVX512, WIDE_NEON and WIDE_SIMD128, or none
 * for plain floats. The usual operators work lane by lane, with a plain float on either side too.
 * Only operations that IEEE 754 rounds exactly are offered, so every width gives the same bits. */
#ifndef BOIDS_SIM_WIDE_WIDE_H
#define BOIDS_SIM_WIDE_WIDE_H

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

/* The kernel is many small functions that must melt into one loop and lose their dead branches. */
#define WIDE_INLINE static inline __attribute__((always_inline))

#if defined(WIDE_AVX512)
#include "sim/wide/wide_avx512.h"
#elif defined(WIDE_SSE2) || defined(WIDE_AVX2) || defined(WIDE_NEON) || defined(WIDE_SIMD128)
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

/* Loads the first `count` lanes, and leaves the rest 0. */
WIDE_INLINE Wide wide_load_some(const float *from, uint32_t count) {
    if (count >= LANES) return wide_load(from);
    float values[LANES] = {0};
    memcpy(values, from, count * sizeof *from);
    return wide_load(values);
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

WIDE_INLINE WideBits wide_load_indices(const uint8_t *from) {
#if defined(WIDE_AVX512)
    return (WideBits)_mm512_cvtepu8_epi32(_mm_loadu_si128((const void *)from));
#elif defined(WIDE_AVX2)
    return (WideBits)_mm256_cvtepu8_epi32(_mm_loadl_epi64((const void *)from));
#else
    uint32_t indices[LANES];
    for (int lane = 0; lane < LANES; lane++) indices[lane] = from[lane];
    return wide_load_bits(indices);
#endif
}

/* For each lane, the one of eight values that the low three bits of its index pick. */
WIDE_INLINE Wide wide_look_up(const float table[8], WideBits indices) {
#if defined(WIDE_AVX512)
    return _mm512_permutexvar_ps((__m512i)(indices & 7), _mm512_maskz_loadu_ps(0xFF, table));
#elif defined(WIDE_AVX2)
    return _mm256_permutevar8x32_ps(wide_load(table), (__m256i)indices);
#elif defined(WIDE_SSE2) || defined(WIDE_NEON) || defined(WIDE_SIMD128)
    indices &= 7;
    return (Wide){table[indices[0]], table[indices[1]], table[indices[2]], table[indices[3]]};
#else
    return table[indices & 7];
#endif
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

WIDE_INLINE float wide_greatest(Wide value) {
    return -wide_least(-value);
}

/* Each lane's own number. */
WIDE_INLINE WideBits lane_numbers(void) {
    static const uint32_t NUMBERS[] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
    return wide_load_bits(NUMBERS);
}

/* For whole numbers below 2^30, as floats from 1 up, which are in the order of their bits. */
WIDE_INLINE Mask bits_less(WideBits a, WideBits b) {
    const WideBits one = wide_to_bits(wide_splat(1));
    return wide_less(wide_from_bits(one + a), wide_from_bits(one + b));
}

WIDE_INLINE Mask bits_exceed(WideBits bits, uint32_t limit) {
    return bits_less((WideBits){0} + limit, bits);
}

WIDE_INLINE Mask mask_of_first(uint32_t count) {
    return bits_less(lane_numbers(), (WideBits){0} + count);
}

/* The next float up, for a finite number that is 0 or more. */
WIDE_INLINE Wide wide_next_up(Wide value) {
    return wide_from_bits(wide_to_bits(value) + 1);
}

/* The natural logarithm of a normal number above 0, good to 1e-6. It is a series rather than
 * libm's, whose last bits differ from system to system. */
WIDE_INLINE Wide wide_log(Wide value) {
    const WideBits bits = wide_to_bits(value);
    const Wide exponent = wide_from_bits(bits >> 23 | 0x4B000000U) - (0x1p23F + 127);
    const Wide one_to_two = wide_from_bits((bits & 0x7FFFFFU) | 0x3F800000U);
    /* About the root of 2, where the series of 2 atanh(z) is quickest. */
    const Wide z = (one_to_two - 1.41421356F) / (one_to_two + 1.41421356F), z2 = z * z;
    const Wide series = z * (2.0F + z2 * (0.66666667F + z2 * (0.4F + z2 * 0.28571429F)));
    return (exponent + 0.5F) * 0.69314718F + series;
}

/* For each byte, the numbers of its set bits, a byte each. */
#define BIT_AT(bits, n)                                                                            \
    ((uint64_t)((bits) >> (n)&1) * (n) << 8 * __builtin_popcount((bits) & ((1 << (n)) - 1)))
#define BITS_OF(bits)                                                                              \
    (BIT_AT(bits, 1) | BIT_AT(bits, 2) | BIT_AT(bits, 3) | BIT_AT(bits, 4) | BIT_AT(bits, 5) |     \
     BIT_AT(bits, 6) | BIT_AT(bits, 7))
#define BITS_OF_4(n) BITS_OF(n), BITS_OF((n) + 1), BITS_OF((n) + 2), BITS_OF((n) + 3)
#define BITS_OF_16(n) BITS_OF_4(n), BITS_OF_4((n) + 4), BITS_OF_4((n) + 8), BITS_OF_4((n) + 12)
#define BITS_OF_64(n)                                                                              \
    BITS_OF_16(n), BITS_OF_16((n) + 16), BITS_OF_16((n) + 32), BITS_OF_16((n) + 48)

/* Lists `first` plus the number of each lane whose bit is set, and returns how many. It may write
 * as many as there are lanes. */
WIDE_INLINE size_t list_lanes(uint32_t *list, uint32_t first, uint32_t lanes) {
    size_t count = 0;
#if defined(WIDE_AVX2) || defined(WIDE_AVX512)
    static const uint64_t SET_BITS[] = {BITS_OF_64(0), BITS_OF_64(64), BITS_OF_64(128),
                                        BITS_OF_64(192)};
    for (uint32_t lane = 0; lane < LANES; lane += 8) {
        const uint32_t bits = LANES == 8 ? lanes : lanes >> lane & 0xFF;
        const __m256i numbers = _mm256_cvtepu8_epi32(_mm_cvtsi64_si128((int64_t)SET_BITS[bits]));
        const __m256i listed =
            _mm256_add_epi32(numbers, _mm256_set1_epi32((int32_t)(first + lane)));
        memcpy(list + count, &listed, sizeof listed);
        count += (size_t)__builtin_popcount(bits);
    }
#else
    for (uint32_t lane = 0; lane < LANES; lane++) {
        list[count] = first + lane;
        count += lanes >> lane & 1;
    }
#endif
    return count;
}

#endif
