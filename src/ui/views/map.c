/* The column of the phase map: its chart, how far it has come, what it maps, and its command. */
#include "base/numeral.h"
#include "ui/digits.h"
#include "ui/field.h"
#include "ui/views/views.h"

#include <stdio.h>

enum {
    ROW_HEIGHT = 32,
    LABEL_WIDTH = 62,
    LEAST_NUMBER_WIDTH = 36,
    NUMBER_DIGITS = 8,
    MOST_STEPS = 1000000
};

static MapPlan *replan(Screen *screen) {
    screen->requests.map.has_plan = true;
    return &screen->requests.map.plan;
}

static void run_title(Screen *screen, Rect row) {
    Ui *ui = &screen->ui;
    const Response close =
        widget_icon_button(ui, ui_id("close map", 0),
                           rect_centered(cut_right(&row, BUTTON_SIZE), BUTTON_SIZE, BUTTON_SIZE),
                           LOOK_PLAIN, ICON_CLOSE);
    bind_action(screen, &close, ACTION_MAP);
    paint_text(ui, row, TEXT_HEADING, ALIGN_LEFT, ui->theme->text, "Phase map");
}

static Problem progress_words(const MapReading *map) {
    Problem words;
    problem_set(&words, "%s of %s trials", digits_whole((double)map->done).text,
                digits_whole((double)map->trials).text);
    if (map->is_outdated && map->is_stopped) return (Problem){"The scene has changed since"};
    if (map->done == map->trials) return (Problem){"Click or drag to fly there"};
    if (map->is_stopped) {
        problem_add(&words, ", ", "stopped");
    } else if (map->seconds_left >= 0) {
        problem_add(&words, ", ", "about %s left", digits_wait(map->seconds_left).text);
    }
    return words;
}

static void run_progress(Screen *screen, Rect *area) {
    Ui *ui = &screen->ui;
    const MapReading *map = &screen->model->map;
    Rect row = cut_top(area, ROW_HEIGHT + 4);
    if (map->done < map->trials || map->is_stopped) {
        const Rect place = rect_centered(cut_right(&row, 72), 72, BUTTON_SIZE - 4);
        const Response button = widget_text_button(ui, ui_id("stop map", 0), place, LOOK_RAISED,
                                                   map->is_stopped ? "Resume" : "Stop");
        bind_action(screen, &button, ACTION_STOP_MAP);
        cut_right(&row, MARGIN);
        Rect bar = {row.x, rect_bottom(row) - 7, row.width, 2};
        paint_fill(ui, bar, 1, ui->theme->control);
        paint_fill(ui, cut_left(&bar, bar.width * (float)map->share), 1, ui->theme->accent);
        cut_bottom(&row, 6);
    }
    paint_text(ui, row, TEXT_SMALL, ALIGN_LEFT, ui->theme->text_dim, progress_words(map).text);
}

/* The plan */

static Rect cut_row(const Ui *ui, Rect *area, const char *label) {
    Rect row = rect_padded(cut_top(area, ROW_HEIGHT), 0, 3);
    paint_text(ui, cut_left(&row, LABEL_WIDTH), TEXT_BODY, ALIGN_LEFT, ui->theme->text_dim, label);
    return row;
}

/* Opens the list to choose from. */
static void run_choice(Screen *screen, Rect rect, MapChoice choice, const char *chosen) {
    Ui *ui = &screen->ui;
    const Response response = widget_button(ui, ui_id("map choice", choice), rect, LOOK_RAISED);
    paint_icon(ui, cut_right(&rect, 24), ICON_DOWN, ui->theme->text_dim);
    cut_left(&rect, 8);
    paint_text(ui, rect, TEXT_BODY, ALIGN_LEFT, ui->theme->text, chosen);
    if (!response.clicked) return;
    screen_show_dialog(screen, DIALOG_MAP_CHOICE);
    screen->map_choice = choice;
    ui_use_event(ui);
}

/* All are as wide as the longest, so that they stand in columns. */
static float number_width(const Screen *screen) {
    float width = LEAST_NUMBER_WIDTH;
    for (size_t i = 0; i < 2 * (size_t)MAP_AXES; i++) {
        const Bounds range = screen->model->map.plan.axes[i / 2].range;
        char text[NUMBER_TEXT_SIZE];
        number_format(i % 2 ? range.high : range.low, NUMBER_DIGITS, text);
        width = greater(width, paint_text_width(&screen->ui, TEXT_BODY, text) + 16);
    }
    return lesser(width, 2 * LEAST_NUMBER_WIDTH);
}

/* Returns whether a new number has been typed, which is then in the interface's field. */
static bool run_number(Ui *ui, Id id, Rect rect, double value, const char *title) {
    char text[NUMBER_TEXT_SIZE];
    number_format(value, NUMBER_DIGITS, text);
    const bool was_typing = ui->field.id == id;
    const bool is_typed = was_typing && field_run(ui, rect) && ui->field.text[0] != '\0' &&
                          !span_is(span_of(text), ui->field.text);
    const Response response =
        was_typing ? ui_control(ui, id, rect) : widget_button(ui, id, rect, LOOK_RAISED);
    if (was_typing) return is_typed;
    paint_text(ui, rect_padded(rect, 2, 0), TEXT_BODY, ALIGN_CENTER, ui->theme->text, text);
    tooltip_for(ui, &response, title, "Click to type another.");
    if (response.clicked) {
        field_open(ui, id, text, sizeof text);
        ui_give_focus(ui, id);
    }
    return false;
}

static void take_end(Screen *screen, size_t index, bool is_high) {
    MapAxis axis = screen->requests.map.plan.axes[index];
    Settings typed = screen->model->settings;
    Problem problem = {"The range must run from a lower number to a higher one"};
    const bool is_read =
        setting_parse(axis.setting, span_of(screen->ui.field.text), &typed, &problem);
    Words value;
    setting_format(axis.setting, &typed, value.text);
    if (is_read && number_parse_double(value.text, is_high ? &axis.range.high : &axis.range.low) &&
        axis.range.low < axis.range.high) {
        replan(screen)->axes[index] = axis;
        return;
    }
    titles_for_names(&problem);
    screen_say(screen, TONE_FAILURE, "%s", problem.text);
}

static void run_axis(Screen *screen, Rect *area, uint32_t index) {
    Ui *ui = &screen->ui;
    const MapAxis axis = screen->model->map.plan.axes[index];
    Rect row = cut_row(ui, area, index == MAP_ACROSS ? "Across" : "Up");
    const float width = number_width(screen);
    Rect range = cut_right(&row, axis.setting ? 2 * width + 28 : 0);
    run_choice(screen, row, (MapChoice)index,
               axis.setting ? capitalized(setting_title(axis.setting)).text : "Nothing: a curve");
    if (!axis.setting) return;
    cut_left(&range, 6);
    if (run_number(ui, ui_id("map from", index), cut_left(&range, width), axis.range.low,
                   "Lowest value"))
        take_end(screen, index, false);
    if (run_number(ui, ui_id("map to", index), cut_right(&range, width), axis.range.high,
                   "Highest value"))
        take_end(screen, index, true);
    paint_text(ui, range, TEXT_SMALL, ALIGN_CENTER, ui->theme->text_dim, "to");
}

static void run_steps(Screen *screen, Rect *area) {
    Ui *ui = &screen->ui;
    Rect row = cut_row(ui, area, "Ticks");
    const bool is_typed =
        run_number(ui, ui_id("map ticks", 0), cut_left(&row, 2 * LEAST_NUMBER_WIDTH),
                   screen->model->map.plan.steps, "Ticks in a trial");
    cut_left(&row, 8);
    paint_text(ui, row, TEXT_SMALL, ALIGN_LEFT, ui->theme->text_dim, "The second half is measured");
    uint64_t steps = 0;
    Problem problem;
    if (!is_typed) return;
    if (numeral_parse_whole(span_of(ui->field.text), 1, MOST_STEPS, &steps, &problem)) {
        replan(screen)->steps = (uint32_t)steps;
    } else {
        screen_say(screen, TONE_FAILURE, "Ticks: %s", problem.text);
    }
}

static void run_plan(Screen *screen, Rect *area) {
    cut_top(area, 8);
    for (uint32_t axis = 0; axis < MAP_AXES; axis++) run_axis(screen, area, axis);
    run_choice(screen, cut_row(&screen->ui, area, "Measure"), CHOICE_MEASURE,
               measure_info(screen->model->map.plan.measure)->label);
    run_steps(screen, area);
    cut_top(area, 8);
}

static void run_command(Screen *screen, Rect *area) {
    const Ui *ui = &screen->ui;
    panel_divide(ui, area);
    cut_top(area, 10);
    if (action_is_offered(ACTION_COPY_MAP))
        paint_paragraph(ui, area, TEXT_SMALL, ui->theme->text_dim, screen->model->map.command);
    cut_top(area, 8);
    Rect row = cut_top(area, BUTTON_SIZE);
    action_text_button(screen, &row, ACTION_SAVE_MAP, LOOK_RAISED, "Save CSV and PNG");
    action_text_button(screen, &row, ACTION_COPY_MAP, LOOK_RAISED, "Copy command");
    cut_top(area, MARGIN);
}

void view_map(Screen *screen, Rect column) {
    Ui *ui = &screen->ui;
    const MapReading *map = &screen->model->map;
    panel_background(screen, &column, ACTION_MAP);
    run_title(screen, rect_padded(cut_top(&column, screen_is_narrow(screen) ? BUTTON_SIZE : 48),
                                  PANEL_PADDING, 0));
    if (!map->plan.axes[MAP_ACROSS].setting) return;

    Rect area = rect_padded(scroll_begin(ui, &screen->map_scroll, ui_id("map column", 0), column),
                            PANEL_PADDING, 0);
    Rect chart = cut_top(&area, floorf(lesser(0.82F * area.width, column.height - ROW_HEIGHT - 4)));
    if (map->chart) {
        view_map_chart(screen, chart);
        run_progress(screen, &area);
    } else {
        Problem reason;
        problem_set(&reason, "%s%s", map->problem[0] ? "This cannot be mapped: " : "",
                    map->problem);
        titles_for_names(&reason);
        paint_paragraph(ui, &chart, TEXT_BODY, ui->theme->warning, reason.text);
        cut_top(&area, ROW_HEIGHT + 4);
    }
    panel_divide(ui, &area);
    run_plan(screen, &area);
    if (map->chart) run_command(screen, &area);
    scroll_end(ui, &screen->map_scroll, area);
}
