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

static Interval between_walls(Interval so_far, float from, float step, float extent) {
    const float a = -from / step, b = (extent - from) / step;
    return (Interval){greater(lesser(a, b), so_far.low), lesser(greater(a, b), so_far.high)};
}

/* How far ahead the line through a pixel enters the world, and leaves it. If it misses, the
 * interval is empty. */
static Interval crossing(const Camera *camera, Point pixel) {
    const Vector3 eye = camera->lens.eye, ray = lens_ray(&camera->lens, pixel);
    Interval inside = {camera->lens.nearest, INFINITY};
    inside = between_walls(inside, eye.x, ray.x, camera->world.width);
    inside = between_walls(inside, eye.y, ray.y, camera->world.height);
    return between_walls(inside, eye.z, ray.z, camera->depth);
}

static Vector3 deep_to_world(const Camera *camera, Point pixel) {
    const Interval inside = crossing(camera, pixel);
    float ahead = camera->shot.distance;
    if (inside.low <= inside.high) ahead = clamped(ahead, inside.low, inside.high);
    return vector3_along(camera->lens.eye, lens_ray(&camera->lens, pixel), ahead);
}

static bool deep_shows_world_at(const Camera *camera, Point pixel) {
    const Interval inside = crossing(camera, pixel);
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

static size_t deep_probe(const Camera *camera, Point pixel, float radius, size_t most,
                         Disc *discs) {
    const Interval inside = crossing(camera, pixel);
    const Vector3 ray = lens_ray(&camera->lens, pixel);
    const float step = (inside.high - inside.low) / (float)most;
    if (!(step >= 0)) return 0;
    for (size_t i = 0; i < most; i++) {
        const Vector3 at =
            vector3_along(camera->lens.eye, ray, inside.low + ((float)i + 0.5F) * step);
        discs[i] = (Disc){at.x, at.y, greater(radius, hypotf(ray.x, ray.y) * step / 2)};
    }
    return most;
}

const Projection PERSPECTIVE = {deep_scale,    deep_scale_at,       deep_stage,     deep_to_pixel,
                                deep_to_world, deep_shows_world_at, deep_direction, deep_offset,
                                deep_copies,   deep_drag,           deep_probe};
