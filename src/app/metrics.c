#include "app/metrics.h"

#include "base/number.h"
#include "io/safe_file.h"
#include "platform/files.h"
#include "platform/system.h"
#include "sim/world.h"

#include <inttypes.h>
#include <stdlib.h>

enum { MEASURE_DIGITS = 9, TIME_DIGITS = 10 };

typedef enum RowState { ROW_NONE, ROW_MEASURING, ROW_MEASURED } RowState;

struct Metrics {
    SafeFile file;
    uint64_t every;
    Measurer *measurer;
    RowState state;
    bool has_genes; /* columns for them, if the run began with life */
    RunState run;   /* these four are the row */
    Genes genes;
    size_t count;
    BoidsMeasures measures;
};

Metrics *metrics_open(const char *path, uint64_t every, bool has_genes, Problem *problem) {
    Metrics *metrics = calloc(1, sizeof *metrics);
    Measurer *measurer = measurer_create();
    if (!metrics || !measurer) {
        problem_set(problem, "%s: there is not enough memory to measure the flock", path);
    } else if (safe_file_open(&metrics->file, path, problem)) {
        metrics->every = every;
        metrics->has_genes = has_genes;
        metrics->measurer = measurer;
        fprintf(metrics->file.stream,
                "tick,time,count,polarization,rotation,mean_speed,mean_neighbors,groups%s\n",
                has_genes ? ",alignment,cohesion" : "");
        fflush(metrics->file.stream);
        return metrics;
    }
    if (measurer) measurer_destroy(measurer);
    free(metrics);
    return NULL;
}

bool metrics_observe(Metrics *metrics, const BoidsWorld *world, Problem *problem) {
    if (boids_tick(world) % metrics->every != 0) return true;
    const WorldView view = world_view(world);
    if (!measurer_begin(metrics->measurer, &view)) {
        return problem_set(problem,
                           "%s: ends here, as there is not enough memory to measure the flock",
                           metrics->file.name);
    }
    metrics->run = view.run;
    metrics->genes = view_mean_genes(&view);
    metrics->count = boids_count(world);
    metrics->state = ROW_MEASURING;
    return true;
}

static void write_number(FILE *stream, double value, int digits) {
    char text[NUMBER_TEXT_SIZE];
    number_format(value, digits, text);
    fprintf(stream, ",%s", text);
}

static void write_row(const Metrics *metrics) {
    FILE *stream = metrics->file.stream;
    const BoidsMeasures *measures = &metrics->measures;
    fprintf(stream, "%" PRIu64, metrics->run.tick);
    write_number(stream, metrics->run.seconds, TIME_DIGITS);
    fprintf(stream, ",%zu", metrics->count);
    write_number(stream, measures->polarization, MEASURE_DIGITS);
    write_number(stream, measures->rotation, MEASURE_DIGITS);
    write_number(stream, measures->mean_speed, MEASURE_DIGITS);
    write_number(stream, measures->mean_neighbors, MEASURE_DIGITS);
    fprintf(stream, ",%" PRIu64, measures->groups);
    if (metrics->has_genes) {
        write_number(stream, metrics->genes.alignment, MEASURE_DIGITS);
        write_number(stream, metrics->genes.cohesion, MEASURE_DIGITS);
    }
    fputc('\n', stream);
}

Progress metrics_work(Metrics *metrics, Deadline deadline, Problem *problem) {
    if (metrics->state == ROW_NONE) return PROGRESS_IDLE;
    if (metrics->state == ROW_MEASURING &&
        !measurer_advance(metrics->measurer, deadline, &metrics->measures)) {
        return PROGRESS_BUSY;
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
    measurer_destroy(metrics->measurer);
    free(metrics);
    return done;
}
