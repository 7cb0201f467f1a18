#include "base/numeral.h"
#include "io/file_testing.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static void real_numbers_are_read_as_people_write_them(void **state) {
    (void)state;
    static const struct {
        const char *text;
        float value;
    } cases[] = {{"1.5", 1.5F},
                 {"1,5", 1.5F},
                 {" +1.5\t", 1.5F},
                 {".5", 0.5F},
                 {"5.", 5},
                 {"0,125", 0.125F},
                 {"1.125", 1.125F},
                 {"1234,500", 1234.5F},
                 {"1,234.5", 1234.5F},
                 {"1.234,5", 1234.5F},
                 {"1 234,5", 1234.5F},
                 {"1\u202F234,5", 1234.5F},
                 {"1'234.5", 1234.5F},
                 {"1,000,000", 1e6F},
                 {"1.000.000", 1e6F},
                 {"\u22122,5", -2.5F},
                 {"1,5E+02", 150},
                 {"1,250e1", 12.5F},
                 {"25e-1", 2.5F},
                 {"\u00A0007\u00A0", 7}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        float value = 0;
        Problem problem;
        if (!numeral_parse_float(span_of(cases[i].text), -1e6F, 1e6F, &value, &problem)) {
            fail_msg("%s", problem.text);
        }
        if (value != cases[i].value) fail_msg("%s gave %g", cases[i].text, (double)value);
    }
}

static void what_is_no_number_is_refused(void **state) {
    (void)state;
    static const char *const texts[] = {"",    "-",   ".",     "nan",  "inf",       "0x10",
                                        "1e",  "1 2", "1,2,3", "1..2", "12,34.5",   "1e99",
                                        "5px", "--1", "50%",   "1 ,5", "0,000,001", "1e1.5"};
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        float value = 0;
        Problem problem;
        if (numeral_parse_float(span_of(texts[i]), -1e30F, 1e30F, &value, &problem)) {
            fail_msg("%s gave %g", texts[i], (double)value);
        }
    }
}

static void counts_may_be_grouped_or_scientific(void **state) {
    (void)state;
    static const char *const texts[] = {"10000", "10,000", "10 000",  "10_000",
                                        "1e4",   "1E+04",  "10000.0", "10.000,0"};
    uint64_t value = 0;
    Problem problem;
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        assert_true(numeral_parse_whole(span_of(texts[i]), 0, 10000, &value, &problem));
        assert_int_equal(value, 10000);
    }
    assert_true(
        numeral_parse_whole(span_of("18446744073709551615"), 0, UINT64_MAX, &value, &problem));
    assert_int_equal(value, UINT64_MAX);

    static const char *const wrong[] = {"18446744073709551616", "1e20", "-1", "1.5", "1,5"};
    for (size_t i = 0; i < COUNT_OF(wrong); i++) {
        assert_false(numeral_parse_whole(span_of(wrong[i]), 0, UINT64_MAX, &value, &problem));
    }
}

static void a_number_with_two_readings_is_refused_with_both(void **state) {
    (void)state;
    float real = 0;
    uint64_t whole = 0;
    Problem problem;
    assert_false(numeral_parse_float(span_of("1,500"), 0, 1e6F, &real, &problem));
    assert_string_equal(problem.text, "\"1,500\" can be read in two ways; write 1500 or 1.5");
    assert_false(numeral_parse_whole(span_of("10.000"), 0, 100000, &whole, &problem));
    assert_string_equal(problem.text, "\"10.000\" can be read in two ways; write 10000 or 10");
}

/* The C library is the judge of both directions. */
static void assert_round_trip(float value) {
    const FloatText text = float_text(value);
    const float by_library = strtof(text.text, NULL);
    float by_us = 0;
    assert_true(number_parse_float(text.text, &by_us));
    assert_memory_equal(&by_library, &value, sizeof value);
    assert_memory_equal(&by_us, &value, sizeof value);
}

static void floats_come_back_to_the_same_bits(void **state) {
    (void)state;
    uint64_t seed = 1;
    for (int i = 0; i < 100000; i++) assert_round_trip(draw_float(&seed, i % 2 ? 2000 : 3e38F));
    for (int power = -149; power <= 127; power++) {
        const float value = ldexpf(1, power);
        assert_round_trip(value);
        assert_round_trip(nextafterf(value, 0));
        assert_round_trip(-nextafterf(value, INFINITY));
    }
    assert_round_trip(-0.0F);
    assert_string_equal(float_text(0.1F).text, "0.1");
    assert_string_equal(float_text(-1280).text, "-1280");
}

static void text_next_to_a_tie_is_rounded_once(void **state) {
    (void)state;
    uint64_t seed = 2;
    for (int i = 0; i < 100000; i++) {
        const float low = 1 + (float)draw_below(&seed, 1U << 26) * 0x1p-23F;
        char text[NUMBER_TEXT_SIZE];
        number_format(((double)low + (double)nextafterf(low, INFINITY)) / 2, 15, text);
        float value = 0;
        assert_true(number_parse_float(text, &value));
        if (value != strtof(text, NULL)) fail_msg("%s", text);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(real_numbers_are_read_as_people_write_them),
        cmocka_unit_test(what_is_no_number_is_refused),
        cmocka_unit_test(counts_may_be_grouped_or_scientific),
        cmocka_unit_test(a_number_with_two_readings_is_refused_with_both),
        cmocka_unit_test(floats_come_back_to_the_same_bits),
        cmocka_unit_test(text_next_to_a_tie_is_rounded_once)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
