/* Boids too small to have a shape, each a splat of ink shared among four pixels. */
#ifndef BOIDS_RENDER_SPLATS_H
#define BOIDS_RENDER_SPLATS_H

#include "render/shading.h"

typedef struct Splats {
    VisibleBoids visible;
    const Shading *shading;
    float amount; /* of ink for each boid; 0 draws none */
} Splats;

/* `presence`, 0 to 1, fades them out as shapes take over. */
Splats splats_plan(const Frame *frame, const Shading *shading, float presence, int band_height);

void splats_draw(const Splats *splats, Accumulator *accumulator);

#endif
