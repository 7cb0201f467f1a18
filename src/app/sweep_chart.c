#include "app/sweep_chart.h"

#include "base/compare.h"
#include "ui/views/setting_words.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

/* There are this many colors for curves. */
enum { MOST_CURVES = 8 };

/* Titles */

static ChartText with_unit(const char *name, const char *unit) {
    ChartText title;
    snprintf(title.text, sizeof title.text, "%s", name);
    if (!unit) return title;
    const bool is_angle = strncmp(unit, "\u00B0", strlen("\u00B0")) == 0,
               is_length = unit[0] == 'u';
    snprintf(title.text, sizeof title.text, "%.96s (%s%.16s)", name,
             is_angle    ? "degrees"
             : is_length ? "units"
                         : "",
             unit + (is_angle ? strlen("\u00B0") : is_length));
    return title;
}

static ChartText axis_title(const Setting *setting, ChartUse use) {
    return with_unit(use == CHART_FOR_REPORT ? setting->name
                                             : capitalized(setting_title(setting)).text,
                     setting->unit);
}

static Quantity quantity_of(Observable observable) {
    return observable.measure == MEASURE_COUNT ? QUANTITY_NUMBER
                                               : measure_info(observable.measure)->quantity;
}

static ChartText measure_title(Observable observable, ChartUse use) {
    const Quantity quantity = quantity_of(observable);
    return with_unit(use == CHART_FOR_REPORT ? observable_name(observable).text
                                             : measure_info(observable.measure)->label,
                     quantity == QUANTITY_LENGTH  ? "u"
                     : quantity == QUANTITY_SPEED ? "u/s"
                                                  : NULL);
}

/* Axes */

typedef struct Placed {
    double value; /* first, for compare_doubles() */
    uint32_t index;
} Placed;

/* Whether the values, which rise, are nearer to even steps in their logarithms. */
static bool suits_log(const double *values, uint32_t count) {
    const double low = values[0], high = values[count - 1], middle = values[count / 2];
    const uint32_t place = count / 2;
    if (count < 3 || low <= 0 || high < 10 * low) return false;
    const double share = (double)place / (count - 1);
    return fabs(log(middle / low) / log(high / low) - share) <
           fabs((middle - low) / (high - low) - share);
}

static bool sort_values(ChartAxis *shown, uint32_t *order) {
    Placed *placed = calloc(shown->count, sizeof *placed);
    if (!placed) return false;
    for (uint32_t i = 0; i < shown->count; i++) placed[i] = (Placed){shown->values[i], i};
    qsort(placed, shown->count, sizeof *placed, compare_doubles);
    for (uint32_t i = 0; i < shown->count; i++) {
        shown->values[i] = placed[i].value;
        order[i] = placed[i].index;
    }
    free(placed);
    shown->is_log = suits_log(shown->values, shown->count);
    return true;
}

static bool name_values(ChartAxis *shown, const Axis *axis) {
    shown->names = calloc(shown->count, sizeof *shown->names);
    for (uint32_t i = 0; shown->names && i < shown->count; i++) {
        shown->values[i] = i;
        snprintf(shown->names[i].text, sizeof shown->names[i].text, "%s",
                 axis ? axis_text(axis, i).text : "all seeds");
    }
    return shown->names != NULL;
}

/* Carried values keep their order. Curves follow that, and a map has a cell for each in turn. */
static bool make_axis(SweepChart *chart, const Experiment *experiment, bool is_x, ChartUse use) {
    const size_t number = is_x ? chart->x_axis : chart->y_axis;
    const Axis *axis = number < experiment->axis_count ? &experiment->axes[number] : NULL;
    ChartAxis *shown = is_x ? &chart->chart.x : &chart->chart.y;
    shown->count = axis ? axis->count : 1;
    shown->values = calloc(shown->count, sizeof *shown->values);
    uint32_t *order = *(is_x ? &chart->x_order : &chart->y_order) =
        calloc(shown->count, sizeof *order);
    if (!shown->values || !order) return false;
    if (!axis) return name_values(shown, NULL);

    const Setting *setting = axis->setting;
    shown->title = axis_title(setting, use);
    shown->steps = setting->kind == SETTING_INTEGER                        ? STEPS_WHOLE
                   : setting->unit && strcmp(setting->unit, "\u00B0") == 0 ? STEPS_DEGREES
                                                                           : STEPS_DECIMAL;
    bool has_words = false;
    for (uint32_t i = 0; i < axis->count; i++) {
        order[i] = i;
        shown->values[i] = axis_number(axis, i);
        has_words |= isnan(shown->values[i]);
    }
    const bool is_carried = experiment->carries && number + 1 == experiment->axis_count;
    if (has_words || (is_carried && chart->chart.is_map)) return name_values(shown, axis);
    return is_carried || sort_values(shown, order);
}

/* The one with most values but `taken`, and the last of equals; axis_count if none has `least`. */
static size_t longest_axis(const Experiment *experiment, size_t taken, uint32_t least) {
    size_t longest = experiment->axis_count;
    for (size_t axis = 0; axis < experiment->axis_count; axis++) {
        if (axis == taken || experiment->axes[axis].count < least) continue;
        longest = axis;
        least = experiment->axes[axis].count;
    }
    return longest;
}

static uint32_t count_of(const Experiment *experiment, size_t axis) {
    const uint32_t count = axis < experiment->axis_count ? experiment->axes[axis].count : 1;
    assert(count > 0);
    return count;
}

/* A map has the setting that was swept first across it. */
static void choose_axes(SweepChart *chart, const Experiment *experiment, ChartUse use) {
    const size_t none = experiment->axis_count;
    const size_t x = experiment->carries ? none - 1 : longest_axis(experiment, none, 1),
                 y = longest_axis(experiment, x, 2);
    chart->chart.is_map =
        y != none && (use == CHART_FOR_WINDOW || count_of(experiment, y) > MOST_CURVES);
    const bool swaps = chart->chart.is_map && !experiment->carries && y < x;
    chart->x_axis = swaps ? y : x;
    chart->y_axis = swaps ? x : y;
    chart->panel_count =
        experiment_combinations(experiment) / count_of(experiment, x) / count_of(experiment, y);
}

bool sweep_chart_create(SweepChart *chart, const Experiment *experiment, size_t measure,
                        ChartUse use) {
    *chart = (SweepChart){
        .chart = {.measure = measure_title(experiment->measures.observables[measure], use),
                  .range = {0, 1},
                  .reference = (double)NAN},
        .measure = measure};
    choose_axes(chart, experiment, use);
    const size_t cells = experiment_combinations(experiment) / chart->panel_count;
    chart->chart.means = calloc(cells, sizeof *chart->chart.means);
    chart->chart.errors = calloc(cells, sizeof *chart->chart.errors);
    return chart->chart.means && chart->chart.errors && make_axis(chart, experiment, true, use) &&
           make_axis(chart, experiment, false, use);
}

void sweep_chart_free(SweepChart *chart) {
    void *const arrays[] = {chart->chart.means,    chart->chart.errors,  chart->chart.x.values,
                            chart->chart.y.values, chart->chart.x.names, chart->chart.y.names,
                            chart->x_order,        chart->y_order};
    for (size_t i = 0; i < sizeof arrays / sizeof *arrays; i++) free(arrays[i]);
    *chart = (SweepChart){.panel_count = 0};
}

/* Values */

uint32_t sweep_chart_combination(const SweepChart *chart, const Experiment *experiment,
                                 uint32_t panel, uint32_t column, uint32_t row) {
    uint32_t combination = 0, stride = 1;
    for (size_t axis = experiment->axis_count; axis-- > 0; stride *= experiment->axes[axis].count) {
        if (axis == chart->x_axis || axis == chart->y_axis) {
            combination +=
                stride * (axis == chart->x_axis ? chart->x_order[column] : chart->y_order[row]);
        } else {
            combination += stride * (panel % experiment->axes[axis].count);
            panel /= experiment->axes[axis].count;
        }
    }
    return combination;
}

/* A measure with limits of its own gets those. Others start at 0 unless they stay far from it. */
static Bounds find_range(const SweepChart *chart, const Results *results) {
    const Quantity quantity = quantity_of(results->experiment.measures.observables[chart->measure]);
    if (quantity <= QUANTITY_COSINE) return (Bounds){quantity == QUANTITY_COSINE ? -1 : 0, 1};
    Bounds range = {chart->chart.reference, chart->chart.reference};
    for (uint32_t i = 0; i < experiment_combinations(&results->experiment); i++) {
        const Estimate estimate = results_estimate(results, i, FIELD_MEASURES + chart->measure);
        const double reach = chart->chart.is_map || isnan(estimate.error) ? 0 : estimate.error;
        range = (Bounds){fmin(range.low, estimate.mean - reach),
                         fmax(range.high, estimate.mean + reach)};
    }
    if (!(range.high > 0)) return (Bounds){0, 1};
    if (range.high - range.low < 1e-4 * range.high) return (Bounds){0, 1.25 * range.high};
    return (Bounds){range.low > range.high / 3 ? range.low : fmin(range.low, 0), range.high};
}

void sweep_chart_fill(SweepChart *chart, const Results *results, uint32_t panel) {
    Chart *shown = &chart->chart;
    for (uint32_t cell = 0; cell < shown->x.count * shown->y.count; cell++) {
        const uint32_t combination = sweep_chart_combination(
            chart, &results->experiment, panel, cell % shown->x.count, cell / shown->x.count);
        const Estimate estimate =
            results_estimate(results, combination, FIELD_MEASURES + chart->measure);
        shown->means[cell] = estimate.mean;
        shown->errors[cell] = estimate.error;
    }
    shown->range = find_range(chart, results);
}
