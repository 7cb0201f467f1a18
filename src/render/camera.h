/* Which part of the world a rectangle of the canvas shows. World positions are Vector3s and canvas
 * positions are Points.
 *
 * Zooming and panning keep the view within the world, and center a world that does not fill it.
 * Only following looks past a wrapping edge, where the world is seen to go on.
 *
 * A deep world is seen through a lens instead, and only once, however it wraps. Its camera is moved
 * by camera_aim() alone. */
#ifndef BOIDS_RENDER_CAMERA_H
#define BOIDS_RENDER_CAMERA_H

#include "canvas/rect.h"
#include "render/lens.h"
#include "sim/view.h"

typedef struct Camera {
    Rect viewport;  /* whole pixels of the canvas */
    float ui_scale; /* pixels per point, for the width of lines */
    Size world;
    bool wraps;
    Vector center; /* the position in the middle of the viewport */
    float zoom;    /* 1 just fits the world, and is the least */

    float depth; /* of the world; the rest holds only if that is above 0 */
    Shot shot;
    Lens lens;
} Camera;

enum { MAX_ORIGINS = 9 };

/* All that differs between seeing a flat world and a deep one. Tools and overlays ask through the
 * camera_ calls below, which say what each is, and need not know which world they are in. */
typedef struct Projection {
    float (*scale)(const Camera *camera);
    float (*scale_at)(const Camera *camera, Vector3 position);
    Rect (*stage)(const Camera *camera);
    Point (*to_pixel)(const Camera *camera, Vector3 position);
    Vector3 (*to_world)(const Camera *camera, Point pixel);
    bool (*shows_world_at)(const Camera *camera, Point pixel);
    Point (*direction)(const Camera *camera, Vector3 position, Vector3 direction);
    Point (*offset)(const Camera *camera, Vector3 position, Vector3 offset);
    size_t (*copies)(const Camera *camera, Vector3 position, Point copies[MAX_ORIGINS]);
    Vector (*drag)(const Camera *camera, Vector3 anchor, Point pixel);
} Projection;

extern const Projection FLAT_PROJECTION, PERSPECTIVE;

static inline const Projection *camera_projection(const Camera *camera) {
    return camera->depth > 0 ? &PERSPECTIVE : &FLAT_PROJECTION;
}

/* A camera that shows the whole of a flat world. For a deep one, see framing.h. */
Camera camera_fitted(Rect viewport, float ui_scale, const WorldView *view);

/* Takes up a new viewport, scale or world size, keeping the zoom and the same part of the world
 * in the middle. Call it each frame. */
void camera_update(Camera *camera, Rect viewport, float ui_scale, const WorldView *view);

void camera_aim(Camera *camera, Shot shot);

/* For a flat world */

void camera_fit(Camera *camera);

/* Brings the zoom and the center within their limits. */
void camera_settle(Camera *camera);

/* Multiplies the zoom, keeping the position under `pixel` there as far as the world's edges allow.
 */
void camera_zoom_at(Camera *camera, Point pixel, float factor);

/* Moves the picture by `pixels`, as a drag does. */
void camera_pan(Camera *camera, Point pixels);

/* Puts `position` in the middle, as far as the world's edges allow. */
void camera_follow(Camera *camera, Vector position);

/* Where the world's corner (0, 0) lies on the canvas. A wrapping world repeats, so there is one
 * origin for each copy that comes within `margin` pixels of the stage. Returns how many. */
size_t camera_origins(const Camera *camera, float margin, Point origins[MAX_ORIGINS]);

/* For a deep world */

/* How far ahead the line through a pixel enters the world, and leaves it. If it misses, the
 * interval is empty. */
Interval camera_crossing(const Camera *camera, Point pixel);

/* For any world */

/* Pixels per world unit, at the focus. */
static inline float camera_scale(const Camera *camera) {
    return camera_projection(camera)->scale(camera);
}

/* The same at a position; 0 behind the lens. */
static inline float camera_scale_at(const Camera *camera, Vector3 position) {
    return camera_projection(camera)->scale_at(camera, position);
}

/* The pixels of the viewport in which there is world. */
static inline Rect camera_stage(const Camera *camera) {
    return camera_projection(camera)->stage(camera);
}

/* This and the next allow for a view that looks past a wrapping edge. */
static inline Point camera_to_pixel(const Camera *camera, Vector3 position) {
    return camera_projection(camera)->to_pixel(camera, position);
}

/* A pixel off the stage gives a position outside the world. In depth, the position under a pixel is
 * as far ahead as the focus, or as near to that as the world allows. */
static inline Vector3 camera_to_world(const Camera *camera, Point pixel) {
    return camera_projection(camera)->to_world(camera, pixel);
}

static inline bool camera_shows_world_at(const Camera *camera, Point pixel) {
    return camera_projection(camera)->shows_world_at(camera, pixel);
}

/* A direction in the world, as seen at a position: its length is kept unless it points into the
 * picture. */
static inline Point camera_direction(const Camera *camera, Vector3 position, Vector3 direction) {
    return camera_projection(camera)->direction(camera, position, direction);
}

/* The pixels from a position to the one that lies this far from it. */
static inline Point camera_offset(const Camera *camera, Vector3 position, Vector3 offset) {
    return camera_projection(camera)->offset(camera, position, offset);
}

/* Each pixel at which a position is seen. Returns how many there are. */
static inline size_t camera_copies(const Camera *camera, Vector3 position,
                                   Point copies[MAX_ORIGINS]) {
    return camera_projection(camera)->copies(camera, position, copies);
}

/* How far, in x and y of the world, it is from a position that was pressed to a pixel. */
static inline Vector camera_drag(const Camera *camera, Vector3 anchor, Point pixel) {
    return camera_projection(camera)->drag(camera, anchor, pixel);
}

/* The position under a pixel that is as far ahead of the eye as `anchor` is. */
static inline Vector3 camera_beside(const Camera *camera, Vector3 anchor, Point pixel) {
    if (camera->depth == 0) return camera_to_world(camera, pixel);
    const Lens *lens = &camera->lens;
    return vector3_along(lens->eye, lens_ray(lens, pixel), lens_seen(lens, anchor).z);
}

#endif
