/* Measures the flock for the plots, in a small share of the time that passes. Where the plots would
 * have a gap, as when they are opened late, a second world replays that part of the flight. */
#ifndef BOIDS_APP_EDITOR_PLOT_SAMPLER_H
#define BOIDS_APP_EDITOR_PLOT_SAMPLER_H

#include "app/editor/clock.h"
#include "app/timeline/timeline.h"
#include "ui/views/plot_series.h"

/* A measurement that may take several frames. */
typedef struct Probe {
    Measurer *measurer;
    bool is_measuring; /* the flock as it was at: */
    Moment moment;
    double seconds;
} Probe;

typedef struct KeptSample {
    Moment moment;
    PlotSample sample;
} KeptSample;

/* Zeroed, it is off. A slot is a tenth of a simulated second, counted in ticks. */
typedef struct PlotSampler {
    KeptSample *kept;  /* by slot, in a ring; NULL while the plots are off */
    MeasureSet wanted; /* all that are kept have these */
    PlotSeries series;

    Probe present;
    double credit; /* real seconds that it may spend; negative after an overrun */

    Playhead scout; /* it has a world only while there is a gap */
    Probe past;
    uint64_t gap_first, gap_end; /* the slots that the scout is filling */
    bool scout_has_failed;

    bool wanting; /* a sample is due and not yet in the series */
} PlotSampler;

/* Call it each frame. False when memory runs out. */
bool plot_sampler_update(PlotSampler *sampler, const Timeline *timeline, const Clock *clock,
                         MeasureSet plotted, double frame_seconds);

/* Frees its memory and empties the series. */
void plot_sampler_stop(PlotSampler *sampler);

#endif
