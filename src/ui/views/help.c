/* The help page: how a flock works, then every key. */
#include "ui/views/diagrams.h"
#include "ui/views/views.h"

enum { WIDEST = 960, GUTTER = 24, ROW = 21, NARROWEST_IDEA = 160, NARROWEST_LIST = 204 };

static const struct {
    const char *title, *text;
} IDEAS[DIAGRAM_COUNT] = {
    {"Separation", "Steer away from boids that are too close. Without it, a flock collapses into "
                   "a point."},
    {"Alignment", "Steer to fly the way that nearby boids fly. It turns a crowd into a stream."},
    {"Cohesion", "Steer toward the center of nearby boids. It gathers strays and holds a flock "
                 "together."},
    {"The grid", "Cells are as wide as a boid can see, so all of its neighbors are in the nine "
                 "cells around it."},
};

/* What the table of actions cannot say: the pointer's gestures and the panel's keys. */
static const struct {
    const char *heading, *label, *how;
} GESTURES[] = {
    {"Pointer", "Zoom", "Wheel"},
    {NULL, "Pan, or go round", "Right drag"},
    {NULL, "Tool size", "Shift+Wheel"},
    {NULL, "Mark on the timeline", "Shift+Drag"},
    {NULL, "Open a file", "Drop it here"},
    {"Panel", "Next control", "Tab"},
    {NULL, "Adjust, or else pan", "Arrows"},
    {NULL, "Press, or type a value", "Enter"},
    {NULL, "Reset a setting", "Delete"},
};

enum { KEY_ROWS = ACTION_COUNT - 1, ALL_ROWS = KEY_ROWS + sizeof GESTURES / sizeof *GESTURES };

static int column_count(Rect area, float narrowest) {
    return (int)clamped((area.width + GUTTER) / (narrowest + GUTTER), 1, 4);
}

static Rect column_of(Rect area, int index, int count) {
    const float pitch = floorf((area.width + GUTTER) / (float)count);
    return (Rect){area.x + (float)index * pitch, area.y, pitch - GUTTER, area.height};
}

static void paint_ideas(const Ui *ui, Rect *area) {
    const int columns = column_count(*area, NARROWEST_IDEA) == DIAGRAM_COUNT ? DIAGRAM_COUNT : 2;
    float bottom = area->y;
    for (Diagram idea = DIAGRAM_SEPARATION; idea < DIAGRAM_COUNT; idea++) {
        const int index = (int)idea % columns;
        if (index == 0) cut_top(area, bottom - area->y + 18);
        Rect column = column_of(*area, index, columns);
        paint_diagram(ui, cut_top(&column, DIAGRAM_HEIGHT), idea);
        cut_top(&column, 6);
        paint_text(ui, cut_top(&column, 22), TEXT_BOLD, ALIGN_LEFT, diagram_color(ui->theme, idea),
                   IDEAS[idea].title);
        paint_paragraph(ui, &column, TEXT_BODY, ui->theme->text, IDEAS[idea].text);
        bottom = greater(bottom, column.y);
    }
    cut_top(area, bottom - area->y + MARGIN);
}

static const char *heading_of(int row) {
    return row < KEY_ROWS ? action_info((Action)(row + 1))->heading
                          : GESTURES[row - KEY_ROWS].heading;
}

static void paint_row(const Ui *ui, Rect line, int row) {
    if (!paint_wanted(ui, line)) return;
    char key[SHORTCUT_TEXT_SIZE];
    const ActionInfo *action = row < KEY_ROWS ? action_info((Action)(row + 1)) : NULL;
    if (action) shortcut_format(action->shortcuts[0], key);
    widget_key_cap(ui, &line, action ? key : GESTURES[row - KEY_ROWS].how);
    paint_text(ui, line, TEXT_BODY, ALIGN_LEFT, ui->theme->text,
               action ? action->label : GESTURES[row - KEY_ROWS].label);
}

/* Each group goes to the column that is shortest so far. */
static void paint_keys(const Ui *ui, Rect *area) {
    const int count = column_count(*area, NARROWEST_LIST);
    Rect columns[4] = {0};
    for (int i = 0; i < count; i++) columns[i] = column_of(*area, i, count);
    Rect *column = columns;
    float bottom = area->y;
    for (int row = 0; row < ALL_ROWS; row++) {
        if (heading_of(row) != NULL) {
            for (int i = count - 1; i >= 0; i--) {
                if (columns[i].y <= column->y) column = &columns[i];
            }
            list_heading(ui, column, heading_of(row));
        }
        paint_row(ui, cut_top(column, ROW), row);
        bottom = greater(bottom, column->y);
    }
    cut_top(area, bottom - area->y);
}

void view_help(Screen *screen) {
    Ui *ui = &screen->ui;
    Rect area = dialog_begin(screen, WIDEST, "Boids", "No leader and no plan: just three rules");
    scroll_take_keys(ui, &screen->dialog_scroll, true);
    paint_ideas(ui, &area);
    Rect credit = area;
    const Rect offer = cut_right(&credit, 170);
    cut_right(&credit, GUTTER);
    const Response tour =
        widget_text_button(ui, ui_id("tour", 0), (Rect){offer.x, offer.y, offer.width, 30},
                           LOOK_CHOSEN, "Take the tour");
    bind_action(screen, &tour, ACTION_TOUR);
    paint_paragraph(ui, &credit, TEXT_BODY, ui->theme->text_dim,
                    "Craig Reynolds created boids in 1986, and described them in \u201CFlocks, "
                    "Herds, and Schools: A Distributed Behavioral Model\u201D (1987).");
    cut_top(&area, greater(credit.y - area.y, 30) + 14);
    paint_fill(ui, cut_top(&area, 1), 0, ui->theme->line);
    paint_keys(ui, &area);
    dialog_end(screen, area);
}
