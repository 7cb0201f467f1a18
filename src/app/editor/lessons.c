#include "app/editor/lessons.h"

#include "app/editor/edits.h"
#include "app/editor/rewind.h"
#include "app/editor/unsaved_lesson.h"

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

/* With auto, the world would take the size of each pupil's window, and fly another way there. */
static bool fix_size(Editor *editor) {
    SideEffects *effects = &editor->brought_by_draft;
    effects->without = effects->with = *world_settings(editor->world);
    effects->with.world.size = world_view(editor->world).size;
    return editor_check_timeline(
        editor, timeline_apply(editor->timeline, command_settings(&effects->with)) &&
                    timeline_begin(editor->timeline));
}

void lesson_make(Editor *editor) {
    if (!editor_start_afresh(editor, "New lesson", "beginning a lesson") || !fix_size(editor) ||
        !editor_check(editor, draft_begin(&editor->draft, editor->timeline)))
        return;
    editor->draft_has_name = false;
    clock_set_paused(&editor->clock, true);
    editor_offer_undo(editor,
                      "The flock is at a new start. Add a caption, press play, and move sliders");
    editor_refresh(editor, 0);
}

void lesson_ask_caption(Editor *editor, Question question) {
    const TimedCue *shown = draft_caption(&editor->draft, editor->timeline);
    const bool begins_now = shown && shown->moment.tick == editor->timeline->now.moment.tick;
    if (begins_now) question = QUESTION_REWORD;
    screen_ask(&editor->screen, question, question == QUESTION_REWORD ? editor_caption(editor) : "",
               CUE_TEXT_SIZE);
}

void lesson_take_caption(Editor *editor) {
    char text[CUE_TEXT_SIZE];
    span_copy(span_trimmed(span_of(editor->screen.ui.field.text)), text, sizeof text);
    screen_close_dialog(&editor->screen);
    if (!editor_is_drafting(editor)) return;
    TimedCue *shown = editor->screen.prompt.question == QUESTION_REWORD
                          ? draft_caption(&editor->draft, editor->timeline)
                          : NULL;
    if (!draft_say(&editor->draft, editor->timeline, shown, text, editor->undo.done))
        screen_say(&editor->screen, TONE_FAILURE, "There is not enough memory for the caption");
}

bool lesson_swap_caption(Editor *editor, bool back) {
    if (!editor_is_drafting(editor) ||
        !draft_caption_is_next(&editor->draft, back, editor->undo.done))
        return false;
    draft_swap_caption(&editor->draft, back);
    screen_say(&editor->screen, TONE_NEWS, "%s the caption", back ? "Undid" : "Redid");
    return true;
}

static const char *parting_words(const Editor *editor, bool was_unsaved) {
    if (was_unsaved)
        return editor->draft.is_unsaved ? "You left the lesson without saving it"
                                        : UNSAVED_LESSON_NEWS;
    return settings_reach(world_settings(editor->world)) > 0
               ? "You left the lesson. The flock is yours"
               : "You left the lesson with all three rules off. Raise them to make a flock";
}

void lesson_leave(Editor *editor) {
    const bool was_drafting = editor_is_drafting(editor),
               was_unsaved = unsaved_lesson_exists(editor);
    if (!editor_free_flock(editor, "leaving the lesson")) return;
    if (was_drafting) {
        Settings settings = *world_settings(editor->world);
        side_effects_take_back(&editor->brought_by_draft, &settings);
        timeline_apply(editor->timeline, command_settings(&settings));
    }
    editor_offer_undo(editor, parting_words(editor, was_unsaved));
}
