/* A cell for each pair of values, colored by its mean. */
#include "render/chart/marks.h"
#include "render/colormap.h"

#include <assert.h>

static Interval cell_along(const ChartAxis *axis, const Scale *scale, uint32_t index) {
    const float middle = scale_pixel(scale, axis->values[index]);
    return (Interval){roundf(index > 0 ? (scale_pixel(scale, axis->values[index - 1]) + middle) / 2
                                       : scale->from),
                      roundf(index + 1 < axis->count
                                 ? (scale_pixel(scale, axis->values[index + 1]) + middle) / 2
                                 : scale->to)};
}

Rect chart_cell(const Chart *chart, const ChartLayout *layout, uint32_t column, uint32_t row) {
    const Interval x = cell_along(&chart->x, &layout->x, column),
                   y = cell_along(&chart->y, &layout->y, row);
    return rect_spanning((Point){x.low, y.low}, (Point){x.high, y.high});
}

static float share_of(const Chart *chart, double value) {
    return (float)((value - chart->range.low) / (chart->range.high - chart->range.low));
}

/* White on a dark rim, so that it shows on both ends of the colors. */
static void draw_level(const Canvas *canvas, Point from, Point to, bool is_rim, float scale) {
    canvas_line(canvas, from, to, (is_rim ? 3.5F : 1.5F) * scale, is_rim ? 0xFF101018 : 0xFFFFFFFF);
}

/* One step of marching squares: the line at the reference, between the middles of four cells. */
static void draw_contour_in(const Canvas *canvas, const Chart *chart, const ChartLayout *layout,
                            size_t cell, bool is_rim, float scale) {
    Point corners[4], crossings[4];
    double heights[4];
    for (size_t i = 0; i < 4; i++) {
        const size_t column = cell % chart->x.count + (i == 1 || i == 2),
                     row = cell / chart->x.count + i / 2;
        if (column == chart->x.count || row == chart->y.count) return;
        corners[i] = (Point){scale_pixel(&layout->x, chart->x.values[column]),
                             scale_pixel(&layout->y, chart->y.values[row])};
        heights[i] = chart->means[row * chart->x.count + column] - chart->reference;
        if (isnan(heights[i])) return;
    }
    size_t count = 0;
    for (size_t i = 0, next = 1; i < 4; i++, next = (next + 1) % 4) {
        if ((heights[i] < 0) != (heights[next] < 0))
            crossings[count++] = point_along(corners[i], point_between(corners[i], corners[next]),
                                             (float)(heights[i] / (heights[i] - heights[next])));
    }
    for (size_t i = 0; i + 1 < count; i += 2)
        draw_level(canvas, crossings[i], crossings[i + 1], is_rim, scale);
}

void heat_map_draw(const Canvas *canvas, const Chart *chart, const ChartStyle *style,
                   const ChartLayout *layout) {
    assert(chart->x.count > 0);
    const size_t cells = (size_t)chart->x.count * chart->y.count;
    for (size_t cell = 0; cell < cells; cell++) {
        const double mean = chart->means[cell];
        const Rect rect = chart_cell(chart, layout, (uint32_t)(cell % chart->x.count),
                                     (uint32_t)(cell / chart->x.count));
        canvas_rect(canvas, rect,
                    isnan(mean) ? style->theme->control
                                : colormap_heat_color(share_of(chart, mean)));
    }
    if (isnan(chart->reference)) return;
    for (size_t i = 0; i < cells; i++)
        draw_contour_in(canvas, chart, layout, i, true, style->scale);
    for (size_t i = 0; i < cells; i++)
        draw_contour_in(canvas, chart, layout, i, false, style->scale);
}

void heat_map_draw_bar(const Canvas *canvas, const Chart *chart, const ChartStyle *style,
                       Rect bar) {
    for (int i = 0; (float)i < bar.height; i++)
        canvas_rect(canvas, (Rect){bar.x, bar.y + (float)i, bar.width, 1},
                    colormap_heat_color(1 - ((float)i + 0.5F) / bar.height));
    if (isnan(chart->reference)) return;
    const float y = bar.y + bar.height * (1 - share_of(chart, chart->reference));
    for (int i = 0; i < 2; i++)
        draw_level(canvas, (Point){bar.x, y}, (Point){bar.x + bar.width, y}, i == 0, style->scale);
}
