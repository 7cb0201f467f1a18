#include "canvas/canvas.h"
#include "render/icon.h"
#include "render/studio.h"

#include <float.h>

#define BLACK 0xFF000000U
#define WHITE 0xFFFFFFFFU
#define HALF_TURN (TURN / 2)

enum { SIDE = 100 };

static int make_canvas(void **state) {
    static Canvas canvas;
    *state = &canvas;
    return !canvas_create(&canvas, SIDE, SIDE);
}

static int free_canvas(void **state) {
    canvas_free(*state);
    return 0;
}

/* Measures what was drawn, and wipes it. */
static Blot taken(const Canvas *canvas) {
    const Blot blot = blot_in(canvas, EVERYWHERE, BLACK, WHITE);
    canvas_clear(canvas, BLACK);
    return blot;
}

static void impossible_sizes_are_refused(void **state) {
    (void)state;
    Canvas canvas;
    assert_false(canvas_create(&canvas, 0, 10));
    assert_false(canvas_create(&canvas, 10, -1));
    assert_false(canvas_create(&canvas, MAX_CANVAS_SIDE + 1, 1));
}

static void whole_coordinates_are_sharp(void **state) {
    const Canvas *canvas = *state;
    canvas_rect(canvas, (Rect){10, 20, 30, 5}, WHITE);
    const Blot blot = taken(canvas);
    assert_close(blot.area, 150, 0);
    assert_memory_equal(&blot.bounds, (&(Box){10, 20, 40, 25}), sizeof(Box));

    canvas_outline(canvas, (Rect){10, 10, 20, 20}, 0, 1, WHITE);
    assert_int_equal(pixel_at(canvas, 10, 15), WHITE);
    assert_int_equal(pixel_at(canvas, 11, 15), BLACK);
    assert_close(taken(canvas).area, 76, 0);
}

static void translucent_colors_blend_and_stay_opaque(void **state) {
    const Canvas *canvas = *state;
    canvas_clear(canvas, 0xFF0000C8);
    canvas_rect(canvas, box_rect(canvas->clip), 0x40FF0000);
    assert_int_equal(pixel_at(canvas, 0, 0), 0xFF400096);
    assert_int_equal(pixel_at(canvas, 50, 50), 0xFF400096);
    canvas_clear(canvas, BLACK);
}

static void shapes_cover_their_true_area(void **state) {
    const Canvas *canvas = *state;
    uint64_t seed = 1;
    for (int round = 0; round < 40; round++) {
        const Point at = {random_between(&seed, 45, 55), random_between(&seed, 45, 55)};
        const float radius = random_between(&seed, 8, 20), angle = random_between(&seed, -7, 7);
        const float sweep = random_between(&seed, 0.5F, 6), disc = HALF_TURN * radius * radius;
        const Point end = point_along(at, (Point){cosf(angle), sinf(angle)}, 20);

        canvas_rect(canvas, (Rect){at.x, at.y, radius, 0.4F}, WHITE);
        assert_close(taken(canvas).area, radius * 0.4F, 0.1F);
        canvas_disc(canvas, at, radius, WHITE);
        const Blot blot = taken(canvas);
        assert_close(blot.area, disc, 1);
        assert_close(point_length(point_between(blot.center, at)), 0, 0.03F);
        canvas_ring(canvas, at, radius, 2, WHITE);
        assert_close(taken(canvas).area, TURN * radius * 2, 1.5F);
        canvas_line(canvas, at, end, 2 * radius, WHITE);
        assert_close(taken(canvas).area, disc + 40 * radius, 2);
        canvas_sector(canvas, (Sector){at, radius, angle, sweep}, WHITE);
        assert_close(taken(canvas).area, disc * sweep / TURN, 2);
        canvas_arc(canvas, (Sector){at, radius, angle, sweep}, 2, WHITE);
        assert_close(taken(canvas).area, radius * sweep * 2 + HALF_TURN, 2);
        canvas_rounded_rect(canvas, (Rect){at.x, at.y, 40, 40}, radius, WHITE);
        assert_close(taken(canvas).area, 1600 - 4 * radius * radius + disc, 1.5F);
    }
}

static void angles_run_clockwise_from_the_right(void **state) {
    const Canvas *canvas = *state;
    canvas_sector(canvas, (Sector){{50, 50}, 40, TURN / 4, 1}, WHITE);
    const Blot blot = taken(canvas);
    assert_close(blot.center.x, 50, 0.1F);
    assert_true(blot.center.y > 70);
}

static void polygons_may_be_concave_and_in_either_order(void **state) {
    const Canvas *canvas = *state;
    const Point one_way[] = {{10, 10}, {90, 50}, {10, 90}, {40, 50}};
    const Point other_way[] = {{40, 50}, {10, 90}, {90, 50}, {10, 10}};
    canvas_polygon(canvas, one_way, 4, WHITE);
    assert_int_equal(pixel_at(canvas, 20, 50), BLACK);
    assert_close(taken(canvas).area, 2000, 4);
    canvas_polygon(canvas, other_way, 4, WHITE);
    assert_close(taken(canvas).area, 2000, 4);
}

static void an_arrow_ends_at_its_tip(void **state) {
    const Canvas *canvas = *state;
    canvas_arrow(canvas, (Point){10, 50}, (Point){80, 50}, 4, WHITE);
    assert_int_equal(pixel_at(canvas, 66, 54), WHITE);
    assert_int_equal(pixel_at(canvas, 30, 54), BLACK);
    assert_in_range(taken(canvas).bounds.right, 80, 81);
}

static void a_thin_line_is_fainter(void **state) {
    const Canvas *canvas = *state;
    canvas_line(canvas, (Point){-5, 20.3F}, (Point){105, 20.3F}, 0.25F, WHITE);
    assert_close(taken(canvas).area, 25, 1);
}

static void a_vast_disc_has_its_edge_in_place(void **state) {
    const Canvas *canvas = *state;
    canvas_disc(canvas, (Point){50, 1000040}, 1000000, WHITE);
    assert_close(taken(canvas).area, 6000, 1);
}

static void draw_everything(const Canvas *canvas, const float v[6]) {
    const Point points[] = {{v[0], v[1]}, {v[2], v[3]}, {v[4], v[5]}};
    const Rect rect = {v[0], v[1], v[2], v[3]};
    const Sector sector = {points[0], v[2], v[3], v[4]};
    canvas_rect(canvas, rect, WHITE);
    canvas_outline(canvas, rect, v[4], v[5], WHITE);
    canvas_shadow(canvas, rect, v[4], v[5], WHITE);
    canvas_sector(canvas, sector, WHITE);
    canvas_arc(canvas, sector, v[5], WHITE);
    canvas_capsule_outline(canvas, points[0], points[1], v[4], v[5], WHITE);
    canvas_polyline(canvas, points, 3, v[5], WHITE);
    canvas_polygon(canvas, points, 3, WHITE);
    canvas_arrow(canvas, points[0], points[1], v[4], WHITE);
}

static void any_numbers_stay_within_the_clip(void **state) {
    const Canvas *canvas = *state;
    const float odd[] = {0,     -1,      1e-30F,   0.5F,     47,        55, 1e9F,
                         -1e9F, FLT_MAX, -FLT_MAX, INFINITY, -INFINITY, NAN};
    const size_t choices = COUNT_OF(odd);
    const Canvas clipped = canvas_clipped(canvas, (Rect){40, 45, 20, 15});
    uint64_t seed = 2;
    for (int round = 0; round < 4000; round++) {
        float values[6];
        for (size_t i = 0; i < 6; i++)
            values[i] = odd[(size_t)random_between(&seed, 0, (float)choices - 0.01F)];
        draw_everything(&clipped, values);
    }
    const Blot blot = taken(canvas);
    assert_memory_equal(&blot.bounds, &clipped.clip, sizeof(Box));
}

static void the_icon_has_clear_corners(void **state) {
    const Canvas *canvas = *state;
    icon_draw(canvas);
    assert_int_equal(pixel_at(canvas, 1, 1) >> 24, 0);
    assert_int_equal(pixel_at(canvas, 50, 10) >> 24, 0xFF);
    assert_true(color_gap(pixel_at(canvas, 68, 32), pixel_at(canvas, 50, 10)) > 100);
    canvas_clear(canvas, BLACK);
}

static void draw_card(const Canvas *canvas, Rect rect) {
    canvas_shadow(canvas, rect, 6, 7, 0x80FF0000);
    canvas_rounded_rect(canvas, rect, 6, 0x8000FF00);
    canvas_outline(canvas, rect, 6, 1, 0x800000FF);
}

/* A whole one is drawn from its upper left quarter, and one that is cut off pixel by pixel. */
static void a_card_is_the_same_whole_or_in_parts(void **state) {
    const Canvas *whole = *state;
    Canvas parts;
    assert_true(canvas_create(&parts, SIDE, SIDE));
    const Rect cards[] = {{20, 20, 60, 50},
                          {20, 20, 61, 51},
                          {20.5F, 20, 59, 3},
                          {20.25F, 20, 60, 50},
                          {20, 20, 1, 1}};
    for (size_t i = 0; i < sizeof cards / sizeof *cards; i++) {
        canvas_clear(&parts, BLACK);
        draw_card(whole, cards[i]);
        const Canvas left = canvas_clipped(&parts, (Rect){0, 0, 20, SIDE}),
                     right = canvas_clipped(&parts, (Rect){20, 0, SIDE, SIDE});
        draw_card(&left, cards[i]);
        draw_card(&right, cards[i]);
        assert_memory_equal(whole->pixels, parts.pixels, sizeof(Color) * SIDE * SIDE);
        canvas_clear(whole, BLACK);
    }
    canvas_free(&parts);
}

static void a_layer_laid_on_looks_like_drawing_in_place(void **state) {
    const Canvas *direct = *state;
    const Color grounds[] = {BLACK, WHITE, 0xFF20FF80};
    Canvas layer, under;
    assert_true(canvas_create(&layer, SIDE, SIDE));
    assert_true(canvas_create(&under, SIDE, SIDE));
    for (size_t i = 0; i < sizeof grounds / sizeof *grounds; i++) {
        canvas_clear(direct, grounds[i]);
        canvas_clear(&under, grounds[i]);
        canvas_clear(&layer, 0);
        for (int pass = 0; pass < 2; pass++) {
            draw_card(pass ? &layer : direct, (Rect){20, 20, 50, 50});
            canvas_shadow(pass ? &layer : direct, (Rect){50, 50, 30, 30}, 5, 15, WHITE);
        }
        canvas_overlay(&under, &layer);
        for (int at = 0; at < SIDE * SIDE; at++)
            assert_in_range(color_gap(under.pixels[at], direct->pixels[at]), 0, 2);
    }
    canvas_clear(direct, BLACK);
    canvas_free(&layer);
    canvas_free(&under);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(impossible_sizes_are_refused),
        cmocka_unit_test(whole_coordinates_are_sharp),
        cmocka_unit_test(translucent_colors_blend_and_stay_opaque),
        cmocka_unit_test(shapes_cover_their_true_area),
        cmocka_unit_test(angles_run_clockwise_from_the_right),
        cmocka_unit_test(polygons_may_be_concave_and_in_either_order),
        cmocka_unit_test(an_arrow_ends_at_its_tip),
        cmocka_unit_test(a_thin_line_is_fainter),
        cmocka_unit_test(a_vast_disc_has_its_edge_in_place),
        cmocka_unit_test(any_numbers_stay_within_the_clip),
        cmocka_unit_test(the_icon_has_clear_corners),
        cmocka_unit_test(a_card_is_the_same_whole_or_in_parts),
        cmocka_unit_test(a_layer_laid_on_looks_like_drawing_in_place),
    };
    return cmocka_run_group_tests(tests, make_canvas, free_canvas);
}
