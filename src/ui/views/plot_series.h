/* The latest measures of the flock, for the plots. */
#ifndef BOIDS_UI_VIEWS_PLOT_SERIES_H
#define BOIDS_UI_VIEWS_PLOT_SERIES_H

#include "boids/boids.h"
#include "sim/view.h"

/* Samples are simulated time apart, and enough are kept to fill a plot. */
enum {
    PLOT_SECONDS = 30,
    PLOT_SAMPLES_A_SECOND = 10,
    PLOT_CAPACITY = PLOT_SECONDS * PLOT_SAMPLES_A_SECOND + 1
};

typedef struct PlotSample {
    double seconds; /* simulated */
    Measures measures;
} PlotSample;

typedef struct PlotSeries {
    PlotSample samples[PLOT_CAPACITY]; /* oldest first */
    size_t count;
} PlotSeries;

/* Drops samples that are too old to plot, or that are not before this one, as after a restart. */
void plot_series_add(PlotSeries *series, PlotSample sample);

#endif
