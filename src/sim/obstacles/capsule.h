/* The geometry of one obstacle. In double precision: solidity must not hang on rounding. */
#ifndef BOIDS_SIM_OBSTACLES_CAPSULE_H
#define BOIDS_SIM_OBSTACLES_CAPSULE_H

#include "sim/obstacles/obstacle.h"

#include <math.h>

typedef struct Vec3d {
    double x, y, z;
} Vec3d;

typedef struct Surface {
    double gap;   /* from a point to the nearest surface; negative inside */
    Vec3d normal; /* the unit vector out of that surface */
} Surface;

static inline Vec3d vec3d_of(Vector3 a) {
    return (Vec3d){(double)a.x, (double)a.y, (double)a.z};
}

static inline double vec3d_dot(Vec3d a, Vec3d b) {
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

static inline double vec3d_length(Vec3d a) {
    return sqrt(vec3d_dot(a, a));
}

/* a + b * scale */
static inline Vec3d vec3d_add(Vec3d a, Vec3d b, double scale) {
    return (Vec3d){a.x + b.x * scale, a.y + b.y * scale, a.z + b.z * scale};
}

static inline Vec3d vec3d_over(Vec3d a, double divisor) {
    return (Vec3d){a.x / divisor, a.y / divisor, a.z / divisor};
}

/* Three unit vectors at right angles. The second has no z, so in a plane the third is z. */
typedef struct Axes {
    Vec3d along, across, beyond;
} Axes;

Axes axes_along(Vec3d unit);

Surface capsule_surface(const Obstacle *capsule, Vec3d point);

/* How far a point can go along a unit `direction` before it comes within `skin` of the capsule;
 * infinity if it never does. One that is that close already may go anywhere but closer. */
double capsule_cast(const Obstacle *capsule, double skin, Vec3d from, Vec3d direction);

#endif
