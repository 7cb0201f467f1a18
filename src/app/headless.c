#include "app/headless.h"

#include "platform/console.h"
#include "platform/system.h"

#include <inttypes.h>
#include <math.h>

/* In seconds: the longest that Ctrl-C goes unseen, and the time between lines of progress. */
#define SLICE 0.02
#define PROGRESS_INTERVAL 0.25

/* One line that is written over and over. The cursor waits at its start, so that a message or a row
 * of data that comes meanwhile covers it. */
typedef struct ProgressLine {
    bool on;
    double started, shown;
    int width;
} ProgressLine;

static void progress_show(ProgressLine *progress, Session *session, double now) {
    const uint64_t ahead = boids_ticks_left(session_world(session));
    const uint64_t frames = ahead == UINT64_MAX ? ahead : session_ticks(session) + ahead;
    const Options *options = session_options(session);
    const uint64_t steps = options->has_steps && options->steps < frames ? options->steps : frames;
    const double done =
        (double)session_ticks(session) + boids_tick_progress(session_world(session));
    char line[128];
    int width =
        snprintf(line, sizeof line, "tick %" PRIu64 " of %" PRIu64, session_ticks(session), steps);
    if (done > 0) {
        const double left = (now - progress->started) * ((double)steps - done) / done;
        const bool in_minutes = left >= 120;
        width += snprintf(line + width, sizeof line - (size_t)width, ", %.0f%%, %.0f %s left",
                          100 * done / (double)steps, ceil(in_minutes ? left / 60 : left),
                          in_minutes ? "min" : "s");
    }
    if (width > progress->width) progress->width = width;
    fprintf(stderr, "%-*s\r", progress->width, line);
    progress->shown = now;
}

static void progress_clear(const ProgressLine *progress) {
    if (progress->width > 0) fprintf(stderr, "\r%*s\r", progress->width + (int)sizeof "^C", "");
}

/* Returns the seconds that it took. */
static double run_ticks(Session *session) {
    const double started = system_seconds();
    ProgressLine progress = {.on = console_is_watched(), .started = started, .shown = started};
    while (!session_is_over(session) && !session_has_failed(session) &&
           !console_was_interrupted()) {
        session_advance(session, deadline_in(SLICE));
        const double now = system_seconds();
        if (progress.on && now - progress.shown >= PROGRESS_INTERVAL)
            progress_show(&progress, session, now);
    }
    progress_clear(&progress);
    return system_seconds() - started;
}

static void summarize(const Session *session, double seconds, Problem *summary) {
    const BoidsWorld *world = session_world(session);
    const double boid_ticks = (double)session_ticks(session) * (double)boids_count(world);
    problem_set(summary,
                "ticks=%" PRIu64 " boids=%zu seconds=%.3f ns_per_boid_tick=%.1f simd=%s "
                "threads=%" PRIu32,
                session_ticks(session), boids_count(world), seconds,
                boid_ticks > 0 ? seconds * 1e9 / boid_ticks : 0, boids_simd_name(world),
                boids_thread_count(world));
}

ExitStatus headless_run(Session *session) {
    Problem message;
    /* Whatever the size of the pictures, so that they have no bearing on the results. */
    if (!session_start(session, (Size){1280, 800}, &message)) {
        fprintf(stderr, "boids: %s\n", message.text);
        session_close(session);
        return STATUS_FAILED;
    }
    const double seconds = run_ticks(session);
    const bool completed = session_is_over(session);
    summarize(session, seconds, &message);
    const bool written = session_close(session);
    fprintf(stderr, "%s\n", message.text);
    if (!written) return STATUS_FAILED;
    return completed ? STATUS_DONE : STATUS_INTERRUPTED;
}
