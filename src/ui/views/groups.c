/* The panel's groups: one for each section of the setting table, with the rows that apply. */
#include "ui/views/setting_row.h"
#include "ui/views/setting_words.h"
#include "ui/views/views.h"

#include <assert.h>
#include <stdio.h>

enum { HEADER_HEIGHT = 36, SWITCH_WIDTH = 32, CURVE_WIDTH = 48, CURVE_POINTS = 25 };
enum { MAX_GROUP_ROWS = 32 };

/* In open_groups, beyond those of the sections. */
#define RELATIONS_BIT (1U << 31)

/* What there is to show of one section. */
typedef struct Group {
    const Setting *first;       /* of the section */
    const Setting *main_switch; /* in its header, or NULL */
    const Setting *rows[MAX_GROUP_ROWS];
    size_t row_count;
    uint32_t bit;
    bool has_override;
} Group;

/* How much a neighbor counts, from beside the boid at the left to the radius at the right. */
static void paint_falloff(const Ui *ui, Rect rect, Falloff falloff, Color color) {
    if (!paint_wanted(ui, rect)) return;
    /* No neighbor is at distance 0, and the inverse has no bound there. */
    const float nearest = falloff == FALLOFF_INVERSE ? 0.08F : 0.001F;
    const float peak = falloff_weight(falloff, nearest, 1);
    Point curve[CURVE_POINTS + 1];
    for (int i = 0; i < CURVE_POINTS; i++) {
        const float along = (float)i / (CURVE_POINTS - 1);
        const float weight =
            falloff_weight(falloff, nearest + along * (0.999F - nearest), 1) / peak;
        curve[i] = (Point){rect.x + along * rect.width, rect_bottom(rect) - weight * rect.height};
    }
    curve[CURVE_POINTS] = (Point){rect_right(rect), rect_bottom(rect)};
    const Point axes[] = {{rect.x, rect.y}, {rect.x, rect_bottom(rect)}, curve[CURVE_POINTS]};
    paint_path(ui, axes, 3, 1, color_mix(ui->theme->panel, color, 0.35F));
    paint_path(ui, curve, CURVE_POINTS + 1, 1.4F, color);
}

/* A rule's switch is on unless the rule is muted. */
static void run_main_switch(Screen *screen, Rect marks, const Setting *setting, const char *title) {
    Ui *ui = &screen->ui;
    Settings *settings = &screen->requests.settings;
    const Rule rule = setting_rule(setting);
    const bool is_mute = rule < RULE_COUNT;
    const Color color = is_mute ? force_color(ui->theme, rule) : ui->theme->accent;
    bool on = (setting_number(setting, settings) != 0) != is_mute;
    const Response response =
        widget_switch(ui, setting_control(setting),
                      rect_padded(cut_right(&marks, SWITCH_WIDTH), 0, 6), color, &on);
    setting_change_number(setting, on != is_mute, settings);
    if (setting->bit != 0 && response.clicked &&
        (on != is_mute) == (setting_number(setting_shared(setting), settings) != 0))
        setting_inherit(setting, settings);
    tooltip_for(ui, &response, title,
                is_mute
                    ? "Switch it off to see how the flock does without it. Its settings are kept."
                    : setting->help);
    if (is_mute && settings->flock.model == MODEL_REYNOLDS && screen->met & NEEDS_MODEL)
        paint_falloff(ui, rect_centered(marks, 26, 12), settings->rules[rule].falloff,
                      on ? color : ui->theme->text_dim);
}

/* Returns whether the group is open. */
static bool run_opener(Screen *screen, Rect header, uint32_t bit, const char *title) {
    Ui *ui = &screen->ui;
    const Response response =
        widget_button(ui, ui_id(title, 0), rect_padded(header, -6, 4), LOOK_PLAIN);
    const int arrow = response.focused ? ui_take_arrow(ui) : 0;
    const bool was_open = screen->open_groups & bit;
    const bool open = arrow != 0 ? arrow > 0 : was_open != response.clicked;
    if (open != was_open) screen->open_groups ^= bit;
    paint_icon(ui, cut_left(&header, 8), open ? ICON_DOWN : ICON_RIGHT, ui->theme->text_dim);
    return open;
}

static void warn_of_idle_life(const Ui *ui, Rect *area, const Settings *settings) {
    const char *bar = settings_bar_to_life(settings);
    if (!bar) return;
    char text[MAX_TEXT_BYTES];
    snprintf(text, sizeof text, "It has no effect. Life needs %s.", bar);
    paint_paragraph(ui, area, TEXT_SMALL, ui->theme->warning, text);
    cut_top(area, 8);
}

static void run_row(Screen *screen, Rect *area, const Setting *setting) {
    Words label;
    if (setting->is_regard)
        snprintf(label.text, sizeof label.text, "With %s",
                 species_title(&screen->model->settings, setting->other).text);
    setting_row_run(screen, area, setting, setting->is_regard ? label.text : setting->label);
}

static void run_group(Screen *screen, Rect *area, const Group *group) {
    Ui *ui = &screen->ui;
    const Words title = section_title(group->first);
    panel_divide(ui, area);
    Rect header = cut_top(area, HEADER_HEIGHT);
    const Rect marks = cut_right(&header, group->main_switch ? SWITCH_WIDTH + CURVE_WIDTH : 0);
    const bool is_open = group->row_count > 0 && run_opener(screen, header, group->bit, title.text);
    cut_left(&header, 16);
    paint_text_left(ui, &header, TEXT_BOLD, ui->theme->text, title.text);
    if (group->has_override) paint_override_mark(screen, rect_center(cut_left(&header, 20)));
    if (group->main_switch) run_main_switch(screen, marks, group->main_switch, title.text);
    if (group->first->needs & NEEDS_ROOM_FOR_LIFE)
        warn_of_idle_life(ui, area, &screen->model->settings);
    if (!is_open) return;
    for (size_t i = 0; i < group->row_count; i++) run_row(screen, area, group->rows[i]);
    cut_top(area, 6);
}

/* A flock seldom has a guide, nor a flat one other than starlings a use for the roost. They come
 * into sight by the scene, a tool or the search. */
static bool waits_to_be_sought(const Setting *setting, const UiModel *model) {
    const Settings *settings = &model->settings;
    if (setting->offset == offsetof(Settings, guide.kind))
        return !settings_have_guide(settings) && !settings_have_guide(model->opening);
    return setting->offset == offsetof(Settings, roost.weight) && settings->world.depth <= 0 &&
           settings->flock.model != MODEL_STARLING && settings->roost.weight <= 0 &&
           model->opening->roost.weight <= 0;
}

static void add_row(const Screen *screen, Group *group, const Setting *setting) {
    if (!setting_applies(setting, &screen->model->settings, screen->met) ||
        (!(screen->sought_groups & group->bit) && waits_to_be_sought(setting, screen->model)))
        return;
    group->has_override |=
        setting->bit != 0 && !setting_is_inherited(setting, &screen->model->settings);
    if (setting->kind == SETTING_SWITCH && !(setting->effects & EFFECT_DISPLAY)) {
        group->main_switch = setting;
    } else {
        assert(group->row_count < MAX_GROUP_ROWS);
        group->rows[group->row_count++] = setting;
    }
}

static void add_rows_for(const Screen *screen, Group *group, const Setting *shared) {
    const Setting *setting = setting_in_tab(screen, shared);
    if (!setting) return;
    add_row(screen, group, setting);
    const Rule rule = setting_rule(shared);
    if (setting == shared || rule == RULE_COUNT ||
        regard_row(0, rule, 0)->shared_offset != shared->offset)
        return;
    for (uint32_t other = 0; other < screen->model->settings.flock.species; other++)
        add_row(screen, group, regard_row(setting->index, rule, other));
}

static void run_relations(Screen *screen, Rect *area) {
    const Setting *regard = regard_row(0, RULE_COHESION, 1);
    if (screen->tab != ALL_SPECIES ||
        !setting_applies(regard, &screen->model->settings, screen->met))
        return;
    panel_divide(&screen->ui, area);
    Rect header = cut_top(area, HEADER_HEIGHT);
    const bool is_open = run_opener(screen, header, RELATIONS_BIT, "Relations");
    cut_left(&header, 16);
    paint_text(&screen->ui, header, TEXT_BOLD, ALIGN_LEFT, screen->ui.theme->text, "Relations");
    if (is_open) view_relations(screen, area);
}

static void run_groups(Screen *screen, Rect *area, const bool *is_shown, bool of_rules) {
    const size_t count = shared_setting_count();
    for (size_t row = 0; row < count;) {
        const uint8_t number = screen->group_of[row];
        Group group = {.first = setting_at(row), .bit = 1U << number};
        const bool is_wanted = (setting_rule(group.first) < RULE_COUNT) == of_rules;
        for (; row < count && screen->group_of[row] == number; row++) {
            if (is_wanted && !is_shown[row]) add_rows_for(screen, &group, setting_at(row));
        }
        if (group.main_switch || group.row_count > 0) run_group(screen, area, &group);
    }
}

/* The rules come first, next to the essentials that they go deeper into. */
void view_groups(Screen *screen, Rect *area, const bool *is_shown) {
    run_relations(screen, area);
    run_groups(screen, area, is_shown, true);
    run_groups(screen, area, is_shown, false);
}
