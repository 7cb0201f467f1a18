/* A measure against one or two settings, as curves with error bars or as a heat map. The window's
 * phase map and --plot both draw this. */
#ifndef BOIDS_RENDER_CHART_CHART_H
#define BOIDS_RENDER_CHART_CHART_H

#include "canvas/text.h"
#include "render/chart/scale.h"
#include "render/theme.h"

typedef struct ChartText {
    char text[128];
} ChartText;

typedef struct ChartAxis {
    ChartText title;
    double *values;   /* rising, unless curves follow them there and back */
    ChartText *names; /* or NULL; with these, the values are 0, 1, 2 and so on */
    uint32_t count;   /* at least 1 */
    TickSteps steps;
    bool is_log;
} ChartAxis;

typedef struct Chart {
    ChartAxis x, y; /* each y is a row of the map, or else a curve */
    ChartText measure;
    double *means, *errors; /* row by row; NaN where there is none */
    Bounds range;           /* of the measure */
    double reference;       /* that of tracks, to draw a line at; or NaN */
    bool is_map;
} Chart;

/* What a chart is drawn with. */
typedef struct ChartStyle {
    Fonts *fonts; /* at this scale: */
    float scale;  /* pixels a point */
    const Theme *theme;
    TextStyle text;
} ChartStyle;

/* In pixels. For curves, y is the measure's scale. */
typedef struct ChartLayout {
    Rect area, plot;
    Scale x, y;
} ChartLayout;

ChartLayout chart_lay_out(const Chart *chart, const ChartStyle *style, Rect area);

void chart_draw(const Canvas *canvas, const Chart *chart, const ChartStyle *style,
                const ChartLayout *layout);

/* The value of an axis that lies nearest to a pixel. */
uint32_t chart_nearest(const ChartAxis *axis, const Scale *scale, float pixel);

ChartText chart_value_text(const ChartAxis *axis, uint32_t index);

/* The pixels of a map's cell. */
Rect chart_cell(const Chart *chart, const ChartLayout *layout, uint32_t column, uint32_t row);

#endif
