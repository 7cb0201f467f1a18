#include "window/rig.h"

#include "app/editor/edits.h"
#include "app/editor/storage.h"
#include "base/utf8.h"
#include "platform/console.h"
#include "ui/views/setting_row.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

Rig rig;

void rig_open(const char *arguments, ...) {
    rig_close();
    console_prepare();
    char folder[PATH_SIZE];
    assert_non_null(getcwd(folder, sizeof folder));
    setenv("XDG_DATA_HOME", folder, 1);
    setenv("HOME", folder, 1);
    /* Nor are the desktop's dialogs to open on the user's screen. */
    unsetenv("DISPLAY");
    unsetenv("WAYLAND_DISPLAY");
    setenv("SDL_VIDEODRIVER", "dummy", 1);
    setenv(SDL_HINT_NO_SIGNAL_HANDLERS, "1", 1); /* so that Ctrl-C ends a test */
    /* SDL would join the user's D-Bus, or try to start one, in which libdbus leaks. */
    setenv("DBUS_SESSION_BUS_ADDRESS", "disabled:", 1);

    const int used = snprintf(rig.words, sizeof rig.words, "boids --threads 2 --window 920x508 ");
    va_list list;
    va_start(list, arguments);
    vsnprintf(rig.words + used, sizeof rig.words - (size_t)used, arguments, list);
    va_end(list);
    char *argv[48] = {strtok(rig.words, " ")};
    int argc = 0;
    while (argv[argc]) argv[++argc] = strtok(NULL, " ");

    Problem problem;
    if (!options_parse(argc, argv, &rig.options, &problem) ||
        session_open(&rig.options, &rig.session, &problem) != STATUS_DONE ||
        loop_open(&rig.loop, rig.session, &problem) != STATUS_DONE) {
        fail_msg("%s", problem.text);
    }
    rig.editor = rig.loop.editor;
    rig.world = session_world(rig.session);
}

void rig_close(void) {
    if (rig.editor) loop_close(&rig.loop);
    if (rig.session) session_close(rig.session);
    memset(&rig, 0, sizeof rig);
}

int rig_teardown(void **state) {
    rig_close();
    return leave_scratch_folder(state);
}

void rig_pass(double seconds) {
    rig.now += seconds;
    editor_update(rig.editor, rig.now, 100);
}

void rig_settle(void) {
    storage_finish(rig.editor);
    do {
        rig_pass(1.0 / 60);
    } while (editor_is_busy(rig.editor));
}

static void take_all_events(void) {
    do {
        loop_take_events(&rig.loop, rig.now);
    } while (!rig.editor->wants_quit && SDL_HasEvents(SDL_QUIT, SDL_LASTEVENT - 1));
}

void rig_frame(void) {
    Problem problem;
    take_all_events();
    rig.now += 1.0 / 60;
    assert_true(loop_frame(&rig.loop, rig.now, &problem));
    assert_int_equal(rig.loop.failed_frames, 0);
}

uint64_t rig_picture_hash(void) {
    rig_frame();
    const Canvas *canvas = &rig.loop.display.own;
    const Rect stage = rig.editor->viewpoint.camera.viewport;
    uint64_t hash = 0;
    for (int y = 0; y < (int)stage.height; y++) {
        for (int x = 0; x < (int)stage.width; x++) hash = hash * 31 + canvas_row(canvas, y)[x];
    }
    return hash;
}

void rig_key(Key key, uint8_t modifiers) {
    editor_handle(rig.editor, &(Event){.kind = EVENT_KEY, .key = key, .modifiers = modifiers},
                  rig.now);
}

void rig_type(const char *text) {
    for (size_t length = 0; *text != '\0'; text += length) {
        length = utf8_next(text, strlen(text));
        editor_handle(rig.editor, &(Event){.kind = EVENT_TEXT, .key = utf8_decode(text, length)},
                      rig.now);
    }
}

/* By way of SDL, so that the scaling of the mouse is tested too. */
void rig_point(EventKind kind, Point at) {
    const float scale = rig.loop.dimensions.scale;
    const int x = (int)lroundf(at.x * scale), y = (int)lroundf(at.y * scale);
    const Uint32 type = kind == EVENT_PRESS ? SDL_MOUSEBUTTONDOWN : SDL_MOUSEBUTTONUP;
    SDL_Event event = {.button = {.type = type, .button = SDL_BUTTON_LEFT, .x = x, .y = y}};
    if (kind == EVENT_MOVE) {
        event = (SDL_Event){.motion = {.type = SDL_MOUSEMOTION, .x = x, .y = y}};
    }
    assert_int_equal(SDL_PushEvent(&event), 1);
    take_all_events();
}

void rig_click(Point at) {
    rig_point(EVENT_PRESS, at);
    rig_point(EVENT_RELEASE, at);
}

void rig_drag(Point from, Point to) {
    rig_point(EVENT_PRESS, from);
    for (int i = 1; i <= 4; i++) {
        rig_point(EVENT_MOVE, point_along(from, point_between(from, to), (float)i / 4));
    }
    rig_point(EVENT_RELEASE, to);
}

void rig_drop(const char *path) {
    SDL_Event event = {.drop = {.type = SDL_DROPFILE, .file = SDL_strdup(path)}};
    /* NOLINTNEXTLINE(clang-analyzer-unix.Malloc): whoever takes the event frees the path */
    assert_int_equal(SDL_PushEvent(&event), 1);
    take_all_events();
    storage_finish(rig.editor);
}

void rig_resize(int width, int height) {
    SDL_SetWindowSize(rig.loop.display.window, width, height);
    take_all_events();
}

Rect rig_focus(const char *setting) {
    Screen *screen = &rig.editor->screen;
    screen->open_groups = UINT32_MAX;
    for (int i = 0; screen->ui.focus != ui_id(setting, 0); i++) {
        assert_true(i < 200);
        rig_key(KEY_TAB, 0);
    }
    editor_handle(rig.editor, &(Event){.kind = EVENT_NONE}, rig.now);
    return screen->ui.focus_rect;
}

Rect rig_find(Id control) {
    Ui *ui = &rig.editor->screen.ui;
    const Event nothing = {.kind = EVENT_NONE};
    editor_handle(rig.editor, &nothing, rig.now);
    ui_seek_control(ui, control);
    for (int pass = 0; pass < 2; pass++) editor_handle(rig.editor, &nothing, rig.now);
    const Rect rect = ui->focus == control ? ui->focus_rect : (Rect){0};
    ui->focus = 0;
    return rect;
}

void rig_press(Id control) {
    const Rect rect = rig_find(control);
    assert_true(rect.width > 0);
    rig_click(rect_center(rect));
    storage_finish(rig.editor);
}

void rig_press_icon(Action action) {
    rig_press(ui_id(action_info(action)->label, 0));
}

void rig_press_text(const char *label) {
    rig_press(ui_id(label, 1));
}

void rig_search(const char *query) {
    rig_key('k', MODIFIER_CTRL);
    rig_type(query);
    rig_key(KEY_ENTER, 0);
    storage_finish(rig.editor);
}

void rig_set(const char *setting, const char *value) {
    Settings settings = *rig_settings();
    assert_true(
        setting_parse(setting_find(setting, NULL), span_of(value), &settings, &(Problem){""}));
    rig.editor->undo.is_open = false;
    editor_configure(rig.editor, &settings);
}

Point rig_point_of(float x, float y) {
    const Point pixel = camera_to_pixel(&rig.editor->viewpoint.camera, (Vector3){x, y, 0});
    return point_along((Point){0, 0}, pixel, 1 / rig.loop.dimensions.scale);
}

const Settings *rig_settings(void) {
    return world_settings(rig.world);
}

const char *rig_message(void) {
    return rig.editor->screen.message.words.text;
}

void rig_accept(Action offer) {
    const Message *message = &rig.editor->screen.message;
    assert_int_equal(message->offer.action, offer);
    rig_frame();
    assert_true(message->button.width > 0);
    rig_click(rect_center(message->button));
}

static Point roll_point(Dice *dice) {
    return (Point){(float)roll(dice, 120, 520), (float)roll(dice, 100, 380)};
}

void rig_edit_at_random(Dice *dice) {
    write_text("few.csv", "id,x,y,species\n5,10,20,0\n900,300,200,2\n7,50,60,1\n");
    write_text("other.ini",
               "[flock]\ncount = 90\n[predators]\ncount = 2\n[obstacles]\ncircle = 600 400 99\n");
    static const char KEYS[] = "+-rgl";
    Settings settings = *rig_settings();
    switch (roll_below(dice, 6)) {
    case 0: rig_key((uint8_t)KEYS[roll_below(dice, sizeof KEYS - 1)], 0); break;
    case 1: rig_drop(roll_below(dice, 2) ? "few.csv" : "other.ini"); break;
    case 2:
        roll_setting(dice, setting_at(roll_below(dice, (uint32_t)setting_count())), 300, &settings);
        settings.camera = rig_settings()->camera; /* which undo leaves alone */
        rig.editor->undo.is_open = false;
        editor_configure(rig.editor, &settings);
        break;
    default:
        rig.editor->tools.tool =
            (Tool)(TOOL_PAINT +
                   roll_below(dice,
                              (world_view(rig.world).food ? TOOL_COUNT : TOOL_FEED) - TOOL_PAINT));
        rig.editor->tools.species = roll_below(dice, 3);
        const Point from = roll_point(dice);
        rig_drag(from, roll_point(dice));
    }
}
