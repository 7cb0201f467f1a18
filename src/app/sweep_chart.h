/* A sweep's results as charts. Two of its axes go on a chart, and any others make a panel for each
 * of their combinations. */
#ifndef BOIDS_APP_SWEEP_CHART_H
#define BOIDS_APP_SWEEP_CHART_H

#include "io/sweep/results.h"
#include "render/chart/chart.h"

typedef enum ChartUse {
    CHART_FOR_REPORT, /* it has the names of the command line, and curves where few will do */
    CHART_FOR_WINDOW  /* it has the window's titles, and two settings always make a map */
} ChartUse;

typedef struct SweepChart {
    Chart chart;
    size_t x_axis, y_axis;       /* of the experiment; its axis_count for none */
    uint32_t *x_order, *y_order; /* the axis's index at each place of the chart */
    uint32_t panel_count;
    size_t measure; /* in the experiment's list */
} SweepChart;

/* It is to be freed either way. False when memory runs out. */
bool sweep_chart_create(SweepChart *chart, const Experiment *experiment, size_t measure,
                        ChartUse use);
void sweep_chart_free(SweepChart *chart);

uint32_t sweep_chart_combination(const SweepChart *chart, const Experiment *experiment,
                                 uint32_t panel, uint32_t column, uint32_t row);

/* Gives the chart one panel's means, and a range that holds those of all and the reference. */
void sweep_chart_fill(SweepChart *chart, const Results *results, uint32_t panel);

#endif
