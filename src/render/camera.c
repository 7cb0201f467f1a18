#include "render/camera.h"

/* Zooming in stops with this much of the world's shorter side in view, but any world can be
 * enlarged at least LEAST_TOP_ZOOM times. */
#define CLOSEST_VIEW 20.0F /* units */
#define LEAST_TOP_ZOOM 40.0F

/* One of the camera's two directions, which behave alike. */
typedef struct Axis {
    float start, length; /* of the viewport, in pixels */
    float world, center; /* units */
    float scale;
    bool wraps;
} Axis;

float camera_scale(const Camera *camera) {
    if (camera->depth > 0) return lens_scale(&camera->lens, camera->shot.distance);
    return camera->zoom * lesser(camera->viewport.width / camera->world.width,
                                 camera->viewport.height / camera->world.height);
}

float camera_scale_at(const Camera *camera, Vector3 position) {
    if (camera->depth <= 0) return camera_scale(camera);
    const float ahead = lens_seen(&camera->lens, position).z;
    return ahead >= camera->lens.nearest ? lens_scale(&camera->lens, ahead) : 0;
}

static Axis across(const Camera *camera) {
    return (Axis){camera->viewport.x, camera->viewport.width, camera->world.width,
                  camera->center.x,   camera_scale(camera),   camera->wraps};
}

static Axis down(const Camera *camera) {
    return (Axis){camera->viewport.y, camera->viewport.height, camera->world.height,
                  camera->center.y,   camera_scale(camera),    camera->wraps};
}

/* Less than a pixel to either side is not worth a border. */
static bool fills(Axis axis) {
    return axis.world * axis.scale > axis.length - 1;
}

static float origin_of(Axis axis) {
    return axis.start + axis.length / 2 - axis.center * axis.scale;
}

/* How near the center may come to an edge of the world. */
static float keep_off(Axis axis) {
    return lesser(axis.length / axis.scale, axis.world) / 2;
}

static float within_edges(Axis axis) {
    return clamped(axis.center, keep_off(axis), axis.world - keep_off(axis));
}

/* How far past an edge the view looks, in pixels: negative before the world, positive after. */
static float overhang(Axis axis) {
    return (axis.center - within_edges(axis)) * axis.scale;
}

static void settle(Camera *camera) {
    const float shorter = lesser(camera->world.width, camera->world.height);
    camera->zoom = clamped(camera->zoom, 1, greater(shorter / CLOSEST_VIEW, LEAST_TOP_ZOOM));
    camera->center = (Vector){within_edges(across(camera)), within_edges(down(camera))};
}

Camera camera_fitted(Rect viewport, float ui_scale, const WorldView *view) {
    viewport.width = greater(viewport.width, 1);
    viewport.height = greater(viewport.height, 1);
    Camera camera = {.viewport = viewport,
                     .ui_scale = ui_scale,
                     .world = view->size,
                     .wraps = view->settings->world.edges == EDGES_WRAP && view->depth <= 0,
                     .depth = view->depth};
    camera_fit(&camera);
    const float distance = view->size.height + view->depth;
    camera_aim(
        &camera,
        (Shot){{camera.center.x, camera.center.y, view->depth / 2}, 0, 0, distance, 1, distance});
    return camera;
}

void camera_aim(Camera *camera, Shot shot) {
    camera->shot = shot;
    camera->lens = lens_for(shot, camera->viewport);
}

void camera_update(Camera *camera, Rect viewport, float ui_scale, const WorldView *view) {
    const Camera old = *camera;
    *camera = camera_fitted(viewport, ui_scale, view);
    if (camera->depth > 0 && old.depth > 0) camera_aim(camera, old.shot);
    if (camera->depth > 0 || old.depth > 0) return;
    camera->zoom = old.zoom;
    camera->center = (Vector){old.center.x * (camera->world.width / old.world.width),
                              old.center.y * (camera->world.height / old.world.height)};
    const bool same_view = camera->viewport.width == old.viewport.width &&
                           camera->viewport.height == old.viewport.height;
    const bool same_world = camera->world.width == old.world.width &&
                            camera->world.height == old.world.height && camera->wraps == old.wraps;
    if (!same_view || !same_world) settle(camera);
}

void camera_fit(Camera *camera) {
    camera->zoom = 1;
    camera->center = (Vector){camera->world.width / 2, camera->world.height / 2};
}

static float unwrapped_position(Axis axis, float pixel) {
    return axis.center + (pixel - axis.start - axis.length / 2) / axis.scale;
}

void camera_zoom_at(Camera *camera, Point pixel, float factor) {
    if (!(factor > 0)) return;
    const Vector3 held = camera_to_world(camera, pixel);
    camera->zoom *= factor;
    settle(camera);
    camera->center.x += held.x - unwrapped_position(across(camera), pixel.x);
    camera->center.y += held.y - unwrapped_position(down(camera), pixel.y);
    settle(camera);
}

/* A view that following left past an edge may stay there, but not go further. */
static float panned(Axis axis, float pixels) {
    return clamped(axis.center - pixels / axis.scale, lesser(keep_off(axis), axis.center),
                   greater(axis.world - keep_off(axis), axis.center));
}

void camera_pan(Camera *camera, Point pixels) {
    camera->center = (Vector){panned(across(camera), pixels.x), panned(down(camera), pixels.y)};
}

static float following(Axis axis, float position) {
    axis.center = clamped(position, 0, axis.world);
    return axis.wraps && fills(axis) ? axis.center : within_edges(axis);
}

void camera_follow(Camera *camera, Vector position) {
    camera->center =
        (Vector){following(across(camera), position.x), following(down(camera), position.y)};
}

static float stage_inset(Axis axis) {
    const float spare = axis.length - greater(axis.world * axis.scale, 1);
    return fills(axis) ? 0 : floorf(spare / 2 + 0.01F);
}

Rect camera_stage(const Camera *camera) {
    const Rect viewport = camera->viewport;
    if (camera->depth > 0) return viewport;
    const float x = stage_inset(across(camera)), y = stage_inset(down(camera));
    return (Rect){viewport.x + x, viewport.y + y, viewport.width - 2 * x, viewport.height - 2 * y};
}

static float to_pixel(Axis axis, float position) {
    float offset = position - axis.center;
    if (offset > axis.world / 2 && overhang(axis) < 0) offset -= axis.world;
    if (offset < -axis.world / 2 && overhang(axis) > 0) offset += axis.world;
    return axis.start + axis.length / 2 + offset * axis.scale;
}

Point camera_to_pixel(const Camera *camera, Vector3 position) {
    if (camera->depth > 0) return lens_pixel(&camera->lens, lens_seen(&camera->lens, position));
    return (Point){to_pixel(across(camera), position.x), to_pixel(down(camera), position.y)};
}

static float to_world(Axis axis, float pixel) {
    const float position = unwrapped_position(axis, pixel);
    if (position < 0 && overhang(axis) < 0) return position + axis.world;
    if (position >= axis.world && overhang(axis) > 0) return position - axis.world;
    return position;
}

static Interval between_walls(Interval so_far, float from, float step, float extent) {
    const float a = -from / step, b = (extent - from) / step;
    return (Interval){greater(lesser(a, b), so_far.low), lesser(greater(a, b), so_far.high)};
}

Interval camera_crossing(const Camera *camera, Point pixel) {
    const Vector3 eye = camera->lens.eye, ray = lens_ray(&camera->lens, pixel);
    Interval inside = {camera->lens.nearest, INFINITY};
    inside = between_walls(inside, eye.x, ray.x, camera->world.width);
    inside = between_walls(inside, eye.y, ray.y, camera->world.height);
    return between_walls(inside, eye.z, ray.z, camera->depth);
}

bool camera_shows_world_at(const Camera *camera, Point pixel) {
    if (!rect_contains(camera_stage(camera), pixel)) return false;
    if (camera->depth <= 0) return true;
    const Interval inside = camera_crossing(camera, pixel);
    return inside.low <= inside.high;
}

Vector3 camera_to_world(const Camera *camera, Point pixel) {
    if (camera->depth <= 0) {
        return (Vector3){to_world(across(camera), pixel.x), to_world(down(camera), pixel.y), 0};
    }
    const Interval inside = camera_crossing(camera, pixel);
    float ahead = camera->shot.distance;
    if (inside.low <= inside.high) ahead = clamped(ahead, inside.low, inside.high);
    return vector3_along(camera->lens.eye, lens_ray(&camera->lens, pixel), ahead);
}

Point camera_direction(const Camera *camera, Vector3 position, Vector3 direction) {
    if (camera->depth <= 0) return (Point){direction.x, direction.y};
    return lens_step(&camera->lens, lens_seen(&camera->lens, position), direction);
}

static size_t axis_origins(Axis axis, float margin, float origins[3]) {
    const float extent = axis.world * axis.scale, inset = stage_inset(axis);
    const float low = axis.start + inset - margin, high = axis.start + axis.length - inset + margin;
    const float origin = origin_of(axis);
    size_t count = 0;
    origins[count++] = origin;
    if (axis.wraps && origin > low) origins[count++] = origin - extent;
    if (axis.wraps && origin + extent < high) origins[count++] = origin + extent;
    return count;
}

size_t camera_origins(const Camera *camera, float margin, Point origins[MAX_ORIGINS]) {
    float xs[3], ys[3];
    const size_t columns = axis_origins(across(camera), margin, xs);
    const size_t rows = axis_origins(down(camera), margin, ys);
    for (size_t row = 0; row < rows; row++) {
        for (size_t column = 0; column < columns; column++) {
            origins[row * columns + column] = (Point){xs[column], ys[row]};
        }
    }
    return rows * columns;
}
