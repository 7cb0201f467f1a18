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

/* The square of the area that a body shows along a line of sight of any length. It is that of an
 * ellipsoid's shadow, with the axes of attitude_of() left unscaled to spare their roots. */
static inline float shown_area2(Vector3 areas, Vector3 velocity, float bank, Vector3 sight) {
    const Vector3 ahead = {velocity.x + 1e-6F, velocity.y, velocity.z},
                  level = {ahead.z, 0, -ahead.x};
    const float level2 = ahead.x * ahead.x + ahead.z * ahead.z, speed2 = level2 + ahead.y * ahead.y;
    const float aside = (level.x * sight.x + level.z * sight.z) * sqrtf(speed2);
    const float onward = ahead.x * sight.x + ahead.z * sight.z, along = onward + ahead.y * sight.y;
    const float up = onward * ahead.y - level2 * sight.y;
    const float front = areas.x * along, side = areas.y * (aside - bank * up),
                top = areas.z * (up + bank * aside);
    const float scale = level2 * (1 + bank * bank);
    const float area2 = (front * front * scale + side * side + top * top) /
                        (scale * speed2 * vector3_dot(sight, sight) + 1e-37F);
    /* At the greatest speeds and distances the products overflow. */
    return lesser(area2, vector3_dot(areas, areas));
}

typedef struct BodyPose {
    Point at;
    Point ahead, aside, up; /* its axes on the canvas, a length long */
    Vector3 light;          /* the way to the light, in its own axes */
    float beat;             /* as in Pose */
} BodyPose;

/* It reaches no further from its middle than SHAPE_REACH along any of its axes. */
void body_cover(Coverage *coverage, Shape shape, const BodyPose *pose);

#endif
