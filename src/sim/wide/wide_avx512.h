/* AVX-512, where a mask is one bit a lane in a register of its own. Included by wide.h. */
#include <immintrin.h>

enum { LANES = 16 };
typedef float Wide __attribute__((vector_size(LANES * sizeof(float))));
typedef uint32_t WideBits __attribute__((vector_size(sizeof(Wide))));
typedef __mmask16 Mask;

WIDE_INLINE Mask wide_less(Wide a, Wide b) {
    return _mm512_cmp_ps_mask(a, b, _CMP_LT_OQ);
}

WIDE_INLINE Mask wide_less_unsigned(Wide a, Wide b) {
    return _mm512_cmplt_epi32_mask((__m512i)a, (__m512i)b);
}

WIDE_INLINE Mask wide_less_equal(Wide a, Wide b) {
    return _mm512_cmp_ps_mask(a, b, _CMP_LE_OQ);
}

WIDE_INLINE Mask wide_equal(Wide a, Wide b) {
    return _mm512_cmp_ps_mask(a, b, _CMP_EQ_OQ);
}

WIDE_INLINE Mask mask_and(Mask a, Mask b) {
    return a & b;
}

WIDE_INLINE Mask mask_or(Mask a, Mask b) {
    return a | b;
}

WIDE_INLINE Mask mask_not(Mask mask) {
    return (Mask)~mask;
}

WIDE_INLINE uint32_t mask_lanes(Mask mask) {
    return mask;
}

WIDE_INLINE Wide wide_select(Mask mask, Wide chosen, Wide otherwise) {
    return _mm512_mask_blend_ps(mask, otherwise, chosen);
}

WIDE_INLINE Wide wide_add_if(Mask mask, Wide sum, Wide term) {
    return _mm512_mask_add_ps(sum, mask, sum, term);
}

WIDE_INLINE Wide wide_add_finite_if(Mask mask, Wide sum, Wide term) {
#ifdef __AVX512F__ /* and not emulated */
    /* Keeps the compiler from folding the load of `term` into the masked add. Such a load waits
     * for the mask, and with an empty mask it can take hundreds of cycles on Zen 5. */
    __asm__("" : "+v"(term));
#endif
    return wide_add_if(mask, sum, term);
}

WIDE_INLINE Wide wide_min(Wide a, Wide b) {
    return _mm512_min_ps(a, b);
}

WIDE_INLINE Wide wide_max(Wide a, Wide b) {
    return _mm512_max_ps(a, b);
}

WIDE_INLINE Wide wide_sqrt(Wide value) {
    return _mm512_sqrt_ps(value);
}

WIDE_INLINE Wide wide_min_unsigned(Wide a, Wide b) {
    return (Wide)_mm512_min_epi32((__m512i)a, (__m512i)b);
}

WIDE_INLINE Wide wide_max_unsigned(Wide a, Wide b) {
    return (Wide)_mm512_max_epi32((__m512i)a, (__m512i)b);
}

WIDE_INLINE float wide_least(Wide value) {
    return _mm512_reduce_min_ps(value);
}

WIDE_INLINE Wide wide_estimate(Wide a, Wide b, Wide c) {
    return _mm512_fmadd_ps(a, b, c);
}

WIDE_INLINE WideBits bits_count_if(Mask mask, WideBits count) {
    return (WideBits)_mm512_mask_add_epi32((__m512i)count, mask, (__m512i)count,
                                           _mm512_set1_epi32(1));
}
