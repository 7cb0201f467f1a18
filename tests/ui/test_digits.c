/* Slider scales, figures, the plots' series and the walk's sentences. */
#include "io/file_testing.h"
#include "ui/digits.h"
#include "ui/views/narration.h"
#include "ui/views/plot_series.h"
#include "ui/views/slider_scale.h"

#include <string.h>

static void check_scale(const Setting *setting) {
    assert_true(slider_value(setting, 0) == setting->slider.low);
    assert_true(slider_value(setting, 1) == setting->slider.high);
    const bool coarse = setting->kind == SETTING_INTEGER;
    double previous = setting->slider.low;
    for (int i = 1; i <= 1000; i++) {
        const double position = i / 1000.0, value = slider_value(setting, position);
        assert_true(value >= previous && value <= setting->slider.high);
        /* The knob stays under the pointer. */
        assert_true(coarse || fabs(slider_position(setting, value) - position) < 0.02);

        Settings settings = settings_default();
        char text[BOIDS_VALUE_SIZE];
        setting_store_number(setting, value, &settings);
        setting_format(setting, &settings, text);
        if (!coarse && strlen(text) > 6) fail_msg("%s: %s is not round", setting->name, text);
        previous = value;
    }
}

static void check_nudges(const Setting *setting, int direction) {
    const Bounds slider = setting->slider;
    double value = (double)(float)(direction > 0 ? slider.low : slider.high);
    const double end = (double)(float)(direction > 0 ? slider.high : slider.low);
    for (int presses = 0; value != end; presses++) {
        const double next = slider_nudge(setting, value, direction);
        assert_true((next - value) * direction > 0 && presses < 160);
        value = next;
    }
    assert_true(slider_nudge(setting, value, direction) == value);
}

static void every_slider_gives_round_values_from_end_to_end(void **state) {
    (void)state;
    int sliders = 0;
    for (size_t i = 0; i < setting_count(); i++) {
        const Setting *setting = setting_at(i);
        if (setting->slider.high <= setting->slider.low) continue;
        sliders++;
        check_scale(setting);
        check_nudges(setting, 1);
        check_nudges(setting, -1);
    }
    assert_true(sliders > 20);
}

static void the_count_slider_is_logarithmic_from_none_to_a_million(void **state) {
    (void)state;
    const Setting *count = setting_find("flock.count", NULL);
    assert_true(slider_value(count, 0) == 0 && slider_value(count, 1) == 1e6);
    assert_in_range((int)slider_value(count, 0.5), 1000, 10000);
    assert_true(slider_position(count, 1e7) == 1);
    assert_true(slider_nudge(count, 1e7, 1) == 1e7);
    assert_true((float)slider_nudge(setting_find("cohesion.weight", NULL), 1, 1) == 1.05F);
}

static void figures_read_at_a_glance(void **state) {
    (void)state;
    const Digits found[] = {
        digits_whole(0),         digits_whole(999.6),    digits_whole(-1234567),
        digits_rounded(0.12549), digits_rounded(1440.2), digits_large(999999),
        digits_large(2248500),   digits_large(999999e6), digits_duration(0.000424),
        digits_duration(0.1234), digits_duration(2.54)};
    const char *expected[] = {"0",       "1,000",   "-1,234,567",   "0.125",
                              "1,440",   "999,999", "2.25 million", "1 trillion",
                              "0.42 ms", "123 ms",  "2.5 s"};
    for (size_t i = 0; i < COUNT_OF(found); i++) assert_string_equal(found[i].text, expected[i]);
}

static void a_trace_keeps_the_latest_half_minute_and_starts_over_with_time(void **state) {
    (void)state;
    static PlotSeries series;
    for (int i = 0; i <= 1000; i++) plot_series_add(&series, (PlotSample){.seconds = i / 64.0});
    assert_int_equal(series.count, PLOT_CAPACITY);
    for (int i = 20; i <= 100; i++) plot_series_add(&series, (PlotSample){.seconds = i});
    assert_int_equal(series.count, PLOT_SECONDS + 1);
    assert_true(series.samples[0].seconds == 70);
    plot_series_add(&series, (PlotSample){.seconds = 0});
    assert_int_equal(series.count, 1);
}

static void the_walk_tells_the_inspected_figures_in_each_model(void **state) {
    (void)state;
    static Inspection inspection = {.radii = {16, 30, 50},
                                    .nearest_distance = INFINITY,
                                    .other_count = 1499,
                                    .candidate_count = 41,
                                    .neighbor_counts = {1, 7, 0},
                                    .forces = {{300, 400, 0}}};
    Settings settings = settings_default();
    assert_mentions(narrate(&settings, &inspection, WALK_CELLS).text,
                    "41 of the 1,499 other boids");
    assert_mentions(narrate(&settings, &inspection, WALK_SEPARATION).text,
                    "the 1 boid within 16 units, with a force of 500");
    assert_mentions(narrate(&settings, &inspection, WALK_COHESION).text, "no boid");
    settings.flock.model = MODEL_VICSEK;
    assert_mentions(narrate(&settings, &inspection, WALK_ALIGNMENT).text,
                    "heading with that of the 7 boids");
    settings.flock.model = MODEL_COUZIN;
    assert_mentions(narrate(&settings, &inspection, WALK_ALIGNMENT).text,
                    "getting away comes first");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_slider_gives_round_values_from_end_to_end),
        cmocka_unit_test(the_count_slider_is_logarithmic_from_none_to_a_million),
        cmocka_unit_test(figures_read_at_a_glance),
        cmocka_unit_test(a_trace_keeps_the_latest_half_minute_and_starts_over_with_time),
        cmocka_unit_test(the_walk_tells_the_inspected_figures_in_each_model),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
