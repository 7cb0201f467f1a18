/* The table of settings, and numbers as text. */
#include "base/number.h"
#include "sim/settings/setting_table.h"
#include "sim/worlds.h"

#include <locale.h>
#include <math.h>
#include <string.h>

static void assert_reads_as(const char *name, const char *typed, const char *expected) {
    Settings settings = settings_default();
    Problem problem = {""};
    const Setting *setting = setting_find(name, &problem);
    assert_non_null(setting);
    if (typed && !setting_parse(setting, span_of(typed), &settings, &problem))
        fail_msg("%s", problem.text);
    char text[BOIDS_VALUE_SIZE];
    setting_format(setting, &settings, text);
    assert_string_equal(text, expected);
}

/* A scene that leaves a key out relies on these for ever. */
static void released_defaults_never_change(void **state) {
    (void)state;
    /* clang-format off */
    const char *const defaults[] = {
        "world.size", "auto", "world.edges", "wrap", "world.margin", "100",
        "world.margin_force", "1000", "world.tick_rate", "60",
        "flock.model", "reynolds", "flock.count", "1500", "flock.species", "1", "flock.seed", "1",
        "flock.spawn", "all", "flock.min_speed", "80", "flock.max_speed", "160",
        "flock.field_of_view", "240", "flock.noise", "4", "flock.turn_rate", "40",
        "separation.weight", "2", "separation.radius", "16", "separation.max_force", "250",
        "separation.falloff", "inverse", "separation.muted", "off",
        "alignment.weight", "0.8", "alignment.radius", "30", "alignment.max_force", "250",
        "alignment.falloff", "constant", "alignment.muted", "off",
        "cohesion.weight", "1", "cohesion.radius", "50", "cohesion.max_force", "250",
        "cohesion.falloff", "constant", "cohesion.muted", "off",
        "avoidance.weight", "3", "avoidance.radius", "60", "avoidance.max_force", "400",
        "predators.count", "0", "predators.speed", "260", "predators.fear_radius", "100",
        "predators.fear_weight", "6",
        "display.color", "heading", "display.species_colors", "auto", "display.shape", "triangle",
        "display.boid_size", "auto", "display.trails", "0", "display.background", "dark",
        "display.grid", "off", "display.checks", "off", "display.plots", "off",
        "world.depth", "0", "flock.nearest", "all", "flock.zone_sums", "raw",
        "flock.spawn_spread", "360", "predators.max_force", "auto",
        "roost.weight", "0", "roost.radius", "200", "roost.wander", "0", "roost.level", "0",
        "camera.mode", "world", "camera.yaw", "20", "camera.pitch", "14", "camera.zoom", "1",
        "camera.distance", "auto", "flock.spawn_shape", "square",
        "life.enabled", "off", "life.food", "180", "life.regrow_time", "15", "life.hunger", "0.1",
        "life.breed_time", "7", "life.lifespan", "45", "life.mutation", "0.1",
        "life.min_count", "500", "life.max_count", "2500", "predators.catch_radius", "30",
        "predators.catch_rate", "60", "predators.confusion", "0.4", "display.speed", "1",
        "wind.force", "0", "wind.heading", "0", "wind.gusts", "0", "wind.gust_size", "200",
        "wind.gust_time", "4", "flock.zones", "nested", "flock.noise_kind", "turn",
        "separation.others", "1", "alignment.others", "0", "cohesion.others", "0",
        "roost.x", "0.5", "roost.y", "0.5", "roost.z", "0.5", "guide.kind", "none",
        "guide.weight", "4", "guide.max_force", "250", "guide.heading", "0", "guide.x", "0.5",
        "guide.y", "0.5", "guide.z", "0.5", "guide.figure", "auto", "guide.radius", "60",
        "guide.spread", "0", "guide.speed", "100", "guide.trail", "0.25",
        "avoidance.heeds", "one"};
    /* clang-format on */
    size_t indexed = 0;
    for (size_t i = 0; i < setting_count(); i++) {
        const char *name = setting_at(i)->name;
        if (setting_at(i)->is_indexed)
            assert_reads_as(name, NULL,
                            strstr(name, ".name")    ? "auto"
                            : strstr(name, ".share") ? "1"
                                                     : "same");
        indexed += setting_at(i)->is_indexed;
    }
    assert_int_equal(COUNT_OF(defaults), 2 * (setting_count() - indexed));
    for (size_t i = 0; i < COUNT_OF(defaults); i += 2) {
        assert_reads_as(defaults[i], NULL, defaults[i + 1]);
    }
}

static void every_row_is_complete_and_has_a_value_of_its_own(void **state) {
    (void)state;
    for (size_t i = 0; i < setting_count(); i++) {
        const Setting *setting = setting_at(i);
        assert_ptr_equal(setting_find(setting->name, NULL), setting);
        assert_reads_as(setting->name, NULL, setting->default_text);
        assert_true(strlen(setting->label) > 0 && strlen(setting->help) > 10);
        assert_true(setting->slider.high <= setting->range.high + (setting->word != NULL));
        assert_true(setting->slider.high == 0 || setting->slider.low >= setting->range.low);
        for (size_t j = 0; j < i; j++) assert_int_not_equal(setting_at(j)->offset, setting->offset);
    }
}

static void any_legal_value_survives_being_written_and_read(void **state) {
    (void)state;
    Dice dice = {1};
    for (int round = 0; round < 200; round++) {
        for (size_t i = 0; i < setting_count(); i++) {
            const Setting *setting = setting_at(i);
            Settings written = settings_default();
            Settings read = written;
            const double high = setting->range.high / pow(10, roll_below(&dice, 9));
            roll_setting(&dice, setting, fmax(2, 1.1 * high), &written);
            assert_false(setting_equal(setting, &written, &read));
            char text[BOIDS_VALUE_SIZE];
            Problem problem;
            setting_format(setting, &written, text);
            assert_true(setting_parse(setting, span_of(text), &read, &problem));
            assert_true(setting_equal(setting, &written, &read));
        }
    }
}

static void values_are_read_as_people_type_them(void **state) {
    (void)state;
    assert_reads_as("Flock.COUNT", " 1e4 ", "10000");
    assert_reads_as("flock.seed", "4294967295", "4294967295");
    assert_reads_as("flock.spawn", "ALL", "all");
    assert_reads_as("flock.spawn", "-0", "0");
    assert_reads_as("cohesion.weight", "+.50", "0.5");
    assert_reads_as("world.edges", "Bounce", "bounce");
    assert_reads_as("world.size", "640 X 360.5", "640x360.5");
    assert_reads_as("world.size", "640×360", "640x360");
    assert_reads_as("cohesion.muted", "Yes", "on");
    assert_reads_as("display.species_colors", "#ffa5cc, 80FF25", "#FFA5CC #80FF25");
}

static void a_bad_value_is_refused_with_what_is_allowed(void **state) {
    (void)state;
    const char *const cases[][3] = {
        {"flock.count", "1.5", "a whole number from 0 to 10000000"},
        {"flock.count", "10000001", "10000001"},
        {"flock.seed", "4294967296", "to 4294967295"},
        {"flock.spawn", "-1", "all, or a number from 0 to 100000"},
        {"flock.noise", "nan", "a number from 0 to 360"},
        {"flock.noise", "", "flock.noise"},
        {"flock.noise", "4 5", "\"4 5\""},
        {"world.edges", "wrapp", "wrap, steer or bounce"},
        {"world.size", "0x0", "auto, or WxH with each side from 1 to 100000"},
        {"world.size", "100x", "WxH"},
        {"world.size", "100x100001", "WxH"},
        {"cohesion.muted", "2", "on or off"},
        {"display.species_colors", "#12345", "colors such as"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Settings defaults = settings_default();
        Settings settings = defaults;
        Problem problem = {""};
        const Setting *setting = setting_find(cases[i][0], NULL);
        assert_false(setting_parse(setting, span_of(cases[i][1]), &settings, &problem));
        if (!strstr(problem.text, cases[i][2])) fail_msg("the message is: %s", problem.text);
        assert_true(setting_equal(setting, &settings, &defaults));
    }
}

static void an_unknown_name_gets_a_suggestion_only_when_one_is_near(void **state) {
    (void)state;
    const char *const cases[][2] = {{"seperation.radius", "\"separation.radius\"?"},
                                    {"flock.maxspeed", "\"flock.max_speed\"?"},
                                    {"noise", "\"flock.noise\"?"},
                                    {"world.seed", "\"flock.seed\"?"},
                                    {"kitchen.sink", "--print-settings"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Problem problem = {""};
        assert_null(setting_find(cases[i][0], &problem));
        if (!strstr(problem.text, cases[i][1])) fail_msg("the message is: %s", problem.text);
    }
}

static void every_float_reads_back_to_the_same_bits(void **state) {
    (void)state;
    Dice dice = {2};
    for (int round = 0; round < 20000; round++) {
        const uint32_t bits = roll_below(&dice, UINT32_MAX);
        float value = 0;
        memcpy(&value, &bits, sizeof value);
        char text[NUMBER_TEXT_SIZE];
        if (round % 2) number_format((double)value, 9, text);
        if (round % 2 == 0) memcpy(text, float_text(value).text, sizeof text);
        float read = 0;
        assert_int_equal(number_parse_float(text, &read), isfinite(value) != 0);
        if (isfinite(value)) assert_memory_equal(&read, &value, sizeof read);
    }
}

static void assert_numbers_are_plain(void) {
    const char *const plain[] = {"0", "-0", "1.5", "100000", "0.000125", "1.5e-9", "1e+0", "3e38"};
    const char *const shortest[] = {"0", "-0", "1.5", "100000", "0.000125", "1.5e-9", "1", "3e38"};
    for (size_t i = 0; i < COUNT_OF(plain); i++) {
        float value = 0;
        char text[NUMBER_TEXT_SIZE];
        assert_true(number_parse_float(plain[i], &value));
        memcpy(text, float_text(value).text, sizeof text);
        assert_string_equal(text, shortest[i]);
    }
    const char *const refused[] = {
        "", ".", "-", "1,5", "1e", "e5", "0x10", "inf", " 1", "1.2.3", "1e999999999999999999999"};
    for (size_t i = 0; i < COUNT_OF(refused); i++) {
        assert_false(number_parse_double(refused[i], &(double){0}));
    }
}

static void numbers_are_plain(void **state) {
    (void)state;
    assert_numbers_are_plain();
}

static void numbers_are_plain_in_a_locale_with_a_decimal_comma(void **state) {
    (void)state;
    if (!setlocale(LC_ALL, "de_DE.ISO-8859-1")) skip();
    assert_numbers_are_plain();
    setlocale(LC_ALL, "C");
}

static void a_long_message_is_cut_between_characters(void **state) {
    (void)state;
    Problem problem = {""};
    for (int i = 0; i < PROBLEM_SIZE; i++) problem_set(&problem, "%sé", problem.text);
    assert_int_equal(strlen(problem.text), PROBLEM_SIZE - 2);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(released_defaults_never_change),
        cmocka_unit_test(every_row_is_complete_and_has_a_value_of_its_own),
        cmocka_unit_test(any_legal_value_survives_being_written_and_read),
        cmocka_unit_test(values_are_read_as_people_type_them),
        cmocka_unit_test(a_bad_value_is_refused_with_what_is_allowed),
        cmocka_unit_test(an_unknown_name_gets_a_suggestion_only_when_one_is_near),
        cmocka_unit_test(every_float_reads_back_to_the_same_bits),
        cmocka_unit_test(numbers_are_plain),
        cmocka_unit_test(numbers_are_plain_in_a_locale_with_a_decimal_comma),
        cmocka_unit_test(a_long_message_is_cut_between_characters),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
