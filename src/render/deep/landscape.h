/* The dusk of a deep world: sky, clouds, and a lake with woods on its far shore. All of it is too
 * far away to shift as the camera moves, so it depends only on the way that the lens points. */
#ifndef BOIDS_RENDER_DEEP_LANDSCAPE_H
#define BOIDS_RENDER_DEEP_LANDSCAPE_H

#include "canvas/coverage.h"
#include "render/frame.h"

/* Sets every pixel in the canvas's clip. */
void sky_draw(const Canvas *canvas, const Frame *frame);

enum { BEARINGS = 4096 };

/* What stands at each bearing round the horizon. Heights are tangents of the elevation. */
typedef struct Skyline {
    bool is_known;
    Point ways[BEARINGS]; /* unit, in x and z */
    float hills[BEARINGS], woods[BEARINGS];
} Skyline;

/* It takes time only when first given a zeroed skyline. */
void skyline_find(Skyline *skyline);

/* Hills and woods on the horizon, and reeds round a camera on the ground. `steps` is as for
 * near_boids_draw(). */
void shore_draw(const Skyline *skyline, const Canvas *canvas, const Frame *frame, CoverStep *steps);

/* 0 to 1, and unrelated from one pair of numbers to the next. */
static inline float lattice_value(int32_t x, int32_t y) {
    uint32_t mixed = (uint32_t)x * 0x9E3779B1U + (uint32_t)y * 0x85EBCA6BU;
    mixed = (mixed ^ mixed >> 15) * 0x2C1B3C6DU;
    return (float)(int32_t)((mixed ^ mixed >> 13) * 0x297A2D39U >> 8) * 0x1p-24F;
}

/* 0 to 1, with about one bump for each unit. */
static inline float smooth_noise(float x, float y) {
    const int32_t column = (int32_t)x - (x < 0), row = (int32_t)y - (y < 0);
    const float across = smooth_step(x - (float)column), down = smooth_step(y - (float)row);
    const float upper =
        lattice_value(column, row) * (1 - across) + lattice_value(column + 1, row) * across;
    const float lower =
        lattice_value(column, row + 1) * (1 - across) + lattice_value(column + 1, row + 1) * across;
    return upper + (lower - upper) * down;
}

#endif
