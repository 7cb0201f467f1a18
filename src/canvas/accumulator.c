#include "canvas/accumulator.h"

#include <assert.h>
#include <string.h>

/* Bare pixels are skipped this many at a time. With fewer, the CPU guesses wrong too often. */
enum { STRETCH = 4 * QUAD };

/* Where each dot's four pixels start, and its share of the right and lower two. */
typedef struct Landings {
    int32_t cell[MOST_DOTS]; /* negative when it misses the accumulator */
    float right[MOST_DOTS], lower[MOST_DOTS];
    size_t count;
} Landings;

static inline void land(Dots dots, Box box, Landings *restrict landings) {
    const Rect rect = box_rect(box);
    const int32_t stride = (int32_t)accumulator_stride(box), columns = box.right - box.left + 1,
                  rows = box.bottom - box.top + 1;
    const size_t count = landings->count = dots.count;
    for (size_t i = 0; i < count; i++) {
        /* From one pixel further out, so that a miss on the left or above still rounds down. */
        const float x = clamped(dots.x[i] - (rect.x - 1.5F), 0, rect.width + 2),
                    y = clamped(dots.y[i] - (rect.y - 1.5F), 0, rect.height + 2);
        const int32_t column = (int32_t)x - 1, row = (int32_t)y - 1;
        const int32_t misses =
            (column | row | (columns - 1 - column) | (rows - 1 - row)) & INT32_MIN;
        landings->cell[i] = (row * stride + column) | misses;
        landings->right[i] = x - (float)(column + 1);
        landings->lower[i] = y - (float)(row + 1);
    }
}

static inline void add_dots(const Accumulator *accumulator, Dots dots, const Landings *landings,
                            bool is_hazy) {
    const ptrdiff_t stride = accumulator_stride(accumulator->box);
    Ink *cells = accumulator->cells;
    for (size_t i = 0, count = landings->count; i < count; i++) {
        if (landings->cell[i] < 0) continue;
        Ink *cell = cells + landings->cell[i];
        Ink ink = dots.inks[dots.shades[i]];
        if (is_hazy) ink += (dots.haze - ink) * dots.hazes[i];
        ink *= dots.amounts[i];
        const Ink lower = ink * landings->lower[i], upper = ink - lower;
        const Ink upper_right = upper * landings->right[i],
                  lower_right = lower * landings->right[i];
        cell[0] += upper - upper_right;
        cell[1] += upper_right;
        cell[stride] += lower - lower_right;
        cell[stride + 1] += lower_right;
    }
}

WIDEST_VECTORS void accumulator_splat(Accumulator *accumulator, Dots dots) {
    assert(dots.count <= MOST_DOTS);
    Landings landings;
    land(dots, accumulator->box, &landings);
    accumulator->is_flooded |= dots.count > 0;
    if (dots.hazes) {
        add_dots(accumulator, dots, &landings, true);
    } else {
        add_dots(accumulator, dots, &landings, false);
    }
}

static inline Quad interleave_low(Quad a, Quad b) {
    return (Quad){a[0], b[0], a[1], b[1]};
}

static inline Quad interleave_high(Quad a, Quad b) {
    return (Quad){a[2], b[2], a[3], b[3]};
}

/* One channel of four pixels. Rounding in a sum of millions can carry the mean a little past 255.
 */
static inline QuadInts print_channel(QuadInts pixels, int shift, Quad kept, Quad added) {
    const Quad ground = __builtin_convertvector(pixels >> shift & 0xFF, Quad);
    return __builtin_convertvector(quad_min(ground * kept + added + 0.5F, quad_of(255)), QuadInts)
           << shift;
}

static inline void print_quad(Color *row, size_t count, Ink *inks, float softness) {
    const Quad even_low = interleave_low(inks[0], inks[2]),
               odd_low = interleave_low(inks[1], inks[3]);
    const Quad even_high = interleave_high(inks[0], inks[2]),
               odd_high = interleave_high(inks[1], inks[3]);
    const Quad amount = interleave_high(even_high, odd_high);
    const Quad gain = 1 / quad_max(1 + softness * amount, amount), kept = 1 - amount * gain;
    QuadInts pixels = {0};
    memcpy(&pixels, row, count * sizeof *row);
    const bool is_opaque = count == QUAD && (row[0] & row[1] & row[2] & row[3]) >= COLOR_OPAQUE;
    const QuadInts alpha = __builtin_expect(is_opaque, true)
                               ? pixels & ~0xFFFFFF
                               : print_channel(pixels, 24, kept, 255 * amount * gain);
    pixels = print_channel(pixels, 0, kept, interleave_low(even_low, odd_low) * gain) |
             print_channel(pixels, 8, kept, interleave_high(even_low, odd_low) * gain) |
             print_channel(pixels, 16, kept, interleave_low(even_high, odd_high) * gain) | alpha;
    memcpy(row, &pixels, count * sizeof *row);
    for (int i = 0; i < QUAD; i++) inks[i] = (Ink){0};
}

static void print_row(Color *row, size_t count, Ink *inks, float softness) {
    size_t x = 0;
    for (; x + STRETCH <= count; x += STRETCH) {
        QuadInts any = {0};
        for (size_t i = x; i < x + STRETCH; i++) any |= (QuadInts)inks[i];
        if (any[3] == 0) continue;
        for (size_t i = x; i < x + STRETCH; i += QUAD)
            print_quad(row + i, QUAD, inks + i, softness);
    }
    for (; x + QUAD <= count; x += QUAD) print_quad(row + x, QUAD, inks + x, softness);
    if (x < count) print_quad(row + x, count - x, inks + x, softness);
}

WIDEST_VECTORS static void print_flood(const Accumulator *accumulator, const Canvas *canvas,
                                       float softness) {
    const Box box = accumulator->box;
    const size_t width = (size_t)(box.right - box.left);
    for (int y = box.top; y < box.bottom; y++) {
        Ink *inks = accumulator_at(accumulator, box.left, y);
        print_row(canvas_row(canvas, y) + box.left, width, inks, softness);
        inks[-1] = (Ink){0};
        memset(inks + width, 0, QUAD * sizeof *inks);
    }
    const size_t spilled_row = (1 + width + QUAD) * sizeof(Ink);
    memset(accumulator_at(accumulator, box.left - 1, box.top - 1), 0, spilled_row);
    memset(accumulator_at(accumulator, box.left - 1, box.bottom), 0, spilled_row);
}

static inline void print_spot(const Accumulator *accumulator, const Canvas *canvas, int x, int y,
                              float softness) {
    const Box box = accumulator->box;
    Ink *upper = accumulator_at(accumulator, x, y), *lower = upper + accumulator_stride(box);
    Color *pixels = canvas_row(canvas, y) + x;
    if (x + QUAD <= box.right && y + 1 < box.bottom) {
        print_quad(pixels, QUAD, upper, softness);
        print_quad(pixels + canvas->stride, QUAD, lower, softness);
        return;
    }
    const size_t count = (size_t)(box.right - x < QUAD ? box.right - x : QUAD);
    print_quad(pixels, count, upper, softness);
    if (y + 1 < box.bottom) print_quad(pixels + canvas->stride, count, lower, softness);
    memset(lower, 0, QUAD * sizeof *lower);
}

WIDEST_VECTORS static void print_spots(const Accumulator *accumulator, const Canvas *canvas,
                                       float softness) {
    const Accumulator from = *accumulator; /* copies, which pixels cannot be thought to change */
    const Canvas to = *canvas;
    const uint64_t *word = from.spots;
    for (int y = from.box.top; y < from.box.bottom; y += 2) {
        for (int first = from.box.left; first < from.box.right; first += PIXELS_A_WORD) {
            for (uint64_t bits = *word++; bits != 0; bits &= bits - 1)
                print_spot(&from, &to, first + QUAD * __builtin_ctzll(bits), y, softness);
        }
    }
}

void accumulator_print(Accumulator *accumulator, const Canvas *canvas, float softness) {
    if (accumulator->is_flooded) {
        print_flood(accumulator, canvas, softness);
    } else if (accumulator->is_spotted) {
        print_spots(accumulator, canvas, softness);
    }
    if (accumulator->is_spotted)
        memset(accumulator->spots, 0, accumulator_word_count(accumulator->box) * sizeof(uint64_t));
    accumulator->is_flooded = accumulator->is_spotted = false;
}
