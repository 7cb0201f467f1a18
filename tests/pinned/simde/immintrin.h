/* Stands in for the compiler's header, so that the AVX-512 kernel runs on any CPU by way of SIMDe.
 */
#ifndef BOIDS_TESTS_PINNED_SIMDE_IMMINTRIN_H
#define BOIDS_TESTS_PINNED_SIMDE_IMMINTRIN_H

#define SIMDE_NO_NATIVE
#define SIMDE_ENABLE_NATIVE_ALIASES
#include <simde/x86/avx512.h>

typedef simde__mmask16 __mmask16;

/* What SIMDe 0.7 lacks. */

#ifndef _mm512_cmplt_epi32_mask
#define _mm512_cmplt_epi32_mask(a, b) _mm512_cmpgt_epi32_mask(b, a)
#endif

#ifndef _mm512_reduce_min_ps
static inline float _mm512_reduce_min_ps(__m512 lanes) {
    float least = lanes[0];
    for (int i = 1; i < 16; i++) least = lanes[i] < least ? lanes[i] : least;
    return least;
}
#endif

#ifndef _mm512_cvtepu8_epi32
static inline __m512i _mm512_cvtepu8_epi32(__m128i vector) {
    uint8_t bytes[16];
    int32_t words[16];
    _mm_storeu_si128((void *)bytes, vector);
    for (int i = 0; i < 16; i++) words[i] = bytes[i];
    return _mm512_loadu_si512(words);
}
#endif

#ifndef _mm512_maskz_loadu_ps
static inline __m512 _mm512_maskz_loadu_ps(__mmask16 mask, const float *from) {
    __m512 lanes = {0};
    for (int i = 0; i < 16; i++) lanes[i] = mask >> i & 1 ? from[i] : 0;
    return lanes;
}
#endif

#endif
