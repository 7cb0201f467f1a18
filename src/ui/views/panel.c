/* The side panel: the scene, the transport, the few settings that matter most, and the groups. */
#include "ui/digits.h"
#include "ui/views/setting_row.h"
#include "ui/views/views.h"

#include <stdio.h>

enum { MAX_ESSENTIALS = 4 };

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
    Rect area = rect_padded(*panel, PANEL_PADDING, 0);
    cut_top(&area, screen_is_narrow(screen) ? 0 : MARGIN);
    Rect top = cut_top(&area, 32);
    /* On a desktop it waits in the search. */
    if (!host_has(HOST_DESKTOP)) action_text_button(screen, &top, ACTION_SHARE, LOOK_ON, NULL);
    run_scene_button(screen, top);
    cut_top(&area, 8);
    run_transport(screen, cut_top(&area, BUTTON_SIZE));
    cut_top(&area, 8);
    panel_divide(&screen->ui, &area);
    cut_top(panel, area.y - panel->y);
}

static void run_essential(Screen *screen, Rect *area, Essential essential, bool *is_shown) {
    const Setting *setting = setting_find(essential.name, NULL);
    const Setting *own = setting_in_tab(screen, setting);
    if (own) setting_row_run(screen, area, own, essential.label);
    is_shown[setting_row(setting)] = true;
}

static void run_name_and_share(Screen *screen, Rect *area) {
    if (screen->tab == ALL_SPECIES) return;
    const Setting *rows[] = {species_name_row((uint32_t)screen->tab),
                             species_share_row((uint32_t)screen->tab)};
    for (size_t i = 0; i < sizeof rows / sizeof(const Setting *); i++) {
        if (setting_applies(rows[i], &screen->model->settings, screen->met))
            setting_row_run(screen, area, rows[i], rows[i]->label);
    }
}

static void run_map_button(Screen *screen, Rect *area, const char *label) {
    const Response response =
        widget_text_button(&screen->ui, ui_id("phase map", 0), cut_top(area, BUTTON_SIZE),
                           screen->shows_map ? LOOK_ON : LOOK_RAISED, label);
    bind_action(screen, &response, ACTION_MAP);
    cut_top(area, 6);
}

static void run_tracks(Screen *screen, Rect *area, bool *is_shown) {
    Ui *ui = &screen->ui;
    const UiModel *model = screen->model;
    char text[256];
    snprintf(text, sizeof text,
             "%s track%s over %s frame%s. Nothing is simulated: the radii below only say who is a "
             "neighbor.",
             digits_whole(model->animal_count).text, model->animal_count == 1 ? "" : "s",
             digits_whole((double)model->timeline.end + 1).text,
             model->timeline.end == 0 ? "" : "s");
    cut_top(area, 12);
    paint_paragraph(ui, area, TEXT_SMALL, ui->theme->text_dim, text);
    cut_top(area, 10);
    const Response response = widget_text_button(ui, ui_id("fly on", 0), cut_top(area, BUTTON_SIZE),
                                                 LOOK_RAISED, "Let the model fly on");
    bind_action(screen, &response, ACTION_FLY_ON);
    cut_top(area, 6);
    run_map_button(screen, area, "Compare on a phase map");
    cut_top(area, 4);
    run_name_and_share(screen, area);
    run_essential(screen, area, (Essential){"display.trails", "Trails"}, is_shown);
    cut_top(area, 6);
}

static void run_essentials(Screen *screen, Rect *area, bool *is_shown) {
    cut_top(area, 10);
    run_name_and_share(screen, area);
    const Settings *settings = &screen->model->settings;
    const Essential *essentials =
        settings_have_life(settings) ? FOR_LIFE : ESSENTIALS[settings->flock.model];
    for (int i = 0; i < MAX_ESSENTIALS; i++) run_essential(screen, area, essentials[i], is_shown);
    if (essentials == FOR_LIFE)
        paint_paragraph(
            &screen->ui, area, TEXT_SMALL, screen->ui.theme->text_dim,
            "Each boid has genes of its own. Moving one of these two sets it in every boid.");
    cut_top(area, 6);
    /* These two models are known by their phase diagrams. */
    if (!model_steers(settings->flock.model)) run_map_button(screen, area, "Phase map");
}

static Rect cut_card(const Ui *ui, Rect *area, float height) {
    const Rect card = rect_padded(cut_top(area, height + 2 * MARGIN - 4), 0, MARGIN - 2);
    panel_divide(ui, area);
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
    panel_background(screen, &rect, ACTION_PANEL);
    run_header(screen, &rect);

    Scroll *scroll = &screen->panel_scroll;
    Rect area = rect_padded(scroll_begin(ui, scroll, ui_id("panel", 0), rect), PANEL_PADDING, 0);
    if (holds_cards) run_cards(screen, &area);
    view_species_tabs(screen, &area);
    bool is_shown[MAX_SHARED_SETTINGS] = {false};
    (model_is_playing(screen->model) ? run_tracks : run_essentials)(screen, &area, is_shown);
    view_groups(screen, &area, is_shown);
    scroll_end(ui, scroll, area);
}
