#include "app/editor/plot_sampler.h"

#include <math.h>
#include <stdlib.h>

/* A little under a tenth, since a slice of work may overrun. */
static const double SHARE = 0.08;
static const double LONGEST_SLICE_SECONDS = 0.004;
/* The scout's, for each frame. */
static const double FLYING_SLICE_SECONDS = 0.004, PAUSED_SLICE_SECONDS = 0.012;

enum { KEPT_SLOTS = 8192 };

/* What the plots show. */
typedef struct PlotRange {
    const Timeline *timeline;
    uint64_t ticks_a_slot;
    uint64_t first, now; /* slots */
} PlotRange;

static PlotRange range_of(const Timeline *timeline) {
    const float rate = world_settings(timeline->now.world)->world.tick_rate;
    const uint64_t ticks = (uint64_t)ceilf(rate / PLOT_SAMPLES_A_SECOND);
    const uint64_t slots = (uint64_t)(PLOT_SECONDS * rate) / ticks,
                   now = timeline->now.moment.tick / ticks;
    return (PlotRange){timeline, ticks, now > slots ? now - slots : 0, now};
}

/* NULL if that slot of the flight has not been measured. */
static const KeptSample *kept_at(const PlotSampler *sampler, const PlotRange *range,
                                 uint64_t slot) {
    const KeptSample *kept = &sampler->kept[slot % KEPT_SLOTS];
    const bool is_valid = kept->moment.tick / range->ticks_a_slot == slot &&
                          log_has_passed(&range->timeline->log, kept->moment);
    return is_valid ? kept : NULL;
}

/* Begins on the playhead's flock, or goes on with the one begun. False when memory runs out. */
static bool measure(PlotSampler *sampler, const PlotRange *range, Probe *probe,
                    const Playhead *playhead, Deadline deadline) {
    if (!probe->is_measuring) {
        const WorldView view = source_view(range->timeline->document, playhead->world);
        if (!probe->measurer) probe->measurer = measurer_create();
        if (!probe->measurer || !measurer_begin(probe->measurer, &view, sampler->wanted))
            return false;
        *probe = (Probe){probe->measurer, true, playhead->moment, view.run.seconds};
    }
    KeptSample kept = {probe->moment, {.seconds = probe->seconds}};
    probe->is_measuring = !measurer_advance(probe->measurer, deadline, &kept.sample.measures);
    if (probe->is_measuring) return true;
    source_convert_measures(source_units(range->timeline->document), &kept.sample.measures);
    sampler->kept[kept.moment.tick / range->ticks_a_slot % KEPT_SLOTS] = kept;
    return true;
}

/* A flock that stands still is measured as it stands, so the figures are those of the picture. */
static bool present_is_wanted(const PlotSampler *sampler, const PlotRange *range, bool paused) {
    const KeptSample *kept = kept_at(sampler, range, range->now);
    const Moment now = range->timeline->now.moment;
    return sampler->present.is_measuring || !kept ||
           (paused && (kept->moment.tick != now.tick || kept->moment.entry != now.entry));
}

static bool sample_present(PlotSampler *sampler, const PlotRange *range, bool paused,
                           double frame_seconds) {
    /* Unspent time is not saved up, or one frame would pay for many. */
    sampler->credit = fmin(fmin(sampler->credit, 0) + SHARE * frame_seconds, LONGEST_SLICE_SECONDS);
    if (sampler->credit <= 0 || !present_is_wanted(sampler, range, paused)) return true;
    const double start = system_seconds();
    const bool worked = measure(sampler, range, &sampler->present, &range->timeline->now,
                                deadline_in(sampler->credit));
    sampler->credit -= system_seconds() - start;
    return worked;
}

/* The past */

static void dismiss_scout(PlotSampler *sampler) {
    boids_destroy(sampler->scout.world);
    measurer_destroy(sampler->past.measurer);
    sampler->scout = (Playhead){0};
    sampler->past = (Probe){0};
    sampler->gap_first = sampler->gap_end = 0;
}

/* The oldest row of at least `least` slots that lack a sample and can be replayed. */
static bool find_gap(PlotSampler *sampler, const PlotRange *range, uint64_t least) {
    const uint64_t oldest = timeline_first_tick(range->timeline) / range->ticks_a_slot;
    uint64_t first = oldest > range->first ? oldest : range->first;
    for (uint64_t slot = first; slot <= range->now; slot++) {
        if (slot < range->now && !kept_at(sampler, range, slot)) continue;
        if (slot - first >= least) {
            sampler->gap_first = first;
            sampler->gap_end = slot;
            return true;
        }
        first = slot + 1;
    }
    return false;
}

static bool is_filling_gap(const PlotSampler *sampler, const PlotRange *range) {
    return sampler->gap_end > range->first && sampler->gap_end <= range->now &&
           sampler->scout.moment.tick / range->ticks_a_slot < sampler->gap_end &&
           log_has(&range->timeline->log, sampler->scout.moment);
}

static bool send_scout(PlotSampler *sampler, const PlotRange *range) {
    sampler->past.is_measuring = false;
    return (sampler->scout.world || boids_create(&sampler->scout.world) == BOIDS_OK) &&
           timeline_place(range->timeline, &sampler->scout,
                          sampler->gap_first * range->ticks_a_slot);
}

static bool step_scout(PlotSampler *sampler, const PlotRange *range, Deadline deadline) {
    const uint64_t slot = sampler->scout.moment.tick / range->ticks_a_slot;
    if (slot >= sampler->gap_first && slot >= range->first && !kept_at(sampler, range, slot))
        return measure(sampler, range, &sampler->past, &sampler->scout, deadline);
    BoidsStatus status = BOIDS_OK;
    timeline_replay(range->timeline, &sampler->scout, deadline, &status);
    return status == BOIDS_OK;
}

/* Returns whether there is more to do. A flock that is too large to be measured in every slot as it
 * flies leaves short gaps, which wait for a pause. */
static bool sample_past(PlotSampler *sampler, const PlotRange *range, bool paused) {
    const Deadline deadline = deadline_in(paused ? PAUSED_SLICE_SECONDS : FLYING_SLICE_SECONDS);
    while (!sampler->scout_has_failed) {
        if (deadline_has_passed(deadline)) return true;
        if (is_filling_gap(sampler, range)) {
            sampler->scout_has_failed = !step_scout(sampler, range, deadline);
        } else if (find_gap(sampler, range, paused ? 1 : PLOT_SAMPLES_A_SECOND)) {
            sampler->scout_has_failed = !send_scout(sampler, range);
        } else {
            break;
        }
    }
    dismiss_scout(sampler);
    return false;
}

static void fill_series(PlotSampler *sampler, const PlotRange *range) {
    sampler->series.count = 0;
    for (uint64_t slot = range->first; slot <= range->now; slot++) {
        const KeptSample *kept = kept_at(sampler, range, slot);
        if (kept && kept->moment.tick <= range->timeline->now.moment.tick)
            plot_series_add(&sampler->series, kept->sample);
    }
}

bool plot_sampler_update(PlotSampler *sampler, const Timeline *timeline, const Clock *clock,
                         MeasureSet plotted, double frame_seconds) {
    const WorldView view = world_view(timeline->now.world);
    if (!view.settings->display.plots || view.food) {
        if (sampler->kept) plot_sampler_stop(sampler);
        return true;
    }
    /* The name of the flock's state needs these two. */
    const MeasureSet wanted = plotted | 1U << MEASURE_POLARIZATION | 1U << MEASURE_ROTATION;
    if (sampler->kept && wanted & ~sampler->wanted) plot_sampler_stop(sampler);
    sampler->wanted = wanted;
    if (!sampler->kept) sampler->kept = calloc(KEPT_SLOTS, sizeof *sampler->kept);
    if (!sampler->kept) return false;

    const PlotRange range = range_of(timeline);
    if (!timeline->is_seeking) {
        if (!sample_present(sampler, &range, clock->paused, frame_seconds)) return false;
        /* The scout could not catch up with a flock that is hurried, and must not slow one further.
         */
        const bool has_time = clock->paused || (clock->speed <= 2 && clock_pace(clock) > 0.95);
        if (!has_time) dismiss_scout(sampler);
        sampler->wanting = has_time && sample_past(sampler, &range, clock->paused);
        sampler->wanting |= present_is_wanted(sampler, &range, clock->paused);
    }
    fill_series(sampler, &range);
    return true;
}

void plot_sampler_stop(PlotSampler *sampler) {
    dismiss_scout(sampler);
    measurer_destroy(sampler->present.measurer);
    free(sampler->kept);
    *sampler = (PlotSampler){0};
}
