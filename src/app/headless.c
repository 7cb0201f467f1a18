#include "app/headless.h"

#include "app/progress_line.h"
#include "platform/console.h"
#include "platform/system.h"

#include <inttypes.h>
#include <math.h>

/* In seconds: the longest that Ctrl-C goes unseen. */
#define SLICE 0.02

static void progress_show(ProgressLine *progress, const Session *session) {
    const uint64_t ahead = boids_ticks_left(session_world(session));
    const uint64_t frames = ahead == UINT64_MAX ? ahead : session_ticks(session) + ahead;
    const Options *options = session_options(session);
    const uint64_t steps = options->has_steps && options->steps < frames ? options->steps : frames;
    const double done =
        (double)session_ticks(session) + boids_tick_progress(session_world(session));
    char words[64];
    snprintf(words, sizeof words, "tick %" PRIu64 " of %" PRIu64, session_ticks(session), steps);
    progress_line_show(progress, words, done > 0 ? done / (double)steps : 0);
}

/* Returns the seconds that it took. */
static double run_ticks(Session *session) {
    ProgressLine progress = progress_line_start();
    while (!session_is_over(session) && !session_has_failed(session) &&
           !console_was_interrupted()) {
        session_advance(session, deadline_in(SLICE));
        if (progress_line_is_due(&progress)) progress_show(&progress, session);
    }
    progress_line_clear(&progress);
    return system_seconds() - progress.started;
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
