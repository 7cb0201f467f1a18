/* One picture's subject: a world, a camera and a moment. */
#ifndef BOIDS_RENDER_FRAME_H
#define BOIDS_RENDER_FRAME_H

#include "render/camera.h"
#include "sim/view.h"

typedef struct Frame {
    WorldView view;
    Camera camera;
    float fraction; /* 0 is the tick before, 1 the state as it is now */
} Frame;

/* How many simulated seconds before the world's present the frame is drawn. */
float frame_lag(const Frame *frame);

/* Where a boid is drawn in this frame, which is the place for a camera to follow. It does not
 * read frame->camera. */
Vector frame_place(const Frame *frame, BoidsBoid boid);

/* A boid's length from nose to tail in world units, also under display.boid_size = auto. */
float frame_boid_size(const Frame *frame);

/* The same in pixels, as drawn. */
float frame_boid_pixels(const Frame *frame);

#endif
