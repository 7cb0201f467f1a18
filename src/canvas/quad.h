/* Four floats that are worked on at once, in the vectors that every 64-bit CPU has. */
#ifndef BOIDS_CANVAS_QUAD_H
#define BOIDS_CANVAS_QUAD_H

#include "canvas/rect.h"

#include <stdint.h>

#ifdef __wasm_simd128__
#include <wasm_simd128.h>
#endif

/* For a function with loops that the compiler can put in vectors: it is built for AVX2 as well, and
 * the loader chooses. Both give the same bits, since no multiplication and addition are fused. */
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) &&                            \
    !defined(__SANITIZE_THREAD__)
#define WIDEST_VECTORS __attribute__((target_clones("avx2", "default"), flatten))
#else
#define WIDEST_VECTORS
#endif

enum { QUAD = 4 };

typedef float Quad __attribute__((vector_size(QUAD * sizeof(float))));
typedef int32_t QuadInts __attribute__((vector_size(QUAD * sizeof(int32_t))));

static inline Quad quad_of(float value) {
    return (Quad){value, value, value, value};
}

static inline float quad_sum(Quad quad) {
    return (quad[0] + quad[1]) + (quad[2] + quad[3]);
}

static inline Quad quad_abs(Quad quad) {
    return (Quad)((QuadInts)quad & INT32_MAX);
}

/* `condition` comes from a comparison. */
static inline Quad quad_choose(QuadInts condition, Quad yes, Quad no) {
    return (Quad)((condition & (QuadInts)yes) | (~condition & (QuadInts)no));
}

/* Compilers do not find the single instructions for these three. */
static inline Quad quad_sqrt(Quad quad) {
#ifdef __SSE__
    return __builtin_ia32_sqrtps(quad);
#elif defined(__wasm_simd128__)
    return (Quad)wasm_f32x4_sqrt((v128_t)quad);
#else
    for (int i = 0; i < QUAD; i++) quad[i] = __builtin_sqrtf(quad[i]);
    return quad;
#endif
}

static inline Quad quad_max(Quad a, Quad b) {
#ifdef __SSE__
    return __builtin_ia32_maxps(a, b);
#elif defined(__wasm_simd128__)
    return (Quad)wasm_f32x4_pmax((v128_t)b, (v128_t)a);
#else
    return quad_choose(a > b, a, b);
#endif
}

static inline Quad quad_min(Quad a, Quad b) {
#ifdef __SSE__
    return __builtin_ia32_minps(a, b);
#elif defined(__wasm_simd128__)
    return (Quad)wasm_f32x4_pmin((v128_t)b, (v128_t)a);
#else
    return quad_choose(a < b, a, b);
#endif
}

#endif
