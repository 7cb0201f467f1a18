#include "app/web/exports.h"

#include "app/editor/sharing.h"
#include "app/editor/storage.h"
#include "app/editor/welcome.h"
#include "app/web/keys.h"
#include "app/web/tab.h"
#include "base/utf8.h"
#include "platform/web/page.h"

#include <string.h>

static Tab tab;

static Dimensions dimensions_of(int width, int height, float scale) {
    return (Dimensions){(int)clamped((float)width, 1, MAX_CANVAS_SIDE),
                        (int)clamped((float)height, 1, MAX_CANVAS_SIDE), scale};
}

static void offer(Editor *editor, const char *text, Action action) {
    screen_say(&editor->screen, TONE_NEWS, "%s", text);
    screen_offer(&editor->screen, action);
}

/* Only one thing is said, and a problem with the link comes first. */
static void greet(Editor *editor, bool has_link, bool is_reloaded) {
    char path[PATH_SIZE];
    if (editor->screen.message.tone != TONE_NEWS) return;
    if (is_reloaded && storage_find_last_run(editor, path)) {
        offer(editor, "Your last flock was kept", ACTION_LAST_RUN);
    } else if (editor->clock.paused) {
        offer(editor, "Paused, since you asked for less motion", ACTION_PAUSE);
    } else if (!has_link) {
        welcome(editor);
    }
}

const char *web_start(int width, int height, float scale, const char *link, bool reduces_motion,
                      bool is_reloaded) {
    static Problem problem;
    if (!tab_open(&tab, dimensions_of(width, height, scale), &problem)) return problem.text;
    if (link[0] != '\0') sharing_open_text(tab.editor, link);
    clock_set_paused(&tab.editor->clock, reduces_motion);
    tab.first_steps = tab.editor->undo.steps_made;
    greet(tab.editor, link[0] != '\0', is_reloaded);
    tab_note_change(&tab);
    return NULL;
}

double web_frame(double now) {
    return tab_frame(&tab, now);
}

void web_resize(int width, int height, float scale) {
    tab.dimensions = dimensions_of(width, height, scale);
    editor_resize(tab.editor, tab.dimensions);
    tab_note_change(&tab);
}

void web_follow_fullscreen(bool fullscreen) {
    tab.editor->wants_fullscreen = fullscreen;
}

void web_lose_focus(void) {
    editor_lose_focus(tab.editor);
    tab.touch = (Touch){0};
    tab.stale = tab.has_rested = true;
}

/* A glance at the page, or a second reload, must not displace a run that was worked on. */
static bool is_worth_keeping(const Editor *editor) {
    enum { SECONDS_OF_WATCHING = 60 };
    char path[PATH_SIZE];
    return editor->undo.steps_made != tab.first_steps ||
           editor->simulated_seconds > SECONDS_OF_WATCHING || !storage_find_last_run(editor, path);
}

void web_keep_last_run(void) {
    Problem problem;
    if (is_worth_keeping(tab.editor) &&
        !storage_keep_last_run(tab.editor, PAGE_NEXT_VISIT, &problem))
        screen_say(&tab.editor->screen, TONE_WARNING, "The last run was not kept: %s",
                   problem.text);
}

void web_point(EventKind kind, float x, float y, Button button, uint8_t modifiers) {
    tab_handle(&tab, &(Event){kind, x, y, .button = button, .modifiers = modifiers}, 1);
}

void web_turn_wheel(float notches, uint8_t modifiers) {
    tab_handle(&tab, &(Event){EVENT_WHEEL, .notches = notches, .modifiers = modifiers}, 1);
}

void web_touch(FingerPhase phase, int32_t id, float x, float y) {
    const TouchEvents events =
        touch_translate(&tab.touch, phase, (Finger){id, {x, y}}, system_seconds());
    tab_handle(&tab, events.list, events.count);
}

/* In a field, the page sends the characters by web_type(), as only it knows what an input method
 * makes of the keys. A letter that opens a field is not typed into it. */
bool web_press_key(const char *key, const char *code, uint8_t modifiers, bool repeated) {
    const Keystroke stroke = keystroke_of(key, code, modifiers);
    if (stroke.character && tab_takes_words(&tab)) return false;
    if (stroke.key)
        tab_handle(
            &tab,
            &(Event){EVENT_KEY, .key = stroke.key, .modifiers = modifiers, .repeated = repeated},
            1);
    if (stroke.character && !tab_takes_words(&tab))
        tab_handle(&tab, &(Event){EVENT_TEXT, .key = stroke.character, .repeated = repeated}, 1);
    return stroke.key || stroke.character;
}

void web_type(const char *text) {
    for (size_t left = strlen(text), length; left > 0 && (length = utf8_next(text, left)) > 0;
         text += length, left -= length)
        tab_handle(&tab, &(Event){EVENT_TEXT, .key = utf8_decode(text, length)}, 1);
}

void web_open_file(const char *path) {
    storage_open(tab.editor, path);
    tab_note_change(&tab);
}

void web_open_text(const char *text) {
    sharing_open_text(tab.editor, text);
    tab_note_change(&tab);
}

void web_report_failure(const char *text) {
    screen_say(&tab.editor->screen, TONE_FAILURE, "%s", text);
    tab_note_change(&tab);
}
