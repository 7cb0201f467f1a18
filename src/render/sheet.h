/* A band of the picture on which ink is added up before it reaches the canvas.
 *
 * A pixel takes the mean color of its ink, and is more opaque the more it got. Sums have no
 * order, so boids that overlap do not flicker as the flock is sorted anew, and one boid and a
 * thousand to the pixel are drawn by the same rule. */
#ifndef BOIDS_RENDER_SHEET_H
#define BOIDS_RENDER_SHEET_H

#include "render/canvas.h"
#include "render/quad.h"

/* Blue, green and red, 0 to 255, each times the amount; then the amount. 1 covers a pixel. */
typedef Quad Ink;

static inline Ink ink_of(Color color) {
    return (Ink){(float)(color & 0xFF), (float)(color >> 8 & 0xFF), (float)(color >> 16 & 0xFF), 1};
}

/* Ink may spill a pixel past the box on every side, and a Quad past it on the right. */
typedef struct Sheet {
    Ink *cells; /* all zero between uses */
    Box box;
    Box inked; /* holds all the ink, but for what spilled */
} Sheet;

static inline ptrdiff_t sheet_stride(Box box) {
    return box.right - box.left + 1 + QUAD;
}

static inline size_t sheet_cell_count(Box box) {
    return (size_t)sheet_stride(box) * (size_t)(box.bottom - box.top + 2);
}

static inline Ink *sheet_at(const Sheet *sheet, int x, int y) {
    return sheet->cells + (y - sheet->box.top + 1) * sheet_stride(sheet->box) + x -
           sheet->box.left + 1;
}

/* Notes that ink goes into `box`, which is within the sheet's. */
static inline void sheet_mark(Sheet *sheet, Box box) {
    sheet->inked = box_joined(sheet->inked, box);
}

/* Blends the ink onto the canvas and empties the sheet. An amount a has opacity
 * a / (1 + softness * a), up to 1: softness leaves room to tell thick from thicker. */
void sheet_print(Sheet *sheet, const Canvas *canvas, float softness);

#endif
