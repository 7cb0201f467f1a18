/* Boids have the colors that the legend says, and those can be told apart. */
#include "render/colormap.h"
#include "render/studio.h"

static Color color_of(Studio *studio, BoidsBoid boid) {
    studio_put(studio, &boid, 1);
    studio_draw(studio, 1);
    return pixel_at(&studio->canvas, (int)boid.x, (int)boid.y);
}

static void assert_legend_says(const Studio *studio, Color seen, float position) {
    assert_in_range(color_gap(seen, colormap_color(world_settings(studio->world), position)), 0, 6);
}

static void headings_match_the_legend(void **state) {
    (void)state;
    Studio studio = studio_open("display.color=heading");
    for (int step = 0; step < 40; step++) {
        const float turns = (float)step / 40;
        const BoidsBoid boid = {0, 200, 150, 90 * cosf(turns * TURN), 90 * sinf(turns * TURN), 0};
        assert_legend_says(&studio, color_of(&studio, boid), turns);
    }
    studio_close(&studio);
}

static void speeds_match_the_legend(void **state) {
    (void)state;
    Studio studio = studio_open("display.color=speed flock.min_speed=50 flock.max_speed=150");
    const ColorRange range = colormap_range(world_settings(studio.world));
    assert_close(range.low, 50, 0);
    assert_close(range.high, 150, 0);
    for (int speed = 0; speed <= 200; speed += 25) {
        const Color seen = color_of(&studio, (BoidsBoid){0, 200, 150, 0, (float)speed, 0});
        assert_legend_says(&studio, seen, (float)(speed - 50) / 100);
    }
    studio_close(&studio);
}

static void crowds_match_the_legend(void **state) {
    (void)state;
    Studio studio = studio_open("display.color=density");
    const WorldView view = world_view(studio.world);
    /* The middle of a cell, where all of a heap counts. */
    const Point heap = {2.5F * STUDIO_WIDTH / (float)view.columns,
                        2.5F * view.size.height / (float)view.rows};
    BoidsBoid boids[100];
    for (uint32_t i = 0; i < 100; i++) boids[i] = (BoidsBoid){i, heap.x, heap.y, 100, 0, 0};
    const size_t counts[] = {1, 10, 100};
    for (size_t i = 0; i < 3; i++) {
        studio_put(&studio, boids, counts[i]);
        studio_draw(&studio, 1);
        assert_legend_says(&studio, pixel_at(&studio.canvas, (int)heap.x, (int)heap.y),
                           (float)i / 2);
    }
    studio_close(&studio);
}

static void species_take_the_chosen_colors_and_then_the_palette(void **state) {
    (void)state;
    Studio studio = studio_open("display.color=species display.species_colors=FFA5CC");
    assert_int_equal(color_of(&studio, (BoidsBoid){0, 200, 150, 90, 0, 0}), 0xFFFFA5CC);
    const Color last = color_of(&studio, (BoidsBoid){0, 200, 150, 90, 0, 7});
    assert_int_equal(last, colormap_species_color(world_settings(studio.world), 7));
    studio_close(&studio);
}

static float linear(Color color, int shift) {
    return powf(((float)(color >> shift & 0xFF) / 255 + 0.055F) / 1.055F, 2.4F);
}

static float luminance(Color color) {
    return 0.2126F * linear(color, 16) + 0.7152F * linear(color, 8) + 0.0722F * linear(color, 0);
}

/* The ratio by which WCAG judges legibility. */
static float contrast(Color a, Color b) {
    const float ratio = (luminance(a) + 0.05F) / (luminance(b) + 0.05F);
    return greater(ratio, 1 / ratio);
}

static void text_and_marks_are_legible_in_every_theme(void **state) {
    (void)state;
    for (Background background = 0; background <= BACKGROUND_OCEAN; background++) {
        const Theme *theme = theme_of(background);
        const Color texts[] = {theme->text, theme->text_dim, theme->accent, theme->warning,
                               theme->danger};
        for (size_t i = 0; i < COUNT_OF(texts); i++)
            assert_true(contrast(texts[i], theme->panel) >= 4.5F);
        assert_true(contrast(theme->on_accent, theme->accent) >= 4.5F);
        assert_true(contrast(theme->boid, theme->ground_top) >= 4.5F);
        assert_true(contrast(theme->boid, theme->ground_bottom) >= 4.5F);
        for (Force force = 0; force < force_count(); force++) {
            assert_true(contrast(force_color(theme, force), theme->panel) >= 3);
        }
    }
}

/* What is left of a color without its red-green axis: roughly the lightness and the blueness that
 * someone sees whose cones take `red` of their signal from red light. */
static Point without_red_green(Color color, float red) {
    const float warm = cbrtf(red * linear(color, 16) + (1 - red) * linear(color, 8));
    return (Point){warm, (cbrtf(linear(color, 0)) - warm) / 2};
}

static void species_stay_apart_without_red_and_green(void **state) {
    (void)state;
    const float reds[] = {0.11F, 0.29F}; /* protanopia, deuteranopia */
    for (Background background = BACKGROUND_DARK; background <= BACKGROUND_LIGHT; background++) {
        const Settings settings = {.display.background = background};
        for (uint32_t pair = 0; pair < MAX_SPECIES * MAX_SPECIES; pair++) {
            const uint32_t a = pair / MAX_SPECIES, b = pair % MAX_SPECIES;
            for (size_t i = 0; i < COUNT_OF(reds) && a < b; i++) {
                const Point first =
                    without_red_green(colormap_species_color(&settings, a), reds[i]);
                const Point second =
                    without_red_green(colormap_species_color(&settings, b), reds[i]);
                if (point_length(point_between(first, second)) < 0.09F)
                    fail_msg("species %u and %u look alike on ground %d", a, b, (int)background);
            }
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(headings_match_the_legend),
        cmocka_unit_test(speeds_match_the_legend),
        cmocka_unit_test(crowds_match_the_legend),
        cmocka_unit_test(species_take_the_chosen_colors_and_then_the_palette),
        cmocka_unit_test(text_and_marks_are_legible_in_every_theme),
        cmocka_unit_test(species_stay_apart_without_red_and_green),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
