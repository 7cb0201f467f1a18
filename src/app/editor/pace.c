#include "app/editor/pace.h"

#include "app/editor/editor.h"

/* When ticks cannot keep up they get what the picture leaves of this, so the window stays above
 * 30 frames a second; but at least this share of the picture's time, or the flock would crawl. */
static const double SLOWEST_FRAME_SECONDS = 1.0 / 32, LEAST_TICK_SHARE = 0.3;

double pace_tick_budget(const Pace *pace) {
    return fmax(SLOWEST_FRAME_SECONDS - pace->picture_seconds,
                LEAST_TICK_SHARE * pace->picture_seconds);
}

static bool may_be_coarse(const Editor *editor) {
    return editor->screen.ui.scale >= 1.5F && !editor->clock.paused;
}

void pace_begin_picture(Editor *editor) {
    editor->is_coarse &= may_be_coarse(editor);
}

/* A dense screen has four times the pixels to fill. If that costs frames, a moving flock is better
 * off with the pixels of an ordinary one. */
static void choose_coarseness(Pace *pace, Editor *editor) {
    enum { PATIENT_FRAMES = 8, TRUSTING_FRAMES = 120 };
    if (!may_be_coarse(editor)) return;
    const double work = pace->work_seconds, stage = editor->stage_seconds, period = pace->period;
    const bool should_change =
        editor->is_coarse ? work + 3 * stage < period : work > period && stage > period / 3;
    /* One late frame may be the system's doing, however late it is. */
    const int weight = stage > period ? PATIENT_FRAMES / 2 : 1;
    pace->frames_for_change += should_change ? weight : -2;
    if (pace->frames_for_change < 0) pace->frames_for_change = 0;
    if (pace->frames_for_change < (editor->is_coarse ? TRUSTING_FRAMES : PATIENT_FRAMES)) return;
    pace->frames_for_change = 0;
    editor->is_coarse = !editor->is_coarse;
}

void pace_end_frame(Pace *pace, Editor *editor, double updating, double picture) {
    pace->picture_seconds +=
        (picture - pace->picture_seconds) / (pace->picture_seconds > 0 ? 4 : 1);
    pace->work_seconds = updating + pace->picture_seconds;
    choose_coarseness(pace, editor);
}

/* A flock that takes the whole frame still spares a little. */
void pace_use_spare_time(const Pace *pace, Editor *editor, double until_next) {
    static const double MARGIN_SECONDS = 0.0015, LEAST_SHARE = 0.05;
    const double spare = fmin(until_next, pace->period - pace->work_seconds) - MARGIN_SECONDS;
    editor_use_spare_time(editor, fmax(spare, LEAST_SHARE * pace->work_seconds));
}
