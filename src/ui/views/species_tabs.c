/* The panel's tabs, one for all species and one for each, and the matrix of how they regard one
 * another. */
#include "render/colormap.h"
#include "ui/views/setting_row.h"
#include "ui/views/views.h"

#include <stdio.h>

enum { TAB_HEIGHT = 28, ALL_WIDTH = 38, DOT_WIDTH = 18, CELL = 24, NAME_WIDTH = 96 };

/* The regards for cohesion that a click goes through. One that flees must outweigh its own flock.
 */
static const float DRAWN = 1, FLEEING = -4;

static bool run_tab(Screen *screen, Rect rect, int tab) {
    const Look look = screen->tab == tab ? LOOK_ON : LOOK_PLAIN;
    const Response response = widget_button(&screen->ui, ui_id("tab", (uint32_t)(tab + 1)),
                                            rect_padded(rect, 1, 0), look);
    if (response.clicked) screen->tab = tab;
    if (tab == ALL_SPECIES) {
        tooltip_for(&screen->ui, &response, "All species",
                    "What each species has unless it has its own.");
    } else {
        tooltip_for(&screen->ui, &response,
                    species_title(&screen->model->settings, (uint32_t)tab).text,
                    "Give this species settings of its own.");
    }
    return screen->tab == tab;
}

void view_species_tabs(Screen *screen, Rect *area) {
    if (!(screen->met & NEEDS_SPECIES)) return;
    const Ui *ui = &screen->ui;
    const Settings *settings = &screen->model->settings;
    cut_top(area, 10);
    Rect row = cut_top(area, TAB_HEIGHT);
    const Rect all = cut_left(&row, ALL_WIDTH);
    const bool is_all = run_tab(screen, all, ALL_SPECIES);
    paint_text(ui, all, TEXT_BODY, ALIGN_CENTER, is_all ? ui->theme->text : ui->theme->text_dim,
               "All");
    const float width = floorf(row.width / (float)settings->flock.species);
    for (uint32_t species = 0; species < settings->flock.species; species++) {
        Rect tab = cut_left(&row, width);
        const Color ink =
            run_tab(screen, tab, (int)species) ? ui->theme->text : ui->theme->text_dim;
        if (!paint_wanted(ui, tab)) continue;
        Name name = species_title(settings, species);
        const bool has_name = settings->species[species].name.text[0] != '\0';
        const float room = width - DOT_WIDTH - 6;
        if (paint_text_width(ui, TEXT_SMALL, name.text) > room && (!has_name || room < 36))
            snprintf(name.text, sizeof name.text, "%u", species + 1);
        if (room < 8) name.text[0] = '\0';
        const float used =
            lesser(paint_text_width(ui, TEXT_SMALL, name.text) + 1, greater(room, 0));
        tab = rect_centered(tab, DOT_WIDTH + used, tab.height);
        paint_disc(ui, rect_center(cut_left(&tab, DOT_WIDTH)), 4.5F,
                   colormap_species_color(settings, species));
        paint_text(ui, tab, TEXT_SMALL, ALIGN_LEFT, ink, name.text);
    }
}

static void cycle_regard(const Setting *setting, Settings *settings) {
    const double now = setting_number(setting, settings);
    const float next = now > 0 ? FLEEING : now < 0 ? 0 : DRAWN;
    setting_inherit(setting, settings);
    if (setting_number(setting, settings) != (double)next)
        setting_store_number(setting, (double)next, settings);
}

static void run_cell(Screen *screen, Rect cell, uint32_t species, uint32_t other) {
    Ui *ui = &screen->ui;
    Settings *settings = &screen->requests.settings;
    const Setting *setting = regard_row(species, RULE_COHESION, other);
    cell = rect_inset(cell, 1.5F);
    const Response response =
        widget_button(ui, ui_id("relation", species * MAX_SPECIES + other), cell, LOOK_RAISED);
    if (response.clicked) cycle_regard(setting, settings);
    const double regard = setting_number(setting, settings);
    if (regard != 0) {
        const Color color = force_color(ui->theme, regard > 0 ? FORCE_COHESION : FORCE_SEPARATION);
        paint_fill(ui, cell, CORNER, color_faded(color, response.hovered ? 0.5F : 0.35F));
        paint_text(ui, cell, TEXT_BOLD, ALIGN_CENTER, ui->theme->text, regard > 0 ? "+" : "\u2212");
    }
    Tip *tip = tooltip_for(ui, &response, "",
                           "Click to go from ignoring to drawn, and on to fleeing. It reaches as "
                           "far as cohesion does.");
    if (tip)
        snprintf(tip->title, sizeof tip->title, "%.24s: %s %.24s",
                 species_title(settings, species).text,
                 regard > 0   ? "drawn to"
                 : regard < 0 ? "fleeing"
                              : "ignoring",
                 species_title(settings, other).text);
}

void view_relations(Screen *screen, Rect *area) {
    const Ui *ui = &screen->ui;
    const Settings *settings = &screen->model->settings;
    const uint32_t count = settings->flock.species;
    const float side = count > 6 ? CELL - 3 : CELL,
                names = lesser(NAME_WIDTH, area->width - (float)count * side);
    Rect heads = cut_top(area, DOT_WIDTH);
    cut_left(&heads, names);
    for (uint32_t other = 0; other < count; other++)
        paint_disc(ui, rect_center(cut_left(&heads, side)), 4,
                   colormap_species_color(settings, other));
    for (uint32_t species = 0; species < count; species++) {
        Rect row = cut_top(area, side);
        Rect name = cut_left(&row, names);
        paint_disc(ui, rect_center(cut_left(&name, 8)), 4,
                   colormap_species_color(settings, species));
        paint_text(ui, rect_padded(name, 6, 0), TEXT_SMALL, ALIGN_LEFT, ui->theme->text,
                   species_title(settings, species).text);
        for (uint32_t other = 0; other < count; other++)
            run_cell(screen, cut_left(&row, side), species, other);
    }
    cut_top(area, 6);
    paint_paragraph(ui, area, TEXT_SMALL, ui->theme->text_dim,
                    "Each row is drawn to (+) or flees (\u2212) each column.");
    cut_top(area, 10);
}
