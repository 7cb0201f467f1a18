/* The pixels themselves, and what is drawn along their rows and columns. */
#include "canvas/canvas.h"

#include "canvas/blend.h"
#include "canvas/quad.h"

#include <assert.h>
#include <stdlib.h>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

bool canvas_create(Canvas *canvas, int width, int height) {
    if (width < 1 || height < 1 || width > MAX_CANVAS_SIDE || height > MAX_CANVAS_SIDE) {
        return false;
    }
    Color *pixels = malloc((size_t)width * (size_t)height * sizeof *pixels);
    if (!pixels) return false;
    *canvas = canvas_over(pixels, width, height, width);
    canvas_clear(canvas, COLOR_OPAQUE);
    return true;
}

void canvas_free(Canvas *canvas) {
    free(canvas->pixels);
    *canvas = (Canvas){0};
}

Canvas canvas_over(Color *pixels, int width, int height, int stride) {
    return (Canvas){pixels, width, height, stride, {0, 0, width, height}, 0};
}

Canvas canvas_band(Color *pixels, Box box) {
    return (Canvas){pixels, box.right, box.bottom, box.right, box, box.top};
}

Canvas canvas_clipped(const Canvas *canvas, Rect rect) {
    Canvas clipped = *canvas;
    clipped.clip = box_touched(canvas->clip, rect);
    if (!(rect.width > 0 && rect.height > 0)) clipped.clip = (Box){0};
    return clipped;
}

void canvas_clear(const Canvas *canvas, Color color) {
    const Box clip = canvas->clip;
    for (int y = clip.top; y < clip.bottom; y++) {
        span_set(canvas_row(canvas, y), clip.left, clip.right, color);
    }
}

/* How much of the pixel that starts at `pixel` lies in [start, start + length). */
static float overlap(int pixel, float start, float length) {
    return lesser((float)pixel + 1, start + length) - greater((float)pixel, start);
}

void canvas_rect(const Canvas *canvas, Rect rect, Color color) {
    const Box box = canvas_clipped(canvas, rect).clip;
    if (box_is_empty(box) || !isfinite(rect.width + rect.height)) return;
    const int last = box.right - 1;
    const float first_share = overlap(box.left, rect.x, rect.width);
    const float last_share = overlap(last, rect.x, rect.width);
    for (int y = box.top; y < box.bottom; y++) {
        Color *row = canvas_row(canvas, y);
        const float share = overlap(y, rect.y, rect.height);
        pixel_blend(&row[box.left], color, share * first_share);
        span_blend(row, box.left + 1, last, color, share);
        if (last > box.left) pixel_blend(&row[last], color, share * last_share);
    }
}

void canvas_mask(const Canvas *canvas, Box place, const uint8_t *coverage, Color color) {
    const Box box = box_touched(canvas->clip, box_rect(place));
    const uint32_t opacity = blend_share(color, 1);
    for (int y = box.top; y < box.bottom; y++) {
        Color *row = canvas_row(canvas, y);
        const uint8_t *line = coverage + (ptrdiff_t)(y - place.top) * (place.right - place.left);
        for (int x = box.left; x < box.right; x++) {
            const uint32_t covered = line[x - place.left];
            const uint32_t share = (covered + (covered >> 7)) * opacity >> 8;
            row[x] = color_blend(row[x], color | COLOR_OPAQUE, share);
        }
    }
}

WIDEST_VECTORS void canvas_overlay(const Canvas *canvas, const Canvas *layer) {
    const Box box = layer->clip;
    for (int y = box.top; y < box.bottom; y++) {
        Color *restrict row = canvas_row(canvas, y);
        const Color *restrict over = canvas_row(layer, y);
        for (int x = box.left; x < box.right; x++) {
            const uint32_t kept = 256 - (over[x] >> 24) - (over[x] >> 31);
            const uint32_t red_blue = (((row[x] & 0xFF00FF) * kept + 0x800080) >> 8 & 0xFF00FF) +
                                      (over[x] & 0xFF00FF),
                           green = (((row[x] & 0xFF00) * kept + 0x8000) >> 8 & 0xFF00) +
                                   (over[x] & 0xFF00);
            const uint32_t carries = (red_blue & 0x1000100) | (green & 0x10000); /* from rounding */
            row[x] =
                COLOR_OPAQUE | (red_blue & 0xFF00FF) | (green & 0xFF00) | (carries >> 8) * 0xFF;
        }
    }
}

/* An ordinary store would first read the memory that it is about to replace. */
static inline void store_aligned(Color *to, Pixels four) {
#ifdef __SSE2__
    _mm_stream_si128((__m128i *)to, (__m128i)four);
#else
    memcpy(to, &four, sizeof four);
#endif
}

static void double_row(Color *to, const Color *from, int width) {
    int x = 0;
    for (; x < width && (uintptr_t)(to + x) % sizeof(Pixels) != 0; x++) to[x] = from[x / 2];
    for (; x % 2 == 0 && x + 8 <= width; x += 8) {
        Pixels four;
        memcpy(&four, from + x / 2, sizeof four);
        store_aligned(to + x, (Pixels){four[0], four[0], four[1], four[1]});
        store_aligned(to + x + 4, (Pixels){four[2], four[2], four[3], four[3]});
    }
    for (; x + 4 <= width; x += 4)
        store_aligned(to + x,
                      (Pixels){from[x / 2], from[(x + 1) / 2], from[x / 2 + 1], from[(x + 3) / 2]});
    for (; x < width; x++) to[x] = from[x / 2];
}

void canvas_double(const Canvas *canvas, const Canvas *from) {
    const Box part = from->clip;
    const Box box = box_touched(canvas->clip,
                                box_rect((Box){0, 2 * part.top, 2 * part.right, 2 * part.bottom}));
    assert(part.left == 0 && box.left == 0);
    for (int y = box.top; y < box.bottom; y++)
        double_row(canvas_row(canvas, y), canvas_row(from, y / 2), box.right);
#ifdef __SSE2__
    _mm_sfence();
#endif
}
