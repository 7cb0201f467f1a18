/* The camera of a deep world, which looks through a lens. */
#include "render/camera.h"

static float deep_scale(const Camera *camera) {
    return lens_scale(&camera->lens, camera->shot.distance);
}

static float deep_scale_at(const Camera *camera, Vector3 position) {
    const float ahead = lens_seen(&camera->lens, position).z;
    return ahead >= camera->lens.nearest ? lens_scale(&camera->lens, ahead) : 0;
}

static Rect deep_stage(const Camera *camera) {
    return camera->viewport;
}

static Point deep_to_pixel(const Camera *camera, Vector3 position) {
    return lens_pixel(&camera->lens, lens_seen(&camera->lens, position));
}

Interval camera_crossing(const Camera *camera, Point pixel) {
    return lens_crossing(&camera->lens, lens_ray(&camera->lens, pixel),
                         (Vector3){camera->world.width, camera->world.height, camera->depth});
}

static Vector3 deep_to_world(const Camera *camera, Point pixel) {
    const Interval inside = camera_crossing(camera, pixel);
    float ahead = camera->shot.distance;
    if (inside.low <= inside.high) ahead = clamped(ahead, inside.low, inside.high);
    return vector3_along(camera->lens.eye, lens_ray(&camera->lens, pixel), ahead);
}

static bool deep_shows_world_at(const Camera *camera, Point pixel) {
    const Interval inside = camera_crossing(camera, pixel);
    return rect_contains(camera->viewport, pixel) && inside.low <= inside.high;
}

static Point deep_direction(const Camera *camera, Vector3 position, Vector3 direction) {
    return lens_step(&camera->lens, lens_seen(&camera->lens, position), direction);
}

static Point deep_offset(const Camera *camera, Vector3 position, Vector3 offset) {
    return point_between(deep_to_pixel(camera, position),
                         deep_to_pixel(camera, vector3_along(position, offset, 1)));
}

static size_t deep_copies(const Camera *camera, Vector3 position, Point copies[MAX_ORIGINS]) {
    copies[0] = deep_to_pixel(camera, position);
    return deep_scale_at(camera, position) > 0;
}

static Vector deep_drag(const Camera *camera, Vector3 anchor, Point pixel) {
    const Vector3 by = vector3_between(anchor, deep_to_world(camera, pixel));
    return (Vector){by.x, by.y};
}

const Projection PERSPECTIVE = {
    deep_scale,          deep_scale_at,  deep_stage,  deep_to_pixel, deep_to_world,
    deep_shows_world_at, deep_direction, deep_offset, deep_copies,   deep_drag};
