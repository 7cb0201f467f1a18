#include "app/session.h"

#include "app/metrics.h"
#include "app/recorder.h"
#include "app/start.h"
#include "boids/tracks.h"
#include "io/link/address.h"
#include "io/media/picture.h"
#include "io/path.h"
#include "platform/system.h"

#include <stdlib.h>
#include <string.h>

enum { MAX_NOTICES = 8 };

/* What closing grants an unfinished row of measures, which could otherwise take minutes. */
#define LAST_ROW_SECONDS 0.03

/* How long closing waits for ffmpeg before it says so. */
#define PATIENT_SECONDS 3.0

struct Session {
    const Options *options;
    BoidsScene *scene; /* NULL once the world has it */
    BoidsWorld *world;
    bool started, failed, screenshot_written;
    bool has_kept_tick; /* --discard is over */
    Stepper stepper;
    uint64_t ticks; /* by its own stepper */

    Metrics *metrics; /* NULL when off */
    bool row_is_owed;
    BoidsTrackLog *track_log; /* NULL when off */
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

void session_give_notice(Session *session, NoticeKind kind, const char *message) {
    if (!message[0]) return;
    if (kind != NOTICE_NEWS) {
        fprintf(stderr, "boids: %s%s\n",
                kind == NOTICE_WARNING  ? "warning: "
                : kind == NOTICE_REMARK ? "note: "
                                        : "",
                message);
    }
    if (kind == NOTICE_FAILURE) session->failed = true;
    Notice oldest;
    if (session->notice_count == MAX_NOTICES) session_take_notice(session, &oldest);
    Notice *notice = &session->notices[session->notice_count++];
    notice->kind = kind;
    problem_set(&notice->message, "%s", message);
}

/* Returns whether the call on the world succeeded. */
static bool check_output(Session *session, BoidsStatus status) {
    if (status != BOIDS_OK)
        session_give_notice(session, NOTICE_FAILURE, boids_error(session->world));
    return status == BOIDS_OK;
}

/* With nobody watching, a run that has left its script is not worth going on with. */
static void check_flight(Session *session, BoidsStatus status) {
    if (status == BOIDS_OK) return;
    session_give_notice(session, session->options->headless ? NOTICE_FAILURE : NOTICE_WARNING,
                        boids_error(session->world));
}

bool session_has_failed(const Session *session) {
    return session->failed;
}

/* Outputs of each tick */

static void end_metrics(Session *session) {
    Problem problem;
    if (session->metrics && !metrics_close(session->metrics, &problem)) {
        session_give_notice(session, NOTICE_FAILURE, problem.text);
    }
    session->metrics = NULL;
    session->row_is_owed = false;
}

static void end_track_log(Session *session) {
    if (session->track_log)
        check_output(session, boids_track_log_close(session->world, session->track_log));
    session->track_log = NULL;
}

static void log_tracks(Session *session) {
    const BoidsStatus status = boids_track_log_add(session->world, session->track_log);
    session_give_notice(session, NOTICE_WARNING, boids_track_log_warning(session->track_log));
    if (!check_output(session, status)) end_track_log(session);
}

/* An array has room for the boids that there are when it is opened. */
static void restart_track_log(Session *session) {
    if (!session->track_log || !path_has_ending(session->options->tracks_path, ".npy")) return;
    boids_track_log_abandon(session->track_log);
    check_output(session, boids_track_log_open(session->world, session->options->tracks_path,
                                               &session->track_log));
}

static void observe(Session *session, bool is_new) {
    const Options *options = session->options;
    const bool offscreen_draws = session->source.context == session->offscreen;
    if (offscreen_draws && (options->screenshot_path || session->recorder.video)) {
        offscreen_observe(session->offscreen);
    }
    if (!is_new || session_ticks(session) < options->discard) return;
    if (!session->has_kept_tick && options->discard > 0) restart_track_log(session);
    session->has_kept_tick = true;
    if (session->track_log && boids_tick(session->world) % options->every == 0) log_tracks(session);
    if (!session->metrics) return;
    Problem problem;
    session->row_is_owed = true;
    if (!metrics_observe(session->metrics, session->world, &problem)) {
        session_give_notice(session, NOTICE_FAILURE, problem.text);
        end_metrics(session);
    }
}

static void work_on_metrics(Session *session, Deadline deadline) {
    if (!session->row_is_owed) return;
    Problem problem;
    const Progress progress = metrics_work(session->metrics, deadline, &problem);
    session->row_is_owed = progress == PROGRESS_BUSY;
    if (progress == PROGRESS_FAILED) {
        session_give_notice(session, NOTICE_FAILURE, problem.text);
        end_metrics(session);
    }
}

/* Returns whether there is nothing left to do. */
static bool work_on_video(Session *session, Deadline deadline) {
    Problem message;
    const Progress progress =
        recorder_work(&session->recorder, session->source, deadline, &message);
    if (progress == PROGRESS_FINISHED) session_give_notice(session, NOTICE_NEWS, message.text);
    if (progress == PROGRESS_FAILED) session_give_notice(session, NOTICE_FAILURE, message.text);
    return progress != PROGRESS_BUSY;
}

bool session_work(Session *session, Deadline deadline) {
    work_on_metrics(session, deadline);
    return work_on_video(session, deadline) && !session->row_is_owed;
}

/* Time */

static bool owes_outputs(const Session *session) {
    return session->row_is_owed || recorder_owes_frames(&session->recorder);
}

static bool steps_are_done(const Session *session) {
    const Options *options = session->options;
    if ((options->headless || options->has_steps) && boids_ticks_left(session->world) == 0)
        return true;
    return options->has_steps && session_ticks(session) >= options->steps;
}

static TickKind step(void *context, Deadline deadline) {
    Session *session = context;
    const uint64_t before = boids_tick(session->world);
    check_flight(session, boids_advance(session->world, deadline.at - system_seconds()));
    if (boids_tick(session->world) == before) return TICK_NONE;
    session->ticks++;
    return TICK_NEW;
}

static uint64_t count_ticks(const void *context) {
    return ((const Session *)context)->ticks;
}

void session_set_stepper(Session *session, const Stepper *stepper) {
    session->stepper = stepper ? *stepper : (Stepper){step, count_ticks, session};
}

/* How long the next tick lasts in a video. */
static double video_seconds(BoidsWorld *world) {
    double tick_rate = 1, speed = 1;
    boids_get_number(world, "world.tick_rate", &tick_rate);
    boids_get_number(world, "display.speed", &speed);
    return 1 / tick_rate / speed;
}

bool session_advance(Session *session, Deadline deadline) {
    if (owes_outputs(session)) session_work(session, deadline);
    if (owes_outputs(session) || steps_are_done(session)) return false;

    const double seconds = session->recorder.video ? video_seconds(session->world) : 0;
    const TickKind kind = session->stepper.step(session->stepper.context, deadline);
    if (kind == TICK_NONE || kind == TICK_SOUGHT) return kind == TICK_SOUGHT;
    if (!session->options->record_path || session_ticks(session) > session->options->discard)
        recorder_note_tick(&session->recorder, seconds);
    observe(session, kind == TICK_NEW);
    return true;
}

uint64_t session_ticks(const Session *session) {
    return session->stepper.count_ticks(session->stepper.context);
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
    session_give_notice(session, NOTICE_FAILURE, problem.text);
}

bool session_start_recording(Session *session, const char *path, Problem *problem) {
    return recorder_start(&session->recorder, path, (int)session_options(session)->fps,
                          session->source, problem);
}

void session_stop_recording(Session *session) {
    session->recorder.stopping = true;
}

Recording session_recording(const Session *session) {
    if (!session->recorder.video) return RECORDING_OFF;
    return session->recorder.stopping ? RECORDING_FINISHING : RECORDING_ON;
}

const char *session_recording_path(const Session *session) {
    return session->recorder.path;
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

static ExitStatus run_out_of_memory(Problem *problem) {
    problem_set(problem, "there is not enough memory to start");
    return STATUS_FAILED;
}

static ExitStatus prepare(Session *session, Problem *problem) {
    const Options *options = session->options;
    if (boids_create(&session->world) != BOIDS_OK ||
        boids_scene_create(&session->scene) != BOIDS_OK)
        return run_out_of_memory(problem);
    session->offscreen =
        offscreen_create(session->world, options->window_width, options->window_height);
    if (!session->offscreen) return run_out_of_memory(problem);
    session_set_painter(session, NULL, NULL);
    session_set_stepper(session, NULL);

    if (options->simd && boids_use_simd(session->world, options->simd) != BOIDS_OK) {
        problem_set(problem, "--simd: %s", boids_error(session->world));
        return STATUS_BAD_INPUT;
    }
    if (!start_check_outputs(options, problem)) return STATUS_BAD_INPUT;
    if (!start_read(options, session->scene, problem)) return STATUS_BAD_INPUT;
    if (boids_use_threads(session->world, options->threads) == BOIDS_OK) return STATUS_DONE;
    problem_set(problem, "--threads: %s", boids_error(session->world));
    return STATUS_FAILED;
}

ExitStatus session_open(const Options *options, Session **session, Problem *problem) {
    *session = calloc(1, sizeof **session);
    if (!*session) return run_out_of_memory(problem);
    (*session)->options = options;
    const ExitStatus status = prepare(*session, problem);
    if (status != STATUS_DONE) {
        session_close(*session);
        *session = NULL;
    }
    return status;
}

static bool fill_world(Session *session, Size view, Problem *problem) {
    BoidsWorld *world = session->world;
    if (boids_scene_set_view(session->scene, view.width, view.height) != BOIDS_OK)
        return problem_set(problem, "%s", boids_scene_error(session->scene));
    const BoidsStatus status = boids_load(world, session->scene);
    if (status != BOIDS_OK && status != BOIDS_SCRIPT_FAILED)
        return problem_set(problem, "%s", boids_error(world));

    session_give_notice(session, NOTICE_REMARK, session->options->notice.text);
    session_give_notice(session, NOTICE_REMARK, boids_scene_note(session->scene));
    for (size_t i = 0; boids_warning(world, i); i++)
        session_give_notice(session, NOTICE_WARNING, boids_warning(world, i));
    check_flight(session, status);
    boids_scene_destroy(session->scene);
    session->scene = NULL;
    return true;
}

bool session_start(Session *session, Size view, Problem *problem) {
    const Options *options = session->options;
    if (!fill_world(session, address_view(options->link, view), problem)) return false;
    if (options->headless && (options->record_path || options->screenshot_path) &&
        !offscreen_find_font(session->offscreen, options->font_path, problem))
        return false;
    if (options->record_path && !session_start_recording(session, options->record_path, problem)) {
        /* With nobody watching, the run would be for nothing. */
        if (options->headless) return false;
        session_give_notice(session, NOTICE_FAILURE, problem->text);
    }
    if (options->tracks_path &&
        boids_track_log_open(session->world, options->tracks_path, &session->track_log) != BOIDS_OK)
        return problem_set(problem, "%s", boids_error(session->world));
    if (options->metrics_path) {
        session->metrics = metrics_open(options, session->world, problem);
        if (!session->metrics) return false;
    }
    session->started = true;
    observe(session, true);
    return true;
}

/* The flock comes first and ffmpeg last, in case the user runs out of patience. */
static void complete_outputs(Session *session) {
    const Options *options = session->options;
    work_on_metrics(session, deadline_in(LAST_ROW_SECONDS));
    end_metrics(session);
    end_track_log(session);
    if (options->save_path) check_output(session, boids_save(session->world, options->save_path));
    if (options->export_path)
        check_output(session, boids_export(session->world, options->export_path));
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
    boids_track_log_abandon(session->track_log); /* of a start that failed */
    video_destroy(session->recorder.video);
    offscreen_destroy(session->offscreen);
    boids_destroy(session->world);
    boids_scene_destroy(session->scene);
    free(session);
    return succeeded;
}
