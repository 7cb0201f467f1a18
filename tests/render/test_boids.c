/* Where and how boids, predators and obstacles appear. */
#include "render/studio.h"

static void put_one(Studio *studio, float x, float y, float vx, float vy) {
    studio_put(studio, &(BoidsBoid){7, x, y, vx, vy, 0}, 1);
}

/* A triangle's weight lies a sixth of its length behind its middle. */
static Point seen_heading(const Studio *studio, Vector position) {
    return point_between(studio_blot(studio, EVERYWHERE).center, (Point){position.x, position.y});
}

static void an_empty_world_is_bare_ground(void **state) {
    (void)state;
    Studio studio = studio_open("");
    studio_draw(&studio, 1);
    assert_true(box_is_empty(studio_blot(&studio, EVERYWHERE).bounds));
    studio_close(&studio);
}

static void a_triangle_points_along_its_velocity(void **state) {
    (void)state;
    Studio studio = studio_open("");
    for (int step = 0; step < 24; step++) {
        const Point heading = {cosf((float)step * TURN / 24), sinf((float)step * TURN / 24)};
        const Vector position = {200.3F, 140 + (float)step * 0.7F};
        put_one(&studio, position.x, position.y, 100 * heading.x, 100 * heading.y);
        studio_draw(&studio, 1);
        assert_close(studio_blot(&studio, EVERYWHERE).area, 100, 3);
        const Point seen = seen_heading(&studio, position);
        assert_close(seen.x, heading.x * 20 / 6, 0.25F);
        assert_close(seen.y, heading.y * 20 / 6, 0.25F);
    }
    studio_close(&studio);
}

static void shapes_differ_but_weigh_about_the_same(void **state) {
    (void)state;
    const char *const shapes[] = {"display.shape=triangle", "display.shape=dart",
                                  "display.shape=bird", "display.shape=fish", "display.shape=dot"};
    uint64_t hashes[COUNT_OF(shapes)];
    Studio studio = studio_open("display.boid_size=100");
    put_one(&studio, 200, 150, 60, -80);
    for (size_t i = 0; i < COUNT_OF(shapes); i++) {
        studio_set(&studio, shapes[i]);
        studio_draw(&studio, 1);
        assert_close(studio_blot(&studio, EVERYWHERE).area, 2500, 450);
        hashes[i] = picture_hash(&studio.canvas);
        for (size_t j = 0; j < i; j++) assert_int_not_equal(hashes[i], hashes[j]);
    }
    studio_close(&studio);
}

static void a_large_shape_is_whole_at_any_angle(void **state) {
    (void)state;
    const char *const shapes[] = {"display.shape=dart", "display.shape=bird", "display.shape=fish"};
    Studio studio = studio_open("display.boid_size=150");
    for (size_t i = 0; i < COUNT_OF(shapes); i++) {
        studio_set(&studio, shapes[i]);
        float first = 0;
        for (int step = 0; step < 30; step++) {
            put_one(&studio, 200, 150, cosf((float)step + 0.3F), sinf((float)step + 0.3F));
            studio_draw(&studio, 1);
            const float area = studio_blot(&studio, EVERYWHERE).area;
            if (step == 0) first = area;
            assert_close(area, first, 12);
        }
    }
    studio_close(&studio);
}

static void a_slow_tick_is_drawn_in_even_steps(void **state) {
    (void)state;
    Studio studio = studio_open("world.tick_rate=10 display.shape=dot");
    put_one(&studio, 100, 150, 100, 0);
    studio_run(&studio, 1);
    for (int step = 0; step <= 8; step++) {
        studio_draw(&studio, (float)step / 8);
        assert_close(studio_blot(&studio, EVERYWHERE).center.x, 100 + 1.25F * (float)step, 0.06F);
    }
    studio_close(&studio);
}

static void headings_turn_smoothly_between_slow_ticks(void **state) {
    (void)state;
    Studio studio = studio_open("world.tick_rate=10 flock.noise=30 display.boid_size=60 "
                                "flock.min_speed=20 flock.max_speed=20");
    put_one(&studio, 200, 150, 20, 0);
    studio_draw(&studio, 1);
    Point last = {1, 0};
    float turned = 0;
    for (int tick = 0; tick < 12; tick++) {
        studio_run(&studio, 1);
        for (int step = 1; step <= 8; step++) {
            studio_draw(&studio, (float)step / 8);
            const Vector3 position =
                frame_position(&studio.frame, flock_view_get(&studio.frame.view.boids, 0));
            const Point seen = point_unit(seen_heading(&studio, (Vector){position.x, position.y}));
            const float turn = point_length(point_between(last, seen));
            assert_close(turn, 0, 0.1F);
            turned += turn;
            last = seen;
        }
    }
    assert_true(turned > 2);
    studio_close(&studio);
}

static void a_boid_slides_across_the_seam_without_a_streak(void **state) {
    (void)state;
    Studio studio = studio_open("world.tick_rate=10");
    put_one(&studio, 395, 296, 100, 80);
    studio_run(&studio, 1);
    for (int step = 0; step <= 8; step++) {
        studio_draw(&studio, (float)step / 8);
        assert_close(studio_blot(&studio, EVERYWHERE).area, 100, 3);
        assert_close(studio_blot(&studio, (Rect){20, 0, 360, 300}).area, 0, 0);
    }
    studio_close(&studio);
}

static void a_bounce_is_drawn_off_the_wall(void **state) {
    (void)state;
    Studio studio = studio_open("world.tick_rate=10 world.edges=bounce");
    put_one(&studio, 396, 150, 100, 0);
    studio_run(&studio, 1);
    const float wanted[] = {396, 398.5F, 399, 396.5F, 394};
    for (int step = 0; step <= 4; step++) {
        studio_draw(&studio, (float)step / 4);
        assert_close(frame_position(&studio.frame, flock_view_get(&studio.frame.view.boids, 0)).x,
                     wanted[step], 0.01F);
        assert_close(studio_blot(&studio, (Rect){0, 0, 380, 300}).area, 0, 0);
    }
    studio_close(&studio);
}

static void a_narrow_world_has_a_border(void **state) {
    (void)state;
    Studio studio = studio_open("world.size=300x300");
    put_one(&studio, 1, 150, 100, 0);
    studio_draw(&studio, 1);
    const Theme *theme = studio_theme(&studio);
    assert_int_equal(pixel_at(&studio.canvas, 48, 150), theme->outside);
    assert_true(color_gap(pixel_at(&studio.canvas, 49, 20), theme->ground_top) > 20);
    assert_int_equal(pixel_at(&studio.canvas, 50, 20), theme->ground_top);
    assert_int_equal(pixel_at(&studio.canvas, 51, 150), theme->boid);
    studio_close(&studio);
}

static void nothing_is_drawn_outside_the_viewport(void **state) {
    (void)state;
    Studio studio =
        studio_open("flock.count=900 predators.count=9 display.trails=1 display.grid=on");
    studio.frame.camera.viewport = (Rect){33, 21, 201, 150};
    studio_run(&studio, 20);
    studio_draw(&studio, 0.5F);
    const Box drawn = blot_in(&studio.canvas, EVERYWHERE, COLOR_OPAQUE, 0xFFFFFFFF).bounds;
    assert_memory_equal(&drawn, (&(Box){33, 21, 234, 171}), sizeof drawn);
    studio_close(&studio);
}

static void the_automatic_size_suits_any_world(void **state) {
    (void)state;
    const char *const sizes[] = {"world.size=4x3", "world.size=400x300", "world.size=80000x60000"};
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        Studio studio = studio_open("display.boid_size=auto flock.count=10");
        studio_set(&studio, sizes[i]);
        studio_draw(&studio, 1);
        assert_close(frame_boid_pixels(&studio.frame), 4.5F, 2.1F);
        studio_close(&studio);
    }
}

static void a_predator_is_larger(void **state) {
    (void)state;
    Studio studio = studio_open("predators.count=1");
    studio_draw(&studio, 1);
    assert_true(studio_blot(&studio, EVERYWHERE).area > 250);
    studio_close(&studio);
}

static void obstacles_merge_and_cross_the_seam(void **state) {
    (void)state;
    Studio studio = studio_open("");
    const BoidsObstacle obstacles[] = {
        {0, 60, 0, 60, 30}, {150, 150, 150, 150, 40}, {150, 150, 300, 250, 12}};
    assert_int_equal(boids_set_obstacles(studio.world, obstacles, 3), BOIDS_OK);
    studio_draw(&studio, 1);
    const Theme *theme = studio_theme(&studio);
    assert_int_equal(pixel_at(&studio.canvas, 10, 60), theme->obstacle);
    assert_int_equal(pixel_at(&studio.canvas, 390, 60), theme->obstacle);
    assert_int_equal(pixel_at(&studio.canvas, 183, 172), theme->obstacle);
    assert_int_equal(pixel_at(&studio.canvas, 270, 230), theme->obstacle);
    assert_true(color_gap(pixel_at(&studio.canvas, 110, 150), theme->obstacle_rim) < 4);
    assert_int_equal(pixel_at(&studio.canvas, 108, 150), theme->ground_top);
    studio_close(&studio);
}

static void a_boid_is_11_units_long_and_a_predator_three_boids(void **state) {
    (void)state;
    Studio studio = studio_open("display.boid_size=auto world.size=1280x800 flock.count=1500");
    studio_draw(&studio, 1);
    assert_close(frame_boid_size(&studio.frame), 11, 0);
    studio_close(&studio);
    studio = studio_open("predators.count=1 display.shape=dart");
    studio_draw(&studio, 1);
    const Box bounds = studio_blot(&studio, EVERYWHERE).bounds;
    assert_close(hypotf((float)(bounds.right - bounds.left), (float)(bounds.bottom - bounds.top)),
                 3 * 20 * 1.25F, 12);
    studio_close(&studio);
}

/* Shapes are drawn two rows and four columns at a time, which a viewport need not be made of. */
static void no_ink_is_left_over_for_the_next_picture(void **state) {
    (void)state;
    for (int side = 0; side < 4; side++) {
        Studio studio = studio_open("flock.count=0");
        studio.frame.camera.viewport = (Rect){3, 1, (float)(200 + side), (float)(149 + side)};
        studio_draw(&studio, 1);
        const uint64_t bare = picture_hash(&studio.canvas);
        studio_set(&studio, "flock.count=900");
        studio_draw(&studio, 1);
        const uint64_t first = picture_hash(&studio.canvas);
        assert_int_not_equal(first, bare);
        studio_draw(&studio, 1);
        assert_int_equal(picture_hash(&studio.canvas), first);
        studio_close(&studio);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_empty_world_is_bare_ground),
        cmocka_unit_test(a_triangle_points_along_its_velocity),
        cmocka_unit_test(shapes_differ_but_weigh_about_the_same),
        cmocka_unit_test(a_large_shape_is_whole_at_any_angle),
        cmocka_unit_test(a_slow_tick_is_drawn_in_even_steps),
        cmocka_unit_test(headings_turn_smoothly_between_slow_ticks),
        cmocka_unit_test(a_boid_slides_across_the_seam_without_a_streak),
        cmocka_unit_test(a_bounce_is_drawn_off_the_wall),
        cmocka_unit_test(a_narrow_world_has_a_border),
        cmocka_unit_test(nothing_is_drawn_outside_the_viewport),
        cmocka_unit_test(the_automatic_size_suits_any_world),
        cmocka_unit_test(a_predator_is_larger),
        cmocka_unit_test(obstacles_merge_and_cross_the_seam),
        cmocka_unit_test(a_boid_is_11_units_long_and_a_predator_three_boids),
        cmocka_unit_test(no_ink_is_left_over_for_the_next_picture),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
