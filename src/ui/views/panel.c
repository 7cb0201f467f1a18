/* The side panel: the scene, the transport, and a group of controls for each section of the
 * setting table. */
#include "ui/figures.h"
#include "ui/views/setting_row.h"
#include "ui/views/setting_words.h"
#include "ui/views/views.h"

#include <stdio.h>
#include <string.h>

enum { PADDING = 16, GROUP_HEIGHT = 36, MAX_ESSENTIALS = 4, CURVE_POINTS = 25 };

typedef struct Essential {
    const char *name, *label;
} Essential;

/* What shapes each model's flock most, always in sight. */
static const Essential ESSENTIALS[][MAX_ESSENTIALS] = {
    [MODEL_REYNOLDS] = {{"flock.count", "Boids"},
                        {"separation.weight", "Separation"},
                        {"alignment.weight", "Alignment"},
                        {"cohesion.weight", "Cohesion"}},
    [MODEL_VICSEK] = {{"flock.count", "Boids"},
                      {"flock.noise", "Noise"},
                      {"alignment.radius", "Alignment radius"},
                      {"flock.max_speed", "Speed"}},
    [MODEL_COUZIN] = {{"flock.count", "Boids"},
                      {"separation.radius", "Separation radius"},
                      {"alignment.radius", "Alignment radius"},
                      {"cohesion.radius", "Cohesion radius"}},
    [MODEL_STARLING] = {{"flock.count", "Boids"},
                        {"flock.nearest", "Nearest"},
                        {"alignment.weight", "Alignment"},
                        {"cohesion.weight", "Cohesion"}},
};

static const Essential FOR_LIFE[MAX_ESSENTIALS] = {{"predators.count", "Predators"},
                                                   {"life.food", "Food"},
                                                   {"alignment.weight", "Set alignment gene"},
                                                   {"cohesion.weight", "Set cohesion gene"}};

/* Rows [first, end) of the setting table, which share a section. */
typedef struct Section {
    size_t first, end;
    uint32_t number;
} Section;

static void divide(const Ui *ui, Rect *area) {
    paint_fill(ui, rect_padded(cut_top(area, 1), -PADDING, 0), 0, ui->theme->line);
}

static void run_scene_button(Screen *screen, Rect rect) {
    Ui *ui = &screen->ui;
    const Response response = widget_button(ui, ui_id("scenes", 0), rect, LOOK_RAISED);
    bind_action(screen, &response, ACTION_OPEN);
    paint_icon(ui, cut_right(&rect, BUTTON_SIZE), ICON_DOWN, ui->theme->text_dim);
    cut_left(&rect, 10);
    paint_text(ui, rect, TEXT_BOLD, ALIGN_LEFT, ui->theme->text, screen->model->title);
}

static void run_transport(Screen *screen, Rect row) {
    const UiModel *model = screen->model;
    const Response play = widget_icon_button(
        &screen->ui, ui_id("play", 0), cut_left(&row, BUTTON_SIZE),
        model->paused ? LOOK_CHOSEN : LOOK_PLAIN, model->paused ? ICON_PLAY : ICON_PAUSE);
    bind_action(screen, &play, ACTION_PAUSE);
    action_button(screen, cut_left(&row, BUTTON_SIZE), ACTION_STEP, LOOK_PLAIN);
    action_button(screen, cut_left(&row, BUTTON_SIZE), ACTION_RESTART, LOOK_PLAIN);

    Rect keeping = cut_right(&row, 3 * BUTTON_SIZE);
    Rect history = rect_centered(row, 2 * BUTTON_SIZE, row.height);
    action_button(screen, cut_left(&history, BUTTON_SIZE), ACTION_UNDO,
                  model->can_undo ? LOOK_PLAIN : LOOK_DISABLED);
    action_button(screen, history, ACTION_REDO, model->can_redo ? LOOK_PLAIN : LOOK_DISABLED);
    action_button(screen, cut_left(&keeping, BUTTON_SIZE), ACTION_SAVE, LOOK_PLAIN);
    action_button(screen, cut_left(&keeping, BUTTON_SIZE), ACTION_SCREENSHOT, LOOK_PLAIN);
    action_button(screen, keeping, ACTION_RECORD, model->recording ? LOOK_ALERT : LOOK_PLAIN);
}

static void run_header(Screen *screen, Rect *panel) {
    Rect area = rect_padded(*panel, PADDING, 0);
    cut_top(&area, MARGIN);
    run_scene_button(screen, cut_top(&area, 32));
    cut_top(&area, 8);
    run_transport(screen, cut_top(&area, BUTTON_SIZE));
    cut_top(&area, 8);
    divide(&screen->ui, &area);
    cut_top(panel, area.y - panel->y);
}

static void run_tracks(Screen *screen, Rect *area) {
    Ui *ui = &screen->ui;
    const UiModel *model = screen->model;
    char text[256];
    snprintf(text, sizeof text,
             "%s track%s over %s frame%s. Nothing is simulated: the radii below only say who is a "
             "neighbor.",
             figure_whole(model->animal_count).text, model->animal_count == 1 ? "" : "s",
             figure_whole((double)model->timeline.end + 1).text,
             model->timeline.end == 0 ? "" : "s");
    cut_top(area, 12);
    paint_paragraph(ui, area, TEXT_SMALL, ui->theme->text_dim, text);
    cut_top(area, 10);
    const Response response = widget_text_button(ui, ui_id("fly on", 0), cut_top(area, BUTTON_SIZE),
                                                 LOOK_RAISED, "Let the model fly on");
    bind_action(screen, &response, ACTION_FLY_ON);
    cut_top(area, 10);
    setting_row_run(screen, area,
                    (SettingRow){setting_find("display.trails", NULL), "Trails", ROW_ESSENTIAL});
    cut_top(area, 6);
}

static void run_essentials(Screen *screen, Rect *area) {
    cut_top(area, 10);
    const Settings *settings = &screen->model->settings;
    const Essential *essentials =
        settings_have_life(settings) ? FOR_LIFE : ESSENTIALS[settings->flock.model];
    for (int i = 0; i < MAX_ESSENTIALS; i++) {
        const Setting *setting = setting_find(essentials[i].name, NULL);
        setting_row_run(screen, area, (SettingRow){setting, essentials[i].label, ROW_ESSENTIAL});
    }
    if (essentials == FOR_LIFE)
        paint_paragraph(
            &screen->ui, area, TEXT_SMALL, screen->ui.theme->text_dim,
            "Each boid has genes of its own. Moving one of these two sets it in every boid.");
    cut_top(area, 6);
}

static bool is_mute(const Setting *setting) {
    return setting->kind == SETTING_SWITCH && setting_rule(setting) < RULE_COUNT;
}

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

/* A rule's header has its falloff, and a switch that is on unless the rule is muted. */
static void run_rule_marks(Screen *screen, Rect marks, Rule rule, const char *title) {
    Ui *ui = &screen->ui;
    RuleSettings *settings = &screen->requests.settings.rules[rule];
    const Color color = force_color(ui->theme, rule);
    bool on = !settings->muted;
    const Response response = widget_switch(ui, ui_id("mute", rule),
                                            rect_padded(cut_right(&marks, 32), 0, 6), color, &on);
    settings->muted = !on;
    tooltip_for(ui, &response, title,
                "Switch it off to see how the flock does without it. Its settings are kept.");
    if (screen->model->settings.flock.model != MODEL_REYNOLDS) return;
    paint_falloff(ui, rect_centered(marks, 26, 12), settings->falloff,
                  on ? color : ui->theme->text_dim);
}

/* Returns whether the group is open. */
static bool run_group_header(Screen *screen, Rect header, Section group) {
    Ui *ui = &screen->ui;
    const Setting *first = setting_at(group.first);
    const Words words = section_title(first);
    const char *title = words.text;
    const Id id = ui_id(title, 0);

    const Rule rule = setting_rule(first);
    const Rect marks = cut_right(&header, rule < RULE_COUNT ? 80 : 0);
    const Response response = widget_button(ui, id, rect_padded(header, -6, 4), LOOK_PLAIN);
    const uint32_t bit = 1U << group.number;
    const int arrow = response.focused ? ui_take_arrow(ui) : 0;
    const bool was_open = screen->open_groups & bit;
    const bool open = arrow != 0 ? arrow > 0 : was_open != response.clicked;
    if (open != was_open) screen->open_groups ^= bit;

    paint_icon(ui, cut_left(&header, 8), open ? ICON_DOWN : ICON_RIGHT, ui->theme->text_dim);
    cut_left(&header, 8);
    paint_text(ui, header, TEXT_BOLD, ALIGN_LEFT, ui->theme->text, title);
    if (rule < RULE_COUNT) run_rule_marks(screen, marks, rule, title);
    return open;
}

/* The roost is for starlings and for depth. A flat flock of another kind has it only by its scene.
 */
static bool is_out_of_sight(const Setting *first, const Settings *settings) {
    return first->offset == offsetof(Settings, roost.weight) && settings->world.depth <= 0 &&
           settings->flock.model != MODEL_STARLING && settings->roost.weight <= 0;
}

static void run_group(Screen *screen, Rect *area, Section group) {
    const Settings *settings = &screen->model->settings;
    if (is_out_of_sight(setting_at(group.first), settings)) return;
    const Setting *first = setting_at(group.first);
    if (model_is_playing(screen->model) && first->offset < offsetof(Settings, display) &&
        setting_rule(first) == RULE_COUNT)
        return;
    bool has_header = false;
    for (size_t i = group.first; i < group.end; i++) {
        const Setting *setting = setting_at(i);
        if (!setting_matters(setting, settings) || is_mute(setting) ||
            setting_is_inherited(setting, settings))
            continue;
        if (!has_header) {
            has_header = true;
            divide(&screen->ui, area);
            if (!run_group_header(screen, cut_top(area, GROUP_HEIGHT), group)) return;
        }
        setting_row_run(screen, area, (SettingRow){setting, setting->label, ROW_GROUPED});
        const char *bar = settings_bar_to_life(settings);
        if (bar && setting->offset == offsetof(Settings, life.enabled))
            paint_paragraph(&screen->ui, area, TEXT_SMALL,
                            settings->life.enabled ? screen->ui.theme->warning
                                                   : screen->ui.theme->text_dim,
                            bar);
    }
    if (has_header) cut_top(area, 6);
}

/* The rules come first, next to the essentials that they go deeper into. */
static void run_groups(Screen *screen, Rect *area, bool rules) {
    for (Section group = {0}; group.first < setting_count(); group.number++) {
        const Setting *first = setting_at(group.first);
        while (group.end < setting_count() &&
               settings_share_section(first, setting_at(group.end))) {
            group.end++;
        }
        if ((setting_rule(first) < RULE_COUNT) == rules) run_group(screen, area, group);
        group.first = group.end;
    }
}

static Rect cut_card(const Ui *ui, Rect *area, float height) {
    const Rect card = rect_padded(cut_top(area, height + 2 * MARGIN - 4), 0, MARGIN - 2);
    divide(ui, area);
    return card;
}

static void run_cards(Screen *screen, Rect *area) {
    const UiModel *model = screen->model;
    if (model->inspection || model->death) {
        view_inspector(screen, cut_card(&screen->ui, area, view_inspector_height(model)));
    }
    if (model->settings.display.plots) {
        view_plots(screen, cut_card(&screen->ui, area, view_plots_height(screen)));
    }
}

void view_panel(Screen *screen, Rect rect, bool holds_cards) {
    Ui *ui = &screen->ui;
    ui_cover(ui, rect);
    paint_fill(ui, rect, 0, ui->theme->panel);
    paint_fill(ui, (Rect){rect.x, rect.y, 1, rect.height}, 0, ui->theme->line);
    run_header(screen, &rect);

    Scroll *scroll = &screen->panel_scroll;
    Rect area = rect_padded(scroll_begin(ui, scroll, ui_id("panel", 0), rect), PADDING, 0);
    if (holds_cards) run_cards(screen, &area);
    (model_is_playing(screen->model) ? run_tracks : run_essentials)(screen, &area);
    run_groups(screen, &area, true);
    run_groups(screen, &area, false);
    scroll_end(ui, scroll, area);
}
