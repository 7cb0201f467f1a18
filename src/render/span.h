/* Blending into one row of pixels, which every shape comes down to. */
#ifndef BOIDS_RENDER_SPAN_H
#define BOIDS_RENDER_SPAN_H

#include "render/color.h"

#include <stddef.h>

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
    /* color_blend() a byte at a time, in the form that compilers turn into 16-bit lanes. */
    const Color opaque = color | COLOR_OPAQUE;
    const uint8_t *source = (const uint8_t *)&opaque;
    const uint16_t rest = (uint16_t)(256 - share);
    uint16_t added[sizeof(Color)];
    for (size_t c = 0; c < sizeof(Color); c++) added[c] = (uint16_t)(source[c] * share + 128);
    for (int x = left; x < right; x++) {
        uint8_t *pixel = (uint8_t *)&row[x];
        for (size_t c = 0; c < sizeof(Color); c++) {
            pixel[c] = (uint8_t)((uint16_t)(pixel[c] * rest + added[c]) >> 8);
        }
    }
}

#endif
