/* Perspective: from positions in a deep world to pixels, and back. The horizon is always level. */
#ifndef BOIDS_RENDER_LENS_H
#define BOIDS_RENDER_LENS_H

#include "canvas/rect.h"

#include <stddef.h>

/* Where a camera stands and how wide it sees, whatever the size of the picture. */
typedef struct Shot {
    Vector3 focus;    /* the position in the middle of the picture */
    float yaw, pitch; /* radians that the camera has gone to the right and up, round the focus */
    float distance;   /* from the focus to the eye */
    float focal;      /* the focal length, in heights of the picture */
    float haze_reach; /* haze thickens from this far before the focus to this far behind it */
} Shot;

/* `share` of the way from one to the other. */
Shot shot_mix(Shot from, Shot to, float share);

typedef struct Lens {
    Vector3 eye, right, down, forward;
    Point center;
    float focal;   /* pixels */
    float nearest; /* nothing less far ahead than this is drawn */
    float haze_start, haze_per_unit;
} Lens;

Lens lens_for(Shot shot, Rect viewport);

/* A direction, and a position, in the lens's own axes: to the right, down and ahead. */
static inline Vector3 lens_turned(const Lens *lens, Vector3 direction) {
    return (Vector3){vector3_dot(direction, lens->right), vector3_dot(direction, lens->down),
                     vector3_dot(direction, lens->forward)};
}

static inline Vector3 lens_seen(const Lens *lens, Vector3 position) {
    return lens_turned(lens, vector3_between(lens->eye, position));
}

/* Pixels a unit, for something that is seen this far ahead. */
static inline float lens_scale(const Lens *lens, float ahead) {
    return lens->focal / greater(ahead, lens->nearest);
}

static inline Point lens_pixel(const Lens *lens, Vector3 seen) {
    return point_along(lens->center, (Point){seen.x, seen.y}, lens_scale(lens, seen.z));
}

/* 0 for clear air, 1 for the thickest haze. */
static inline float lens_haze(const Lens *lens, float ahead) {
    return clamped((ahead - lens->haze_start) * lens->haze_per_unit, 0, 1);
}

/* The pixels that a short step in the world takes up, for each unit of lens_scale(). */
static inline Point lens_step(const Lens *lens, Vector3 seen, Vector3 step) {
    const Vector3 turned = lens_turned(lens, step);
    return point_along((Point){turned.x, turned.y}, (Point){seen.x, seen.y}, -turned.z / seen.z);
}

/* The way from the eye through a pixel, so long that it goes one unit ahead. */
static inline Vector3 lens_ray(const Lens *lens, Point pixel) {
    const Point offset = point_between(lens->center, pixel);
    return vector3_along(vector3_along(lens->forward, lens->right, offset.x / lens->focal),
                         lens->down, offset.y / lens->focal);
}

static inline Interval between_walls(Interval so_far, float from, float step, float extent) {
    const float pace = 1 / step, a = -from * pace, b = (extent - from) * pace;
    return (Interval){greater(lesser(a, b), so_far.low), lesser(greater(a, b), so_far.high)};
}

/* How far ahead such a ray enters a box that has a corner at the origin, and leaves it. */
static inline Interval lens_crossing(const Lens *lens, Vector3 ray, Vector3 extent) {
    Interval inside = {lens->nearest, INFINITY};
    inside = between_walls(inside, lens->eye.x, ray.x, extent.x);
    inside = between_walls(inside, lens->eye.y, ray.y, extent.y);
    return between_walls(inside, lens->eye.z, ray.z, extent.z);
}

/* The pixels of a polygon, less what is behind the lens; two corners make a line. The polygon is
 * convex and `pixels` has room for one more corner. Returns how many there are. */
size_t lens_outline(const Lens *lens, const Vector3 *corners, size_t count, Point *pixels);

#endif
