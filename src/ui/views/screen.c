#include "ui/views/screen.h"

#include "sim/view.h"
#include "ui/views/setting_row.h"
#include "ui/views/views.h"

#include <assert.h>

/* On a narrower stage, cards would hide most of the flock. */
enum { ROOMY_STAGE = 660 };

/* On a wider one, cards fit to either side of the toolbar. */
enum { WIDE_STAGE = 900 };

/* The row of the legend and the timeline's buttons. */
enum { FOOT_HEIGHT = 28, FOOT_GAP = 5 };

/* How near the inspected boid may come to a card, in points. */
enum { BERTH = 24 };

Screen screen_start(Fonts *fonts) {
    Screen screen = {.ui = {.fonts = fonts, .scale = 1, .wake_at = HUGE_VAL},
                     .tab = ALL_SPECIES,
                     .shown_rule = RULE_COUNT,
                     .plotted = USUAL_MEASURES};
    for (size_t row = 1; row < shared_setting_count(); row++) {
        const bool is_first = !settings_share_section(setting_at(row - 1), setting_at(row));
        screen.group_of[row] = (uint8_t)(screen.group_of[row - 1] + is_first);
        assert(screen.group_of[row] < 31);
    }
    return screen;
}

void screen_free(Screen *screen) {
    free(screen->toolbar.pixels.data);
    free(screen->legend.pixels.data);
}

void screen_resize(Screen *screen, int width, int height, float scale) {
    const bool was_narrow = screen_is_narrow(screen);
    screen->look++;
    screen->ui.scale = scale;
    screen->ui.window = (Rect){0, 0, (float)width / scale, (float)height / scale};
    fonts_set_scale(screen->ui.fonts, scale);
    if (screen_is_narrow(screen) != was_narrow) screen->panel_hidden = !was_narrow;
}

bool screen_pointer_on_stage(const Screen *screen) {
    const Ui *ui = &screen->ui;
    return ui->pointer_inside && !ui->pointer_covered && ui->active == 0;
}

static bool cards_float(const Screen *screen) {
    return !screen_shows_panel(screen) || screen_stage(screen).width >= ROOMY_STAGE;
}

void screen_reveal_cards(Screen *screen) {
    if (!cards_float(screen)) screen->panel_scroll.offset = 0;
}

void screen_reveal_setting(Screen *screen, const Setting *setting) {
    screen->tab = setting->is_indexed ? setting->index : ALL_SPECIES;
    if (!setting_shared(setting)->is_indexed) {
        const uint32_t group = 1U << screen->group_of[setting_row(setting_shared(setting))];
        screen->open_groups |= group;
        screen->sought_groups |= group;
    }
    ui_seek_control(&screen->ui, setting_control(setting));
}

/* A card stays where it is while the pointer is on it. */
static bool is_in_the_way(const Screen *screen, Rect card) {
    const UiModel *model = screen->model;
    const bool is_pointed_at = screen->ui.pointer_inside && rect_contains(card, screen->ui.pointer);
    return model->inspection && model->step == WALK_WHOLE && !is_pointed_at &&
           rect_contains(rect_inset(card, -BERTH), model->inspected_at);
}

/* It gives way to the inspected boid by going to the other end of its column, or, if that is no
 * better, out of sight. `floor` is how low it may go. */
static void run_card(Screen *screen, Rect column, float height, float floor, bool *is_low,
                     void (*view)(Screen *, Rect)) {
    const Rect high = cut_top(&column, height + 2 * MARGIN - 8);
    const Rect places[] = {high,
                           {high.x, greater(high.y, floor - high.height), high.width, high.height}};
    if (!screen->model->inspection || screen->model->step != WALK_WHOLE) *is_low = false;
    if (is_in_the_way(screen, places[*is_low])) {
        if (is_in_the_way(screen, places[!*is_low])) return;
        *is_low = !*is_low;
    }
    floating_card(&screen->ui, places[*is_low]);
    view(screen, rect_padded(places[*is_low], MARGIN, MARGIN - 4));
}

static void run_floating_cards(Screen *screen, Rect area, float floor) {
    const UiModel *model = screen->model;
    if (model->inspection || model->death)
        run_card(screen, cut_left(&area, CARD_WIDTH), view_inspector_height(model), floor,
                 &screen->inspector_is_low, view_inspector);
    /* The walk is about one boid, and needs the room. On a phone, so does the flock. */
    if (model->settings.display.plots && model->step == WALK_WHOLE && !screen_is_narrow(screen)) {
        const float room = rect_bottom(screen_regions(screen).open_stage) - area.y - 2 * MARGIN;
        run_card(screen, cut_right(&area, CARD_WIDTH), lesser(view_plots_height(screen), room),
                 floor, &screen->plots_are_low, view_plots);
    }
}

/* Returns the room that is left above whatever lies along the bottom. */
static Rect run_stage(Screen *screen) {
    const Rect stage = screen_regions(screen).open_stage, whole = rect_inset(stage, MARGIN);
    Rect area = whole;
    ui_set_clip(&screen->ui, stage);
    /* The row is kept even when it is empty, so that no button above moves as the pointer nears. */
    Rect foot = rect_padded(cut_bottom(&area, FOOT_HEIGHT + 2 * FOOT_GAP), 0, FOOT_GAP);
    view_timeline(screen, stage, &foot);
    if (screen->model->step == WALK_WHOLE) {
        view_toolbar(screen, &area);
        view_legend(screen, foot);
        (screen->met & (NEEDS_STEPS | NEEDS_DRAFT) ? view_lesson : view_advice)(screen, &area);
    } else {
        view_walk(screen, &area);
    }
    if (cards_float(screen))
        run_floating_cards(screen, stage.width >= WIDE_STAGE ? whole : area, rect_bottom(area));
    ui_set_clip(&screen->ui, screen->ui.window);
    return area;
}

static void run_dialog(Screen *screen) {
    switch (screen->dialog) {
    case DIALOG_HELP: view_help(screen); break;
    case DIALOG_KEYS: view_all_keys(screen); break;
    case DIALOG_SEARCH: view_search(screen); break;
    case DIALOG_SCENES: view_picker(screen); break;
    case DIALOG_FILES: view_files(screen); break;
    case DIALOG_PROMPT: view_prompt(screen); break;
    case DIALOG_MAP_CHOICE: view_map_choice(screen); break;
    case DIALOG_NONE: break;
    }
}

static void run_pass(Screen *screen, const Event *event, const Canvas *canvas) {
    Ui *ui = &screen->ui;
    ui->theme = theme_of(screen->model->settings.display.background);
    screen->shown_rule = RULE_COUNT;
    screen->map_cell = NOTHING_CHOSEN;
    ui_begin(ui, event, canvas);
    view_message_button(screen);

    const Regions regions = screen_regions(screen);
    ui->inert = screen->dialog != DIALOG_NONE;
    if (regions.panel.width > 0) view_panel(screen, regions.panel, !cards_float(screen));
    if (screen->shows_map) view_map(screen, regions.map);
    Rect free_stage = run_stage(screen);
    view_status(screen, regions.status);
    ui->inert = false;

    run_dialog(screen);
    view_message(screen, &free_stage);
    view_map_card(screen, regions.map);
    tooltip_run(ui, screen_is_narrow(screen) ? (Rect){0} : regions.panel);
    ui_end(ui);
}

static void begin_requests(Screen *screen, const UiModel *model) {
    screen->model = model;
    screen->met = needs_met(model);
    if (!(screen->met & NEEDS_SPECIES) || screen->tab >= (int)model->settings.flock.species)
        screen->tab = ALL_SPECIES;
    screen->requests = (Requests){.settings = model->settings,
                                  .scene = NOTHING_CHOSEN,
                                  .species = NOTHING_CHOSEN,
                                  .map.plan = model->map.plan};
}

Requests screen_handle(Screen *screen, const UiModel *model, const Event *event) {
    screen->look++;
    begin_requests(screen, model);
    run_pass(screen, event, NULL);
    const Ui *ui = &screen->ui;
    const bool points = event->kind == EVENT_PRESS || event->kind == EVENT_WHEEL;
    screen->requests.event_used =
        ui->event.kind == EVENT_NONE || (points && !screen_pointer_on_stage(screen));
    /* Once more, to bring the newly focused control into view. */
    if (ui->focus_moved) run_pass(screen, NULL, NULL);
    screen->model = NULL;
    return screen->requests;
}

/* Nothing lies over the panel, and nothing in it or under it moves by itself. */
static bool is_calm(const Screen *screen, const UiModel *model) {
    return !screen->panel_hidden && !screen->shows_map && cards_float(screen) &&
           screen->dialog == DIALOG_NONE && screen->ui.tip_id == 0 && screen->ui.field.id == 0 &&
           screen->message.words.text[0] == '\0' && !model->paused && !model->recording &&
           !model->settings.display.checks && model->performance.slowness == SLOW_NOT;
}

bool screen_panel_is_unchanged(const Screen *screen, const UiModel *model) {
    const UiModel *drawn = &screen->drawn;
    return screen->was_calm && is_calm(screen, model) && model->count == drawn->count &&
           model->obstacle_count == drawn->obstacle_count && model->speed == drawn->speed &&
           model->performance.frames_a_second == drawn->performance.frames_a_second &&
           model->performance.tick_seconds == drawn->performance.tick_seconds &&
           settings_difference(&model->settings, &drawn->settings) == 0;
}

/* What the toolbar and the legend show that can change without an event. */
static bool cached_layers_still_hold(const Screen *screen, const UiModel *model) {
    const UiModel *drawn = &screen->drawn;
    return model->tool == drawn->tool && model->zoomed == drawn->zoomed &&
           model_is_playing(model) == model_is_playing(drawn) &&
           model->lesson.is_draft == drawn->lesson.is_draft &&
           screen->ui.active == screen->was_active &&
           settings_difference(&model->settings, &drawn->settings) == 0;
}

void screen_lay_out(Screen *screen, const UiModel *model) {
    screen_draw(screen, model, NULL);
}

void screen_draw(Screen *screen, const UiModel *model, const Canvas *canvas) {
    if (canvas && !cached_layers_still_hold(screen, model)) screen->look++;
    begin_requests(screen, model);
    run_pass(screen, NULL, canvas);
    screen->model = NULL;
    if (!canvas) return;
    screen->drawn = *model;
    screen->was_active = screen->ui.active;
    screen->was_calm = is_calm(screen, model);
}
