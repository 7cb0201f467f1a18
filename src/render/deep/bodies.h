/* The shapes of boids in three dimensions, and how a boid holds itself. */
#ifndef BOIDS_RENDER_DEEP_BODIES_H
#define BOIDS_RENDER_DEEP_BODIES_H

#include "canvas/coverage.h"
#include "sim/view.h"

/* The way to the light: from above, and a little from the left and the front. */
#define LIGHT ((Vector3){-0.35F, -0.85F, -0.39F})

/* A boid's own axes in the world, each of length 1. */
typedef struct Attitude {
    Vector3 ahead, aside, up;
} Attitude;

/* Level, but for a roll into its turn whose tangent is `bank`. */
static inline Attitude attitude_of(Vector3 velocity, float bank) {
    /* The nudge gives a heading to a boid that is at rest or flies straight up. */
    const Vector3 ahead = vector3_unit((Vector3){velocity.x + 1e-9F, velocity.y, velocity.z});
    const Vector3 level = vector3_unit((Vector3){velocity.z, 0, -velocity.x - 1e-9F});
    const Vector3 upright = vector3_cross(level, ahead);
    const float cosine = 1 / sqrtf(1 + bank * bank);
    return (Attitude){ahead, vector3_times(vector3_along(level, upright, -bank), cosine),
                      vector3_times(vector3_along(upright, level, bank), cosine)};
}

/* What it takes to draw a body from far away. */
typedef struct Profile {
    Vector3 areas;      /* seen from ahead, from the side and from above, in square lengths */
    float span, length; /* of the line that it looks like: across it, or along it */
    float banking;      /* seconds: times the yaw rate, the tangent of its roll */
} Profile;

Profile body_profile(Shape shape);

typedef struct BodyPose {
    Point at;
    Point ahead, aside, up; /* its axes on the canvas, a length long */
    Vector3 light;          /* the way to the light, in its own axes */
    float beat;             /* as in Pose */
} BodyPose;

/* It reaches no further from its middle than SHAPE_REACH along any of its axes. */
void body_cover(Coverage *coverage, Shape shape, const BodyPose *pose);

#endif
