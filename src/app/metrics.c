#include "app/metrics.h"

#include "base/number.h"
#include "io/safe_file.h"
#include "io/tracks/track_log.h"
#include "library/document.h"
#include "platform/files.h"
#include "platform/system.h"
#include "sim/world.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>

enum { MEASURE_DIGITS = 9 };

struct Metrics {
    SafeFile file;
    uint64_t every;
    ListMeasurer measurer;
    MeasureList columns;
    RunState run; /* these two begin the row */
    size_t count;
    SourceUnits units;
    Tracks *tracks; /* that the rows are of, or NULL; held, so that no others take their address */
    bool has_rows, owes_row;
};

static void write_header(Metrics *metrics, bool is_default) {
    fputs("tick,time,count", metrics->file.stream);
    for (size_t i = 0; i < metrics->columns.count; i++) {
        const Observable observable = metrics->columns.observables[i];
        const char *title = is_default ? measure_info(observable.measure)->life_title : NULL;
        fprintf(metrics->file.stream, ",%s", title ? title : observable_name(observable).text);
    }
    fputc('\n', metrics->file.stream);
    safe_file_flush(&metrics->file);
}

static bool prepare(Metrics *metrics, const Options *options, const Settings *settings,
                    Problem *problem) {
    metrics->every = options->every;
    metrics->columns =
        measure_list_settle(measure_list_of(options->measures), settings_have_life(settings),
                            settings_have_guide(settings));
    for (size_t i = 0; i < metrics->columns.count; i++) {
        if (!observable_check(metrics->columns.observables[i], settings, problem)) return false;
    }
    return safe_file_open(&metrics->file, options->metrics_path, problem);
}

static void metrics_free(Metrics *metrics) {
    list_measurer_free(&metrics->measurer);
    tracks_release(metrics->tracks);
    free(metrics);
}

Metrics *metrics_open(const Options *options, const BoidsWorld *world, Problem *problem) {
    Metrics *metrics = calloc(1, sizeof *metrics);
    if (!metrics) {
        problem_set(problem, "%s: there is not enough memory to measure the flock",
                    options->metrics_path);
        return NULL;
    }
    if (!prepare(metrics, options, world_settings(world), problem)) {
        metrics_free(metrics);
        return NULL;
    }
    write_header(metrics, !options->measures);
    return metrics;
}

bool metrics_observe(Metrics *metrics, const BoidsWorld *world, Problem *problem) {
    if (boids_tick(world) % metrics->every != 0) return true;
    const Document *document = library_document(world);
    if (metrics->has_rows && document->tracks != metrics->tracks)
        return problem_set(problem,
                           "%s: ends here, as it would mix the units of tracks with others",
                           metrics->file.name);
    metrics->has_rows = true;
    const WorldView view = source_view(document, world);
    if (!list_measurer_begin(&metrics->measurer, &view, &metrics->columns, 0))
        return problem_set(problem,
                           "%s: ends here, as there is not enough memory to measure the flock",
                           metrics->file.name);
    metrics->run = view.run;
    metrics->run.seconds = source_seconds(document, world);
    metrics->units = source_units(document);
    tracks_release(metrics->tracks);
    metrics->tracks = tracks_hold(document->tracks);

    metrics->count = boids_count(world);
    metrics->owes_row = true;
    return true;
}

static void write_number(FILE *stream, double value, int digits) {
    char text[NUMBER_TEXT_SIZE];
    number_format(value, digits, text);
    fprintf(stream, ",%s", isnan(value) ? "" : text);
}

static void write_row(const Metrics *metrics) {
    FILE *stream = metrics->file.stream;

    fprintf(stream, "%" PRIu64, metrics->run.tick);
    /* Seconds since 1970 take up all the usual digits before the point. */
    const bool is_epoch = metrics->tracks && metrics->run.seconds >= 1e8;
    write_number(stream, metrics->run.seconds, is_epoch ? TIME_DIGITS + 4 : TIME_DIGITS);
    fprintf(stream, ",%zu", metrics->count);
    for (size_t i = 0; i < metrics->columns.count; i++) {
        const Observable observable = metrics->columns.observables[i];
        const double value = list_measurer_value(&metrics->measurer, observable);
        write_number(stream, value / source_unit_of(metrics->units, observable.measure),
                     MEASURE_DIGITS);
    }
    fputc('\n', stream);
}

Progress metrics_work(Metrics *metrics, Deadline deadline, Problem *problem) {
    if (!metrics->owes_row) return PROGRESS_IDLE;
    if (!list_measurer_advance(&metrics->measurer, deadline)) return PROGRESS_BUSY;

    /* Whoever reads a pipe gets each row at once, and may be slow to take it. */
    const bool is_live = metrics->file.draft[0] == '\0';
    if (is_live && !file_wait_for_room(metrics->file.stream, deadline)) {
        return PROGRESS_BUSY;
    }
    write_row(metrics);
    metrics->owes_row = false;
    return safe_file_keep(&metrics->file, problem) ? PROGRESS_IDLE : PROGRESS_FAILED;
}

bool metrics_close(Metrics *metrics, Problem *problem) {
    const bool done = !metrics->file.stream || safe_file_commit(&metrics->file, problem);
    metrics_free(metrics);
    return done;
}
