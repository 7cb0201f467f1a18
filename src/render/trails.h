/* The paths that boids have just flown, fading with age: listed once for the frame, then drawn
 * band by band. They are kept in the world and timed by its clock, so neither the frame rate nor
 * the camera has any bearing on them. */
#ifndef BOIDS_RENDER_TRAILS_H
#define BOIDS_RENDER_TRAILS_H

#include "base/buffer.h"
#include "canvas/depth_buffer.h"
#include "render/history.h"
#include "render/shading.h"

typedef struct Trails {
    Buffer list;
    uint32_t count, capacity;

} Trails;

/* False, with none listed, when memory runs out. */
bool trails_list(Trails *trails, const Frame *frame, const History *history,
                 const Shading *shading);

/* `depths` is NULL if nothing hides them. */
void trails_draw(const Trails *trails, Accumulator *accumulator, const Shading *shading,
                 const DepthBuffer *depths);

#endif
