/* The boids of a deep world that are near enough to have bodies, and its predators: listed once for
 * the frame, then drawn band by band, from the back to the front. */
#ifndef BOIDS_RENDER_DEEP_NEAR_BOIDS_H
#define BOIDS_RENDER_DEEP_NEAR_BOIDS_H

#include "canvas/coverage.h"
#include "render/deep/specks.h"
#include "render/history.h"

typedef struct NearBoids {
    Buffer list, order;
    uint32_t count;
} NearBoids;

/* False, with none listed, when memory runs out. */
bool near_boids_list(NearBoids *near_boids, const Specks *specks, const History *history);
/* `steps` is zero, and has room for the canvas's clip. `depths` is NULL if nothing hides them. */
void near_boids_draw(const NearBoids *near_boids, const Canvas *canvas, CoverStep *steps,
                     const DepthBuffer *depths);
void near_boids_free(NearBoids *near_boids);

#endif
