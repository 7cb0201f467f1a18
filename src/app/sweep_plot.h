/* A sweep's chart as a picture for a report. */
#ifndef BOIDS_APP_SWEEP_PLOT_H
#define BOIDS_APP_SWEEP_PLOT_H

#include "boids/sweeps.h"
#include "canvas/text.h"

typedef struct PlotRequest {
    const char
        *measures;    /* a list as --measures takes, whose first is drawn; NULL for the sweep's */
    double reference; /* the mean of some tracks, or NaN */
    int width, height;
    Fonts *fonts; /* its scale is changed */
} PlotRequest;

/* Whether the sweep's plot can be drawn, once it has trials. */
bool sweep_plot_check(const BoidsSweep *sweep, const PlotRequest *request, Problem *problem);

bool sweep_plot_write(const char *path, const BoidsSweep *sweep, const PlotRequest *request,
                      Problem *problem);

#endif
