/* How far away the solid things in a band of the picture are, so that what is drawn after them can
 * pass behind them. */
#ifndef BOIDS_CANVAS_DEPTH_BUFFER_H
#define BOIDS_CANVAS_DEPTH_BUFFER_H

#include "canvas/rect.h"

#include <stddef.h>

typedef struct DepthPixel {
    float ahead;
    float cover; /* the share of the pixel that is solid, which keeps edges smooth */
} DepthPixel;

typedef struct DepthBuffer {
    DepthPixel *pixels;
    Box box; /* not empty */
} DepthBuffer;

static inline size_t depth_pixel_count(Box box) {
    return (size_t)(box.right - box.left) * (size_t)(box.bottom - box.top);
}

static inline DepthPixel *depth_pixel(const DepthBuffer *depths, int x, int y) {
    const Box box = depths->box;
    return depths->pixels + (ptrdiff_t)(y - box.top) * (box.right - box.left) + (x - box.left);
}

/* How much shows, from 0 to 1, of something that is this far ahead. A point outside the box counts
 * as the nearest one in it. */
static inline float depth_visibility(const DepthBuffer *depths, Point at, float ahead) {
    const Box box = depths->box;
    const DepthPixel *pixel =
        depth_pixel(depths, (int)clamped(at.x, (float)box.left, (float)(box.right - 1)),
                    (int)clamped(at.y, (float)box.top, (float)(box.bottom - 1)));
    return ahead < pixel->ahead ? 1 : 1 - pixel->cover;
}

#endif
