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

/* Where a boid is drawn in this frame, which is the position for a camera to follow. It does not
 * read frame->camera. */
Vector3 frame_position(const Frame *frame, Boid boid);

/* A boid's length from nose to tail in world units, also under display.boid_size = auto. */
float frame_boid_size(const Frame *frame);

/* The same in pixels, as drawn: in depth, at the camera's focus. */
float frame_boid_pixels(const Frame *frame);
/* Pixels from nose to tail, where there are `scale` pixels to a unit. */
float frame_boid_pixels_at(const Frame *frame, float scale);

/* How each species is drawn. */
typedef struct Looks {
    bool are_alike;
    Shape shapes[MAX_SPECIES];
    float scales[MAX_SPECIES]; /* its length as a multiple of frame_boid_size() */
    float largest_scale;
} Looks;

Looks frame_looks(const Frame *frame);
float frame_species_pixels(const Frame *frame, const Looks *looks, uint32_t species);

/* Whether it has no ground. All is blended onto zeros then, which leaves colors multiplied by
 * alpha. */
static inline bool frame_is_transparent(const Frame *frame) {
    return frame->view.settings->display.background == BACKGROUND_TRANSPARENT;
}

/* The height of a cell of the grid, as drawn. */
float frame_cell_pixels(const Frame *frame);

/* Moving boids back along their velocity to the moment of a frame. */

typedef struct Interpolation {
    float seconds;
    float reach; /* units: no boid moves further along an axis, whatever its velocity says */
    bool wraps;
} Interpolation;

static inline Interpolation interpolation_for(const Frame *frame, float top_speed) {
    const float seconds = frame_lag(frame);
    return (Interpolation){seconds, top_speed * seconds,
                           frame->view.settings->world.edges == EDGES_WRAP};
}

/* One coordinate. It is mirrored at a solid edge, but left beyond a wrapping one: there the next
 * copy of the world shows it, so that a boid slides across the seam. */
static inline float interpolated(Interpolation interpolation, float position, float velocity,
                                 float extent) {
    const float moved = position - clamped(velocity * interpolation.seconds, -interpolation.reach,
                                           interpolation.reach);
    return interpolation.wraps ? moved : lesser(fabsf(moved), 2 * extent - moved);
}

static inline Vector3 interpolated_position(Interpolation interpolation, Vector3 position,
                                            Vector3 velocity, Vector3 extent) {
    return (Vector3){interpolated(interpolation, position.x, velocity.x, extent.x),
                     interpolated(interpolation, position.y, velocity.y, extent.y),
                     interpolated(interpolation, position.z, velocity.z, extent.z)};
}

#endif
