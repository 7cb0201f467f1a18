#include "render/sheet.h"

#include <string.h>

void sheet_mark(Sheet *sheet, Box box) {
    sheet->inked = box_joined(sheet->inked, box);
}

/* One channel of four pixels. */
static QuadInts print_channel(QuadInts pixels, int channel, const Ink *inks, Quad gain, Quad kept) {
    const Quad ground = __builtin_convertvector(pixels >> 8 * channel & 0xFF, Quad);
    const Quad ink = {inks[0][channel], inks[1][channel], inks[2][channel], inks[3][channel]};
    /* Rounding in a sum of millions can carry the mean a little past white. */
    const Quad mixed = quad_min(ground * kept + ink * gain + 0.5F, quad_of(255));
    return __builtin_convertvector(mixed, QuadInts) << 8 * channel;
}

static inline void print_quad(Color *row, size_t count, Ink *inks, float softness) {
    const Quad amount = {inks[0][3], inks[1][3], inks[2][3], inks[3][3]};
    const Quad gain = 1 / quad_max(1 + softness * amount, amount);
    const Quad kept = 1 - amount * gain;
    QuadInts pixels = {0};
    memcpy(&pixels, row, count * sizeof *row);
    pixels = print_channel(pixels, 0, inks, gain, kept) |
             print_channel(pixels, 1, inks, gain, kept) |
             print_channel(pixels, 2, inks, gain, kept) | ~0xFFFFFF;
    memcpy(row, &pixels, count * sizeof *row);
    memset(inks, 0, QUAD * sizeof *inks);
}

static void print_row(Color *row, size_t count, Ink *inks, float softness) {
    size_t x = 0;
    for (; x + QUAD <= count; x += QUAD) {
        const Ink all = (inks[x] + inks[x + 1]) + (inks[x + 2] + inks[x + 3]);
        if (all[3] != 0) print_quad(row + x, QUAD, inks + x, softness);
    }
    if (x < count) print_quad(row + x, count - x, inks + x, softness);
}

void sheet_print(Sheet *sheet, const Canvas *canvas, float softness) {
    const Box box = sheet->inked;
    if (box_is_empty(box)) return;
    const size_t width = (size_t)(box.right - box.left);
    for (int y = box.top; y < box.bottom; y++) {
        Ink *inks = sheet_at(sheet, box.left, y);
        print_row(canvas_row(canvas, y) + box.left, width, inks, softness);
        inks[-1] = (Ink){0};
        memset(inks + width, 0, QUAD * sizeof *inks);
    }
    const size_t spilled_row = (1 + width + QUAD) * sizeof(Ink);
    memset(sheet_at(sheet, box.left - 1, box.top - 1), 0, spilled_row);
    memset(sheet_at(sheet, box.left - 1, box.bottom), 0, spilled_row);
    sheet->inked = (Box){0};
}
