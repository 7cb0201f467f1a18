#include "render/ground.h"

#include "canvas/blend.h"
#include "render/theme.h"

#include <string.h>

enum { DITHER_SIDE = 4 };

/* The order in which the pixels of a square step up to the next level, in sixteenths. */
static const uint8_t DITHER[DITHER_SIDE][DITHER_SIDE] = {
    {0, 8, 2, 10}, {12, 4, 14, 6}, {3, 11, 1, 9}, {15, 7, 13, 5}};

Quad ground_dither(int y) {
    const uint8_t *row = DITHER[y % DITHER_SIDE];
    return (Quad){row[0], row[1], row[2], row[3]} / 16;
}

static Color dithered(Color from, Color to, float share, float dither) {
    Color color = COLOR_OPAQUE;
    for (int shift = 0; shift < 24; shift += 8) {
        const float start = (float)(from >> shift & 0xFF), end = (float)(to >> shift & 0xFF);
        color |= (Color)(start + (end - start) * share + dither) << shift;
    }
    return color;
}

/* By copies that double, since the C library has the widest stores that the CPU has. */
static void fill_row(Color *row, size_t width, const Color pattern[DITHER_SIDE]) {
    size_t done = width < DITHER_SIDE ? width : DITHER_SIDE;
    memcpy(row, pattern, done * sizeof *row);
    for (size_t more; done < width; done += more) {
        more = done < width - done ? done : width - done;
        memcpy(row + done, row, more * sizeof *row);
    }
}

static void draw_gradient(const Canvas *canvas, Rect stage, const Theme *theme) {
    const Box box = canvas->clip;
    if (box_is_empty(box)) return;
    for (int y = box.top; y < box.bottom; y++) {
        const float share = ((float)y - stage.y) / stage.height;
        Color pattern[DITHER_SIDE];
        for (int i = 0; i < DITHER_SIDE; i++) {
            const float dither = ground_dither(y)[(box.left + i) % DITHER_SIDE];
            pattern[i] = dithered(theme->ground_top, theme->ground_bottom, share, dither);
        }
        fill_row(canvas_row(canvas, y) + box.left, (size_t)(box.right - box.left), pattern);
    }
}

static float line_width(const Frame *frame) {
    return greater(floorf(frame->camera.ui_scale), 1);
}

void ground_draw(const Canvas *canvas, const Frame *frame) {
    if (frame_is_transparent(frame)) {
        for (int y = canvas->clip.top; y < canvas->clip.bottom; y++)
            span_set(canvas_row(canvas, y), canvas->clip.left, canvas->clip.right, 0);
        return;
    }
    const Theme *theme = theme_of(frame->view.settings->display.background);
    const Rect stage = camera_stage(&frame->camera), viewport = frame->camera.viewport;
    if (stage.width < viewport.width || stage.height < viewport.height) {
        canvas_clear(canvas, theme->outside);
        canvas_rect(canvas, rect_inset(stage, -line_width(frame)),
                    color_mix(theme->outside, theme->obstacle_rim, 0.55F));
    }
    const Canvas inside = canvas_clipped(canvas, stage);
    draw_gradient(&inside, stage, theme);
}

/* The grid */

#define FULLEST_TINT 0.42F
#define LINE_TINT 0.17F

static uint32_t column_under(const Frame *frame, float x) {
    return view_cell_at(&frame->view, camera_to_world(&frame->camera, (Point){x, 0})).column;
}

static uint32_t row_under(const Frame *frame, float y) {
    return view_cell_at(&frame->view, camera_to_world(&frame->camera, (Point){0, y})).row;
}

void ground_find_columns(GridColumns *columns, const Frame *frame, Box stage) {
    for (int x = stage.left; x < stage.right; x++) {
        columns->at[x - stage.left] = column_under(frame, (float)x + 0.5F);
    }
}

/* Lines fade away as cells get too small to have room for them. */
static float line_tint(const Frame *frame) {
    const float cell = frame_cell_pixels(frame);
    return LINE_TINT * smooth_step((cell / line_width(frame) - 3) / 14);
}

/* The tint of each pixel across a row of cells: their occupancy, and the lines between them. */
static void tint_row(const Frame *frame, const GridColumns *columns, uint32_t row, int width,
                     uint8_t *tints) {
    const WorldView *view = &frame->view;
    const float mean = (float)frame->view.boids.count / ((float)view->columns * (float)view->rows);
    const float line = line_tint(frame);
    const int thickness = (int)line_width(frame);
    for (int x = 0, start = 0; x < width; start = x) {
        const uint32_t column = columns->at[x];
        const float boids = (float)view_cell_count(view, (Cell){column, row, 0});
        const float tint = boids > 0 ? 0.03F + FULLEST_TINT * boids / (boids + 6 * mean + 4) : 0;
        for (; x < width && columns->at[x] == column; x++) {
            tints[x] = (uint8_t)(255 * (start > 0 && x - start < thickness ? tint + line : tint));
        }
    }
}

void ground_draw_grid(const Canvas *canvas, const Frame *frame, const GridColumns *columns) {
    const Theme *theme = theme_of(frame->view.settings->display.background);
    const Color color = color_mix(theme->accent, theme->candidate, 0.4F);
    const Box box = canvas->clip;
    uint8_t tints[MAX_CANVAS_SIDE];
    uint32_t tinted_row = UINT32_MAX;
    for (int y = box.top; y < box.bottom; y++) {
        const uint32_t row = row_under(frame, (float)y + 0.5F);
        if (row != tinted_row) tint_row(frame, columns, row, box.right - box.left, tints);
        tinted_row = row;
        const Box line = {box.left, y, box.right, y + 1};
        canvas_mask(canvas, line, tints, color);
        if (row != row_under(frame, (float)y + 0.5F - line_width(frame))) {
            canvas_rect(canvas, box_rect(line), color_faded(color, line_tint(frame)));
        }
    }
}
