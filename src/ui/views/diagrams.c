#include "ui/views/diagrams.h"

#include "ui/paint.h"

enum { RADIUS = 38, CELL = 20, GRID_COLUMNS = 7, GRID_ROWS = 3, OTHERS = 6 };

/* Places are points from the boid in the middle, and headings are degrees. */
typedef struct Other {
    int8_t x, y;
    int16_t heading;
} Other;

static const struct {
    Other others[OTHERS];
    Point arrow;
} SKETCHES[DIAGRAM_COUNT] = {
    [DIAGRAM_SEPARATION] = {{{-15, -12, -70},
                             {-20, 8, -100},
                             {-5, 20, -85},
                             {55, -22, -60},
                             {-58, 20, -95},
                             {58, 24, -110}},
                            {31, -10}},
    [DIAGRAM_ALIGNMENT] = {{{-22, -14, -25},
                            {-18, 18, -35},
                            {16, 20, -28},
                            {-2, -27, -32},
                            {-58, -20, 100},
                            {58, 22, 200}},
                           {29, -17}},
    [DIAGRAM_COHESION] = {{{20, -20, -80},
                           {29, -2, -100},
                           {22, 19, -70},
                           {-56, -20, -120},
                           {-60, 22, -60},
                           {58, -26, -90}},
                          {20, -1}},
    [DIAGRAM_GRID] = {{{-18, -19, -40},
                       {21, 17, -110},
                       {-21, 14, -70},
                       {56, -16, 30},
                       {-57, -4, 170},
                       {44, 20, -20}},
                      {0, 0}},
};

Color diagram_color(const Theme *theme, Diagram diagram) {
    return diagram == DIAGRAM_GRID ? theme->text : force_color(theme, diagram);
}

void paint_boid(const Ui *ui, Point center, float heading, Color color) {
    const Point ahead = {cosf(heading * TURN), sinf(heading * TURN)}, side = {-ahead.y, ahead.x};
    const Point tail = point_along(center, ahead, -4);
    const Point corners[] = {point_along(center, ahead, 6), point_along(tail, side, 3),
                             point_along(tail, side, -3)};
    paint_polygon(ui, corners, 3, color);
}

static void paint_cells(const Ui *ui, Rect rect) {
    const Rect grid = rect_centered(rect, GRID_COLUMNS * CELL, GRID_ROWS * CELL);
    for (int row = 0; row < GRID_ROWS; row++) {
        for (int column = 0; column < GRID_COLUMNS; column++) {
            const bool searched = column >= GRID_COLUMNS / 2 - 1 && column <= GRID_COLUMNS / 2 + 1;
            const Rect cell = {grid.x + (float)column * CELL, grid.y + (float)row * CELL, CELL - 1,
                               CELL - 1};
            if (cell.x < rect.x || rect_right(cell) > rect_right(rect)) continue;
            paint_fill(ui, cell, 2,
                       searched ? color_faded(ui->theme->accent, 0.3F)
                                : color_faded(ui->theme->text, 0.06F));
        }
    }
}

void paint_diagram(const Ui *ui, Rect rect, Diagram diagram) {
    if (!paint_wanted(ui, rect)) return;
    const Theme *theme = ui->theme;
    const Color color = diagram_color(theme, diagram);
    const Point center = rect_center(rect);
    paint_fill(ui, rect, CORNER, color_mix(theme->panel, theme->control, 0.6F));
    if (diagram == DIAGRAM_GRID) {
        paint_cells(ui, rect);
    } else {
        paint_disc(ui, center, RADIUS, color_faded(color, 0.1F));
        paint_arc(ui, (Sector){center, RADIUS, 0, TURN}, 1, color_faded(color, 0.5F));
        paint_arrow(ui, center, point_along(center, SKETCHES[diagram].arrow, 1), 1.6F, theme->text);
    }
    for (int i = 0; i < OTHERS; i++) {
        const Other other = SKETCHES[diagram].others[i];
        const Point offset = {other.x, other.y};
        paint_boid(ui, point_along(center, offset, 1), (float)other.heading / 360,
                   point_length(offset) < RADIUS ? color : color_faded(theme->text_dim, 0.6F));
    }
    paint_boid(ui, center, -0.25F, theme->text);
}
