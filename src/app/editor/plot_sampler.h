/* Measures the flock for the plots, in at most a tenth of the time that passes. */
#ifndef BOIDS_APP_EDITOR_PLOT_SAMPLER_H
#define BOIDS_APP_EDITOR_PLOT_SAMPLER_H

#include "sim/view.h"
#include "ui/views/plot_series.h"

typedef struct PlotSampler {
    Measurer *measurer; /* NULL while the plots are off */
    PlotSeries series;
    double credit;  /* real seconds that may be spent; negative after an overrun */
    bool measuring; /* the flock as it was at: */
    double seconds;
    uint64_t edits;
    bool wanting; /* a sample is due and not yet in the series */
} PlotSampler;

/* Call it each frame. False when memory runs out. */
bool plot_sampler_update(PlotSampler *sampler, const BoidsWorld *world, double frame_seconds,
                         bool paused);

/* Frees its memory and empties the series. */
void plot_sampler_stop(PlotSampler *sampler);

#endif
