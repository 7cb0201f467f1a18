#include "app/editor/plot_sampler.h"

#include "platform/system.h"
#include "sim/view.h"

#include <math.h>

/* A little under a tenth, since a slice of work may overrun. */
static const double SHARE = 0.08;
static const double LONGEST_SLICE_SECONDS = 0.004;

/* A flock that stands still is measured as it stands, so the figures are those of the picture. */
static bool sample_is_due(const PlotSampler *sampler, const WorldView *view, bool paused) {
    const double since = view->run.seconds - sampler->seconds;
    return sampler->series.count == 0 || view->edits != sampler->edits || since < 0 ||
           since * PLOT_SAMPLES_A_SECOND > (paused ? 0 : 0.999);
}

static bool work(PlotSampler *sampler, const WorldView *view) {
    if (!sampler->measuring) {
        if (!sampler->measurer) sampler->measurer = measurer_create();
        if (!sampler->measurer || !measurer_begin(sampler->measurer, view)) return false;
        sampler->measuring = true;
        sampler->seconds = view->run.seconds;
        sampler->edits = view->edits;
    }
    PlotSample sample = {.seconds = sampler->seconds};
    if (measurer_advance(sampler->measurer, deadline_in(sampler->credit), &sample.measures)) {
        plot_series_add(&sampler->series, sample);
        sampler->measuring = false;
    }
    return true;
}

bool plot_sampler_update(PlotSampler *sampler, const BoidsWorld *world, double frame_seconds,
                         bool paused) {
    const WorldView view = world_view(world);
    if (!view.settings->display.plots || view.food) {
        if (sampler->measurer) plot_sampler_stop(sampler);
        return true;
    }
    /* Unspent time is not saved up, or one frame would pay for many. */
    sampler->credit = fmin(fmin(sampler->credit, 0) + SHARE * frame_seconds, LONGEST_SLICE_SECONDS);
    if (sampler->credit > 0 && (sampler->measuring || sample_is_due(sampler, &view, paused))) {
        const double start = system_seconds();
        if (!work(sampler, &view)) return false;
        sampler->credit -= system_seconds() - start;
    }
    sampler->wanting = sampler->measuring || sample_is_due(sampler, &view, paused);
    return true;
}

void plot_sampler_stop(PlotSampler *sampler) {
    measurer_destroy(sampler->measurer);
    *sampler = (PlotSampler){0};
}
