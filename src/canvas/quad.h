/* Four floats that are worked on at once, in the vectors that every 64-bit CPU has. */
#ifndef BOIDS_CANVAS_QUAD_H
#define BOIDS_CANVAS_QUAD_H

#include "canvas/rect.h"

#include <stdint.h>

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

/* These two go through the difference, which needs no compare and so stays in vectors with any
 * compiler. The price is the rounding of a sum, which a picture does not show. */
static inline Quad quad_max(Quad a, Quad b) {
    const QuadInts gap = (QuadInts)(a - b);
    return b + (Quad)(gap & ~(gap >> 31));
}

static inline Quad quad_min(Quad a, Quad b) {
    const QuadInts gap = (QuadInts)(a - b);
    return b + (Quad)(gap & (gap >> 31));
}

#endif
