/* Moving boids back along their velocity to the moment of a frame. */
#ifndef BOIDS_RENDER_REWIND_H
#define BOIDS_RENDER_REWIND_H

#include "render/frame.h"

typedef struct Rewind {
    float seconds;
    float reach; /* units: no boid moves further along an axis, whatever its velocity says */
    bool wraps;
} Rewind;

static inline Rewind rewind_for(const Frame *frame, float top_speed) {
    const float seconds = frame_lag(frame);
    return (Rewind){seconds, top_speed * seconds, frame->view.settings->world.edges == EDGES_WRAP};
}

/* One coordinate. It is mirrored at a solid edge, but left beyond a wrapping one: there the next
 * copy of the world shows it, so that a boid slides across the seam. */
static inline float rewound(Rewind rewind, float place, float velocity, float extent) {
    const float moved = place - clamped(velocity * rewind.seconds, -rewind.reach, rewind.reach);
    return rewind.wraps ? moved : lesser(fabsf(moved), 2 * extent - moved);
}

#endif
