#include "render/frame.h"

#define USUAL_BOID_SIZE 11.0F /* units */

float frame_lag(const Frame *frame) {
    const Settings *settings = frame->view.settings;
    const float tick = 1 / settings->world.tick_rate;
    /* A boid that crosses much of the world in a tick has no path that the eye could follow. */
    const float room = lesser(frame->view.size.width, frame->view.size.height) / 2;
    if (frame->view.run.tick == 0 || settings->flock.max_speed * tick > room) return 0;
    return (1 - clamped(frame->fraction, 0, 1)) * tick;
}

static float wrapped(float place, float extent) {
    if (place < 0) return place + extent;
    return place >= extent ? place - extent : place;
}

Vector frame_place(const Frame *frame, BoidsBoid boid) {
    const Interpolation interpolation =
        interpolation_for(frame, frame->view.settings->flock.max_speed);
    const Size size = frame->view.size;
    const Vector place = {interpolated(interpolation, boid.x, boid.vx, size.width),
                          interpolated(interpolation, boid.y, boid.vy, size.height)};
    if (!interpolation.wraps) return place;
    return (Vector){wrapped(place.x, size.width), wrapped(place.y, size.height)};
}

/* The usual size, but less in a tiny world, and more in a vast one that has room for it. */
float frame_boid_size(const Frame *frame) {
    const WorldView *view = &frame->view;
    if (view->settings->display.boid_size >= 0) return view->settings->display.boid_size;
    const float side = lesser(view->size.width, view->size.height);
    const float room = view->size.width * view->size.height / greater((float)view->boids.count, 1);
    return lesser(side / 50, greater(USUAL_BOID_SIZE, lesser(side / 120, sqrtf(room) / 2.5F)));
}

float frame_boid_pixels(const Frame *frame) {
    const Rect viewport = frame->camera.viewport;
    return lesser(frame_boid_size(frame) * camera_scale(&frame->camera),
                  lesser(viewport.width, viewport.height) / 2);
}

float frame_cell_pixels(const Frame *frame) {
    return camera_scale(&frame->camera) * frame->view.size.height / (float)frame->view.rows;
}
