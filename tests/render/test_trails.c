#include "render/studio.h"
#include "render/trails.h"

/* One small boid that flies to the right at 100 pixels a second, with a trail of a second. */
static Studio open_runway(const char *settings, float x) {
    Studio studio = studio_open("display.trails=1 display.boid_size=10");
    studio_set(&studio, settings);
    studio_put(&studio, &(BoidsBoid){3, x, 150, 100, 0, 0}, 1);
    return studio;
}

static Box marks(Studio *studio, float fraction) {
    studio_draw(studio, fraction);
    return studio_blot(studio, EVERYWHERE).bounds;
}

static void a_trail_is_as_long_as_its_time_at_any_tick_rate(void **state) {
    (void)state;
    const char *const rates[] = {"world.tick_rate=4", "world.tick_rate=60", "world.tick_rate=500"};
    for (size_t i = 0; i < COUNT_OF(rates); i++) {
        Studio studio = open_runway(rates[i], 50);
        studio_run(&studio, 2 * (int)world_settings(studio.world)->world.tick_rate);
        const Box box = marks(&studio, 1);
        assert_in_range(box.left, 150, 156);
        assert_in_range(box.right, 255, 256);
        studio_close(&studio);
    }
}

static void the_frame_rate_has_no_bearing(void **state) {
    (void)state;
    uint64_t first = 0;
    const int ticks_a_frame[] = {1, 4, 60};
    for (size_t i = 0; i < COUNT_OF(ticks_a_frame); i++) {
        Studio studio = studio_open("flock.count=60 display.trails=0.7 display.color=heading");
        for (int tick = 0; tick < 60; tick += ticks_a_frame[i]) {
            studio_run(&studio, ticks_a_frame[i]);
            studio_draw(&studio, 1);
        }
        if (i == 0) first = picture_hash(&studio.canvas);
        assert_int_equal(picture_hash(&studio.canvas), first);
        studio_close(&studio);
    }
}

static void a_paused_trail_stays_and_moves_with_the_camera(void **state) {
    (void)state;
    Studio studio = open_runway("", 50);
    studio_run(&studio, 120);
    studio_draw(&studio, 1);
    const uint64_t paused = picture_hash(&studio.canvas);

    camera_zoom_at(&studio.frame.camera, (Point){200, 150}, 2);
    assert_in_range(marks(&studio, 1).left, 100, 112);
    /* The boid is now out of view, but not all of its trail. */
    camera_pan(&studio.frame.camera, (Point){190, 0});
    assert_in_range(marks(&studio, 1).left, 290, 302);

    camera_fit(&studio.frame.camera);
    studio_draw(&studio, 1);
    assert_int_equal(picture_hash(&studio.canvas), paused);
    studio_close(&studio);
}

static void a_trail_crosses_the_seam_in_one_piece(void **state) {
    (void)state;
    Studio studio = open_runway("", 240);
    studio_run(&studio, 120);
    studio_draw(&studio, 0.5F);
    assert_close(studio_blot(&studio, (Rect){50, 0, 285, 300}).area, 0, 0);
    for (int x = -40; x < 30; x++) {
        assert_true(studio_blot(&studio, (Rect){(float)((x + 400) % 400), 0, 1, 300}).area > 0.02F);
    }
    studio_close(&studio);
}

static void a_boid_that_is_moved_leaves_its_trail_behind(void **state) {
    (void)state;
    Studio studio = open_runway("", 50);
    studio_run(&studio, 61);
    studio_put(&studio, &(BoidsBoid){3, 300, 50, 100, 0, 0}, 1);
    assert_in_range(marks(&studio, 1).left, 294, 295);
    studio_run(&studio, 30);
    assert_in_range(marks(&studio, 1).left, 299, 306);
    studio_close(&studio);
}

static void the_usual_flock_has_room_for_the_longest_trails(void **state) {
    (void)state;
    Studio studio = studio_open("world.size=1280x800 flock.count=1500 display.trails=10");
    studio_run(&studio, 1);
    studio_draw(&studio, 1);
    History history = {0};
    Shading shading;
    Trails trails = {0};
    shading_prepare(&shading, &studio.frame.view);
    assert_true(history_record(&history, &studio.frame, false));
    assert_true(trails_list(&trails, &studio.frame, &history, &shading));
    assert_in_range(trails.count, 1500, 1600);
    free(trails.list.data);
    history_free(&history);
    studio_close(&studio);
}

static void a_restart_wipes_the_trails(void **state) {
    (void)state;
    Studio studio = studio_open("flock.count=30 display.trails=2");
    studio_draw(&studio, 1);
    const uint64_t fresh = picture_hash(&studio.canvas);
    studio_run(&studio, 9);
    assert_int_equal(boids_restart(studio.world), BOIDS_OK);
    studio_draw(&studio, 1);
    assert_int_equal(picture_hash(&studio.canvas), fresh);
    studio_close(&studio);
}

static void a_run_that_was_not_watched_has_short_trails(void **state) {
    (void)state;
    Studio studio = open_runway("", 50);
    boids_step(studio.world, 120);
    assert_in_range(marks(&studio, 1).left, 224, 226);
    studio_close(&studio);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_trail_is_as_long_as_its_time_at_any_tick_rate),
        cmocka_unit_test(the_frame_rate_has_no_bearing),
        cmocka_unit_test(a_paused_trail_stays_and_moves_with_the_camera),
        cmocka_unit_test(a_trail_crosses_the_seam_in_one_piece),
        cmocka_unit_test(a_boid_that_is_moved_leaves_its_trail_behind),
        cmocka_unit_test(the_usual_flock_has_room_for_the_longest_trails),
        cmocka_unit_test(a_restart_wipes_the_trails),
        cmocka_unit_test(a_run_that_was_not_watched_has_short_trails),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
