/* Obstacles: listed once for the frame, then drawn band by band. Those that touch merge into one
 * body with one rim. */
#ifndef BOIDS_RENDER_SOLIDS_H
#define BOIDS_RENDER_SOLIDS_H

#include "render/buffer.h"
#include "render/canvas.h"
#include "render/frame.h"

typedef struct Solids {
    Buffer list;
    Buffer rows; /* those of each solid, kept apart as every band reads them all */
    size_t count;
} Solids;

/* False, with none listed, when memory runs out. */
bool solids_list(Solids *solids, const Frame *frame);

/* `depths` has room for a float for each pixel in the canvas's clip. */
void solids_draw(const Solids *solids, const Canvas *canvas, const Frame *frame, float *depths);

#endif
