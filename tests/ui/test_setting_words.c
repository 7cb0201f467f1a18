#include "support/testing.h"
#include "ui/views/setting_words.h"

#include <string.h>

static void values_have_only_the_digits_that_are_worth_reading(void **state) {
    (void)state;
    static const char *const CASES[][3] = {{"flock.field_of_view", "63.98219", "64"},
                                           {"cohesion.weight", "0.5635", "0.56"},
                                           {"cohesion.weight", "0.125", "0.125"},
                                           {"cohesion.weight", "1.2345", "1.23"},
                                           {"display.speed", "0.0625", "0.0625"},
                                           {"camera.yaw", "-123.45", "-123"},
                                           {"world.depth", "1234.567", "1,235"},
                                           {"world.size", "1280.3x7.777", "1,280 \u00D7 7.78"},
                                           {"flock.count", "20000", "20,000"},
                                           {"flock.seed", "20000", "20000"},
                                           {"flock.nearest", "all", "all"},
                                           {"world.edges", "steer", "steer"}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const Setting *setting = setting_find(CASES[i][0], NULL);
        Settings settings = settings_default();
        assert_true(setting_parse(setting, span_of(CASES[i][1]), &settings, &(Problem){""}));
        assert_string_equal(setting_digits(setting, &settings).text, CASES[i][2]);
    }
}

static void each_setting_has_a_title_of_its_own_in_plain_words(void **state) {
    (void)state;
    for (size_t i = 0; i < setting_count(); i++) {
        const Words title = setting_title(setting_at(i));
        assert_null(strpbrk(title.text, "._"));
        for (size_t j = 0; j < i; j++)
            assert_string_not_equal(title.text, setting_title(setting_at(j)).text);
    }
}

static void a_message_gets_titles_for_names(void **state) {
    (void)state;
    Problem problem = {
        "life.enabled: lower world.margin_force or species.1.cohesion.weight, not x.y"};
    titles_for_names(&problem);
    assert_string_equal(problem.text,
                        "Life: lower world margin force or species 2 cohesion weight, not x.y");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(values_have_only_the_digits_that_are_worth_reading),
        cmocka_unit_test(each_setting_has_a_title_of_its_own_in_plain_words),
        cmocka_unit_test(a_message_gets_titles_for_names),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
