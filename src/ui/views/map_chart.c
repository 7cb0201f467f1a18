/* The phase map's chart: the dot of the present settings, flying to a cell, and a cell's card. */
#include "ui/digits.h"
#include "ui/views/views.h"

#include <stdio.h>

enum { CARD_PADDING = 10, CARD_LINE = 17, LEAST_CARD_WIDTH = 150 };

typedef struct MapView {
    Screen *screen;
    const MapReading *map;
    const Chart *chart;
    ChartLayout layout;
} MapView;

static Point in_points(const Ui *ui, Point pixel) {
    return point_along((Point){0, 0}, pixel, 1 / ui->scale);
}

static Rect rect_scaled(Rect rect, float factor) {
    return (Rect){rect.x * factor, rect.y * factor, rect.width * factor, rect.height * factor};
}

static uint32_t cell_at(const MapView *view, Point pixel) {
    const Chart *chart = view->chart;
    const uint32_t row = chart->is_map ? chart_nearest(&chart->y, &view->layout.y, pixel.y) : 0;
    return row * chart->x.count + chart_nearest(&chart->x, &view->layout.x, pixel.x);
}

/* Where the flock's own settings lie, which may be off the chart. On a curve, y is not known. */
static Point present_pixel(const MapView *view) {
    const Settings *settings = &view->screen->model->settings;
    const MapAxis *axes = view->map->plan.axes;
    return (Point){scale_pixel(&view->layout.x, setting_number(axes[MAP_ACROSS].setting, settings)),
                   view->chart->is_map ? scale_pixel(&view->layout.y,
                                                     setting_number(axes[MAP_UP].setting, settings))
                                       : view->layout.plot.y};
}

/* Settings that are off the chart get a hollow dot on its edge. */
static void paint_dot(const MapView *view) {
    const Ui *ui = &view->screen->ui;
    const Rect plot = view->layout.plot;
    const Point present = present_pixel(view);
    Point dot = {clamped(present.x, plot.x, rect_right(plot)),
                 clamped(present.y, plot.y, rect_bottom(plot))};
    const bool is_on_chart = dot.x == present.x && dot.y == present.y;
    if (!view->chart->is_map) {
        const double mean = view->chart->means[cell_at(view, dot)];
        paint_fill(ui, rect_scaled((Rect){dot.x, plot.y, 1, plot.height}, 1 / ui->scale), 0,
                   color_faded(ui->theme->text, 0.4F));
        if (isnan(mean)) return;
        dot.y = scale_pixel(&view->layout.y, mean);
    }
    paint_disc(ui, in_points(ui, dot), 6.5F, 0xFF101018);
    paint_disc(ui, in_points(ui, dot), 5, 0xFFFFFFFF);
    if (!is_on_chart) paint_disc(ui, in_points(ui, dot), 3, 0xFF101018);
}

static Problem value_line(const MapView *view, uint32_t cell) {
    const double mean = view->chart->means[cell], error = view->chart->errors[cell];
    Problem line = {"Not flown yet"};
    if (view->map->cells[cell].seeds == 0) return line;
    char spread[NUMBER_TEXT_SIZE];
    problem_set(&line, "%s %s", measure_info(view->map->plan.measure)->label,
                isnan(mean) ? "has no value" : digits_rounded(mean).text);
    if (isnan(error)) return line;
    number_format(error < 1e-6 * fabs(mean) ? 0 : error, error < 1e-2 * fabs(mean) ? 1 : 2, spread);
    problem_add(&line, " \u00B1 ", "%s", error >= 10 ? digits_rounded(error).text : spread);
    return line;
}

static size_t card_lines(const MapView *view, uint32_t cell, Problem lines[4]) {
    const Chart *chart = view->chart;
    const uint32_t seeds = view->map->cells[cell].seeds;
    size_t count = 0;
    lines[count++] = value_line(view, cell);
    for (size_t axis = 0; axis < (chart->is_map ? 2U : 1U); axis++) {
        const Setting *setting = view->map->plan.axes[axis].setting;
        problem_set(&lines[count++], "%s %s", capitalized(setting_title(setting)).text,
                    chart_value_text(axis == 0 ? &chart->x : &chart->y,
                                     axis == 0 ? cell % chart->x.count : cell / chart->x.count)
                        .text);
    }
    if (seeds > 0)
        problem_set(&lines[count++], "%u seed%s", (unsigned)seeds,
                    seeds == 1 ? ", so no error yet" : "s");
    return count;
}

/* It lies beside the map, so that it hides none of that. */
void view_map_card(Screen *screen, Rect column) {
    const Ui *ui = &screen->ui;
    const MapReading *map = &screen->model->map;
    if (!ui->drawing || !map->chart || screen->map_cell == NOTHING_CHOSEN) return;
    const uint32_t cell = (uint32_t)screen->map_cell;
    const Canvas *thumbnail = &map->cells[cell].thumbnail;
    Problem lines[4];
    const size_t count = card_lines(&(MapView){screen, map, .chart = map->chart}, cell, lines);
    const float side = (float)thumbnail->width / ui->scale;
    float width = greater(side, LEAST_CARD_WIDTH);
    for (size_t i = 0; i < count; i++)
        width =
            greater(width, paint_text_width(ui, i == 0 ? TEXT_BOLD : TEXT_SMALL, lines[i].text));
    const float height =
        (float)count * CARD_LINE + (side > 0 ? side + CARD_PADDING : 0) + 2 * CARD_PADDING;
    width += 2 * CARD_PADDING;
    const Rect beside = {
        column.x - width - 8,
        roundf(clamped(ui->pointer.y - height / 2, column.y + 8, rect_bottom(column) - height - 8)),
        width, height};
    const Rect card = screen_is_narrow(screen)
                          ? (Rect){column.x + 8, column.y - height - 8, width, height}
                          : beside;
    paint_card(ui, card);
    Rect area = rect_inset(card, CARD_PADDING);
    for (size_t i = 0; i < count; i++)
        paint_text(ui, cut_top(&area, CARD_LINE), i == 0 ? TEXT_BOLD : TEXT_SMALL, ALIGN_CENTER,
                   i == 0 ? ui->theme->text : ui->theme->text_dim, lines[i].text);
    if (side > 0)
        paint_picture(ui, rect_centered(cut_bottom(&area, side), side, side), CORNER, thumbnail);
}

static void fly_to(Screen *screen, uint32_t cell) {
    screen->requests.map.has_cell = true;
    screen->requests.map.cell = cell;
}

static void take_arrows(const MapView *view) {
    Ui *ui = &view->screen->ui;
    const Chart *chart = view->chart;
    const int across = ui_take_arrow(ui), up = ui_take_key(ui, KEY_UP) - ui_take_key(ui, KEY_DOWN);
    if (across == 0 && up == 0) return;
    const int present = (int)cell_at(view, present_pixel(view)), width = (int)chart->x.count;
    const int column = present % width + across, row = present / width + up;
    if (column >= 0 && column < width && row >= 0 && row < (int)chart->y.count)
        fly_to(view->screen, (uint32_t)(row * width + column));
}

void view_map_chart(Screen *screen, Rect rect) {
    Ui *ui = &screen->ui;
    const MapReading *map = &screen->model->map;
    const ChartStyle style = {ui->fonts, ui->scale, ui->theme, TEXT_SMALL};
    const MapView view = {screen, map, map->chart,
                          chart_lay_out(map->chart, &style, rect_scaled(rect, ui->scale))};
    const Response response =
        ui_control(ui, ui_id("map", 0), rect_scaled(view.layout.plot, 1 / ui->scale));
    const uint32_t pointed = cell_at(&view, point_along((Point){0, 0}, ui->pointer, ui->scale));
    if (response.pressed) ui_give_focus(ui, response.id);
    if (response.pressed || (response.held && ui->event.kind == EVENT_MOVE))
        fly_to(screen, pointed);
    if (response.focused) take_arrows(&view);
    if (response.hovered && !response.held) screen->map_cell = (int)pointed;
    if (!paint_wanted(ui, rect)) return;

    chart_draw(&ui->canvas, map->chart, &style, &view.layout);
    if (map->is_outdated && map->is_stopped)
        paint_fill(ui, response.rect, 0, color_faded(ui->theme->panel, 0.6F));
    if (response.hovered && map->chart->is_map) {
        const Rect cell = chart_cell(map->chart, &view.layout, pointed % map->chart->x.count,
                                     pointed / map->chart->x.count);
        paint_outline(ui, rect_scaled(cell, 1 / ui->scale), 0, 1, 0xFFFFFFFF);
    }
    paint_dot(&view);
    widget_focus_ring(ui, &response);
}
