#include "app/editor/events.h"

#include "app/editor/browsing.h"
#include "app/editor/edits.h"
#include "app/editor/guiding.h"
#include "app/editor/lessons.h"
#include "app/editor/mapping.h"
#include "app/editor/perform.h"
#include "app/editor/rewind.h"
#include "app/editor/saves.h"
#include "app/editor/sharing.h"

enum { POINTS_A_PAN = 60 };

/* During the walk, Enter and the side arrows turn its pages. Otherwise the arrows pan. */
static Action press_arrow(Editor *editor, Key key) {
    if (editor->selection.step != WALK_WHOLE) {
        if (key == KEY_LEFT) return ACTION_WALK_BACK;
        return key == KEY_RIGHT || key == KEY_ENTER ? ACTION_WALK : ACTION_NONE;
    }
    const Point toward = {(float)((key == KEY_LEFT) - (key == KEY_RIGHT)),
                          (float)((key == KEY_UP) - (key == KEY_DOWN))};
    if (toward.x != 0 || toward.y != 0) {
        editor_pan(editor,
                   point_along((Point){0, 0}, toward, POINTS_A_PAN * editor->screen.ui.scale));
    }
    return ACTION_NONE;
}

static void press_key(Editor *editor, const Event *event) {
    const Screen *screen = &editor->screen;
    Action action = action_for_event(event);
    if (action == ACTION_NONE && screen->dialog == DIALOG_NONE && screen->ui.focus == 0) {
        action = press_arrow(editor, event->key);
    }
    if (action == ACTION_UNDO && screen->message.offer.action == ACTION_PUT_BACK)
        action = ACTION_PUT_BACK;
    /* A slip of the finger must not lose what is being typed. */
    if (!screen_takes_words(screen) || action_info(action)->keeps_dialog)
        editor_perform(editor, action);
}

/* Under the edit's own name, this is part of its step of undo. */
static void heed_corners(Editor *editor, const char *name) {
    Settings settings = *world_settings(editor->world);
    if (settings.avoidance.heeds == HEEDING_ALL) return;
    settings.avoidance.heeds = HEEDING_ALL;
    editor_apply(editor, command_settings(&settings), name);
}

/* Even the inspecting tool edits, when it drags an obstacle. */
static void edit_by_tool(Editor *editor, const Intent *intent) {
    if (editor_is_drafting(editor)) {
        screen_say(&editor->screen, TONE_NEWS,
                   "Obstacles stay where they are while a lesson is made");
    } else if (editor_apply(editor, intent->command, intent->words) && intent->makes_corners) {
        heed_corners(editor, intent->words);
    }
}

static void carry_out(Editor *editor, Intent intent) {
    switch (intent.kind) {
    case INTENT_EDIT: edit_by_tool(editor, &intent); break;
    case INTENT_SELECT: editor_select(editor, intent.id); break;
    case INTENT_DESELECT:
        if (editor->selection.step == WALK_WHOLE) selection_clear(&editor->selection);
        break;
    case INTENT_PAN: editor_pan(editor, intent.pixels); break;
    case INTENT_ZOOM: editor_zoom_at(editor, editor_cursor(editor).pixel, intent.factor); break;
    case INTENT_HINT: screen_say(&editor->screen, TONE_NEWS, "%s", intent.words); break;
    case INTENT_GOAL: guide_to_point(editor, intent.position); break;
    case INTENT_PATH: guide_along(editor, editor->tools.stroke, editor->tools.stroke_length); break;
    case INTENT_ROOST: guide_roost_to(editor, intent.position); break;
    case INTENT_NONE: break;
    }
}

void editor_work_tool(Editor *editor, double seconds) {
    const Cursor cursor = editor_cursor(editor);
    const Command pointer = tools_pointer(&editor->tools, &cursor);
    if (pointer.pointer.force != 0 && timeline_is_in_past(editor->timeline))
        editor_apply(editor, pointer, pointer.pointer.force > 0 ? "the pull" : "the push");
    timeline_hold_pointer(editor->timeline, pointer);
    carry_out(editor, tools_update(&editor->tools, &cursor, seconds));
}

static void take_word(Editor *editor) {
    char word[FIELD_SIZE];
    span_copy(span_trimmed(span_of(editor->screen.ui.field.text)), word, sizeof word);
    screen_close_dialog(&editor->screen);
    if (word[0] != '\0') guide_into_shape(editor, (BoidsFigureSource){.text = word});
}

static void take_answer(Editor *editor, Answer answer) {
    if (editor->screen.dialog == DIALOG_FILES) {
        browse_save_here(editor);
    } else if (editor->screen.prompt.question == QUESTION_WORD) {
        take_word(editor);
    } else if (editor->screen.prompt.question >= QUESTION_CAPTION) {
        lesson_take_caption(editor);
    } else {
        saves_take_name(editor, answer);
    }
}

static void grant(Editor *editor, Requests *requests) {
    Problem problem;
    if (requests->typed_setting &&
        !setting_parse(requests->typed_setting, span_of(requests->typed_text), &requests->settings,
                       &problem)) {
        titles_for_names(&problem);
        screen_say(&editor->screen, TONE_FAILURE, "%s", problem.text);
    }
    editor_configure(editor, &requests->settings);
    mapping_grant(editor, &requests->map);
    if (requests->species != NOTHING_CHOSEN) {
        editor_choose_species(editor, (uint32_t)requests->species);
    }
    if (requests->scene != NOTHING_CHOSEN)
        saves_act(editor, (size_t)requests->scene, requests->verb);
    if (requests->path) browse_go(editor, requests->path);
    if (requests->answer != ANSWER_NONE) take_answer(editor, requests->answer);
    if (requests->begins_clip) rewind_mark_by_drag(editor, requests->tick);
    if (requests->has_tick) rewind_to(editor, requests->tick);
    if (requests->sought) editor_reveal(editor, requests->sought);
    editor_perform(editor, requests->action);
}

static void handle(Editor *editor, const Event *event) {
    const bool is_key = event->kind == EVENT_KEY || event->kind == EVENT_TEXT;
    if (event->kind == EVENT_PRESS || (is_key && !event->repeated)) {
        editor->undo.is_open = false;
        screen_hurry_news(&editor->screen);
    }
    /* A value that is being typed takes the clipboard's text, and the scene does not. */
    if (editor->screen.ui.field.id != 0 && action_for_event(event) == ACTION_PASTE) {
        sharing_paste_into_field(editor);
        return;
    }
    editor->screen.ui.pointer_lent = editor->tools.drag != DRAG_NONE;
    const UiModel model = editor_model(editor);
    Requests requests = screen_handle(&editor->screen, &model, event);
    grant(editor, &requests);
    if (requests.event_used) return;
    if (is_key) {
        press_key(editor, event);
    } else {
        const Cursor cursor = editor_cursor(editor);
        carry_out(editor, tools_handle(&editor->tools, &cursor, event));
    }
}

void editor_handle(Editor *editor, const Event *event, double now) {
    editor->screen.ui.now = now;
    handle(editor, event);
    editor->screen.ui.pointer_lent = editor->tools.drag != DRAG_NONE;
    if (editor->screen.dialog == DIALOG_PROMPT && editor->screen.prompt.question < QUESTION_CAPTION)
        saves_judge_name(editor);
}
