#include "app/sweep_plot.h"

#include "app/sweep_chart.h"
#include "io/media/picture.h"
#include "library/document.h"
#include "ui/digits.h"

#include <inttypes.h>

enum { MOST_PANELS = 16 };

/* The points that a single chart is laid out in, which sets the size of its letters. */
static const Size PAGE = {720, 450};
static const float MARGIN = 14;

static bool find_measure(const Experiment *experiment, const char *text, size_t *place,
                         Problem *problem) {
    const MeasureList wanted = measure_list_of(text);
    const MeasureList *taken = &experiment->measures;
    *place = 0;
    if (wanted.count == 0 || wanted.is_all) return true;
    for (; *place < taken->count; ++*place) {
        if (taken->observables[*place].measure == wanted.observables->measure &&
            taken->observables[*place].species == wanted.observables->species)
            return true;
    }
    return problem_set(problem, "these trials did not measure %s",
                       observable_name(*wanted.observables).text);
}

static bool create_chart(SweepChart *chart, const Experiment *experiment,
                         const PlotRequest *request, Problem *problem) {
    size_t measure = 0;
    if (!find_measure(experiment, request->measures, &measure, problem)) return false;
    if (!sweep_chart_create(chart, experiment, measure, CHART_FOR_REPORT))
        return problem_set(problem, "there is not enough memory for the plot");
    chart->chart.reference = request->reference;
    return chart->panel_count <= MOST_PANELS ||
           problem_set(
               problem,
               "a plot would need %" PRIu32
               " panels, and has room for %d; sweep fewer settings, or plot the summary yourself",
               chart->panel_count, MOST_PANELS);
}

bool sweep_plot_check(const BoidsSweep *sweep, const PlotRequest *request, Problem *problem) {
    SweepChart chart = {.panel_count = 0};
    const bool is_sound =
        create_chart(&chart, &library_sweep_results(sweep)->experiment, request, problem);
    sweep_chart_free(&chart);
    return is_sound;
}

/* How the figures were made, so that the picture can stand alone. */
static Problem caption_of(const Results *results, const Chart *chart) {
    const Experiment *experiment = &results->experiment;
    const uint32_t trials = experiment_trials(experiment), missing = trials - results->done_count;
    Problem caption = {"One seed"};
    if (experiment->seeds > 1)
        problem_set(&caption, "Mean%s of %s%s seeds", chart->is_map ? "" : " \u00B1 standard error",
                    missing > 0 ? "up to " : "", digits_whole((double)experiment->seeds).text);
    if (experiment->discard == experiment->steps) {
        problem_add(&caption, ", ", "at tick");
    } else {
        problem_add(&caption, ", ", "over ticks %s to",
                    digits_whole((double)experiment->discard).text);
    }
    problem_add(&caption, " ", "%s%s", digits_whole((double)experiment->steps).text,
                experiment->carries ? " of each value" : "");
    if (missing > 0)
        problem_add(&caption, ". ", "Trials missing: %s of %s", digits_whole(missing).text,
                    digits_whole(trials).text);
    if (chart->is_map && !isnan(chart->reference))
        problem_add(&caption, ". ", "The line is at the tracks' mean, %s",
                    digits_rounded(chart->reference).text);
    return caption;
}

/* The values of the settings that the panel's axes do not show. */
static Problem panel_title(const SweepChart *chart, const Experiment *experiment, uint32_t panel) {
    const uint32_t combination = sweep_chart_combination(chart, experiment, panel, 0, 0);
    Problem title = {""};
    for (size_t axis = 0; axis < experiment->axis_count; axis++) {
        if (axis != chart->x_axis && axis != chart->y_axis)
            problem_add(&title, ", ", "%s = %s", experiment->axes[axis].setting->name,
                        experiment_value(experiment, combination, axis).text);
    }
    return title;
}

static void draw_line(const Canvas *canvas, Rect *area, const char *text, Color color,
                      const ChartStyle *style) {
    if (!text[0]) return;
    const float height = text_line_height(style->fonts, style->text);
    const float x = rect_center(*area).x - text_width(style->fonts, style->text, text) / 2;
    text_draw(canvas, style->fonts, style->text, (Point){greater(x, area->x), area->y}, text,
              color);
    *area = (Rect){area->x, area->y + height, area->width, area->height - height};
}

static void draw_page(const Canvas *canvas, SweepChart *chart, const Results *results,
                      Fonts *fonts) {
    const uint32_t columns = (uint32_t)ceil(sqrt(chart->panel_count)),
                   rows = (chart->panel_count + columns - 1) / columns;
    const float fit =
        lesser((float)canvas->width / PAGE.width, (float)canvas->height / PAGE.height);
    Theme paper = *theme_of(BACKGROUND_LIGHT);
    paper.panel = 0xFFFFFFFF;
    const ChartStyle style = {fonts, greater(fit / sqrtf((float)columns), 0.5F), &paper, TEXT_BODY};
    fonts_set_scale(fonts, style.scale);
    canvas_clear(canvas, paper.panel);
    const float margin = MARGIN * style.scale / 2;
    Rect page = rect_inset(box_rect(canvas->clip), margin);
    draw_line(canvas, &page, caption_of(results, &chart->chart).text, paper.text_dim, &style);
    for (uint32_t panel = 0; panel < chart->panel_count; panel++) {
        const float width = page.width / (float)columns, height = page.height / (float)rows;
        const uint32_t row = panel / columns;
        Rect area = rect_inset((Rect){page.x + width * (float)(panel % columns),
                                      page.y + height * (float)row, width, height},
                               margin);
        draw_line(canvas, &area, panel_title(chart, &results->experiment, panel).text, paper.text,
                  &style);
        sweep_chart_fill(chart, results, panel);
        const ChartLayout layout = chart_lay_out(&chart->chart, &style, area);
        chart_draw(canvas, &chart->chart, &style, &layout);
    }
}

bool sweep_plot_write(const char *path, const BoidsSweep *sweep, const PlotRequest *request,
                      Problem *problem) {
    const Results *results = library_sweep_results(sweep);
    SweepChart chart = {.panel_count = 0};
    Canvas canvas = {0};
    bool is_done = create_chart(&chart, &results->experiment, request, problem) &&
                   (canvas_create(&canvas, request->width, request->height) ||
                    problem_set(problem, "there is not enough memory for the plot"));
    if (is_done) {
        draw_page(&canvas, &chart, results, request->fonts);
        is_done = png_file_write(
            path,
            &(Picture){canvas.pixels, canvas.width, canvas.height, (size_t)canvas.stride, false},
            problem);
    } else {
        problem_set(problem, "%s: %s", path, problem->text);
    }
    canvas_free(&canvas);
    sweep_chart_free(&chart);
    return is_done;
}
