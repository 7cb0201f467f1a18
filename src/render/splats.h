/* Boids too small to have a shape, each a splat of ink shared among four pixels. */
#ifndef BOIDS_RENDER_SPLATS_H
#define BOIDS_RENDER_SPLATS_H

#include "render/shading.h"

/* A boid is a splat up to the first length in pixels, a shape from the second, and between them
 * some of each. */
#define SPLAT_LENGTH 2.7F
#define SHAPE_LENGTH 3.7F

/* 0 for a splat, and 1 for a shape. */
static inline float splat_shapeliness(float length) {
    return smooth_step((length - SPLAT_LENGTH) / (SHAPE_LENGTH - SPLAT_LENGTH));
}

typedef struct Splats {
    VisibleBoids visible;
    const Shading *shading;
    float amounts[MAX_SPECIES]; /* of ink for each boid, fading as its shape takes over */
    bool shows, differ;
} Splats;

Splats splats_plan(const Frame *frame, const Shading *shading, int band_height);

void splats_draw(const Splats *splats, Accumulator *accumulator);

#endif
