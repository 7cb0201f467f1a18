/* The list from which a setting or the measure of the phase map is chosen. */
#include "ui/views/dialog.h"

enum { WIDTH = 560, HEIGHT = 480, TITLE_HEIGHT = 19 };

/* In place of a row of the setting table. */
enum { NO_SETTING = MAX_SETTINGS };

/* Tracks are compared with the model, so its settings are on offer while they play. */
static bool can_be_swept(const Screen *screen, const Setting *setting) {
    const MapAxis *other =
        &screen->model->map.plan.axes[screen->map_choice == CHOICE_ACROSS ? MAP_UP : MAP_ACROSS];
    return (setting->kind == SETTING_NUMBER || setting->kind == SETTING_INTEGER) &&
           !(setting->effects & EFFECT_DISPLAY) && setting->slider.high > 0 &&
           setting != other->setting &&
           setting_applies(setting, &screen->model->settings, screen->met | NEEDS_MODEL);
}

static void list_settings(Screen *screen, const char *query) {
    Matches *matches = &screen->matches;
    catalog_search(query, screen->model, matches);
    size_t count = 0;
    for (size_t i = 0; i < matches->count; i++) {
        const Item item = matches->items[i];
        if (item.kind == ITEM_SETTING && can_be_swept(screen, setting_at(item.index)))
            matches->items[count++] = item;
    }
    matches->count = count;
    if (screen->map_choice != CHOICE_UP || query[0] != '\0') return;
    for (size_t i = matches->count++; i > 0; i--) matches->items[i] = matches->items[i - 1];
    matches->items[0].index = NO_SETTING;
}

static void list_measures(Screen *screen, const char *query) {
    const Settings *settings = &screen->model->settings;
    const MeasureList all = measure_list_settle(
        measure_list_of("all"), settings_have_life(settings), settings_have_guide(settings));
    Matches *matches = &screen->matches;
    matches->count = 0;
    for (size_t i = 0; i < all.count; i++) {
        if (catalog_has_words(measure_info(all.observables[i].measure)->label, query))
            matches->items[matches->count++].index = all.observables[i].measure;
    }
}

static size_t present_row(const Screen *screen) {
    const MapPlan *plan = &screen->model->map.plan;
    size_t present = plan->measure, row = screen->matches.count;
    if (screen->map_choice != CHOICE_MEASURE) {
        const Setting *setting = plan->axes[screen->map_choice].setting;
        present = setting ? setting_row(setting) : NO_SETTING;
    }
    while (row > 0 && screen->matches.items[--row].index != present) continue;
    return row;
}

static void paint_match(const Screen *screen, Rect rect, Item item) {
    const uint32_t index = item.index;
    const Ui *ui = &screen->ui;
    Words title = {"Nothing"};
    const char *help = "A curve of the measure against one setting, with error bars.";
    if (screen->map_choice == CHOICE_MEASURE) {
        span_copy(span_of(measure_info(index)->label), title.text, sizeof title.text);
        help = measure_info(index)->help;
    } else if (index != NO_SETTING) {
        title = capitalized(setting_title(setting_at(index)));
        help = setting_at(index)->help;
    }
    rect = rect_padded(rect, 0, 4);
    paint_text(ui, cut_top(&rect, TITLE_HEIGHT), TEXT_BOLD, ALIGN_LEFT, ui->theme->text,
               title.text);
    paint_text(ui, rect, TEXT_SMALL, ALIGN_LEFT, ui->theme->text_dim, help);
}

static void choose(Screen *screen, uint32_t index) {
    MapRequests *requests = &screen->requests.map;
    requests->has_plan = true;
    if (screen->map_choice == CHOICE_MEASURE) {
        requests->plan.measure = index;
    } else {
        requests->plan.axes[screen->map_choice] =
            (MapAxis){.setting = index == NO_SETTING ? NULL : setting_at(index)};
    }
    screen_show_dialog(screen, DIALOG_NONE);
}

void view_map_choice(Screen *screen) {
    static const char *const TITLES[] = {
        [CHOICE_ACROSS] = "Across", [CHOICE_UP] = "Up", [CHOICE_MEASURE] = "Measure"};
    const bool is_measure = screen->map_choice == CHOICE_MEASURE;
    const DialogParts parts = dialog_open(screen, WIDTH, HEIGHT, TITLES[screen->map_choice]);
    if (dialog_filter(screen, parts.header, is_measure ? "A measure" : "A setting")) {
        (is_measure ? list_measures : list_settings)(screen, screen->ui.field.text);
        if (screen->ui.field.text[0] == '\0') dialog_show_match(screen, present_row(screen));
    }
    if (dialog_list_matches(screen, parts.body, paint_match))
        choose(screen, screen->matches.items[screen->chosen_row].index);
}
