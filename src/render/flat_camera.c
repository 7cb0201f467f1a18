/* The camera of a flat world, which zooms and pans. */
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

static float flat_scale(const Camera *camera) {
    return camera->zoom * lesser(camera->viewport.width / camera->world.width,
                                 camera->viewport.height / camera->world.height);
}

static Axis across(const Camera *camera) {
    return (Axis){camera->viewport.x, camera->viewport.width, camera->world.width,
                  camera->center.x,   flat_scale(camera),     camera->wraps};
}

static Axis down(const Camera *camera) {
    return (Axis){camera->viewport.y, camera->viewport.height, camera->world.height,
                  camera->center.y,   flat_scale(camera),      camera->wraps};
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

void camera_settle(Camera *camera) {
    const float shorter = lesser(camera->world.width, camera->world.height);
    camera->zoom = clamped(camera->zoom, 1, greater(shorter / CLOSEST_VIEW, LEAST_TOP_ZOOM));
    camera->center = (Vector){within_edges(across(camera)), within_edges(down(camera))};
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
    camera_settle(camera);
    camera->center.x += held.x - unwrapped_position(across(camera), pixel.x);
    camera->center.y += held.y - unwrapped_position(down(camera), pixel.y);
    camera_settle(camera);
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

static Rect flat_stage(const Camera *camera) {
    const Rect viewport = camera->viewport;
    const float x = stage_inset(across(camera)), y = stage_inset(down(camera));
    return (Rect){viewport.x + x, viewport.y + y, viewport.width - 2 * x, viewport.height - 2 * y};
}

static float to_pixel(Axis axis, float position) {
    float offset = position - axis.center;
    if (offset > axis.world / 2 && overhang(axis) < 0) offset -= axis.world;
    if (offset < -axis.world / 2 && overhang(axis) > 0) offset += axis.world;
    return axis.start + axis.length / 2 + offset * axis.scale;
}

static float to_world(Axis axis, float pixel) {
    const float position = unwrapped_position(axis, pixel);
    if (position < 0 && overhang(axis) < 0) return position + axis.world;
    if (position >= axis.world && overhang(axis) > 0) return position - axis.world;
    return position;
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

/* The projection */

static float flat_scale_at(const Camera *camera, Vector3 position) {
    (void)position;
    return flat_scale(camera);
}

static Point flat_to_pixel(const Camera *camera, Vector3 position) {
    return (Point){to_pixel(across(camera), position.x), to_pixel(down(camera), position.y)};
}

static Vector3 flat_to_world(const Camera *camera, Point pixel) {
    return (Vector3){to_world(across(camera), pixel.x), to_world(down(camera), pixel.y), 0};
}

static bool flat_shows_world_at(const Camera *camera, Point pixel) {
    return rect_contains(flat_stage(camera), pixel);
}

static Point flat_direction(const Camera *camera, Vector3 position, Vector3 direction) {
    (void)camera, (void)position;
    return (Point){direction.x, direction.y};
}

static Point flat_offset(const Camera *camera, Vector3 position, Vector3 offset) {
    (void)position;
    return (Point){offset.x * flat_scale(camera), offset.y * flat_scale(camera)};
}

static size_t flat_copies(const Camera *camera, Vector3 position, Point copies[MAX_ORIGINS]) {
    const size_t count = camera_origins(camera, INFINITY, copies);
    for (size_t i = 0; i < count; i++)
        copies[i] = point_along(copies[i], (Point){position.x, position.y}, flat_scale(camera));
    return count;
}

/* It is measured on screen, since the two may lie on different sides of a wrapping edge. */
static Vector flat_drag(const Camera *camera, Vector3 anchor, Point pixel) {
    const Point pixels = point_between(flat_to_pixel(camera, anchor), pixel);
    return (Vector){pixels.x / flat_scale(camera), pixels.y / flat_scale(camera)};
}

const Projection FLAT_PROJECTION = {
    flat_scale,          flat_scale_at,  flat_stage,  flat_to_pixel, flat_to_world,
    flat_shows_world_at, flat_direction, flat_offset, flat_copies,   flat_drag};
