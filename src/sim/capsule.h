/* The geometry of one obstacle. In double precision: solidity must not hang on rounding. */
#ifndef BOIDS_SIM_CAPSULE_H
#define BOIDS_SIM_CAPSULE_H

#include "boids/boids.h"

#include <stdbool.h>

typedef struct Precise {
    double x, y;
} Precise;

typedef struct Surface {
    double gap;     /* from a point to the nearest surface; negative inside */
    Precise normal; /* the unit vector out of that surface */
} Surface;

static inline double precise_dot(Precise a, Precise b) {
    return a.x * b.x + a.y * b.y;
}

/* a + b * scale */
static inline Precise precise_add(Precise a, Precise b, double scale) {
    return (Precise){a.x + b.x * scale, a.y + b.y * scale};
}

Surface capsule_surface(const BoidsObstacle *capsule, Precise point);

/* How far a point can go along a unit `direction` before it comes within `skin` of the capsule;
 * infinity if it never does. One that is that close already may go anywhere but closer. */
double capsule_cast(const BoidsObstacle *capsule, double skin, Precise from, Precise direction);

#endif
