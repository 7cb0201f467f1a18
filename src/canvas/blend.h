/* Blending into one row of pixels, which every shape comes down to. */
#ifndef BOIDS_CANVAS_BLEND_H
#define BOIDS_CANVAS_BLEND_H

#include "canvas/color.h"

#include <string.h>

/* Four pixels, and the same as pairs of channels, for color_blend() on all four at once. */
typedef uint32_t Pixels __attribute__((vector_size(16)));
typedef uint16_t Channels __attribute__((vector_size(16)));

/* color_blend() for four pixels, each with a share of its own. */
static inline Pixels pixels_blend(Pixels from, Pixels to, Pixels shares) {
    const Channels share = (Channels)(shares | shares << 16), rest = 256 - share;
    const Channels even = ((Channels)from & 0xFF) * rest + ((Channels)to & 0xFF) * share + 128;
    const Channels odd = ((Channels)from >> 8) * rest + ((Channels)to >> 8) * share + 128;
    return (Pixels)(even >> 8 | (odd & 0xFF00));
}

/* Blends colors into the next four pixels of a row, of which `room` are there. */
static inline void pixels_cover(Color *row, int room, Pixels colors, Pixels shares) {
    Pixels pixels = {0};
    if (room >= 4) {
        memcpy(&pixels, row, sizeof pixels);
        pixels = pixels_blend(pixels, colors, shares);
        memcpy(row, &pixels, sizeof pixels);
        return;
    }
    for (int i = 0; i < room; i++) row[i] = color_blend(row[i], colors[i], shares[i]);
}

/* A color's alpha times `coverage`, 0 to 256. */
static inline uint32_t blend_share(Color color, float coverage) {
    return (uint32_t)lrintf((float)(color >> 24) * (256.0F / 255) * clamped(coverage, 0, 1));
}

static inline void pixel_blend(Color *pixel, Color color, float coverage) {
    *pixel = color_blend(*pixel, color | COLOR_OPAQUE, blend_share(color, coverage));
}

static inline void span_set(Color *row, int left, int right, Color color) {
    for (int x = left; x < right; x++) row[x] = color;
}

static inline void span_blend(Color *row, int left, int right, Color color, float coverage) {
    const uint32_t share = blend_share(color, coverage);
    if (share == 256) {
        span_set(row, left, right, color | COLOR_OPAQUE);
        return;
    }
    const uint16_t rest = (uint16_t)(256 - share);
    const Color opaque = color | COLOR_OPAQUE;
    const Channels added = (Channels)(Pixels){opaque, opaque, opaque, opaque};
    const Channels even = (added & 0xFF) * (uint16_t)share + 128,
                   odd = (added >> 8) * (uint16_t)share + 128;
    int x = left;
    for (; x + 4 <= right; x += 4) {
        Channels pixels;
        memcpy(&pixels, row + x, sizeof pixels);
        pixels = ((pixels & 0xFF) * rest + even) >> 8 | (((pixels >> 8) * rest + odd) & 0xFF00);
        memcpy(row + x, &pixels, sizeof pixels);
    }
    for (; x < right; x++) row[x] = color_blend(row[x], opaque, share);
}

#endif
