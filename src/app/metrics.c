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

typedef enum RowState { ROW_NONE, ROW_MEASURING, ROW_MEASURED } RowState;

struct Metrics {
    SafeFile file;
    uint64_t every;
    Measurer *measurer;
    RowState state;
    MeasureList columns;
    RunState run; /* these three are the row */
    size_t count;
    Measures measures;
    SourceUnits units;
    Tracks *tracks; /* that the rows are of, or NULL; held, so that no others take their address */
    bool has_rows;
};

/* By default a living flock adds its genes. */
static MeasureList columns_for(MeasureList list, bool has_life) {
    if (list.count > 0 && !list.is_all) return list;
    list.count = 0;
    for (Measure measure = 0; measure < measure_count(); measure++) {
        const MeasureInfo *info = measure_info(measure);
        const bool is_wanted =
            list.is_all || measure_is_in(measure, USUAL_MEASURES) || info->life_title;
        if (is_wanted && (has_life || !info->needs_life)) list.measures[list.count++] = measure;
    }
    return list;
}

static void write_header(Metrics *metrics, bool is_default) {
    fputs("tick,time,count", metrics->file.stream);
    for (size_t i = 0; i < metrics->columns.count; i++) {
        const MeasureInfo *info = measure_info(metrics->columns.measures[i]);
        fprintf(metrics->file.stream, ",%s",
                is_default && info->life_title ? info->life_title : info->name);
    }
    fputc('\n', metrics->file.stream);
    safe_file_flush(&metrics->file);
}

Metrics *metrics_open(const Options *options, const BoidsWorld *world, Problem *problem) {
    const char *path = options->metrics_path;
    Metrics *metrics = calloc(1, sizeof *metrics);
    Measurer *measurer = measurer_create();
    if (!metrics || !measurer) {
        problem_set(problem, "%s: there is not enough memory to measure the flock", path);
    } else if (safe_file_open(&metrics->file, path, problem)) {
        metrics->every = options->every;
        metrics->columns = columns_for(measure_list_of(options->measures),
                                       settings_have_life(world_settings(world)));
        metrics->measurer = measurer;
        write_header(metrics, !options->measures);
        return metrics;
    }
    if (measurer) measurer_destroy(measurer);
    free(metrics);
    return NULL;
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
    if (!measurer_begin(metrics->measurer, &view, measure_list_set(&metrics->columns))) {
        return problem_set(problem,
                           "%s: ends here, as there is not enough memory to measure the flock",
                           metrics->file.name);
    }
    metrics->run = view.run;
    metrics->run.seconds = source_seconds(document, world);
    metrics->units = source_units(document);
    tracks_release(metrics->tracks);
    metrics->tracks = tracks_hold(document->tracks);

    metrics->count = boids_count(world);
    metrics->state = ROW_MEASURING;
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
    for (size_t i = 0; i < metrics->columns.count; i++)
        write_number(stream, metrics->measures.values[metrics->columns.measures[i]],
                     MEASURE_DIGITS);
    fputc('\n', stream);
}

Progress metrics_work(Metrics *metrics, Deadline deadline, Problem *problem) {
    if (metrics->state == ROW_NONE) return PROGRESS_IDLE;
    if (metrics->state == ROW_MEASURING &&
        !measurer_advance(metrics->measurer, deadline, &metrics->measures)) {
        return PROGRESS_BUSY;
    }
    if (metrics->state == ROW_MEASURING)
        source_convert_measures(metrics->units, &metrics->measures);
    metrics->state = ROW_MEASURED;

    /* Whoever reads a pipe gets each row at once, and may be slow to take it. */
    const bool is_live = metrics->file.draft[0] == '\0';
    if (is_live && !file_wait_for_room(metrics->file.stream, deadline)) {
        return PROGRESS_BUSY;
    }
    write_row(metrics);
    metrics->state = ROW_NONE;
    return safe_file_keep(&metrics->file, problem) ? PROGRESS_IDLE : PROGRESS_FAILED;
}

bool metrics_close(Metrics *metrics, Problem *problem) {
    const bool done = !metrics->file.stream || safe_file_commit(&metrics->file, problem);
    measurer_destroy(metrics->measurer);
    tracks_release(metrics->tracks);
    free(metrics);
    return done;
}
