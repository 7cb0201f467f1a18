#include "io/tracks/track_log.h"

#include "base/compare.h"
#include "base/key_map.h"
#include "base/number.h"
#include "io/path.h"
#include "io/safe_file.h"
#include "io/scene/scene_rows.h"
#include "io/table/npy.h"
#include "platform/files.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#define LEAD_NAMES "tick,time,"

struct TrackLog {
    SafeFile file;
    uint64_t frames;
    uint32_t extras;    /* that the file has columns for */
    uint32_t left_out;  /* those that it could not be given */
    uint64_t next_tick; /* the least that follows the rows so far */
    bool has_gone_back;
    /* For an array */
    KeyMap places; /* of the ids, in their order */
    float *frame;  /* NULL for text */
};

static FlockView boids_of(const BoidsWorld *world) {
    FlockView boids = world_view(world).boids;
    boids.extras &= EXTRA_DEPTH | EXTRA_LIFE;
    return boids;
}

static uint32_t axes_of(const TrackLog *log) {
    return log->extras & EXTRA_DEPTH ? 3 : 2;
}

static bool place_members(TrackLog *log, const FlockView *boids) {
    uint32_t *ids = calloc((size_t)boids->count + 1, sizeof *ids);
    log->frame = calloc((size_t)boids->count + 1, axes_of(log) * sizeof *log->frame);
    bool done = ids && log->frame;
    for (uint32_t i = 0; done && i < boids->count; i++) ids[i] = boids->id[i];
    if (done) qsort(ids, boids->count, sizeof *ids, compare_uint32s);
    for (uint32_t i = 0, place = 0; done && i < boids->count; i++)
        done = key_map_number(&log->places, ids[i], &place);
    free(ids);
    return done;
}

static bool prepare_array(TrackLog *log, const char *path, const FlockView *boids,
                          Problem *problem) {
    if (boids->extras & EXTRA_LIFE)
        return problem_set(
            problem,
            "%s: an array needs the same boids throughout, and with life they change; write .csv",
            path);
    if (file_kind(path) == FILE_STREAM)
        return problem_set(
            problem, "%s: an array cannot go down a pipe, as its length comes first; write .csv",
            path);
    return place_members(log, boids) ||
           problem_set(problem, "%s: there is not enough memory to write tracks", path);
}

static void destroy(TrackLog *log) {
    free(log->places.slots);
    free(log->frame);
    free(log);
}

TrackLog *track_log_open(const char *path, const BoidsWorld *world, Problem *problem) {
    const FlockView boids = boids_of(world);
    TrackLog *log = calloc(1, sizeof *log);
    if (!log) {
        problem_set(problem, "%s: there is not enough memory to write tracks", path);
        return NULL;
    }
    log->extras = boids.extras;
    if ((path_has_ending(path, ".npy") && !prepare_array(log, path, &boids, problem)) ||
        !safe_file_open(&log->file, path, problem)) {
        destroy(log);
        return NULL;
    }
    if (log->frame) {
        npy_write_header(log->file.stream, 0, boids.count, axes_of(log));
    } else {
        row_write_names(log->file.stream, LEAD_NAMES, log->extras, ',');
    }
    return log;
}

/* Text */

static void copy_widened_row(Span row, uint32_t old_extras, const ColumnList *list, FILE *to) {
    enum { LEAD_CELLS = 2 };
    for (size_t i = 0; i < LEAD_CELLS + list->count; i++) {
        if (i > 0) fputc(',', to);
        if (i >= LEAD_CELLS && !column_is_in(list->columns[i - LEAD_CELLS], old_extras)) {
            fputs(row_lacking_value(list->columns[i - LEAD_CELLS]), to);
            continue;
        }
        const Span cell = span_before(row, ",\n");
        fwrite(cell.start, 1, span_length(cell), to);
        row.start = cell.end + (cell.end < row.end);
    }
    fputc('\n', to);
}

static bool copy_widened(const TrackLog *log, uint32_t extras, FILE *to) {
    FILE *from = file_open_to_read(log->file.draft);
    if (!from) return false;
    const ColumnList list = columns_in_use(extras);
    char line[(COLUMN_COUNT + 2) * NUMBER_TEXT_SIZE];
    row_write_names(to, LEAD_NAMES, extras, ',');
    for (bool is_header = true; fgets(line, sizeof line, from); is_header = false) {
        if (!is_header) copy_widened_row(span_of(line), log->extras, &list, to);
    }
    const bool is_whole = !ferror(from) && fflush(to) == 0 && !ferror(to);
    fclose(from);
    return is_whole;
}

/* Writes the rows so far again, with more columns. A failure leaves the log as it was. */
static bool widen(TrackLog *log, uint32_t extras) {
    SafeFile wider;
    safe_file_flush(&log->file);
    if (!log->file.draft[0] || log->file.error != 0 ||
        !safe_file_open(&wider, log->file.name, &(Problem){""}))
        return false;
    if (!copy_widened(log, extras, wider.stream)) {
        safe_file_abandon(&wider);
        return false;
    }
    safe_file_abandon(&log->file);
    wider.kept = file_size(wider.stream);
    log->file = wider;
    log->extras = extras;
    return true;
}

static void make_columns_for(TrackLog *log, uint32_t extras, uint64_t tick, Problem *warning) {
    const uint32_t added = extras & ~log->extras & ~log->left_out;
    if (added == 0 || widen(log, log->extras | added)) return;
    log->left_out |= added;
    problem_set(warning,
                "%s: from tick %" PRIu64 " the boids have %s, which are left out, as the rows so "
                "far cannot be given more columns",
                log->file.name, tick, added & EXTRA_DEPTH ? "z and vz" : "energy and genes");
}

static void check_order(TrackLog *log, uint64_t tick, Problem *warning) {
    if (tick < log->next_tick && !log->has_gone_back) {
        log->has_gone_back = true;
        problem_add(warning, "; ",
                    "%s: tick %" PRIu64 " comes after tick %" PRIu64
                    ", and a file with a tick in it twice cannot be read as tracks",
                    log->file.name, tick, log->next_tick - 1);
    }
    log->next_tick = tick + 1;
}

static bool write_rows(TrackLog *log, const FlockView *boids, RunState run, Problem *problem) {
    char time[NUMBER_TEXT_SIZE], lead[NUMBER_TEXT_SIZE + 24];
    number_format(run.seconds, TIME_DIGITS, time);
    snprintf(lead, sizeof lead, "%" PRIu64 ",%s,", run.tick, time);
    row_write_boids(log->file.stream, lead, boids, log->extras, ',');
    return safe_file_keep(&log->file, problem);
}

/* Arrays */

static bool gather_frame(TrackLog *log, const FlockView *boids) {
    if (boids->count != log->places.count) return false;
    for (uint32_t i = 0, place = 0; i < boids->count; i++) {
        if (!key_map_number(&log->places, boids->id[i], &place) || place >= boids->count)
            return false;
        const Vector3 at = boid_position(flock_view_get(boids, i));
        memcpy(log->frame + (size_t)place * axes_of(log), (const float[]){at.x, at.y, at.z},
               axes_of(log) * sizeof(float));
    }
    return true;
}

/* The header counts a frame only once that is safely written, so the file is valid at any moment.
 */
static bool write_array_frame(TrackLog *log, uint32_t count, Problem *problem) {
    FILE *stream = log->file.stream;
    npy_write_floats(stream, log->frame, (size_t)count * axes_of(log));
    if (!safe_file_keep(&log->file, problem)) return false;
    if (file_seek(stream, 0)) npy_write_header(stream, ++log->frames, count, axes_of(log));
    safe_file_flush(&log->file);
    return file_seek(stream, log->file.kept) ||
           problem_set(problem, "%s: ends here, as it cannot be written to", log->file.name);
}

bool track_log_observe(TrackLog *log, const BoidsWorld *world, Problem *warning, Problem *problem) {
    const RunState run = world_view(world).run;
    const FlockView boids = boids_of(world);
    if (!log->frame) {
        make_columns_for(log, boids.extras, run.tick, warning);
        check_order(log, run.tick, warning);
        return write_rows(log, &boids, run, problem);
    }
    if (boids.extras & ~log->extras & EXTRA_DEPTH)
        return problem_set(problem,
                           "%s: ends before tick %" PRIu64
                           ", where the world gains depth; .csv can hold that",
                           log->file.name, run.tick);
    if (gather_frame(log, &boids)) return write_array_frame(log, boids.count, problem);
    return problem_set(problem,
                       "%s: ends before tick %" PRIu64
                       ", where the flock has other members; .csv can hold that",
                       log->file.name, run.tick);
}

bool track_log_close(TrackLog *log, Problem *problem) {
    const bool done = !log->file.stream || safe_file_commit(&log->file, problem);
    destroy(log);
    return done;
}

void track_log_abandon(TrackLog *log) {
    if (!log) return;
    safe_file_abandon(&log->file);
    destroy(log);
}
