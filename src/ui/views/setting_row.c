#include "ui/views/setting_row.h"

#include "render/colormap.h"
#include "ui/field.h"
#include "ui/views/setting_words.h"
#include "ui/views/slider_scale.h"
#include "ui/views/views.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

enum {
    LINE_HEIGHT = 22,
    TRACK_HEIGHT = 16,
    CHOICE_HEIGHT = 24,
    ROW_GAP = 4,
    FIELD_WIDTH = 128,
    SWATCH_WIDTH = 14
};

/* A row while it is being run. */
typedef struct Row {
    Screen *screen;
    Ui *ui;
    const Setting *setting;
    Settings *settings;
    const Settings *opening;
    const char *label;
    Id id;
    Color color;
} Row;

/* The rule whose reach shows best what this setting does, or RULE_COUNT. */
static Rule rule_to_show(const Setting *setting) {
    if (setting->shared_offset == offsetof(Settings, flock.field_of_view)) return RULE_ALIGNMENT;
    return strstr(setting->name, ".radius") != NULL ? setting_rule(setting) : RULE_COUNT;
}

static bool has_slider(const Setting *setting) {
    return setting->slider.high > setting->slider.low;
}

/* Whether the value is a word, such as "auto", or else no number. */
static bool is_worded(const Setting *setting, const Settings *settings) {
    if (!has_slider(setting)) return true;
    const double number = setting_number(setting, settings);
    return setting->word != NULL && (setting->kind == SETTING_INTEGER ? number == 0 : number < 0);
}

static bool slides_to_word(const Setting *setting) {
    return setting->slider.high > setting->range.high;
}

static double slider_number(const Setting *setting, const Settings *settings) {
    const bool is_at_end = slides_to_word(setting) && is_worded(setting, settings);
    return is_at_end ? setting->slider.high : setting_number(setting, settings);
}

static void slide_to(const Setting *setting, double value, Settings *settings) {
    Problem problem;
    if (slides_to_word(setting) && value > setting->range.high) {
        setting_parse(setting, span_of(setting->word), settings, &problem);
    } else {
        setting_store_number(setting, value, settings);
    }
}

static float knob_position(const Setting *setting, const Settings *settings) {
    if (is_worded(setting, settings) && !slides_to_word(setting)) return -1;
    return (float)slider_position(setting, slider_number(setting, settings));
}

static void explain(const Row *row, const Response *response, const char *how) {
    Tip *tip = tooltip_for(row->ui, response, row->label, row->setting->help);
    if (!tip) return;
    snprintf(tip->note, sizeof tip->note, "%sIn a scene file it is %s, by default %s.", how,
             row->setting->name, row->setting->default_text);
}

/* Delete or Backspace on the focused control, or a right click on it, resets it. */
static void take_reset(const Row *row, const Response *response) {
    Ui *ui = row->ui;
    const bool right_clicked =
        response->hovered && ui->event.kind == EVENT_PRESS && ui->event.button == BUTTON_RIGHT;
    if (right_clicked ||
        (response->focused &&
         (ui_take_key(ui, KEY_DELETE) || (ui->focus_shown && ui_take_key(ui, KEY_BACKSPACE))))) {
        setting_copy(row->setting, row->opening, row->settings);
    }
}

void paint_override_mark(const Screen *screen, Point at) {
    paint_disc(&screen->ui, at, 3.5F,
               colormap_species_color(&screen->model->settings, (uint32_t)screen->tab));
}

/* In the panel's margin. A click on it gives up the species' own value. */
static void run_override_mark(const Row *row, Rect line) {
    if (row->setting->bit == 0 || setting_is_inherited(row->setting, row->settings)) return;
    Ui *ui = row->ui;
    const Rect place = {line.x - PANEL_PADDING + 1, line.y, PANEL_PADDING - 5, line.height};
    const Response mark = ui_target(ui, ui_id("own", row->id), place);
    if (mark.hovered) paint_fill(ui, place, 4, ui->theme->control);
    paint_override_mark(row->screen, rect_center(place));
    tooltip_for(ui, &mark, "This species' own", "Click to make it the same as for all.");
    if (mark.clicked) setting_inherit(row->setting, row->settings);
}

/* The label, followed by a reset button when there is something to reset. */
static void run_label(const Row *row, Rect line, bool lit) {
    Ui *ui = row->ui;
    run_override_mark(row, line);
    const bool offers = lit && !setting_equal(row->setting, row->settings, row->opening);
    if (!offers && !paint_wanted(ui, line)) return;
    if (offers) line.width -= LINE_HEIGHT;
    paint_text_left(ui, &line, TEXT_BODY, ui->theme->text, row->label);
    if (!offers) return;

    const Response reset = ui_target(ui, ui_id("reset", row->id), cut_left(&line, LINE_HEIGHT));
    paint_icon(ui, reset.rect, ICON_RESET, reset.hovered ? ui->theme->text : ui->theme->text_dim);
    Tip *tip = tooltip_for(ui, &reset, "Reset", NULL);
    if (tip) {
        snprintf(tip->title, sizeof tip->title, "Reset to %.48s",
                 setting_digits(row->setting, row->opening).text);
    }
    if (reset.clicked) setting_copy(row->setting, row->opening, row->settings);
}

static void accept_typed(const Row *row) {
    Requests *requests = &row->screen->requests;
    memcpy(requests->typed_text, row->ui->field.text, sizeof requests->typed_text);
    if (requests->typed_text[0] != '\0') requests->typed_setting = row->setting;
}

static void open_field(const Row *row) {
    char text[BOIDS_VALUE_SIZE];
    setting_format(row->setting, row->settings, text);
    field_open(row->ui, row->id, text, sizeof text);
    ui_give_focus(row->ui, row->id);
}

/* Cuts the place for a value off the right of `line`. A click there starts typing. */
static Rect cut_value(const Row *row, Rect *line, float width) {
    Ui *ui = row->ui;
    const Rect value = cut_right(line, clamped(width, 20, FIELD_WIDTH));
    cut_right(line, 6);
    const Response response = ui_target(ui, ui_id("value", row->id), rect_padded(value, -6, 1));
    if (response.hovered) paint_fill(ui, response.rect, 4, ui->theme->control);
    if (response.clicked) open_field(row);
    return value;
}

static void run_swatches(const Row *row, Rect *line, const Palette *palette) {
    Rect value = cut_value(row, line, (float)palette->count * SWATCH_WIDTH);
    for (uint32_t i = palette->count; i-- > 0;) {
        paint_disc(row->ui, rect_center(cut_right(&value, SWATCH_WIDTH)), 5,
                   COLOR_OPAQUE | palette->colors[i]);
    }
}

static void run_value(const Row *row, Rect *line) {
    Ui *ui = row->ui;
    if (!paint_wanted(ui, *line) && !ui_hovering(ui, *line)) return;
    const Setting *setting = row->setting;
    const Palette *palette = &row->settings->display.species_colors;
    if (setting->kind == SETTING_PALETTE && palette->count > 0) {
        run_swatches(row, line, palette);
        return;
    }
    const bool is_inherited = setting_is_inherited(setting, row->settings);
    const Words shown = setting_digits_in_effect(setting, row->settings);
    const char *text = shown.text;
    const bool is_word = setting->word != NULL && strcmp(text, setting->word) == 0;
    const char *unit = is_word || !setting->unit ? "" : setting->unit;
    const float gap = isalpha((unsigned char)unit[0]) ? 4 : 0; /* none before a degree sign */
    const float unit_width = paint_text_width(ui, TEXT_BODY, unit) + gap;
    Rect value = cut_value(row, line, paint_text_width(ui, TEXT_BODY, text) + unit_width);
    paint_text(ui, cut_right(&value, unit_width), TEXT_BODY, ALIGN_RIGHT, ui->theme->text_dim,
               unit);
    paint_text(ui, value, TEXT_BODY, ALIGN_RIGHT,
               is_inherited ? ui->theme->text_dim : ui->theme->text, text);
}

static void take_slider_keys(const Row *row) {
    Ui *ui = row->ui;
    const Setting *setting = row->setting;
    const int steps = ui_take_arrow(ui) * (ui->event.modifiers & MODIFIER_SHIFT ? 10 : 1);
    const double before = slider_number(setting, row->settings);
    double value = steps != 0 ? slider_nudge(setting, before, steps) : before;
    if (ui_take_key(ui, KEY_HOME)) value = setting->slider.low;
    if (ui->focus_shown && ui_take_key(ui, KEY_END)) value = setting->slider.high;
    if (value != before) slide_to(setting, value, row->settings);
}

static void run_track(const Row *row, Rect rect, const Response *whole) {
    Ui *ui = row->ui;
    const Setting *setting = row->setting;
    const Rect reach = ui->event.is_touch ? rect_padded(rect, -PANEL_PADDING / 2.0F, -10)
                                          : rect_padded(rect, -4, -2);
    const Response track = ui_target(ui, ui_id("track", row->id), reach);
    if (track.pressed) ui_give_focus(ui, row->id);
    if (track.pressed || (track.held && ui->event.kind == EVENT_MOVE)) {
        const double position = (double)widget_track_position(ui, rect);
        slide_to(setting, slider_value(setting, position), row->settings);
    }
    if (whole->focused) take_slider_keys(row);
    if (track.held || (whole->focused && ui->focus_shown)) {
        row->screen->shown_rule = rule_to_show(setting);
    }
    if (!paint_wanted(ui, rect)) return;
    widget_paint_track(ui, &(Track){.rect = rect,
                                    .knob = knob_position(setting, row->settings),
                                    .notch = knob_position(setting, row->opening),
                                    .color = row->color,
                                    .lit = track.hovered || track.held});
}

/* Whether the pointer is on a row, and not busy with some other. */
static bool is_lit(const Row *row, Rect rect) {
    const Id active = row->ui->active;
    return ui_hovering(row->ui, rect) &&
           (active == 0 || active == row->id || active == ui_id("reset", row->id));
}

static void run_typed_row(const Row *row, Rect *area) {
    Ui *ui = row->ui;
    const bool slides = has_slider(row->setting);
    Rect rect = cut_top(area, slides ? LINE_HEIGHT + TRACK_HEIGHT : LINE_HEIGHT + ROW_GAP);
    const bool lit = is_lit(row, rect);
    Rect line = cut_top(&rect, LINE_HEIGHT);
    const Rect whole = {line.x - 4, line.y, line.width + 8, line.height + rect.height};

    const bool typing = ui->field.id == row->id;
    if (typing && field_run(ui, cut_right(&line, FIELD_WIDTH))) accept_typed(row);
    const Response response = ui_control(ui, row->id, whole);
    explain(row, &response, "Click the value, or press Enter, to type one. ");
    if (response.clicked && !response.held) open_field(row);
    take_reset(row, &response);
    if (!typing) widget_focus_ring(ui, &response);

    /* These lie on the row, and take a press from it. */
    if (response.pressed) ui->active = 0;
    if (!typing) run_value(row, &line);
    run_label(row, line, lit && !typing);
    if (slides) run_track(row, rect, &response);
    if (response.pressed && ui->active == 0) ui->active = row->id;
}

/* The colorings for life are out of sight without it. */
static int choices_offered(const Row *row) {
    const bool is_plain = row->setting->offset == offsetof(Settings, display.color) &&
                          !settings_have_life(row->settings) &&
                          row->settings->display.color <= COLORING_PLAIN;
    return (is_plain ? COLORING_PLAIN : (int)row->setting->range.high) + 1;
}

static void run_choice_row(const Row *row, Rect *area) {
    const int count = choices_offered(row);
    Rect rect = cut_top(area, LINE_HEIGHT + CHOICE_HEIGHT * ceilf((float)count / CHOICES_A_ROW));
    cut_top(area, ROW_GAP);
    const bool lit = is_lit(row, rect);
    const Rect line = cut_top(&rect, LINE_HEIGHT);
    int chosen = (int)setting_number(row->setting, row->settings);
    Response response =
        widget_choice(row->ui, row->id, rect, row->setting->choices, count, &chosen);
    setting_change_number(row->setting, chosen, row->settings);
    take_reset(row, &response);
    response.hovered = lit;
    explain(row, &response, "");
    run_label(row, line, lit);
}

static void run_switch_row(const Row *row, Rect *area) {
    Rect rect = cut_top(area, LINE_HEIGHT + ROW_GAP);
    bool on = setting_number(row->setting, row->settings) != 0;
    const Response response = widget_switch(row->ui, row->id, rect, row->color, &on);
    setting_change_number(row->setting, on, row->settings);
    take_reset(row, &response);
    explain(row, &response, "");
    cut_right(&rect, 32);
    run_label(row, rect, false);
}

static bool is_muted(const Screen *screen, Rule rule) {
    const Settings *settings = &screen->requests.settings;
    return screen->tab == ALL_SPECIES
               ? settings->rules[rule].muted
               : SPECIES_OWN(settings, (uint32_t)screen->tab, rules[rule].muted);
}

void setting_row_run(Screen *screen, Rect *area, const Setting *setting, const char *label) {
    const Theme *theme = screen->ui.theme;
    const Rule rule = setting_rule(setting);
    Row row = {.screen = screen,
               .ui = &screen->ui,
               .setting = setting,
               .settings = &screen->requests.settings,
               .opening = screen->model->opening,
               .label = label,
               .id = setting_control(setting),
               .color = rule < RULE_COUNT ? force_color(theme, rule) : theme->accent};
    if (rule < RULE_COUNT && is_muted(screen, rule)) {
        row.color = color_mix(theme->control, theme->text_dim, 0.6F);
    }
    switch (row.setting->kind) {
    case SETTING_CHOICE: run_choice_row(&row, area); break;
    case SETTING_SWITCH: run_switch_row(&row, area); break;
    default: run_typed_row(&row, area); break;
    }
    cut_top(area, ROW_GAP);
}
