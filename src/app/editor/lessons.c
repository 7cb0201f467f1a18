#include "app/editor/lessons.h"

#include "app/editor/edits.h"
#include "app/editor/rewind.h"

static double seconds_past_goal(const Editor *editor) {
    return world_view(editor->world).run.seconds - editor->skip.seconds + TIME_TOLERANCE;
}

bool lesson_wants_tick(const Editor *editor) {
    return editor_is_skipping(editor) && seconds_past_goal(editor) < 0;
}

/* The tick is a guess, since the tick rate may have been another. A run that was saved midway has
 * no past to go back to, and is flown again from its start. */
static void go_back(Editor *editor, uint64_t ticks) {
    const Timeline *timeline = editor->timeline;
    const uint64_t tick = timeline->now.moment.tick;
    Skip skip = editor->skip;
    if (tick > timeline_first_tick(timeline)) {
        rewind_by(editor, ticks);
    } else {
        editor_apply(editor, (Command){.kind = COMMAND_RESTART}, "the restart");
    }
    skip.run = editor_tick(editor) < tick ? timeline->now.moment.run : 0;
    editor->skip = skip;
}

void lesson_update(Editor *editor) {
    if (!editor_is_skipping(editor) || editor->timeline->is_seeking) return;
    const double ticks =
        floor(seconds_past_goal(editor) * (double)world_settings(editor->world)->world.tick_rate);
    if (ticks < 0) {
        editor->skip.is_forward = true;
    } else if (ticks == 0 || editor->skip.is_forward) {
        editor->skip = (Skip){0};
    } else {
        go_back(editor, (uint64_t)ticks);
    }
}

void lesson_turn_page(Editor *editor, int direction) {
    const Steps steps =
        script_steps(editor->timeline->document->script, editor_lesson_time(editor));
    const double goal = direction > 0 ? steps.next : steps.previous;
    if (goal < 0) return;
    editor->skip = (Skip){.run = editor->timeline->now.moment.run, .seconds = goal};
    lesson_update(editor);
}

void lesson_leave(Editor *editor) {
    if (editor_free_flock(editor, "leaving the lesson"))
        editor_offer_undo(editor, "The lesson is left, and the flock is yours");
}
