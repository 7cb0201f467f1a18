/* Reading tracks, as numbers or into a scene, and writing them. */
#include "io/path.h"
#include "io/tracks/track_log.h"
#include "library/library.h"

#include <stdlib.h>

struct BoidsTracks {
    Tracks *tracks; /* NULL until some are read */
    Problem problem;
};

struct BoidsTrackLog {
    TrackLog *log;
    Problem warning;
    Problem failure; /* empty while it takes frames */
};

static bool read_options(const char *path, const BoidsAssignment *options, size_t count,
                         TableRequest *request, Problem *problem) {
    if (!argument_is_given(path, "path", problem) ||
        (count > 0 && !argument_is_given(options, "options", problem)))
        return false;
    for (size_t i = 0; i < count; i++) {
        const Span name = span_of(options[i].name ? options[i].name : "");
        if (!table_request_set(request, name, span_of(options[i].value ? options[i].value : ""),
                               problem))
            return problem_set(problem, "%s: %s", span_excerpt(name).text, problem->text);
    }
    return true;
}

/* As numbers */

BoidsStatus boids_tracks_create(BoidsTracks **tracks) {
    if (!tracks) return BOIDS_BAD_VALUE;
    *tracks = calloc(1, sizeof **tracks);
    return *tracks ? BOIDS_OK : BOIDS_NO_MEMORY;
}

void boids_tracks_destroy(BoidsTracks *tracks) {
    if (tracks) tracks_release(tracks->tracks);
    free(tracks);
}

BoidsStatus boids_tracks_read(BoidsTracks *tracks, const char *path, const BoidsAssignment *options,
                              size_t option_count, const BoidsScene *scene) {
    TableRequest request = {.scene = scene ? &scene->document.scene : NULL,
                            .is_scene_certain = scene != NULL};
    if (!tracks || !read_options(path, options, option_count, &request, &tracks->problem))
        return BOIDS_BAD_VALUE;
    if (request.frame != 0) {
        problem_set(&tracks->problem, "frame: all frames are read; that option is for a scene");
        return BOIDS_BAD_VALUE;
    }
    Tracks *read = tracks_read_file(path, &request, &tracks->problem);
    if (!read) return BOIDS_FILE_FAILED;
    tracks_release(tracks->tracks);
    tracks->tracks = read;
    return BOIDS_OK;
}

const char *boids_tracks_error(const BoidsTracks *tracks) {
    return tracks ? tracks->problem.text
                  : "there are no tracks: boids_tracks_create() failed, or was not called";
}

const char *boids_tracks_note(const BoidsTracks *tracks) {
    return tracks && tracks->tracks ? tracks->tracks->notice.text : "";
}

const char *boids_tracks_warning(const BoidsTracks *tracks) {
    return tracks && tracks->tracks ? tracks->tracks->warning.text : "";
}

size_t boids_tracks_frame_count(const BoidsTracks *tracks) {
    return tracks && tracks->tracks ? tracks->tracks->frame_count : 0;
}

double boids_tracks_seconds(const BoidsTracks *tracks, size_t frame) {
    return frame < boids_tracks_frame_count(tracks) ? tracks->tracks->times[frame] : 0;
}

size_t boids_tracks_count(const BoidsTracks *tracks, size_t frame) {
    if (frame >= boids_tracks_frame_count(tracks)) return 0;
    return tracks->tracks->starts[frame + 1] - tracks->tracks->starts[frame];
}

BoidsStatus boids_tracks_read_column(BoidsTracks *tracks, size_t frame, const char *name,
                                     double *values) {
    if (!tracks) return BOIDS_BAD_VALUE;
    const size_t count = boids_tracks_count(tracks, frame);
    Column column = COLUMN_COUNT;
    if (frame >= boids_tracks_frame_count(tracks)) {
        problem_set(&tracks->problem, "there is no frame %zu among these %zu, counting from 0",
                    frame, boids_tracks_frame_count(tracks));
    } else if (!name || !column_find(name, &column) || column > COLUMN_species) {
        problem_set(&tracks->problem,
                    "there is no column \"%s\"; use id, x, y, z, vx, vy, vz or species",
                    span_excerpt(span_of(name ? name : "")).text);
    } else if (count == 0 || argument_is_given(values, "values", &tracks->problem)) {
        const uint32_t *rows = tracks->tracks->rows + tracks->tracks->starts[frame];
        for (size_t i = 0; i < count; i++)
            values[i] = table_value(&tracks->tracks->table, column, rows[i]);
        return BOIDS_OK;
    }
    return BOIDS_BAD_VALUE;
}

/* In a scene */

/* The default scene says nothing of where recorded animals moved, but boids that are imported go
 * into it all the same. */
static TableRequest request_in(const BoidsScene *scene, bool plays) {
    TableRequest request = {.report = scene->report, .context = scene->context};
    if (!plays) request = tracks_request_for(&scene->document.scene, request);
    request.is_scene_certain =
        scene_was_given(scene, "world.size") || scene_was_given(scene, "world.edges");
    if (request.is_scene_certain || scene->has_read_scene) request.scene = &scene->document.scene;
    return request;
}

static BoidsStatus read_into(BoidsScene *scene, const char *path, const BoidsAssignment *options,
                             size_t option_count, bool plays) {
    if (!scene_takes_layer(scene, path, "path")) return BOIDS_BAD_VALUE;
    Problem *problem = &scene->problem;
    TableRequest request = request_in(scene, plays);
    if (!read_options(path, options, option_count, &request, problem)) return BOIDS_BAD_VALUE;
    Tracks *tracks = tracks_read_file(path, &request, problem);
    if (!tracks) return BOIDS_FILE_FAILED;
    const Staging staging = {scene->has_read_scene || tracks_are_own(tracks), scene->given};
    const bool is_done =
        plays ? document_play(&scene->document, tracks, request.frame, staging, problem)
              : document_import(&scene->document, tracks, request.frame, problem);
    if (is_done) scene->frame_count = tracks->frame_count;
    tracks_release(tracks);
    return file_status(is_done);
}

BoidsStatus boids_scene_import(BoidsScene *scene, const char *path, const BoidsAssignment *options,
                               size_t option_count) {
    return read_into(scene, path, options, option_count, false);
}

BoidsStatus boids_scene_play(BoidsScene *scene, const char *path, const BoidsAssignment *options,
                             size_t option_count) {
    return read_into(scene, path, options, option_count, true);
}

size_t boids_scene_frame_count(const BoidsScene *scene) {
    return scene ? scene->frame_count : 0;
}

void boids_scene_report_progress(BoidsScene *scene, void (*report)(void *context, double share),
                                 void *context) {
    if (!scene) return;
    scene->report = report;
    scene->context = context;
}

/* Writing */

BoidsStatus boids_track_log_open(BoidsWorld *world, const char *path, BoidsTrackLog **log) {
    if (log) *log = NULL;
    if (!library_has_argument(world, path, "path") || !library_has_argument(world, log, "log"))
        return BOIDS_BAD_VALUE;
    if (!path_has_ending(path, ".npy") && !path_suits_text(path, &world->problem))
        return BOIDS_BAD_VALUE;
    BoidsTrackLog *made = calloc(1, sizeof *made);
    if (!made) return world_fail(world, BOIDS_NO_MEMORY, "not enough memory to write tracks");
    made->log = track_log_open(path, world, &world->problem);
    if (made->log) {
        *log = made;
    } else {
        free(made);
    }
    return file_status(*log != NULL);
}

BoidsStatus boids_track_log_add(BoidsWorld *world, BoidsTrackLog *log) {
    if (!library_has_argument(world, log, "log")) return BOIDS_BAD_VALUE;
    log->warning.text[0] = '\0';
    if (!log->failure.text[0] && track_log_observe(log->log, world, &log->warning, &log->failure))
        return BOIDS_OK;
    return world_fail(world, BOIDS_FILE_FAILED, log->failure.text);
}

const char *boids_track_log_warning(const BoidsTrackLog *log) {
    return log ? log->warning.text : "";
}

BoidsStatus boids_track_log_close(BoidsWorld *world, BoidsTrackLog *log) {
    if (!library_has_argument(world, log, "log")) return BOIDS_BAD_VALUE;
    const bool is_done = track_log_close(log->log, &world->problem);
    free(log);
    return file_status(is_done);
}

void boids_track_log_abandon(BoidsTrackLog *log) {
    if (log) track_log_abandon(log->log);
    free(log);
}
