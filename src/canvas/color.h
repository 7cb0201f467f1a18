/* Colors as 0xAARRGGBB in sRGB, not premultiplied. Alpha 0xFF is opaque. */
#ifndef BOIDS_CANVAS_COLOR_H
#define BOIDS_CANVAS_COLOR_H

#include "canvas/rect.h"

#include <stdint.h>

typedef uint32_t Color;

#define COLOR_OPAQUE 0xFF000000U

/* `share` of `to`, 0 to 256, in all four channels. */
static inline Color color_blend(Color from, Color to, uint32_t share) {
    const uint32_t mask = 0x00FF00FF, half = 0x00800080, rest = 256 - share;
    const uint32_t red_blue = (from & mask) * rest + (to & mask) * share + half;
    const uint32_t alpha_green = (from >> 8 & mask) * rest + (to >> 8 & mask) * share + half;
    return (red_blue >> 8 & mask) | (alpha_green & ~mask);
}

/* From 0 to 1, into what color_blend() takes. */
static inline uint32_t color_share(float amount) {
    return (uint32_t)(int32_t)(clamped(amount, 0, 1) * 256 + 0.5F);
}

/* `share` of `to`, 0 to 1. */
static inline Color color_mix(Color from, Color to, float share) {
    return color_blend(from, to, (uint32_t)lrintf(clamped(share, 0, 1) * 256));
}

/* The color with its alpha multiplied by `opacity`, 0 to 1. */
static inline Color color_faded(Color color, float opacity) {
    return color_mix(color & ~COLOR_OPAQUE, color, opacity);
}

#endif
