/* Small scrolling plots of the flock's measures, over one axis of simulated time. */
#include "sim/view.h"
#include "ui/figures.h"
#include "ui/views/views.h"

#include <stdio.h>

enum { LABEL_HEIGHT = 20, TIME_HEIGHT = 18 };

typedef enum Measure { POLARIZATION, ROTATION, SPEED, NEIGHBORS, GROUPS, MEASURE_COUNT } Measure;

static const struct {
    const char *name, *help;
} MEASURES[MEASURE_COUNT] = {
    {"Polarization", "1 when all boids head the same way, near 0 when they head every way."},
    {"Rotation", "1 when the whole flock circles its center in the same direction."},
    {"Mean speed", "In units a second."},
    {"Mean neighbors", "How many others a boid has within the largest rule radius."},
    {"Groups", "How many separate flocks there are, linking boids within that same radius."},
};

static double value_of(const PlotSample *sample, Measure measure) {
    const BoidsMeasures *measures = &sample->measures;
    const double values[MEASURE_COUNT] = {measures->polarization, measures->rotation,
                                          measures->mean_speed, measures->mean_neighbors,
                                          (double)measures->groups};
    return values[measure];
}

static double axis_top(const PlotSeries *series, Measure measure) {
    if (measure <= ROTATION) return 1;
    double highest = 1;
    for (size_t i = 0; i < series->count; i++) {
        highest = fmax(highest, value_of(&series->samples[i], measure));
    }
    return plot_axis_top(highest);
}

static void paint_curve(const Ui *ui, Rect plot, const PlotSeries *series, Measure measure,
                        double top) {
    if (series->count == 0) return;
    const double latest = series->samples[series->count - 1].seconds;
    plot = rect_inset(plot, 1);
    Point points[PLOT_CAPACITY];
    for (size_t i = 0; i < series->count; i++) {
        const PlotSample *sample = &series->samples[i];
        const float age = (float)((latest - sample->seconds) / PLOT_SECONDS);
        const float height = (float)(value_of(sample, measure) / top);
        points[i] =
            (Point){rect_right(plot) - age * plot.width, rect_bottom(plot) - height * plot.height};
    }
    paint_path(ui, points, series->count, 1.3F, ui->theme->accent);
    paint_disc(ui, points[series->count - 1], 2, ui->theme->accent);
}

static void run_plot(Screen *screen, Rect rect, Measure measure) {
    Ui *ui = &screen->ui;
    const PlotSeries *series = screen->model->series;
    const Response response = ui_target(ui, ui_id("plot", measure), rect);
    tooltip_for(ui, &response, MEASURES[measure].name, MEASURES[measure].help);
    if (!paint_wanted(ui, rect)) return;

    Rect label = cut_top(&rect, LABEL_HEIGHT);
    cut_left(&label, AXIS_WIDTH);
    if (series->count > 0) {
        const double value = value_of(&series->samples[series->count - 1], measure);
        Figure figure = figure_rounded(value);
        if (measure <= ROTATION) snprintf(figure.text, sizeof figure.text, "%.2f", value);
        paint_text_right(ui, &label, TEXT_SMALL, ui->theme->text, figure.text);
    }
    paint_text(ui, label, TEXT_SMALL, ALIGN_LEFT, ui->theme->text_dim, MEASURES[measure].name);
    const double top = axis_top(series, measure);
    paint_plot_axes(ui, &rect, top);
    paint_curve(ui, rect, series, measure, top);
}

static void run_title(Screen *screen, Rect row) {
    Ui *ui = &screen->ui;
    const PlotSeries *series = screen->model->series;
    row.width += 6;
    const Response close =
        widget_icon_button(ui, ui_id("close plots", 0), rect_padded(cut_right(&row, 24), 0, 2),
                           LOOK_PLAIN, ICON_CLOSE);
    bind_action(screen, &close, ACTION_PLOTS);
    const bool lives = settings_have_life(&screen->model->settings);
    paint_text_left(ui, &row, TEXT_BOLD, ui->theme->text, lives ? "Evolution" : "State");
    if (lives) return;
    cut_left(&row, 8);
    const char *state = series->count > 0
                            ? measures_state_name(&series->samples[series->count - 1].measures)
                            : "measuring\u2026";
    paint_text(ui, row, TEXT_BOLD, ALIGN_LEFT, ui->theme->accent, state);
}

float view_plots_height(const UiModel *model) {
    return settings_have_life(&model->settings) ? 372 : 276;
}

void view_plots(Screen *screen, Rect area) {
    const Ui *ui = &screen->ui;
    run_title(screen, cut_top(&area, BUTTON_SIZE));
    if (settings_have_life(&screen->model->settings)) {
        view_evolution(screen, area);
        return;
    }
    Rect times = cut_bottom(&area, TIME_HEIGHT);
    const float height = floorf(area.height / MEASURE_COUNT);
    for (Measure measure = POLARIZATION; measure < MEASURE_COUNT; measure++) {
        run_plot(screen, cut_top(&area, height), measure);
    }
    cut_left(&times, AXIS_WIDTH);
    char text[16];
    snprintf(text, sizeof text, "%d s ago", PLOT_SECONDS);
    paint_text(ui, times, TEXT_SMALL, ALIGN_LEFT, ui->theme->text_dim, text);
    paint_text(ui, times, TEXT_SMALL, ALIGN_RIGHT, ui->theme->text_dim, "now");
}
