/* The pixels themselves, and what is drawn along their rows and columns. */
#include "canvas/canvas.h"

#include "canvas/blend.h"

#include <stdlib.h>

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
    return (Canvas){pixels, width, height, stride, {0, 0, width, height}};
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

void canvas_double(const Canvas *canvas, int top, int bottom) {
    const int width = canvas->clip.right;
    for (int y = 2 * top; y < 2 * bottom; y += 2) {
        Color *row = canvas_row(canvas, y);
        int x = width;
        for (; x % 8 != 0; x--) row[x - 1] = row[(x - 1) / 2];
        for (; x > 0; x -= 8) {
            Pixels four;
            memcpy(&four, row + x / 2 - 4, sizeof four);
            const Pixels left = {four[0], four[0], four[1], four[1]},
                         right = {four[2], four[2], four[3], four[3]};
            memcpy(row + x - 8, &left, sizeof left);
            memcpy(row + x - 4, &right, sizeof right);
        }
        if (y + 1 < canvas->clip.bottom)
            memcpy(canvas_row(canvas, y + 1), row, (size_t)width * sizeof *row);
    }
}
