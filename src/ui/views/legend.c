/* What the boids' colors mean. */
#include "render/colormap.h"
#include "ui/digits.h"
#include "ui/views/diagrams.h"
#include "ui/views/views.h"

#include <stdio.h>

enum { PADDING = 10, GAP = 6, RAMP_WIDTH = 64, DOT_WIDTH = 14, WHEEL_BOIDS = 8 };

/* The most that a legend takes: one of dots, one of names, and any other. */
enum { DOTS_WIDTH = 200, NAMES_WIDTH = 640, WIDEST = 290 };

static Rect cut_card(const Ui *ui, Rect *area, float width) {
    const Rect card = cut_left(area, width + 2 * PADDING);
    paint_card(ui, card);
    return rect_padded(card, PADDING, 0);
}

/* A card that starts with a name and has `width` more, which is returned. */
static Rect cut_named_card(const Ui *ui, Rect *area, const char *name, float width) {
    Rect row = cut_card(ui, area, paint_text_width(ui, TEXT_SMALL, name) + GAP + width);
    paint_text_left(ui, &row, TEXT_SMALL, ui->theme->text_dim, name);
    cut_left(&row, GAP);
    return row;
}

/* A small boid for each of eight headings. */
static void paint_headings(const Ui *ui, Rect *area, const Settings *settings) {
    Rect row = cut_named_card(ui, area, "Heading", WHEEL_BOIDS * DOT_WIDTH);
    for (int i = 0; i < WHEEL_BOIDS; i++) {
        const float turns = (float)i / WHEEL_BOIDS;
        paint_boid(ui, rect_center(cut_left(&row, DOT_WIDTH)), turns,
                   colormap_color(settings, turns));
    }
}

/* False if no species has a name, or there is no room for them all. */
static bool paint_species_names(const Ui *ui, Rect *area, const Settings *settings) {
    float width = -PADDING;
    bool has_name = false;
    for (uint32_t i = 0; i < settings->flock.species; i++) {
        width +=
            DOT_WIDTH + paint_text_width(ui, TEXT_SMALL, species_title(settings, i).text) + PADDING;
        has_name |= settings->species[i].name.text[0] != '\0';
    }
    if (!has_name || width + 2 * PADDING + 2 > area->width) return false;
    Rect row = cut_card(ui, area, width + 2);
    for (uint32_t i = 0; i < settings->flock.species; i++) {
        const Rect dot = cut_left(&row, DOT_WIDTH);
        paint_disc(ui, (Point){dot.x + 4, rect_center(dot).y}, 4,
                   colormap_species_color(settings, i));
        paint_text_left(ui, &row, TEXT_SMALL, ui->theme->text_dim, species_title(settings, i).text);
        cut_left(&row, PADDING);
    }
    return true;
}

static void paint_species(const Ui *ui, Rect *area, const Settings *settings) {
    const uint32_t count = settings->flock.species;
    if (count == 1 || paint_species_names(ui, area, settings)) return;
    Rect row = cut_named_card(ui, area, "Species", (float)count * DOT_WIDTH);
    for (uint32_t i = 0; i < count; i++) {
        paint_disc(ui, rect_center(cut_left(&row, DOT_WIDTH)), 4,
                   colormap_species_color(settings, i));
    }
}

static void paint_ramp(const Ui *ui, Rect *area, const Settings *settings, const char *name) {
    const ColorRange range = colormap_range(settings);
    char low[64], high[64];
    snprintf(low, sizeof low, "%s  %s", name, digits_rounded((double)range.low).text);
    snprintf(high, sizeof high, "%s %s", digits_rounded((double)range.high).text, range.unit);

    Rect row =
        cut_named_card(ui, area, low, RAMP_WIDTH + GAP + paint_text_width(ui, TEXT_SMALL, high));
    for (int i = 0; i < RAMP_WIDTH; i++) {
        paint_fill(ui, rect_padded(cut_left(&row, 1), 0, 11), 0,
                   colormap_color(settings, (float)i / (RAMP_WIDTH - 1)));
    }
    paint_text_right(ui, &row, TEXT_SMALL, ui->theme->text_dim, high);
}

/* It is only a picture, so the pointer passes through it to the world. */
void view_legend(Screen *screen, Rect row) {
    Ui *ui = &screen->ui;
    const Settings *settings = &screen->model->settings;
    const Coloring coloring = colormap_coloring(settings);
    const float width =
        coloring == COLORING_HEADING || coloring == COLORING_SPECIES ? DOTS_WIDTH : WIDEST;
    if (!ui->drawing || width > row.width) return;
    row.width = coloring == COLORING_SPECIES ? lesser(row.width, NAMES_WIDTH) : WIDEST;
    cached_layer_begin(&screen->legend, ui, row, screen->look);
    switch (coloring) {
    case COLORING_HEADING: paint_headings(ui, &row, settings); break;
    case COLORING_SPECIES: paint_species(ui, &row, settings); break;
    case COLORING_SPEED: paint_ramp(ui, &row, settings, "Speed"); break;
    case COLORING_DENSITY: paint_ramp(ui, &row, settings, "Density"); break;
    case COLORING_ALIGNMENT: paint_ramp(ui, &row, settings, "Alignment gene"); break;
    case COLORING_COHESION: paint_ramp(ui, &row, settings, "Cohesion gene"); break;
    case COLORING_ENERGY: paint_ramp(ui, &row, settings, "Energy"); break;
    case COLORING_FAMILY: cut_named_card(ui, &row, "A color for each founder's line", -GAP); break;
    case COLORING_PLAIN: break;
    }
    cached_layer_end(&screen->legend, ui);
}
