#include "app/editor/plot_sampler.h"

#include "platform/system.h"
#include "sim/view.h"

#include <math.h>

/* A little under a tenth, since a slice of work may overrun. */
static const double SHARE = 0.08;
static const double LONGEST_SLICE_SECONDS = 0.004;

/* A flock that stands still is measured as it stands, so the figures are those of the picture. */
static bool sample_is_due(const PlotSampler *plot_sampler, const WorldView *view, bool paused) {
    const double since = view->run.seconds - plot_sampler->seconds;
    return plot_sampler->series.count == 0 || view->edits != plot_sampler->edits || since < 0 ||
           since * PLOT_SAMPLES_A_SECOND > (paused ? 0 : 0.999);
}

static bool work(PlotSampler *plot_sampler, const BoidsWorld *world, const WorldView *view) {
    if (!plot_sampler->measuring) {
        if (!plot_sampler->measurer) plot_sampler->measurer = measurer_create();
        if (!plot_sampler->measurer || !measurer_begin(plot_sampler->measurer, world)) return false;
        plot_sampler->measuring = true;
        plot_sampler->seconds = view->run.seconds;
        plot_sampler->edits = view->edits;
    }
    PlotSample sample = {.seconds = plot_sampler->seconds};
    if (measurer_advance(plot_sampler->measurer, deadline_in(plot_sampler->credit),
                         &sample.measures)) {
        plot_series_add(&plot_sampler->series, sample);
        plot_sampler->measuring = false;
    }
    return true;
}

bool plot_sampler_update(PlotSampler *plot_sampler, const BoidsWorld *world, double frame_seconds,
                         bool paused) {
    const WorldView view = world_view(world);
    if (!view.settings->display.plots) {
        if (plot_sampler->measurer) plot_sampler_stop(plot_sampler);
        return true;
    }
    /* Unspent time is not saved up, or one frame would pay for many. */
    plot_sampler->credit =
        fmin(fmin(plot_sampler->credit, 0) + SHARE * frame_seconds, LONGEST_SLICE_SECONDS);
    if (plot_sampler->credit > 0 &&
        (plot_sampler->measuring || sample_is_due(plot_sampler, &view, paused))) {
        const double start = system_seconds();
        if (!work(plot_sampler, world, &view)) return false;
        plot_sampler->credit -= system_seconds() - start;
    }
    plot_sampler->wanting = plot_sampler->measuring || sample_is_due(plot_sampler, &view, paused);
    return true;
}

void plot_sampler_stop(PlotSampler *plot_sampler) {
    measurer_destroy(plot_sampler->measurer);
    *plot_sampler = (PlotSampler){0};
}
