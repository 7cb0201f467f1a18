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

typedef struct Subject {
    Measurer *measurer; /* NULL if no column is about it */
    Measures measures;
} Subject;

struct Metrics {
    SafeFile file;
    uint64_t every;
    Subject subjects[1 + MAX_SPECIES]; /* the whole flock, and then each species */
    RowState state;
    MeasureList columns;
    RunState run; /* these two begin the row */
    size_t count;
    SourceUnits units;
    Tracks *tracks; /* that the rows are of, or NULL; held, so that no others take their address */
    bool has_rows;
};

/* By default a living flock adds its genes. */
static MeasureList columns_for(MeasureList list, const Settings *settings) {
    if (list.count > 0 && !list.is_all) return list;
    list.count = 0;
    for (Measure measure = 0; measure < measure_count(); measure++) {
        const MeasureInfo *info = measure_info(measure);
        const bool is_wanted =
            list.is_all || measure_is_in(measure, USUAL_MEASURES) || info->life_title;
        if (is_wanted && (settings_have_life(settings) || !info->needs_life) &&
            (settings_have_guide(settings) || !info->is_for_guides))
            list.observables[list.count++] = (Observable){measure, ALL_SPECIES};
    }
    return list;
}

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

static bool lack_memory(const char *path, Problem *problem) {
    return problem_set(problem, "%s: there is not enough memory to measure the flock", path);
}

static bool prepare(Metrics *metrics, const Options *options, const Settings *settings,
                    Problem *problem) {
    metrics->every = options->every;
    metrics->columns = columns_for(measure_list_of(options->measures), settings);
    for (size_t i = 0; i < metrics->columns.count; i++) {
        const Observable observable = metrics->columns.observables[i];
        Subject *subject = &metrics->subjects[1 + observable.species];
        if (!observable_check(observable, settings, problem)) return false;
        if (!subject->measurer) subject->measurer = measurer_create();
        if (!subject->measurer) return lack_memory(options->metrics_path, problem);
    }
    return safe_file_open(&metrics->file, options->metrics_path, problem);
}

static void metrics_free(Metrics *metrics) {
    for (size_t i = 0; i <= MAX_SPECIES; i++) measurer_destroy(metrics->subjects[i].measurer);
    tracks_release(metrics->tracks);
    free(metrics);
}

Metrics *metrics_open(const Options *options, const BoidsWorld *world, Problem *problem) {
    Metrics *metrics = calloc(1, sizeof *metrics);
    if (!metrics) {
        lack_memory(options->metrics_path, problem);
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
    for (int species = ALL_SPECIES; species < MAX_SPECIES; species++) {
        Measurer *measurer = metrics->subjects[1 + species].measurer;
        if (!measurer || measurer_begin_species(measurer, &view, species,
                                                measure_list_set(&metrics->columns, species)))
            continue;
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
    for (size_t i = 0; i < metrics->columns.count; i++) {
        const Observable observable = metrics->columns.observables[i];
        write_number(stream,
                     metrics->subjects[1 + observable.species].measures.values[observable.measure],
                     MEASURE_DIGITS);
    }
    fputc('\n', stream);
}

Progress metrics_work(Metrics *metrics, Deadline deadline, Problem *problem) {
    if (metrics->state == ROW_NONE) return PROGRESS_IDLE;
    for (size_t i = 0; metrics->state == ROW_MEASURING && i <= MAX_SPECIES; i++) {
        Subject *subject = &metrics->subjects[i];
        if (subject->measurer && !measurer_advance(subject->measurer, deadline, &subject->measures))
            return PROGRESS_BUSY;
        source_convert_measures(metrics->units, &subject->measures);
    }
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
    metrics_free(metrics);
    return done;
}
