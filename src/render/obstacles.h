/* Obstacles: listed once for the frame, then drawn band by band. Those that touch merge into one
 * body with one rim. */
#ifndef BOIDS_RENDER_OBSTACLES_H
#define BOIDS_RENDER_OBSTACLES_H

#include "base/buffer.h"
#include "canvas/canvas.h"
#include "render/frame.h"

typedef struct ObstacleList {
    Buffer list;
    Buffer rows; /* those of each obstacle, kept apart as every band reads them all */
    size_t count;
} ObstacleList;

/* False, with none listed, when memory runs out. */
bool obstacles_list(ObstacleList *obstacles, const Frame *frame);

/* `depths` has room for a float for each pixel in the canvas's clip. */
void obstacles_draw(const ObstacleList *obstacles, const Canvas *canvas, const Frame *frame,
                    float *depths);

#endif
