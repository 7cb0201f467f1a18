/* What life adds to the picture: food on the ground, and a brief mark for a catch or a birth. */
#ifndef BOIDS_RENDER_PASTURE_H
#define BOIDS_RENDER_PASTURE_H

#include "canvas/canvas.h"
#include "render/frame.h"

#define RIPPLE_SECONDS 0.45F /* simulated */

/* The canvas is clipped to a band of the stage. */
void pasture_draw(const Canvas *canvas, const Frame *frame);

enum { MOST_RIPPLES = 48 };

typedef struct Ripple {
    Point at;
    float radius, width;
    Color color;
} Ripple;

typedef struct Ripples {
    Ripple list[MOST_RIPPLES];
    uint32_t count;
} Ripples;

void ripples_list(Ripples *ripples, const Frame *frame);
void ripples_draw(const Ripples *ripples, const Canvas *canvas);

#endif
