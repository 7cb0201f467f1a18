/* Plain shapes, in world units. */
#ifndef BOIDS_BASE_GEOMETRY_H
#define BOIDS_BASE_GEOMETRY_H

#include <stdbool.h>

typedef struct Vector {
    float x, y;
} Vector;

typedef struct Size {
    float width, height;
} Size;

typedef struct Disc {
    float x, y, radius;
} Disc;

typedef struct Extent {
    float left, top, right, bottom;
} Extent;

/* Pulls boids within `radius` toward a point, or pushes them when `force` is negative. */
typedef struct Pointer {
    float x, y, radius;
    float force; /* units/s^2 at the center, fading to 0 at the rim; 0 is off */
} Pointer;

/* Unlike fminf and fmaxf, these are one instruction. They give `b` when `a` is NaN. */
static inline float lesser(float a, float b) {
    return a < b ? a : b;
}

static inline float greater(float a, float b) {
    return a > b ? a : b;
}

/* NaN gives `low`. */
static inline float clamped(float value, float low, float high) {
    return lesser(greater(value, low), high);
}

static inline bool size_equal(Size a, Size b) {
    return a.width == b.width && a.height == b.height;
}

/* The unit vector at an angle from the x axis, in whole turns. Unlike sin and cos, it has the
 * same bits on every system, and it is exact at quarter turns. */
Vector vector_at_turns(double turns);

#endif
