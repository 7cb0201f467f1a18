/* The balls and rods of a deep world: listed once for the frame, then traced band by band. They are
 * cut off at the walls of the world. */
#ifndef BOIDS_RENDER_DEEP_CAPSULES_H
#define BOIDS_RENDER_DEEP_CAPSULES_H

#include "base/buffer.h"
#include "canvas/canvas.h"
#include "canvas/depth_buffer.h"
#include "render/frame.h"

typedef struct Capsules {
    Buffer list; /* the nearest first */
    size_t count;
} Capsules;

/* False, with none listed, when memory runs out. */
bool capsules_list(Capsules *capsules, const Frame *frame);

/* `depths` has the canvas's clip as its box. False if none is there, and it is then left unset. */
bool capsules_draw(const Capsules *capsules, const Canvas *canvas, const Frame *frame,
                   const DepthBuffer *depths);

/* Its outline, with a plumb line from each end to the floor, which shows how far back it is. */
void capsule_outline(const Canvas *canvas, const Frame *frame, Obstacle capsule, float width,
                     Color color);

#endif
