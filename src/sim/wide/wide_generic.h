/* SSE2, AVX2, NEON and WebAssembly's SIMD128, where a mask is a vector of all-ones and all-zeros.
 * Included by wide.h. */
#if defined(WIDE_NEON)
#include <arm_neon.h>
#elif defined(WIDE_SIMD128)
#include <wasm_simd128.h>
#else
#include <immintrin.h>
#endif

#ifdef WIDE_AVX2
enum { LANES = 8 };
#else
enum { LANES = 4 };
#endif

typedef float Wide __attribute__((vector_size(LANES * sizeof(float))));
typedef uint32_t WideBits __attribute__((vector_size(sizeof(Wide))));
typedef int32_t WideInts __attribute__((vector_size(sizeof(Wide))));
typedef WideBits Mask;

WIDE_INLINE Mask wide_less(Wide a, Wide b) {
    return (Mask)(a < b);
}

WIDE_INLINE Mask wide_less_unsigned(Wide a, Wide b) {
    return (Mask)((WideInts)a < (WideInts)b);
}

WIDE_INLINE Mask wide_less_equal(Wide a, Wide b) {
    return (Mask)(a <= b);
}

WIDE_INLINE Mask wide_equal(Wide a, Wide b) {
    return (Mask)(a == b);
}

WIDE_INLINE Mask mask_and(Mask a, Mask b) {
    return a & b;
}

WIDE_INLINE Mask mask_or(Mask a, Mask b) {
    return a | b;
}

WIDE_INLINE Mask mask_not(Mask mask) {
    return ~mask;
}

WIDE_INLINE uint32_t mask_lanes(Mask mask) {
#if defined(WIDE_AVX2)
    return (uint32_t)_mm256_movemask_ps((__m256)mask);
#elif defined(WIDE_SSE2)
    return (uint32_t)_mm_movemask_ps((__m128)mask);
#elif defined(WIDE_SIMD128)
    return (uint32_t)wasm_i32x4_bitmask((v128_t)mask);
#else
    return vaddvq_u32((uint32x4_t)(mask & (Mask){1, 2, 4, 8}));
#endif
}

WIDE_INLINE Wide wide_select(Mask mask, Wide chosen, Wide otherwise) {
    return (Wide)((mask & (Mask)chosen) | (~mask & (Mask)otherwise));
}

WIDE_INLINE Wide wide_add_if(Mask mask, Wide sum, Wide term) {
    return sum + (Wide)(mask & (Mask)term);
}

WIDE_INLINE Wide wide_add_finite_if(Mask mask, Wide sum, Wide term) {
#ifdef WIDE_AVX2
    return _mm256_fmadd_ps(term, (Wide)(mask & (Mask)_mm256_set1_ps(1)), sum);
#else
    return wide_add_if(mask, sum, term);
#endif
}

/* NEON's own minimum and maximum treat -0 and NaN differently. */
WIDE_INLINE Wide wide_min(Wide a, Wide b) {
#if defined(WIDE_AVX2)
    return _mm256_min_ps(a, b);
#elif defined(WIDE_SSE2)
    return _mm_min_ps(a, b);
#elif defined(WIDE_SIMD128)
    return (Wide)wasm_f32x4_pmin((v128_t)b, (v128_t)a);
#else
    return wide_select(wide_less(a, b), a, b);
#endif
}

WIDE_INLINE Wide wide_max(Wide a, Wide b) {
#if defined(WIDE_AVX2)
    return _mm256_max_ps(a, b);
#elif defined(WIDE_SSE2)
    return _mm_max_ps(a, b);
#elif defined(WIDE_SIMD128)
    return (Wide)wasm_f32x4_pmax((v128_t)b, (v128_t)a);
#else
    return wide_select(wide_less(b, a), a, b);
#endif
}

WIDE_INLINE Wide wide_sqrt(Wide value) {
#if defined(WIDE_AVX2)
    return _mm256_sqrt_ps(value);
#elif defined(WIDE_SSE2)
    return _mm_sqrt_ps(value);
#elif defined(WIDE_SIMD128)
    return (Wide)wasm_f32x4_sqrt((v128_t)value);
#else
    return (Wide)vsqrtq_f32((float32x4_t)value);
#endif
}

WIDE_INLINE Wide wide_min_unsigned(Wide a, Wide b) {
#ifdef WIDE_AVX2
    return (Wide)_mm256_min_epi32((__m256i)a, (__m256i)b);
#else
    return wide_min(a, b);
#endif
}

WIDE_INLINE Wide wide_max_unsigned(Wide a, Wide b) {
#ifdef WIDE_AVX2
    return (Wide)_mm256_max_epi32((__m256i)a, (__m256i)b);
#else
    return wide_max(a, b);
#endif
}

WIDE_INLINE float wide_least(Wide value) {
#if defined(WIDE_NEON)
    return vminvq_f32((float32x4_t)value);
#elif defined(WIDE_SIMD128)
    value = wide_min(value, __builtin_shufflevector(value, value, 2, 3, 2, 3));
    return wide_min(value, __builtin_shufflevector(value, value, 1, 1, 1, 1))[0];
#else
#ifdef WIDE_AVX2
    __m128 least = _mm_min_ps(_mm256_castps256_ps128(value), _mm256_extractf128_ps(value, 1));
#else
    __m128 least = value;
#endif
    least = _mm_min_ps(least, _mm_movehl_ps(least, least));
    return _mm_cvtss_f32(_mm_min_ss(least, _mm_shuffle_ps(least, least, 1)));
#endif
}

WIDE_INLINE Wide wide_estimate(Wide a, Wide b, Wide c) {
#ifdef WIDE_AVX2
    return _mm256_fmadd_ps(a, b, c);
#else
    return a * b + c;
#endif
}

WIDE_INLINE WideBits bits_count_if(Mask mask, WideBits count) {
    return count - mask;
}
