/* A chart's frame: its axes, ticks and titles. */
#include "render/chart/marks.h"

#include <stdio.h>

/* In points. */
static const float GAP = 6, TICK_LENGTH = 4, BAR_WIDTH = 12, ROW_SPACING = 30, COLUMN_SPACING = 48;

typedef enum Side { SIDE_BOTTOM, SIDE_LEFT, SIDE_RIGHT } Side;

/* Scales */

/* A map's outer cells are as wide beyond their values as within, and curves get a little air. */
static Scale scale_of(const ChartAxis *axis, bool has_cells) {
    Scale scale = {{HUGE_VAL, -HUGE_VAL}, 0, 1, axis->is_log};
    for (uint32_t i = 0; i < axis->count; i++)
        scale.range = (Bounds){fmin(scale.range.low, axis->values[i]),
                               fmax(scale.range.high, axis->values[i])};
    if (scale.range.low == scale.range.high)
        return (Scale){{scale.range.low - 1, scale.range.low + 1}, 0, 1, false};
    if (!has_cells && !axis->names) return scale_widened(scale, 0.025, 0.025);
    return scale_widened(scale, (double)scale_pixel(&scale, axis->values[1]) / 2,
                         (double)(1 - scale_pixel(&scale, axis->values[axis->count - 2])) / 2);
}

static Scale measure_scale(const Chart *chart, Rect plot) {
    return (Scale){chart->range, plot.y + plot.height, plot.y, false};
}

static float widest(const TickMarks *ticks, const ChartStyle *style) {
    float width = 0;
    for (size_t i = 0; i < ticks->count; i++)
        width = greater(width, text_width(style->fonts, style->text, ticks->list[i].text));
    return width;
}

/* NULL stands for the measure. */
static TickMarks spaced_ticks(const ChartAxis *axis, const Scale *scale, float spacing) {
    if (!axis || !axis->names)
        return scale_ticks(scale, axis ? axis->steps : STEPS_DECIMAL, spacing);
    const float room = clamped(fabsf(scale->to - scale->from) / spacing, 1, MAX_TICKS);
    TickMarks ticks = {.count = 0};
    for (uint32_t i = 0; i < axis->count; i += (uint32_t)ceilf((float)axis->count / room)) {
        ticks.list[ticks.count].value = i;
        span_copy(span_of(axis->names[i].text), ticks.list[ticks.count++].text,
                  sizeof ticks.list->text);
    }
    return ticks;
}

static TickMarks ticks_of(const ChartAxis *axis, const Scale *scale, Side side,
                          const ChartStyle *style) {
    if (side != SIDE_BOTTOM)
        return spaced_ticks(axis, scale,
                            axis && axis->names ? text_line_height(style->fonts, style->text)
                                                : ROW_SPACING * style->scale);
    const TickMarks first =
        spaced_ticks(axis, scale, (axis->names ? GAP : COLUMN_SPACING) * style->scale);
    const float needed = widest(&first, style) + 2 * GAP * style->scale;
    return axis->names || needed > COLUMN_SPACING * style->scale ? spaced_ticks(axis, scale, needed)
                                                                 : first;
}

/* Of an upright axis with its title. */
static float side_width(const ChartAxis *axis, const Scale *scale, const ChartStyle *style) {
    const TickMarks ticks = ticks_of(axis, scale, SIDE_LEFT, style);
    return text_line_height(style->fonts, style->text) + widest(&ticks, style) +
           (TICK_LENGTH + GAP + 3) * style->scale;
}

ChartLayout chart_lay_out(const Chart *chart, const ChartStyle *style, Rect area) {
    const float line = text_line_height(style->fonts, style->text), gap = GAP * style->scale;
    const float top = roundf(area.y + line / 2);
    Rect plot = {0, top, 0, greater(1, roundf(area.y + area.height - 2 * line - gap - top))};
    const Scale measure = measure_scale(chart, plot);
    ChartLayout layout = {area, .x = scale_of(&chart->x, chart->is_map),
                          .y = chart->is_map ? scale_of(&chart->y, true)
                                             : scale_widened(measure, 0.02, 0.03)};
    layout.y.from = measure.from;
    layout.y.to = measure.to;
    const float key = chart->is_map ? BAR_WIDTH * style->scale + side_width(NULL, &measure, style)
                                    : curves_key_width(chart, style);
    plot.x = roundf(area.x + side_width(chart->is_map ? &chart->y : NULL, &layout.y, style));
    plot.width = greater(1, roundf(area.x + area.width - 2 * gap - key - plot.x));
    layout.plot = plot;
    layout.x.from = plot.x;
    layout.x.to = plot.x + plot.width;
    return layout;
}

/* Drawing */

static void draw_ticks(const Canvas *canvas, const TickMarks *ticks, const Scale *scale, Side side,
                       Rect plot, const ChartStyle *style) {
    const float length = roundf(TICK_LENGTH * style->scale),
                hair = greater(1, roundf(style->scale * 0.8F));
    const float line = text_line_height(style->fonts, style->text),
                away = length + 3 * style->scale;
    for (const TickMark *tick = ticks->list; tick < ticks->list + ticks->count; tick++) {
        const float at = roundf(scale_pixel(scale, tick->value) - hair / 2);
        const float width = text_width(style->fonts, style->text, tick->text),
                    right = plot.x + plot.width;
        const Rect marks[] = {{at, plot.y + plot.height, hair, length},
                              {plot.x - length, at, length, hair},
                              {right, at, length, hair}};
        const Point labels[] = {{at - width / 2, plot.y + plot.height + length},
                                {plot.x - away - width, at - line / 2},
                                {right + away, at - line / 2}};
        canvas_rect(canvas, marks[side], style->theme->text_dim);
        text_draw(canvas, style->fonts, style->text, labels[side], tick->text, style->theme->text);
    }
}

static void draw_grid(const Canvas *canvas, const TickMarks *across, const TickMarks *up,
                      const ChartStyle *style, const ChartLayout *layout) {
    const Rect plot = layout->plot;
    const Color color = color_faded(style->theme->text_dim, 0.18F);
    for (size_t i = 0; i < across->count; i++)
        canvas_rect(
            canvas,
            (Rect){floorf(scale_pixel(&layout->x, across->list[i].value)), plot.y, 1, plot.height},
            color);
    for (size_t i = 0; i < up->count; i++)
        canvas_rect(
            canvas,
            (Rect){plot.x, floorf(scale_pixel(&layout->y, up->list[i].value)), plot.width, 1},
            color);
}

static void draw_upright_title(const Canvas *canvas, const char *title, float x, Rect plot,
                               const ChartStyle *style) {
    const float y = rect_center(plot).y + text_width(style->fonts, style->text, title) / 2;
    text_draw_upward(canvas, style->fonts, style->text, (Point){x, y}, title, style->theme->text);
}

static void draw_color_bar(const Canvas *canvas, const Chart *chart, const ChartStyle *style,
                           const ChartLayout *layout) {
    const Rect plot = layout->plot;
    const Rect bar = {roundf(plot.x + plot.width + 2 * GAP * style->scale), plot.y,
                      roundf(BAR_WIDTH * style->scale), plot.height};
    const Scale scale = measure_scale(chart, bar);
    const TickMarks ticks = ticks_of(NULL, &scale, SIDE_RIGHT, style);
    heat_map_draw_bar(canvas, chart, style, bar);
    draw_ticks(canvas, &ticks, &scale, SIDE_RIGHT, bar, style);
    draw_upright_title(canvas, chart->measure.text,
                       layout->area.x + layout->area.width -
                           text_line_height(style->fonts, style->text),
                       plot, style);
}

void chart_draw(const Canvas *canvas, const Chart *chart, const ChartStyle *style,
                const ChartLayout *layout) {
    const Rect plot = layout->plot, area = layout->area;
    const TickMarks across = ticks_of(&chart->x, &layout->x, SIDE_BOTTOM, style);
    const TickMarks up = ticks_of(chart->is_map ? &chart->y : NULL, &layout->y, SIDE_LEFT, style);
    const Canvas inside = canvas_clipped(canvas, plot);
    if (chart->is_map) {
        heat_map_draw(&inside, chart, style, layout);
        draw_color_bar(canvas, chart, style, layout);
    } else {
        draw_grid(&inside, &across, &up, style, layout);
        curves_draw(&inside, chart, style, layout);
        curves_draw_key(canvas, chart, style,
                        (Point){plot.x + plot.width + 2 * GAP * style->scale, plot.y});
    }
    const float hair = greater(1, roundf(style->scale * 0.8F));
    canvas_outline(canvas, rect_inset(plot, -hair), 0, hair, style->theme->text_dim);
    draw_ticks(canvas, &across, &layout->x, SIDE_BOTTOM, plot, style);
    draw_ticks(canvas, &up, &layout->y, SIDE_LEFT, plot, style);
    const char *title = chart->x.title.text;
    const Point below = {rect_center(plot).x - text_width(style->fonts, style->text, title) / 2,
                         area.y + area.height - text_line_height(style->fonts, style->text)};
    text_draw(canvas, style->fonts, style->text, below, title, style->theme->text);
    draw_upright_title(canvas, chart->is_map ? chart->y.title.text : chart->measure.text, area.x,
                       plot, style);
}
