#include "base/utf8.h"
#include "canvas/text.h"
#include "render/studio.h"

#include <stdio.h>
#include <string.h>

static int open_fonts(void **state) {
    Problem problem;
    *state = fonts_open(NULL, &problem);
    if (!*state) print_error("%s\n", problem.text);
    return !*state;
}

static int close_fonts(void **state) {
    fonts_close(*state);
    return 0;
}

static Blot drawn(Fonts *fonts, TextStyle style, const char *text) {
    Canvas canvas;
    assert_true(canvas_create(&canvas, 400, 100));
    const float width = text_draw(&canvas, fonts, style, (Point){10, 10}, text, 0xFFFFFFFF);
    assert_close(width, text_width(fonts, style, text), 0);
    const Blot blot = blot_in(&canvas, EVERYWHERE, COLOR_OPAQUE, 0xFFFFFFFF);
    canvas_free(&canvas);
    return blot;
}

static void capitals_are_centered_in_the_measured_line(void **state) {
    for (int scale = 2; scale >= 1; scale--) {
        fonts_set_scale(*state, (float)scale);
        for (TextStyle style = 0; style < TEXT_STYLE_COUNT; style++) {
            const Box ink = drawn(*state, style, "THE HEN").bounds;
            assert_close(ink.top + ink.bottom, 20 + text_line_height(*state, style), 3);
            assert_close(ink.left, 10, 3);
            assert_close(ink.right, 10 + text_width(*state, style, "THE HEN"), 3 * scale);
        }
    }
}

static void scale_and_weight_show(void **state) {
    const float area = drawn(*state, TEXT_BODY, "Cohesion").area;
    assert_true(drawn(*state, TEXT_BOLD, "Cohesion").area > 1.15F * area);
    fonts_set_scale(*state, 2);
    assert_close(drawn(*state, TEXT_BODY, "Cohesion").area / area, 4, 0.6F);
    fonts_set_scale(*state, 1);
}

static void the_cache_never_mixes_lines_up(void **state) {
    const float area = drawn(*state, TEXT_BODY, "1,500 boids").area;
    for (int i = 0; i < 6000; i++) {
        char text[16];
        snprintf(text, sizeof text, "%d", i);
        assert_true(text_width(*state, TEXT_BODY, text) < 45);
    }
    assert_close(drawn(*state, TEXT_BODY, "1,500 boids").area, area, 0);
}

static void fitting_keeps_characters_whole(void **state) {
    const char *text = "\xC3\xA9\xC3\xA9\xC3\xA9\xC3\xA9";
    const float two = text_width(*state, TEXT_BODY, "\xC3\xA9\xC3\xA9");
    assert_int_equal(text_fit(*state, TEXT_BODY, text, two + 2), 4);
    assert_int_equal(text_fit(*state, TEXT_BODY, text, two - 1), 2);
    assert_int_equal(text_fit(*state, TEXT_BODY, text, 0), 0);
    assert_int_equal(text_fit(*state, TEXT_BODY, text, 1000), 8);
}

static void any_bytes_can_be_drawn(void **state) {
    assert_close(drawn(*state, TEXT_BODY, "").area, 0, 0);
    assert_close(drawn(*state, TEXT_BODY, "\n\t").area, 0, 0);
    char text[3 * MAX_TEXT_BYTES] = {0};
    memset(text, 0xFF, sizeof text - 1);
    assert_true(drawn(*state, TEXT_BODY, text).area > 0);

    char clean[UTF8_CLEAN_SIZE(7)];
    utf8_clean("\xE9t\n\xC3\xA9\xE2\x82", 7, clean);
    assert_string_equal(clean, "\xEF\xBF\xBDt \xC3\xA9\xEF\xBF\xBD\xEF\xBF\xBD");
}

static void a_bad_font_file_is_named_with_the_mend(void **state) {
    (void)state;
    const char *const paths[] = {"no such font.ttf", __FILE__, "."};
    for (size_t i = 0; i < COUNT_OF(paths); i++) {
        Problem problem;
        assert_null(fonts_open(paths[i], &problem));
        assert_non_null(strstr(problem.text, paths[i]));
        assert_non_null(strstr(problem.text, "--font"));
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(capitals_are_centered_in_the_measured_line),
        cmocka_unit_test(scale_and_weight_show),
        cmocka_unit_test(the_cache_never_mixes_lines_up),
        cmocka_unit_test(fitting_keeps_characters_whole),
        cmocka_unit_test(any_bytes_can_be_drawn),
        cmocka_unit_test(a_bad_font_file_is_named_with_the_mend),
    };
    return cmocka_run_group_tests(tests, open_fonts, close_fonts);
}
