/* A band of the picture on which ink is added up before it reaches the canvas.
 *
 * A pixel takes the mean color of its ink, and is more opaque the more it got. Sums have no
 * order, so boids that overlap do not flicker as the flock is sorted anew, and one boid and a
 * thousand to the pixel are drawn by the same rule. */
#ifndef BOIDS_CANVAS_ACCUMULATOR_H
#define BOIDS_CANVAS_ACCUMULATOR_H

#include "canvas/canvas.h"
#include "canvas/quad.h"

/* Blue, green and red, 0 to 255, each times the amount; then the amount. 1 covers a pixel. */
typedef Quad Ink;

static inline Ink ink_of(Color color) {
    return (Ink){(float)(color & 0xFF), (float)(color >> 8 & 0xFF), (float)(color >> 16 & 0xFF), 1};
}

static inline Color ink_color(Ink ink) {
    const QuadInts levels = __builtin_convertvector(ink + 0.5F, QuadInts);
    return COLOR_OPAQUE | (Color)(levels[2] << 16 | levels[1] << 8 | levels[0]);
}

/* A flood may spill a pixel past the box on every side, and a spot a Quad past it on the right
 * and a row below. */
typedef struct Accumulator {
    Ink *cells; /* all zero between uses */
    Box box;
    /* Where the ink is: anywhere, or just in the spots whose bits are set. They count from the
     * corner of the box. */
    bool is_flooded, is_spotted;
    uint64_t *spots; /* all zero between uses */
} Accumulator;

static inline ptrdiff_t accumulator_stride(Box box) {
    return box.right - box.left + 1 + QUAD;
}

static inline size_t accumulator_cell_count(Box box) {
    return (size_t)accumulator_stride(box) * (size_t)(box.bottom - box.top + 2);
}

static inline Ink *accumulator_at(const Accumulator *accumulator, int x, int y) {
    return accumulator->cells +
           (y - accumulator->box.top + 1) * accumulator_stride(accumulator->box) + x -
           accumulator->box.left + 1;
}

/* A spot is a Quad of pixels in each of two rows. */
enum { SPOT = 2 * QUAD, PIXELS_A_WORD = 64 * QUAD };

static inline size_t accumulator_words_a_row(Box box) {
    return (size_t)(box.right - box.left + PIXELS_A_WORD - 1) / PIXELS_A_WORD;
}

static inline size_t accumulator_word_count(Box box) {
    return accumulator_words_a_row(box) * (size_t)((box.bottom - box.top + 1) / 2);
}

/* Notes that ink may go anywhere. */
static inline void accumulator_flood(Accumulator *accumulator) {
    accumulator->is_flooded = true;
}

enum { MOST_DOTS = 256 };

/* Borrowed, and at most MOST_DOTS. A dot has an amount of one of the inks, part of the way to the
 * haze. */
typedef struct Dots {
    const float *x, *y, *amounts;
    const int32_t *shades; /* into `inks` */
    const float *hazes;    /* 0 to 1; NULL for none */
    const Ink *inks;
    size_t count;
    Ink haze;
} Dots;

/* Shares the ink of each dot among the four pixels round it, if any is in the box. */
void accumulator_splat(Accumulator *accumulator, Dots dots);

/* Blends the ink onto the canvas and empties the accumulator. An amount a has opacity
 * a / (1 + softness * a), up to 1: softness leaves room to tell thick from thicker. */
void accumulator_print(Accumulator *accumulator, const Canvas *canvas, float softness);

#endif
