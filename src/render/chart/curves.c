/* Curves with error bars. They differ in their markers as well as their colors, and where the
 * values turn back, the way down has hollow markers. */
#include "render/chart/marks.h"
#include "render/colormap.h"

#include <stdio.h>

/* In points. */
static const float LINE_WIDTH = 1.5F, MARKER_RADIUS = 3, SAMPLE_WIDTH = 26, DASH = 5;

/* With less room than this for each, in points, markers and bars would hide the curve. */
static const float LEAST_SPACING = 4;

typedef struct Stroke {
    Color color;
    uint32_t corners; /* of the marker; 0 for a disc */
    bool is_hollow;
} Stroke;

static bool falls_at(const ChartAxis *x, uint32_t index) {
    while (index > 0 && x->values[index] == x->values[index - 1]) index--;
    return index > 0 && x->values[index] < x->values[index - 1];
}

static bool turns_back(const ChartAxis *x) {
    bool rises = false, falls = false;
    for (uint32_t i = 1; i < x->count; i++) {
        rises |= x->values[i] > x->values[i - 1];
        falls |= x->values[i] < x->values[i - 1];
    }
    return rises && falls;
}

static Stroke stroke_of(const Chart *chart, const Theme *theme, uint32_t curve, bool is_falling) {
    static const uint32_t CORNERS[] = {0, 4, 3, 5};
    const uint32_t color = chart->y.count == 1 ? is_falling : curve;
    return (Stroke){colormap_distinct_color(theme, color), CORNERS[curve % 4], is_falling};
}

static void fill_marker(const Canvas *canvas, Point center, uint32_t corners, float radius,
                        Color color) {
    Point points[MAX_POLYGON_CORNERS];
    for (uint32_t i = 0; i < corners; i++) {
        const float angle = TURN * (float)i / (float)corners;
        points[i] = point_along(center, (Point){sinf(angle), -cosf(angle)},
                                radius * (1 + 1.2F / (float)corners));
    }
    if (corners == 0) {
        canvas_disc(canvas, center, radius, color);
    } else {
        canvas_polygon(canvas, points, corners, color);
    }
}

static void draw_marker(const Canvas *canvas, Point center, Stroke stroke,
                        const ChartStyle *style) {
    const float radius = MARKER_RADIUS * style->scale;
    fill_marker(canvas, center, stroke.corners, radius, stroke.color);
    if (stroke.is_hollow)
        fill_marker(canvas, center, stroke.corners, radius * 0.55F, style->theme->panel);
}

static void draw_error_bar(const Canvas *canvas, float x, Interval reach, Color color,
                           float scale) {
    const float cap = MARKER_RADIUS * scale;
    canvas_line(canvas, (Point){x, reach.low}, (Point){x, reach.high}, scale, color);
    canvas_line(canvas, (Point){x - cap, reach.low}, (Point){x + cap, reach.low}, scale, color);
    canvas_line(canvas, (Point){x - cap, reach.high}, (Point){x + cap, reach.high}, scale, color);
}

/* The markers go on top, in a second pass. */
static void draw_curve(const Canvas *canvas, const Chart *chart, const ChartStyle *style,
                       const ChartLayout *layout, uint32_t curve, bool is_top) {
    const ChartAxis *x = &chart->x;
    const double *means = chart->means + (size_t)curve * x->count,
                 *errors = chart->errors + (size_t)curve * x->count;
    const bool has_ways = turns_back(x),
               has_room = layout->plot.width > (float)x->count * LEAST_SPACING * style->scale;
    Point before = {NAN, NAN};
    for (uint32_t i = 0; i < x->count; i++) {
        if (isnan(means[i])) continue;
        const Stroke stroke = stroke_of(chart, style->theme, curve, has_ways && falls_at(x, i));
        const Point point = {scale_pixel(&layout->x, x->values[i]),
                             scale_pixel(&layout->y, means[i])};
        const Interval reach = {scale_pixel(&layout->y, means[i] - errors[i]),
                                scale_pixel(&layout->y, means[i] + errors[i])};
        if (is_top && (has_room || x->names)) draw_marker(canvas, point, stroke, style);
        if (!is_top && !x->names)
            canvas_line(canvas, before, point, LINE_WIDTH * style->scale, stroke.color);
        if (!is_top && has_room) draw_error_bar(canvas, point.x, reach, stroke.color, style->scale);
        if (!is_top && !has_room)
            canvas_line(canvas, (Point){point.x, reach.low}, (Point){point.x, reach.high}, 1,
                        color_faded(stroke.color, 0.3F));
        before = point;
    }
}

static void draw_reference(const Canvas *canvas, const Chart *chart, const ChartStyle *style,
                           const ChartLayout *layout) {
    const Rect plot = layout->plot;
    const float y = scale_pixel(&layout->y, chart->reference), dash = DASH * style->scale;
    const float line = text_line_height(style->fonts, style->text);
    for (int i = 0; (float)i * dash < plot.width; i += 2) {
        const float x = plot.x + (float)i * dash;
        canvas_line(canvas, (Point){x, y}, (Point){x + dash, y}, style->scale, style->theme->text);
    }
    const float width = text_width(style->fonts, style->text, "tracks");
    text_draw(canvas, style->fonts, style->text,
              (Point){plot.x + plot.width - width - dash, y - plot.y > line ? y - line : y},
              "tracks", style->theme->text);
}

void curves_draw(const Canvas *canvas, const Chart *chart, const ChartStyle *style,
                 const ChartLayout *layout) {
    if (!isnan(chart->reference)) draw_reference(canvas, chart, style, layout);
    for (uint32_t i = 0; i < chart->y.count; i++)
        draw_curve(canvas, chart, style, layout, i, false);
    for (uint32_t i = 0; i < chart->y.count; i++) draw_curve(canvas, chart, style, layout, i, true);
}

/* The key lists the curves, and then the two ways. */

static uint32_t listed_curves(const Chart *chart) {
    return chart->y.count > 1 ? chart->y.count : 0;
}

static uint32_t key_length(const Chart *chart) {
    return listed_curves(chart) + (turns_back(&chart->x) ? 2 : 0);
}

static ChartText key_text(const Chart *chart, uint32_t entry) {
    if (entry < listed_curves(chart)) return chart_value_text(&chart->y, entry);
    return entry == listed_curves(chart) ? (ChartText){"rising"} : (ChartText){"falling"};
}

float curves_key_width(const Chart *chart, const ChartStyle *style) {
    float width =
        listed_curves(chart) > 0 ? text_width(style->fonts, style->text, chart->y.title.text) : 0;
    for (uint32_t entry = 0; entry < key_length(chart); entry++)
        width =
            greater(width, SAMPLE_WIDTH * style->scale +
                               text_width(style->fonts, style->text, key_text(chart, entry).text));
    return width;
}

void curves_draw_key(const Canvas *canvas, const Chart *chart, const ChartStyle *style, Point at) {
    const float line = text_line_height(style->fonts, style->text),
                sample = SAMPLE_WIDTH * style->scale;
    const uint32_t curves = listed_curves(chart);
    if (curves > 0)
        text_draw(canvas, style->fonts, style->text, at, chart->y.title.text, style->theme->text);
    for (uint32_t entry = 0; entry < key_length(chart); entry++) {
        const float y = at.y + line * (float)(entry + (curves > 0));
        Stroke stroke = stroke_of(chart, style->theme, entry < curves ? entry : 0, entry > curves);
        if (curves > 0 && entry >= curves) stroke.color = style->theme->text_dim;
        canvas_line(canvas, (Point){at.x, y + line / 2},
                    (Point){at.x + 0.75F * sample, y + line / 2}, LINE_WIDTH * style->scale,
                    stroke.color);
        draw_marker(canvas, (Point){at.x + 0.375F * sample, y + line / 2}, stroke, style);
        text_draw(canvas, style->fonts, style->text, (Point){at.x + sample, y},
                  key_text(chart, entry).text, style->theme->text);
    }
}
