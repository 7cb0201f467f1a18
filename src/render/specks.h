/* Boids too small to have a shape, each a speck of ink shared among four pixels. */
#ifndef BOIDS_RENDER_SPECKS_H
#define BOIDS_RENDER_SPECKS_H

#include "render/shading.h"

typedef struct Specks {
    Sight sight;
    const Shading *shading;
    float amount; /* of ink for each boid; 0 draws none */
} Specks;

/* `presence`, 0 to 1, fades them out as shapes take over. */
Specks specks_plan(const Frame *frame, const Shading *shading, float presence, int band_height);

void specks_draw(const Specks *specks, Sheet *sheet);

#endif
