/* Plain shapes, in world units. */
#ifndef BOIDS_BASE_GEOMETRY_H
#define BOIDS_BASE_GEOMETRY_H

#include <math.h>
#include <stdbool.h>

typedef struct Vector {
    float x, y;
} Vector;

/* z runs away from the viewer, and is 0 in a flat world. */
typedef struct Vector3 {
    float x, y, z;
} Vector3;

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

/* In a deep world, a disc or the pointer lies at depth `z` and is seen from `eye`. It stands for
 * all that it hides or is hidden by: the cone from the eye through it. */
typedef struct Sightline {
    Vector3 eye;
    float z;
} Sightline;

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

static inline bool vector3_equal(Vector3 a, Vector3 b) {
    return a.x == b.x && a.y == b.y && a.z == b.z;
}

/* The unit vector at an angle from the x axis, in whole turns. Unlike sin and cos, it has the
 * same bits on every system, and it is exact at quarter turns. */
Vector vector_at_turns(double turns);

/* from + step * times */
static inline Vector3 vector3_along(Vector3 from, Vector3 step, float times) {
    return (Vector3){from.x + step.x * times, from.y + step.y * times, from.z + step.z * times};
}

static inline Vector3 vector3_between(Vector3 from, Vector3 to) {
    return (Vector3){to.x - from.x, to.y - from.y, to.z - from.z};
}

static inline Vector3 vector3_times(Vector3 a, float factor) {
    return (Vector3){a.x * factor, a.y * factor, a.z * factor};
}

/* Axis by axis. */
static inline Vector3 vector3_scaled(Vector3 a, Vector3 factors) {
    return (Vector3){a.x * factors.x, a.y * factors.y, a.z * factors.z};
}

static inline float vector3_dot(Vector3 a, Vector3 b) {
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

static inline Vector3 vector3_cross(Vector3 a, Vector3 b) {
    return (Vector3){a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

static inline float vector3_length(Vector3 a) {
    return sqrtf(vector3_dot(a, a));
}

/* 0 for 0. */
static inline Vector3 vector3_unit(Vector3 a) {
    return vector3_times(a, 1 / sqrtf(vector3_dot(a, a) + 1e-37F));
}

/* A sightline through a position, ready to measure against. */
typedef struct Cone {
    Vector3 eye, axis; /* the axis is a unit vector */
    float length;      /* from the eye to the position */
} Cone;

static inline Cone cone_through(Sightline sightline, float x, float y) {
    const Vector3 line = vector3_between(sightline.eye, (Vector3){x, y, sightline.z});
    return (Cone){sightline.eye, vector3_unit(line), vector3_length(line)};
}

/* The squared distance from the cone's position at which a point seems to lie; infinite behind the
 * eye. */
static inline float cone_distance2(const Cone *cone, Vector3 point) {
    const Vector3 seen = vector3_between(cone->eye, point);
    const float ahead = vector3_dot(seen, cone->axis);
    const Vector3 aside =
        vector3_times(vector3_along(seen, cone->axis, -ahead), cone->length / ahead);
    return ahead > 0 ? vector3_dot(aside, aside) : INFINITY;
}

#endif
