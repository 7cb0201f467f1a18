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

/* A camera that shows the whole of a flat world. For a deep one, see framing.h. */
Camera camera_fitted(Rect viewport, float ui_scale, const WorldView *view);

/* Takes up a new viewport, scale or world size, keeping the zoom and the same part of the world
 * in the middle. Call it each frame. */
void camera_update(Camera *camera, Rect viewport, float ui_scale, const WorldView *view);

void camera_aim(Camera *camera, Shot shot);

void camera_fit(Camera *camera);

/* Multiplies the zoom, keeping the position under `pixel` there as far as the world's edges allow.
 */
void camera_zoom_at(Camera *camera, Point pixel, float factor);

/* Moves the picture by `pixels`, as a drag does. */
void camera_pan(Camera *camera, Point pixels);

/* Puts `position` in the middle, as far as the world's edges allow. */
void camera_follow(Camera *camera, Vector position);

/* Pixels per world unit: at the focus, and at a position. The latter is 0 behind the lens. */
float camera_scale(const Camera *camera);
float camera_scale_at(const Camera *camera, Vector3 position);

/* The pixels of the viewport in which there is world. */
Rect camera_stage(const Camera *camera);

/* Both allow for a view that looks past a wrapping edge. A pixel off the stage gives a position
 * outside the world. In depth, the position under a pixel is as far ahead as the focus, or as near
 * to that as the world allows. */
Point camera_to_pixel(const Camera *camera, Vector3 position);
Vector3 camera_to_world(const Camera *camera, Point pixel);

/* How far ahead the line through a pixel enters a deep world, and leaves it. If it misses, the
 * interval is empty. */
Interval camera_crossing(const Camera *camera, Point pixel);
bool camera_shows_world_at(const Camera *camera, Point pixel);

/* A direction in the world, as seen at a position: its length is kept unless it points into the
 * picture. */
Point camera_direction(const Camera *camera, Vector3 position, Vector3 direction);

/* Where the world's corner (0, 0) lies on the canvas. A wrapping world repeats, so there is one
 * origin for each copy that comes within `margin` pixels of the stage. Returns how many. */
enum { MAX_ORIGINS = 9 };
size_t camera_origins(const Camera *camera, float margin, Point origins[MAX_ORIGINS]);

#endif
