#include "app/window/sampler.h"

#include "platform/system.h"
#include "sim/view.h"

#include <math.h>

/* A little under a tenth, since a slice of work may overrun. */
static const double SHARE = 0.08;
static const double LONGEST_SLICE_SECONDS = 0.004;

/* A flock that stands still is measured as it stands, so the figures are those of the picture. */
static bool sample_is_due(const Sampler *sampler, const WorldView *view, bool paused) {
    const double since = view->run.seconds - sampler->seconds;
    return sampler->trace.count == 0 || view->edits != sampler->edits || since < 0 ||
           since * TRACE_SAMPLES_A_SECOND > (paused ? 0 : 0.999);
}

static bool work(Sampler *sampler, const BoidsWorld *world, const WorldView *view) {
    if (!sampler->surveying) {
        if (sampler->survey == NULL) sampler->survey = survey_create();
        if (sampler->survey == NULL || !survey_begin(sampler->survey, world)) return false;
        sampler->surveying = true;
        sampler->seconds = view->run.seconds;
        sampler->edits = view->edits;
    }
    Sample sample = {.seconds = sampler->seconds};
    if (survey_advance(sampler->survey, sampler->credit, &sample.measures)) {
        trace_add(&sampler->trace, sample);
        sampler->surveying = false;
    }
    return true;
}

bool sampler_update(Sampler *sampler, const BoidsWorld *world, double frame_seconds, bool paused) {
    const WorldView view = world_view(world);
    if (!view.settings->display.plots) {
        if (sampler->survey != NULL) sampler_stop(sampler);
        return true;
    }
    /* Unspent time is not saved up, or one frame would pay for many. */
    sampler->credit = fmin(fmin(sampler->credit, 0) + SHARE * frame_seconds, LONGEST_SLICE_SECONDS);
    if (sampler->credit > 0 && (sampler->surveying || sample_is_due(sampler, &view, paused))) {
        const double start = system_seconds();
        if (!work(sampler, world, &view)) return false;
        sampler->credit -= system_seconds() - start;
    }
    sampler->wanting = sampler->surveying || sample_is_due(sampler, &view, paused);
    return true;
}

void sampler_stop(Sampler *sampler) {
    survey_destroy(sampler->survey);
    *sampler = (Sampler){0};
}
