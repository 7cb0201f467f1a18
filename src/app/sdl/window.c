#include "app/sdl/window.h"

#include "app/editor/storage.h"
#include "app/editor/welcome.h"
#include "app/sdl/loop.h"
#include "platform/system.h"

#include <inttypes.h>
#include <stdlib.h>

static void print_closing_line(const Loop *loop) {
    const Editor *editor = loop->editor;
    const double seconds = fmax(system_seconds() - loop->started_at, 1e-6);
    fprintf(stderr,
            "ticks=%" PRIu64 " boids=%zu seconds=%.2f frames_per_second=%.1f real_time=%.2f "
            "longest_frame_ms=%.0f presenter=%s\n",
            session_ticks(editor->session), boids_count(editor->world), seconds,
            (double)loop->frames / seconds, editor->simulated_seconds / seconds,
            loop->longest_frame * 1000, loop->display.renderer ? "texture" : "surface");
}

static void keep_last_run(Editor *editor) {
    Problem problem;
    /* A run that ended by --steps is a script's, and must not displace the user's own. */
    if (!session_is_over(editor->session) &&
        !storage_keep_last_run(editor, editor->folder, &problem)) {
        fprintf(stderr, "boids: the last run was not kept: %s\n", problem.text);
    }
}

/* When the X server goes away, Xlib calls exit() from within whichever call of SDL met that. The
 * editor is whole between such calls, so its outputs can still be completed. */
static Editor *editor_at_risk;

static void rescue_outputs(void) {
    if (!editor_at_risk) return;
    Session *session = editor_at_risk->session;
    fputs("boids: the display was lost; completing the outputs\n", stderr);
    keep_last_run(editor_at_risk);
    editor_destroy(editor_at_risk);
    session_close(session);
}

int window_run(Session *session) {
    Loop loop;
    Problem problem;
    ExitStatus status = loop_open(&loop, session, &problem);
    if (status != STATUS_DONE) {
        fprintf(stderr, "boids: %s\n", problem.text);
        return (int)status;
    }
    welcome(loop.editor);
    editor_at_risk = loop.editor;
    atexit(rescue_outputs);
    if (!loop_run(&loop, &problem)) {
        fprintf(stderr, "boids: %s\n", problem.text);
        status = STATUS_FAILED;
    }
    if (session_options(session)->has_steps) print_closing_line(&loop);

    SDL_HideWindow(loop.display.window);
    editor_at_risk = NULL;
    keep_last_run(loop.editor);
    loop_close(&loop);
    return (int)status;
}
