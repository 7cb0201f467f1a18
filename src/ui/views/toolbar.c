/* The tools, and under them what the chosen tool can be told. */
#include "render/colormap.h"
#include "ui/views/views.h"

#include <stdio.h>

enum { TOOL_SIZE = 30, PADDING = 4, DIVIDER = 9, SWATCH = 22, SIZE_WIDTH = 88, BUTTON_WIDTH = 92 };

static Rect cut_bar(Rect *area, float width, float height) {
    const Rect bar = rect_centered(cut_top(area, height + 2 * PADDING), width + 2 * PADDING,
                                   height + 2 * PADDING);
    cut_top(area, 6);
    return bar;
}

static void cut_divider(const Ui *ui, Rect *row) {
    paint_fill(ui, rect_centered(cut_left(row, DIVIDER), 1, 16), 0, ui->theme->line);
}

static void run_tools(Screen *screen, Rect *area) {
    const UiModel *model = screen->model;
    Tool tools[TOOL_COUNT];
    size_t count = 0;
    for (Tool tool = 0; tool < TOOL_COUNT; tool++) {
        if (action_applies(action_for_tool(tool), screen->met)) tools[count++] = tool;
    }
    const bool is_deep = model->settings.world.depth > 0;
    const float buttons = (float)(count + 3 + is_deep);
    const float width =
        lesser(TOOL_SIZE, floorf((area->width + MARGIN - DIVIDER - 2 * PADDING) / buttons));
    const Rect bar = cut_bar(area, buttons * width + DIVIDER, TOOL_SIZE);
    cached_layer_begin(&screen->toolbar, &screen->ui, bar, screen->look);
    floating_card(&screen->ui, bar);
    Rect row = rect_inset(bar, PADDING);
    for (size_t i = 0; i < count; i++) {
        action_button(screen, cut_left(&row, width), action_for_tool(tools[i]),
                      tools[i] == model->tool ? LOOK_CHOSEN : LOOK_PLAIN);
    }
    cut_divider(&screen->ui, &row);
    const DisplaySettings *display = &model->settings.display;
    action_button(screen, cut_left(&row, width), ACTION_GRID, display->grid ? LOOK_ON : LOOK_PLAIN);
    action_button(screen, cut_left(&row, width), ACTION_PLOTS,
                  display->plots ? LOOK_ON : LOOK_PLAIN);
    if (is_deep) action_button(screen, cut_left(&row, width), ACTION_NEXT_VIEW, LOOK_PLAIN);
    action_button(screen, row, ACTION_FIT, model->zoomed ? LOOK_PLAIN : LOOK_DISABLED);
    cached_layer_end(&screen->toolbar, &screen->ui);
}

static void run_swatches(Screen *screen, Rect row) {
    Ui *ui = &screen->ui;
    for (uint32_t species = 0; species < MAX_SPECIES; species++) {
        const Response response =
            widget_button(ui, ui_id("species", species), cut_left(&row, SWATCH), LOOK_PLAIN);
        Tip *tip = tooltip_for(ui, &response, "",
                               "Unless told otherwise, boids flock only with their own species.");
        if (tip)
            snprintf(tip->title, sizeof tip->title, "%s",
                     species_title(&screen->model->settings, species).text);
        if (response.clicked) screen->requests.species = (int)species;

        const Point center = rect_center(response.rect);
        paint_disc(ui, center, 5.5F, colormap_species_color(&screen->model->settings, species));
        if (species == screen->model->species) {
            paint_arc(ui, (Sector){center, 8.5F, 0, TURN}, 1.4F, ui->theme->text);
        }
    }
}

static void run_option(Screen *screen, Rect *row, Action action, const char *label, bool is_on) {
    const Look look = is_on                                 ? LOOK_ON
                      : action_applies(action, screen->met) ? LOOK_PLAIN
                                                            : LOOK_DISABLED;
    const Response response =
        widget_text_button(&screen->ui, ui_id(label, 1), cut_left(row, BUTTON_WIDTH), look, label);
    bind_action(screen, &response, action);
}

static void run_options(Screen *screen, Rect *area) {
    Ui *ui = &screen->ui;
    const UiModel *model = screen->model;
    const bool paints = tool_has(model->tool, TRAIT_OFFERS_SPECIES);
    const bool clears = tool_has(model->tool, TRAIT_OFFERS_CLEARING) && model->obstacle_count > 0;
    const bool is_deep =
        tool_has(model->tool, TRAIT_OFFERS_DEPTH) && model->settings.world.depth > 0;
    float width = SIZE_WIDTH;
    if (paints) width += DIVIDER + MAX_SPECIES * SWATCH;
    width += (float)(is_deep + clears) * (DIVIDER + BUTTON_WIDTH);

    const Rect bar = cut_bar(area, width, 24);
    floating_card(ui, bar);
    Rect row = rect_inset(bar, PADDING);
    Rect size = cut_left(&row, SIZE_WIDTH);
    action_button(screen, cut_left(&size, size.height), ACTION_SHRINK_TOOL, LOOK_PLAIN);
    action_button(screen, cut_right(&size, size.height), ACTION_GROW_TOOL, LOOK_PLAIN);
    paint_text(ui, size, TEXT_SMALL, ALIGN_CENTER, ui->theme->text_dim, "Size");
    if (is_deep) {
        cut_divider(ui, &row);
        run_option(screen, &row, ACTION_FULL_DEPTH, "Full depth", model->places_prisms);
    }
    if (paints || clears) cut_divider(ui, &row);
    if (paints) run_swatches(screen, row);
    if (clears) run_option(screen, &row, ACTION_CLEAR_OBSTACLES, "Remove all", false);
}

static void run_guide_options(Screen *screen, Rect *area) {
    const Rect bar = cut_bar(area, 3 * BUTTON_WIDTH, 24);
    floating_card(&screen->ui, bar);
    Rect row = rect_inset(bar, PADDING);
    run_option(screen, &row, ACTION_SPELL, "Spell a word", false);
    run_option(screen, &row, ACTION_PLACE_ROOST, "Roost", screen->model->places_roost);
    run_option(screen, &row, ACTION_LET_GO, "Let go", false);
}

void view_toolbar(Screen *screen, Rect *area) {
    run_tools(screen, area);
    if (tool_has(screen->model->tool, TRAIT_OFFERS_GUIDES)) {
        run_guide_options(screen, area);
    } else if (tool_has(screen->model->tool, TRAIT_EDITS)) {
        run_options(screen, area);
    }
}
