/* The geometry of one obstacle. In double precision: solidity must not hang on rounding. */
#ifndef BOIDS_SIM_OBSTACLES_CAPSULE_H
#define BOIDS_SIM_OBSTACLES_CAPSULE_H

#include "sim/obstacles/obstacle.h"

#include <stdbool.h>

typedef struct Vec2d {
    double x, y;
} Vec2d;

typedef struct Surface {
    double gap;   /* from a point to the nearest surface; negative inside */
    Vec2d normal; /* the unit vector out of that surface */
} Surface;

static inline double vec2d_dot(Vec2d a, Vec2d b) {
    return a.x * b.x + a.y * b.y;
}

/* a + b * scale */
static inline Vec2d vec2d_add(Vec2d a, Vec2d b, double scale) {
    return (Vec2d){a.x + b.x * scale, a.y + b.y * scale};
}

Surface capsule_surface(const Obstacle *capsule, Vec2d point);

/* How far a point can go along a unit `direction` before it comes within `skin` of the capsule;
 * infinity if it never does. One that is that close already may go anywhere but closer. */
double capsule_cast(const Obstacle *capsule, double skin, Vec2d from, Vec2d direction);

#endif
