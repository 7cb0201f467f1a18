/* Gives each boid its color, as an index into a table of inks. */
#ifndef BOIDS_RENDER_SHADING_H
#define BOIDS_RENDER_SHADING_H

#include "canvas/accumulator.h"
#include "render/colormap.h"
#include "render/visible_boids.h"

enum { SHADE_COUNT = 256 };

typedef struct Shading {
    Ink inks[SHADE_COUNT];
    Coloring coloring;
    ColorRange range;
    const WorldView *view;
} Shading;

void shading_prepare(Shading *shading, const WorldView *view);

/* For at most BATCH_SIZE boids. */
void shade_boids(const Shading *shading, const FlockView *boids, int32_t *restrict shades);

int32_t shade_boid(const Shading *shading, const FlockView *boids, uint32_t i);

/* Shades go round a diamond rather than a circle, which takes no arctangent. The table of inks
 * makes up for the difference. */
static inline int32_t heading_shade(float vx, float vy) {
    const float rise = vy / (fabsf(vx) + fabsf(vy) + 1e-20F);
    return (int32_t)((2 - copysignf(1 - rise, vx)) * (SHADE_COUNT - 1) / 4);
}

#endif
