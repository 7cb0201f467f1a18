/* Which part of the world a rectangle of the canvas shows. World places are Vectors and canvas
 * places are Points.
 *
 * Zooming and panning keep the view within the world, and center a world that does not fill it.
 * Only following looks past a wrapping edge, where the world is seen to go on. */
#ifndef BOIDS_RENDER_CAMERA_H
#define BOIDS_RENDER_CAMERA_H

#include "canvas/rect.h"
#include "sim/view.h"

typedef struct Camera {
    Rect viewport;  /* whole pixels of the canvas */
    float ui_scale; /* pixels per point, for the width of lines */
    Size world;
    bool wraps;
    Vector center; /* the place in the middle of the viewport */
    float zoom;    /* 1 just fits the world, and is the least */
} Camera;

/* A camera that shows the whole world. */
Camera camera_fitted(Rect viewport, float ui_scale, const WorldView *view);

/* Takes up a new viewport, scale or world size, keeping the zoom and the same part of the world
 * in the middle. Call it each frame. */
void camera_update(Camera *camera, Rect viewport, float ui_scale, const WorldView *view);

void camera_fit(Camera *camera);

/* Multiplies the zoom, keeping the place under `pixel` there as far as the world's edges allow. */
void camera_zoom_at(Camera *camera, Point pixel, float factor);

/* Moves the picture by `pixels`, as a drag does. */
void camera_pan(Camera *camera, Point pixels);

/* Puts `place` in the middle, as far as the world's edges allow. */
void camera_follow(Camera *camera, Vector place);

/* Pixels per world unit. */
float camera_scale(const Camera *camera);

/* The pixels of the viewport in which there is world. */
Rect camera_stage(const Camera *camera);

/* Both allow for a view that looks past a wrapping edge. A pixel off the stage gives a place
 * outside the world. */
Point camera_to_pixel(const Camera *camera, Vector place);
Vector camera_to_world(const Camera *camera, Point pixel);

/* Where the world's corner (0, 0) lies on the canvas. A wrapping world repeats, so there is one
 * origin for each copy that comes within `margin` pixels of the stage. Returns how many. */
enum { MAX_ORIGINS = 9 };
size_t camera_origins(const Camera *camera, float margin, Point origins[MAX_ORIGINS]);

#endif
