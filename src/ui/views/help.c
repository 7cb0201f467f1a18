/* The help: how a flock works and the keys that matter most, and behind that every key. */
#include "ui/views/diagrams.h"
#include "ui/views/dialog.h"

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

/* Column by column. */
static const Action FIRST_KEYS[] = {ACTION_PAUSE,     ACTION_RESTART,      ACTION_REWIND,
                                    ACTION_ADD_BOIDS, ACTION_REMOVE_BOIDS, ACTION_GRID,
                                    ACTION_SELECT,    ACTION_OPEN,         ACTION_SAVE,
                                    ACTION_UNDO,      ACTION_SEARCH,       ACTION_FULLSCREEN};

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

/* A click does what the key would. */
static void run_key(Screen *screen, Rect line, Action action) {
    Ui *ui = &screen->ui;
    if (action_shortcut(action).key == 0) return;
    const Response response = ui_target(ui, ui_id("key", action), rect_padded(line, -6, 0));
    if (response.clicked) screen->requests.action = action;
    if (!paint_wanted(ui, line)) return;
    if (response.hovered) paint_fill(ui, response.rect, 4, ui->theme->hover);
    action_key_cap(ui, &line, action);
    paint_text(ui, line, TEXT_BODY, ALIGN_LEFT, ui->theme->text, action_info(action)->label);
}

static void run_first_keys(Screen *screen, Rect *area) {
    enum { COUNT = sizeof FIRST_KEYS / sizeof *FIRST_KEYS };
    const int columns = column_count(*area, NARROWEST_LIST), rows = COUNT / columns;
    const Rect table = cut_top(area, (float)rows * ROW);
    for (int i = 0; i < columns; i++) {
        Rect column = column_of(table, i, columns);
        for (int row = 0; row < rows; row++)
            run_key(screen, cut_top(&column, ROW), FIRST_KEYS[i * rows + row]);
    }
}

void view_help(Screen *screen) {
    Ui *ui = &screen->ui;
    DialogParts parts = dialog_open(screen, WIDEST, FITS_CONTENT, "Boids");
    action_text_button(screen, &parts.header, ACTION_TOUR, LOOK_CHOSEN, NULL);
    action_text_button(screen, &parts.header, ACTION_ALL_KEYS, LOOK_RAISED, NULL);
    dialog_subtitle(ui, parts.header, "No leader and no plan: just three rules");
    Rect area = dialog_begin(screen, parts.body);
    scroll_take_keys(ui, &screen->dialog_scroll, true);
    paint_ideas(ui, &area);
    paint_fill(ui, cut_top(&area, 1), 0, ui->theme->line);
    cut_top(&area, MARGIN);
    run_first_keys(screen, &area);
    cut_top(&area, MARGIN);
    paint_paragraph(ui, &area, TEXT_SMALL, ui->theme->text_dim,
                    "Craig Reynolds created boids in 1986, and described them in \u201CFlocks, "
                    "Herds, and Schools: A Distributed Behavioral Model\u201D (1987).");
    dialog_end(screen, area);
}

typedef struct Columns {
    Rect rests[4];
    int count, present;
} Columns;

/* Each group goes to the column that is shortest so far. */
static Rect cut_line(const Ui *ui, Columns *columns, const char *heading) {
    for (int i = columns->count - 1; heading && i >= 0; i--) {
        if (columns->rests[i].y <= columns->rests[columns->present].y) columns->present = i;
    }
    if (heading) list_heading(ui, &columns->rests[columns->present], heading);
    return cut_top(&columns->rests[columns->present], ROW);
}

void view_all_keys(Screen *screen) {
    Ui *ui = &screen->ui;
    const DialogParts parts = dialog_open(screen, WIDEST, FITS_CONTENT, "All keys");
    dialog_subtitle(ui, parts.header, "Click one to try it");
    Rect area = dialog_begin(screen, parts.body);
    scroll_take_keys(ui, &screen->dialog_scroll, true);
    Columns columns = {.count = column_count(area, NARROWEST_LIST)};
    for (int i = 0; i < columns.count; i++) columns.rests[i] = column_of(area, i, columns.count);
    for (Action action = ACTION_NONE; action < ACTION_COUNT; action++) {
        const ActionInfo *info = action_info(action);
        if (action_shortcut(action).key && action_is_offered(action))
            run_key(screen, cut_line(ui, &columns, info->heading), action);
    }
    for (size_t i = 0; i < sizeof GESTURES / sizeof *GESTURES; i++) {
        Rect line = cut_line(ui, &columns, GESTURES[i].heading);
        widget_key_cap(ui, &line, GESTURES[i].how);
        paint_text(ui, line, TEXT_BODY, ALIGN_LEFT, ui->theme->text, GESTURES[i].label);
    }
    for (int i = 0; i < columns.count; i++) area.y = greater(area.y, columns.rests[i].y);
    dialog_end(screen, area);
}
