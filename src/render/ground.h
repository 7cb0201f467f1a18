/* What lies under everything: the ground, the world's border and the grid. */
#ifndef BOIDS_RENDER_GROUND_H
#define BOIDS_RENDER_GROUND_H

#include "canvas/canvas.h"
#include "canvas/quad.h"
#include "render/frame.h"

/* What to add, 0 to 1, to four pixels of a row before their levels are rounded down. It hides the
 * bands that eight bits leave in a slow gradient. */
Quad ground_dither(int y);

/* Sets every pixel in the canvas's clip. */
void ground_draw(const Canvas *canvas, const Frame *frame);

/* The grid's column under each column of the stage's pixels, which is the same for every band. */
typedef struct GridColumns {
    uint32_t at[MAX_CANVAS_SIDE];
} GridColumns;

void ground_find_columns(GridColumns *columns, const Frame *frame, Box stage);

/* The canvas is clipped to a band of that stage. */
void ground_draw_grid(const Canvas *canvas, const Frame *frame, const GridColumns *columns);

#endif
