/* The status line. What matters most comes first, and what has no room is left out. */
#include "ui/digits.h"
#include "ui/views/views.h"

#include <stdio.h>
#include <string.h>

enum { ITEM_GAP = 16, ITEM_SIZE = 160, DIGIT_GRID = 12 };

/* Widths are rounded up, so that a changing digit seldom moves the items after it. */
static void show(const Ui *ui, Rect *row, Color color, const char *text) {
    const float width = paint_text_width(ui, TEXT_SMALL, text);
    if (width > row->width) return;
    paint_text(ui, *row, TEXT_SMALL, ALIGN_LEFT, color, text);
    cut_left(row, ceilf(width / DIGIT_GRID) * DIGIT_GRID + ITEM_GAP - DIGIT_GRID / 2.0F);
}

static void show_either(const Ui *ui, Rect *row, Color color, const char *full, const char *brief) {
    show(ui, row, color, paint_text_width(ui, TEXT_SMALL, full) <= row->width ? full : brief);
}

static void show_count(const Ui *ui, Rect *row, const UiModel *model) {
    const uint32_t count = model->count;
    char text[ITEM_SIZE];
    const bool is_playing = model_is_playing(model);
    snprintf(text, sizeof text, "%s %s%s", digits_whole(count).text, is_playing ? "animal" : "boid",
             count == 1 ? "" : "s");
    show(ui, row, ui->theme->text, text);
}

static void show_figures(const Ui *ui, Rect *row, const UiModel *model) {
    const Performance *performance = &model->performance;
    const bool is_playing = model_is_playing(model);
    char text[ITEM_SIZE];
    if (model->paused) {
        snprintf(text, sizeof text, "Paused at %s %s", is_playing ? "frame" : "tick",
                 digits_whole((double)model->run.tick).text);
        show(ui, row, ui->theme->accent, text);
    } else if (performance->frames_a_second > 0) {
        snprintf(text, sizeof text, "%.0f fps", performance->frames_a_second);
        show(ui, row, ui->theme->text_dim, text);
    }
    if (performance->tick_seconds > 0 && !is_playing) {
        snprintf(text, sizeof text, "%s a tick", digits_duration(performance->tick_seconds).text);
        show(ui, row, ui->theme->text_dim, text);
    }
    if (model->recording) {
        snprintf(text, sizeof text, "Recording %s", digits_clock(model->recorded_seconds).text);
        show(ui, row, ui->theme->danger, text);
    }
}

static void show_slowness(const Ui *ui, Rect *row, const Performance *performance) {
    static const struct {
        const char *cause, *fix;
    } REASONS[] = {
        [SLOW_MANY_BOIDS] = {"too many boids", "for this computer to keep up"},
        [SLOW_CROWDED] = {"too many neighbors", "for each boid; try a smaller radius"},
        [SLOW_MANY_TICKS] = {"too many ticks", "a second; lower the speed or the tick rate"},
        [SLOW_RECORDING] = {"recording", "takes time; the video will play at full speed"},
    };
    if (performance->slowness == SLOW_NOT) return;
    char state[40], brief[ITEM_SIZE / 2], full[ITEM_SIZE];
    if (performance->tick_progress >= 0) {
        snprintf(state, sizeof state, "Tick %.0f%% done", floor(performance->tick_progress * 100));
    } else {
        snprintf(state, sizeof state, "Slowed to %.0f%%", fmax(1, performance->pace * 100));
    }
    snprintf(brief, sizeof brief, "%s: %s", state, REASONS[performance->slowness].cause);
    /* A browser records by the clock on the wall. */
    const bool is_true = performance->slowness != SLOW_RECORDING || host_has(HOST_DESKTOP);
    snprintf(full, sizeof full, "%s %s", brief,
             is_true ? REASONS[performance->slowness].fix : "takes time");
    const bool fits = paint_text_width(ui, TEXT_SMALL, brief) <= row->width;
    show_either(ui, row, ui->theme->warning, full, fits ? brief : state);
}

static void show_checks(const Ui *ui, Rect *row, const UiModel *model) {
    const double count = model->count;
    const Digits checks = digits_large((double)model->performance.distance_checks);
    const Digits all_pairs = digits_large(count * fmax(count - 1, 0));
    char full[ITEM_SIZE], brief[ITEM_SIZE];
    snprintf(full, sizeof full, "%s distance checks this tick; all pairs would be %s", checks.text,
             all_pairs.text);
    snprintf(brief, sizeof brief, "%s of %s checks", checks.text, all_pairs.text);
    show_either(ui, row, ui->theme->text, full, brief);
}

/* How to use the tool, or the first sentence of that. */
static void show_hint(const Ui *ui, Rect *row, const UiModel *model) {
    const char *help =
        model_is_playing(model)
            ? "Click an animal to see its neighbors. Drag the bar to go to any frame."
            : action_info(action_for_tool(model->tool))->help;
    char brief[ITEM_SIZE];
    snprintf(brief, sizeof brief, "%.*s", (int)strcspn(help, ".") + 1, help);
    cut_left(row, ITEM_GAP);
    show_either(ui, row, ui->theme->text_dim, help, brief);
}

static void run_speed(Screen *screen, Rect rect) {
    const Ui *ui = &screen->ui;
    const double speed = screen->model->speed;
    const double times = fmax(speed, 1 / speed);
    char text[64];
    snprintf(text, sizeof text, speed < 1 ? "Speed 1/%s" : "Speed %s\u00D7",
             digits_rounded(times < 10 ? round(10 * times) / 10 : round(times)).text);
    action_button(screen, cut_left(&rect, rect.height), ACTION_SLOWER, LOOK_PLAIN);
    action_button(screen, cut_right(&rect, rect.height), ACTION_FASTER, LOOK_PLAIN);
    paint_text(ui, rect, TEXT_SMALL, ALIGN_CENTER,
               speed == 1 ? ui->theme->text_dim : ui->theme->accent, text);
}

static void run_search(Screen *screen, Rect rect) {
    Ui *ui = &screen->ui;
    const Response response = widget_button(ui, ui_id("search", 0), rect, LOOK_PLAIN);
    bind_action(screen, &response, ACTION_SEARCH);
    paint_icon(ui, cut_right(&rect, 26), ICON_SEARCH, ui->theme->text_dim);
    paint_text(ui, rect, TEXT_SMALL, ALIGN_RIGHT, ui->theme->text, "Search");
}

static void run_help(Screen *screen, Rect rect) {
    Ui *ui = &screen->ui;
    const Response response = widget_button(ui, ui_id("help", 0), rect, LOOK_PLAIN);
    bind_action(screen, &response, ACTION_HELP);
    rect = rect_padded(rect, 6, 0);
    action_key_cap(ui, &rect, ACTION_HELP);
    paint_text(ui, rect, TEXT_SMALL, ALIGN_LEFT, ui->theme->text, "Help");
}

static void run_buttons(Screen *screen, Rect *row) {
    Rect buttons = rect_padded(cut_right(row, 316), 0, 3);
    run_speed(screen, cut_left(&buttons, 116));
    cut_left(&buttons, 6);
    run_search(screen, cut_left(&buttons, 72));
    run_help(screen, rect_padded(cut_left(&buttons, 66), 3, 0));
    action_button(screen, cut_left(&buttons, BUTTON_SIZE), ACTION_FULLSCREEN, LOOK_PLAIN);
    action_button(screen, buttons, ACTION_PANEL, LOOK_PLAIN);
}

/* With the panel out of sight, pausing has to be here. */
static void run_buttons_for_fingers(Screen *screen, Rect *row) {
    enum { SIZE = 36, TOGGLE_WIDTH = 96 };
    Ui *ui = &screen->ui;
    const bool paused = screen->model->paused, is_open = screen_shows_panel(screen);
    Rect buttons =
        rect_centered(cut_right(row, 3 * SIZE + TOGGLE_WIDTH), 3 * SIZE + TOGGLE_WIDTH, SIZE);
    const Response play =
        widget_icon_button(ui, ui_id("play", 1), cut_left(&buttons, SIZE),
                           paused ? LOOK_CHOSEN : LOOK_PLAIN, paused ? ICON_PLAY : ICON_PAUSE);
    bind_action(screen, &play, ACTION_PAUSE);
    action_button(screen, cut_left(&buttons, SIZE), ACTION_SEARCH, LOOK_PLAIN);
    const bool records = screen->model->recording;
    action_button(screen, cut_left(&buttons, SIZE), records ? ACTION_RECORD : ACTION_HELP,
                  records ? LOOK_ALERT : LOOK_PLAIN);
    const Response toggle = widget_button(ui, ui_id("controls", 0), buttons, LOOK_RAISED);
    bind_action(screen, &toggle, screen->shows_map ? ACTION_MAP : ACTION_PANEL);
    const Color ink = is_open ? ui->theme->accent : ui->theme->text;
    paint_icon(ui, cut_left(&buttons, 32), ICON_SLIDERS, ink);
    paint_text(ui, buttons, TEXT_BODY, ALIGN_LEFT, ink, "Controls");
}

void view_status(Screen *screen, Rect rect) {
    Ui *ui = &screen->ui;
    const UiModel *model = screen->model;
    ui_cover(ui, rect);
    paint_fill(ui, rect, 0, ui->theme->panel);
    paint_fill(ui, cut_top(&rect, 1), 0, ui->theme->line);
    cut_left(&rect, MARGIN);
    cut_right(&rect, 6);
    const bool is_narrow = screen_is_narrow(screen);
    (is_narrow ? run_buttons_for_fingers : run_buttons)(screen, &rect);
    if (!ui->drawing) return;

    Rect lines = rect_padded(rect, 0, 5);
    if (is_narrow) rect = cut_top(&lines, lines.height / 2);
    show_count(ui, &rect, model);
    if (is_narrow) rect = lines;
    if (!is_narrow || model->performance.slowness == SLOW_NOT) show_figures(ui, &rect, model);
    show_slowness(ui, &rect, &model->performance);
    if (model->settings.display.checks) show_checks(ui, &rect, model);
    if (model->step == WALK_WHOLE) show_hint(ui, &rect, model);
}
