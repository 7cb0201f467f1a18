/* What lies within a chart's axes, and the key beside them. */
#ifndef BOIDS_RENDER_CHART_MARKS_H
#define BOIDS_RENDER_CHART_MARKS_H

#include "render/chart/chart.h"

/* curves.c */

void curves_draw(const Canvas *canvas, const Chart *chart, const ChartStyle *style,
                 const ChartLayout *layout);

/* In pixels; 0 if there is nothing to tell apart. */
float curves_key_width(const Chart *chart, const ChartStyle *style);
void curves_draw_key(const Canvas *canvas, const Chart *chart, const ChartStyle *style, Point at);

/* heat_map.c */

void heat_map_draw(const Canvas *canvas, const Chart *chart, const ChartStyle *style,
                   const ChartLayout *layout);

/* The colors of the measure's range, from the bottom up. */
void heat_map_draw_bar(const Canvas *canvas, const Chart *chart, const ChartStyle *style, Rect bar);

#endif
