/* Small scrolling plots of the flock's measures, over one axis of simulated time. */
#include "sim/view.h"
#include "ui/digits.h"
#include "ui/views/views.h"

#include <stdio.h>

enum { LABEL_HEIGHT = 20, TIME_HEIGHT = 18, PLOT_HEIGHT = 46, CHOICE_HEIGHT = 26 };

static double value_of(const PlotSample *sample, Measure measure) {
    return sample->measures.values[measure];
}

static bool is_share(Measure measure) {
    return measure_info(measure)->quantity <= QUANTITY_COSINE;
}

static Bounds axis_of(const PlotSeries *series, Measure measure) {
    if (measure_info(measure)->quantity == QUANTITY_COSINE) return (Bounds){-1, 1};
    if (is_share(measure)) return (Bounds){0, 1};
    double highest = 0;
    for (size_t i = 0; i < series->count; i++) {
        highest = fmax(highest, value_of(&series->samples[i], measure));
    }
    /* A tank that is measured in meters has nothing above 1. */
    double scale = 1;
    while (highest > 0 && highest * scale <= 1 &&
           measure_info(measure)->quantity != QUANTITY_NUMBER)
        scale *= 10;
    return (Bounds){0, plot_axis_top(highest * scale) / scale};
}

/* What has no value lies at the bottom. */
static void paint_curve(const Ui *ui, Rect plot, const PlotSeries *series, Measure measure,
                        Bounds axis) {
    if (series->count == 0) return;
    const double latest = series->samples[series->count - 1].seconds;
    plot = rect_inset(plot, 1);
    Point points[PLOT_CAPACITY];
    for (size_t i = 0; i < series->count; i++) {
        const PlotSample *sample = &series->samples[i];
        const float age = (float)((latest - sample->seconds) / PLOT_SECONDS);
        const float height =
            clamped((float)((value_of(sample, measure) - axis.low) / (axis.high - axis.low)), 0, 1);
        points[i] =
            (Point){rect_right(plot) - age * plot.width, rect_bottom(plot) - height * plot.height};
    }
    paint_path(ui, points, series->count, 1.3F, ui->theme->accent);
    paint_disc(ui, points[series->count - 1], 2, ui->theme->accent);
}

/* Three species that each fly as a flock of their own may well be one group. */
const char *plot_label(const UiModel *model, Measure measure) {
    const bool links_species = measure == MEASURE_GROUPS && model->settings.flock.species > 1;
    return links_species ? "Groups, across species" : measure_info(measure)->label;
}

static void run_plot(Screen *screen, Rect rect, Measure measure) {
    Ui *ui = &screen->ui;
    const PlotSeries *series = screen->model->series;
    const Response response = ui_target(ui, ui_id("plot", measure), rect);
    const char *name = plot_label(screen->model, measure);
    tooltip_for(ui, &response, name, measure_info(measure)->help);
    if (!paint_wanted(ui, rect)) return;

    Rect label = cut_top(&rect, LABEL_HEIGHT);
    cut_left(&label, AXIS_WIDTH);
    if (series->count > 0) {
        const double value = value_of(&series->samples[series->count - 1], measure);
        Digits shown = digits_rounded(isnan(value) ? 0 : value);
        if (is_share(measure)) snprintf(shown.text, sizeof shown.text, "%.2f", value);
        paint_text_right(ui, &label, TEXT_SMALL, ui->theme->text,
                         isnan(value) ? "none" : shown.text);
    }
    paint_text(ui, label, TEXT_SMALL, ALIGN_LEFT, ui->theme->text_dim, name);
    const Bounds axis = axis_of(series, measure);
    paint_plot_axes(ui, &rect, axis);
    paint_curve(ui, rect, series, measure, axis);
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
    const char *title = screen->model->settings.flock.species > 1 ? "All species" : "State";
    paint_text_left(ui, &row, TEXT_BOLD, ui->theme->text, lives ? "Evolution" : title);
    if (lives) return;
    const Response choose =
        widget_icon_button(ui, ui_id("choose plots", 0), rect_padded(cut_right(&row, 24), 0, 2),
                           screen->is_choosing_plots ? LOOK_ON : LOOK_PLAIN, ICON_DOWN);
    tooltip_for(ui, &choose, "Measures", "Choose which are plotted.");
    screen->is_choosing_plots ^= choose.clicked;
    cut_left(&row, 8);
    const PlotSample *latest = series->count > 0 ? &series->samples[series->count - 1] : NULL;
    const char *state = latest ? measures_state_name(value_of(latest, MEASURE_POLARIZATION),
                                                     value_of(latest, MEASURE_ROTATION))
                               : "measuring\u2026";
    paint_text(ui, row, TEXT_BOLD, ALIGN_LEFT, ui->theme->accent, state);
}

/* One that is plotted stays on offer, so that it can be switched off. */
static MeasureSet on_offer(const Screen *screen) {
    return measures_of_flight(&screen->model->settings) | screen->plotted;
}

/* The last one cannot be switched off. */
static void run_choices(Screen *screen, Rect area) {
    Ui *ui = &screen->ui;
    for (Measure measure = 0; measure < measure_count(); measure++) {
        const MeasureInfo *info = measure_info(measure);
        if (!measure_is_in(measure, on_offer(screen))) continue;
        const Rect row = cut_top(&area, CHOICE_HEIGHT);
        const MeasureSet others = screen->plotted & ~(1U << measure);
        bool on = others != screen->plotted;
        const Response response =
            widget_switch(ui, ui_id("plotted", measure), row, ui->theme->accent, &on);
        tooltip_for(ui, &response, info->label, info->help);
        paint_text(ui, row, TEXT_BODY, ALIGN_LEFT, ui->theme->text, info->label);
        screen->plotted = on || others == 0 ? others | 1U << measure : others;
    }
}

static float plot_count(const Screen *screen) {
    return (float)__builtin_popcount(screen->plotted);
}

float view_plots_height(const Screen *screen) {
    if (settings_have_life(&screen->model->settings)) return 372;
    if (screen->is_choosing_plots)
        return BUTTON_SIZE + (float)__builtin_popcount(on_offer(screen)) * CHOICE_HEIGHT;
    return BUTTON_SIZE + TIME_HEIGHT + PLOT_HEIGHT * greater(plot_count(screen), 2);
}

void view_plots(Screen *screen, Rect area) {
    const Ui *ui = &screen->ui;
    run_title(screen, cut_top(&area, BUTTON_SIZE));
    if (settings_have_life(&screen->model->settings)) {
        view_evolution(screen, area);
        return;
    }
    if (screen->is_choosing_plots) {
        run_choices(screen, area);
        return;
    }
    Rect times = cut_bottom(&area, TIME_HEIGHT);
    const float height = floorf(area.height / plot_count(screen));
    for (Measure measure = 0; measure < measure_count(); measure++) {
        if (measure_is_in(measure, screen->plotted))
            run_plot(screen, cut_top(&area, height), measure);
    }
    cut_left(&times, AXIS_WIDTH);
    char text[16];
    snprintf(text, sizeof text, "%d s ago", PLOT_SECONDS);
    paint_text(ui, times, TEXT_SMALL, ALIGN_LEFT, ui->theme->text_dim, text);
    paint_text(ui, times, TEXT_SMALL, ALIGN_RIGHT, ui->theme->text_dim, "now");
}
