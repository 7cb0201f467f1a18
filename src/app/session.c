#include "app/session.h"

#include "app/metrics.h"
#include "app/recorder.h"
#include "app/start.h"
#include "io/media/picture.h"
#include "io/table/csv.h"
#include "io/tracks/track_log.h"
#include "platform/system.h"
#include "sim/world.h"

#include <stdlib.h>
#include <string.h>

enum { MAX_NOTICES = 8 };

/* What closing grants an unfinished row of measures, which could otherwise take minutes. */
#define LAST_ROW_SECONDS 0.03

/* How long closing waits for ffmpeg before it says so. */
#define PATIENT_SECONDS 3.0

struct Session {
    const Options *options;
    Document document; /* its scene is freed once the world has it */
    BoidsWorld *world;
    bool started, failed, screenshot_written;
    Timeline timeline;

    Metrics *metrics; /* NULL when off */
    bool row_is_owed;
    TrackLog *track_log; /* NULL when off */
    Moment furthest;     /* in tracks, the latest frame that the logs have had */
    Recorder recorder;
    Offscreen *offscreen;
    FrameSource source;

    Notice notices[MAX_NOTICES];
    size_t notice_count;
};

/* Notices */

bool session_take_notice(Session *session, Notice *notice) {
    if (session->notice_count == 0) return false;
    *notice = session->notices[0];
    memmove(session->notices, session->notices + 1, --session->notice_count * sizeof *notice);
    return true;
}

static void give_notice(Session *session, NoticeKind kind, const Problem *message) {
    if (kind != NOTICE_NEWS) {
        fprintf(stderr, "boids: %s%s\n",
                kind == NOTICE_WARNING  ? "warning: "
                : kind == NOTICE_REMARK ? "note: "
                                        : "",
                message->text);
    }
    if (kind == NOTICE_FAILURE) session->failed = true;
    Notice oldest;
    if (session->notice_count == MAX_NOTICES) session_take_notice(session, &oldest);
    session->notices[session->notice_count++] = (Notice){kind, *message};
}

bool session_has_failed(const Session *session) {
    return session->failed;
}

/* Outputs of each tick */

static void end_metrics(Session *session) {
    Problem problem;
    if (session->metrics && !metrics_close(session->metrics, &problem)) {
        give_notice(session, NOTICE_FAILURE, &problem);
    }
    session->metrics = NULL;
    session->row_is_owed = false;
}

static void end_track_log(Session *session) {
    Problem problem;
    if (session->track_log && !track_log_close(session->track_log, &problem))
        give_notice(session, NOTICE_FAILURE, &problem);
    session->track_log = NULL;
}

static void log_tracks(Session *session) {
    Problem warning = {""}, problem;
    const bool goes_on = track_log_observe(session->track_log, session->world, &warning, &problem);
    if (warning.text[0]) give_notice(session, NOTICE_WARNING, &warning);
    if (goes_on) return;
    give_notice(session, NOTICE_FAILURE, &problem);
    end_track_log(session);
}

static void observe(Session *session, bool is_new) {
    const Options *options = session->options;
    const bool offscreen_draws = session->source.context == session->offscreen;
    if (offscreen_draws && (options->screenshot_path || session->recorder.video)) {
        offscreen_observe(session->offscreen);
    }
    if (!is_new) return;
    session->furthest = session->timeline.now.moment;
    if (session->track_log && boids_tick(session->world) % options->every == 0) log_tracks(session);
    if (!session->metrics) return;
    Problem problem;
    session->row_is_owed = true;
    if (!metrics_observe(session->metrics, session->world, &session->document, &problem)) {
        give_notice(session, NOTICE_FAILURE, &problem);
        end_metrics(session);
    }
}

static void work_on_metrics(Session *session, Deadline deadline) {
    if (!session->row_is_owed) return;
    Problem problem;
    const Progress progress = metrics_work(session->metrics, deadline, &problem);
    session->row_is_owed = progress == PROGRESS_BUSY;
    if (progress == PROGRESS_FAILED) {
        give_notice(session, NOTICE_FAILURE, &problem);
        end_metrics(session);
    }
}

/* Returns whether there is nothing left to do. */
static bool work_on_video(Session *session, Deadline deadline) {
    Problem message;
    const Progress progress =
        recorder_work(&session->recorder, session->source, deadline, &message);
    if (progress == PROGRESS_FINISHED) give_notice(session, NOTICE_NEWS, &message);
    if (progress == PROGRESS_FAILED) give_notice(session, NOTICE_FAILURE, &message);
    return progress != PROGRESS_BUSY;
}

/* With nobody watching, a run that has left its script is not worth going on with. */
static void report_failure(Session *session) {
    if (!session->timeline.has_failed) return;
    session->timeline.has_failed = false;
    give_notice(session, session->options->headless ? NOTICE_FAILURE : NOTICE_WARNING,
                &session->timeline.problem);
}

bool session_work(Session *session, Deadline deadline) {
    report_failure(session);
    work_on_metrics(session, deadline);
    return work_on_video(session, deadline) && !session->row_is_owed;
}

/* Time */

static bool owes_outputs(const Session *session) {
    return session->row_is_owed || recorder_owes_frames(&session->recorder);
}

static bool steps_are_done(const Session *session) {
    const Options *options = session->options;
    if ((options->headless || options->has_steps) && timeline_has_run_out(&session->timeline))
        return true;
    return options->has_steps && session_ticks(session) >= options->steps;
}

static bool next_tick_is_new(const Session *session) {
    const Moment now = session->timeline.now.moment;
    if (!session->document.tracks) return timeline_is_at_end(&session->timeline);
    return now.run != session->furthest.run || now.tick >= session->furthest.tick;
}

bool session_advance(Session *session, Deadline deadline) {
    Timeline *timeline = &session->timeline;
    if (owes_outputs(session)) session_work(session, deadline);
    if (owes_outputs(session) || steps_are_done(session)) return false;

    const bool is_watched = !timeline->is_seeking, is_new = next_tick_is_new(session);
    const Settings *settings = world_settings(session->world);
    const double video_seconds =
        1 / (double)settings->world.tick_rate / (double)settings->display.speed;
    if (!timeline_advance(timeline, deadline)) return false;
    report_failure(session);
    if (!is_watched) return true;
    recorder_note_tick(&session->recorder, video_seconds);
    observe(session, is_new);
    return true;
}

uint64_t session_ticks(const Session *session) {
    return session->timeline.flown > 0 ? (uint64_t)session->timeline.flown : 0;
}

bool session_is_over(const Session *session) {
    return steps_are_done(session) && !owes_outputs(session);
}

/* Pictures */

void session_set_painter(Session *session, FramePainter *paint, void *context) {
    session->source =
        paint ? (FrameSource){paint, context} : (FrameSource){offscreen_paint, session->offscreen};
}

void session_write_screenshot(Session *session) {
    const char *path = session->options->screenshot_path;
    if (!path || !session->started || session->screenshot_written) return;
    session->screenshot_written = true;
    Picture picture;
    Problem problem;
    if (!session->source.paint(session->source.context, 1, &picture)) {
        problem_set(&problem, "%s: there is not enough memory to draw the picture", path);
    } else if (png_file_write(path, &picture, &problem)) {
        return;
    }
    give_notice(session, NOTICE_FAILURE, &problem);
}

bool session_start_recording(Session *session, const char *path, Problem *problem) {
    return recorder_start(&session->recorder, path, session->source, problem);
}

void session_stop_recording(Session *session) {
    session->recorder.stopping = true;
}

Recording session_recording(const Session *session) {
    if (!session->recorder.video) return RECORDING_OFF;
    return session->recorder.stopping ? RECORDING_FINISHING : RECORDING_ON;
}

double session_recorded_seconds(const Session *session) {
    return session->recorder.seconds;
}

/* Opening and closing */

const Options *session_options(const Session *session) {
    return session->options;
}

BoidsWorld *session_world(const Session *session) {
    return session->world;
}

Timeline *session_timeline(Session *session) {
    return &session->timeline;
}

Document *session_document(Session *session) {
    return &session->document;
}

static ExitStatus run_out_of_memory(Problem *problem) {
    problem_set(problem, "there is not enough memory to start");
    return STATUS_FAILED;
}

static ExitStatus prepare(Session *session, Problem *problem) {
    const Options *options = session->options;
    if (boids_create(&session->world) != BOIDS_OK) return run_out_of_memory(problem);
    session->timeline =
        timeline_start(session->world, &session->document, options->headless ? 0 : TIMELINE_BYTES);
    session->offscreen = offscreen_create(session->world, &session->document, options->window_width,
                                          options->window_height);
    if (!session->offscreen) return run_out_of_memory(problem);
    session_set_painter(session, NULL, NULL);

    if (options->simd && boids_use_simd(session->world, options->simd) != BOIDS_OK) {
        problem_set(problem, "--simd: %s", boids_error(session->world));
        return STATUS_BAD_INPUT;
    }
    if (!start_check_outputs(options, problem)) return STATUS_BAD_INPUT;
    if (!start_read(options, &session->document, problem)) return STATUS_BAD_INPUT;
    if (boids_use_threads(session->world, options->threads) == BOIDS_OK) return STATUS_DONE;
    problem_set(problem, "--threads: %s", boids_error(session->world));
    return STATUS_FAILED;
}

ExitStatus session_open(const Options *options, Session **session, Problem *problem) {
    *session = calloc(1, sizeof **session);
    if (!*session) return run_out_of_memory(problem);
    (*session)->options = options;
    (*session)->document = document_default();
    const ExitStatus status = prepare(*session, problem);
    if (status != STATUS_DONE) {
        session_close(*session);
        *session = NULL;
    }
    return status;
}

static bool fill_world(Session *session, Size view, Problem *problem) {
    const Command load = {COMMAND_LOAD, .load = {&session->document.scene, view}};
    if (!timeline_apply(&session->timeline, load))
        return problem_set(problem, "%s", session->timeline.problem.text);

    const WorldView loaded = world_view(session->world);
    Problem warnings[MAX_LOAD_WARNINGS + 1];
    size_t count = start_warnings(&session->document, &loaded, warnings);
    if (start_overruled_count(session->options, &session->document)) {
        problem_set(&warnings[count++],
                    "the count is that of the imported boids, %zu, whatever the options say",
                    boids_count(session->world));
    }
    if (session->options->notice.text[0])
        give_notice(session, NOTICE_REMARK, &session->options->notice);
    if (session->document.notice.text[0])
        give_notice(session, NOTICE_REMARK, &session->document.notice);
    for (size_t i = 0; i < count; i++) give_notice(session, NOTICE_WARNING, &warnings[i]);
    scene_free(&session->document.scene);
    return true;
}

bool session_start(Session *session, Size view, Problem *problem) {
    const Options *options = session->options;
    if (!fill_world(session, view, problem)) return false;
    if (options->headless && (options->record_path || options->screenshot_path) &&
        !offscreen_find_font(session->offscreen, options->font_path, problem))
        return false;
    if (options->record_path && !session_start_recording(session, options->record_path, problem)) {
        /* With nobody watching, the run would be for nothing. */
        if (options->headless) return false;
        give_notice(session, NOTICE_FAILURE, problem);
    }
    if (options->tracks_path) {
        session->track_log = track_log_open(options->tracks_path, session->world, problem);
        if (!session->track_log) return false;
    }
    if (options->metrics_path) {
        session->metrics =
            metrics_open(options, settings_have_life(world_settings(session->world)), problem);
        if (!session->metrics) return false;
    }
    session->started = true;
    observe(session, true);
    return true;
}

static void write_save(Session *session, const char *path) {
    Document *document = &session->document;
    Problem problem;
    if (world_capture(session->world, true, &document->scene) != BOIDS_OK) {
        problem_set(&problem, "%s: cannot be written: %s", path, boids_error(session->world));
    } else if (document_write_file(path, document, DOCUMENT_PLAIN, &problem)) {
        return;
    }
    give_notice(session, NOTICE_FAILURE, &problem);
}

/* The flock comes first and ffmpeg last, in case the user runs out of patience. */
static void complete_outputs(Session *session) {
    const Options *options = session->options;
    work_on_metrics(session, deadline_in(LAST_ROW_SECONDS));
    end_metrics(session);
    end_track_log(session);
    if (options->save_path) write_save(session, options->save_path);
    Problem problem;
    if (options->export_path && !csv_write_file(options->export_path, session->world, &problem)) {
        give_notice(session, NOTICE_FAILURE, &problem);
    }
    session_write_screenshot(session);
    session_stop_recording(session);
    if (session_work(session, deadline_in(PATIENT_SECONDS))) return;
    fprintf(stderr, "boids: waiting for ffmpeg to finish %s\n", session->recorder.path);
    while (!session_work(session, deadline_in(PATIENT_SECONDS))) {
    }
}

bool session_close(Session *session) {
    if (session->started) complete_outputs(session);
    const bool succeeded = !session->failed;
    track_log_abandon(session->track_log); /* of a start that failed */
    video_destroy(session->recorder.video);
    offscreen_destroy(session->offscreen);
    timeline_free(&session->timeline);
    boids_destroy(session->world);
    document_free(&session->document);
    free(session);
    return succeeded;
}
