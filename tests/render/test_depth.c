/* Deep worlds: the lens, the framing, and what tells the eye how far away a boid is. */
#include "canvas/coverage.h"

#include "render/deep/bodies.h"
#include "render/framing.h"
#include "render/overlay.h"
#include "render/studio.h"
#include <stdio.h>

#define DEEP "world.depth=400 camera.yaw=0 camera.pitch=0 "
#define MIDDLE ((Rect){160, 110, 80, 80}) /* clear of the lines of the box */

static void put(Studio *studio, const BoidsDeepBoid *boids, size_t count) {
    assert_int_equal(boids_write_deep(studio->world, boids, count), BOIDS_OK);
    studio_draw(studio, 1);
}

static Blot blot_of(Studio *studio, BoidsDeepBoid boid) {
    put(studio, &boid, 1);
    return studio_blot(studio, MIDDLE);
}

static void coverage_is_the_exact_area_and_shows_no_seam(void **state) {
    (void)state;
    static CoverStep steps[41 * 30];
    Studio studio = studio_open("");
    uint64_t seed = 3;
    for (int round = 0; round < 200; round++) {
        Point corners[3];
        for (size_t i = 0; i < 3; i++)
            corners[i] = (Point){random_between(&seed, 10, 50), random_between(&seed, 20, 50)};
        canvas_clear(&studio.canvas, COLOR_OPAQUE);
        Coverage coverage = {steps, .box = {10, 20, 50, 50}};
        coverage_add_polygon(&coverage, corners, 3, 1);
        coverage_paint(&coverage, &studio.canvas, COLOR_OPAQUE, 0xFFFFFFFF, 1);
        assert_close(blot_in(&studio.canvas, EVERYWHERE, COLOR_OPAQUE, 0xFFFFFFFF).area,
                     fabsf(polygon_winding(corners, 3)) / 2, 0.4F);

        /* Three triangles round a point, which together cover the box and far beyond it. */
        const Point rim[] = {{-900, -300}, {900, -300}, {30, 900}, {-900, -300}};
        for (size_t i = 0; i < 3; i++)
            coverage_add_polygon(&coverage, (const Point[]){corners[0], rim[i], rim[i + 1]}, 3, 1);
        coverage_paint(&coverage, &studio.canvas, COLOR_OPAQUE, 0xFFFFFFFF, 1);
        assert_close(blot_in(&studio.canvas, EVERYWHERE, COLOR_OPAQUE, 0xFFFFFFFF).area, 1200,
                     0.1F);
    }
    studio_close(&studio);
}

static void the_whole_world_fits_from_any_angle_and_pixels_lead_back_to_it(void **state) {
    (void)state;
    Studio studio = studio_open(DEEP);
    Settings settings = *world_settings(studio.world);
    uint64_t seed = 1;
    for (int round = 0; round < 100; round++) {
        settings.camera.yaw = random_between(&seed, -180, 180);
        settings.camera.pitch = random_between(&seed, -89, 89);
        WorldView view = world_view(studio.world);
        view.settings = &settings;
        const Camera camera = frame_of_scene(&view, (Rect){0, 0, 400, 300}, 1, 1).camera;
        float furthest = 0;
        for (uint32_t corner = 0; corner < 8; corner++) {
            const Point at =
                camera_to_pixel(&camera, (Vector3){corner & 1 ? 400 : 0, corner & 2 ? 300 : 0,
                                                   corner & 4 ? 400 : 0});
            furthest = greater(furthest, greater(fabsf(at.x - 200) / 200, fabsf(at.y - 150) / 150));
        }
        assert_close(furthest, 0.96F, 0.01F);
        const Point pixel = {random_between(&seed, 0, 400), random_between(&seed, 0, 300)};
        assert_close(point_length(point_between(
                         pixel, camera_to_pixel(&camera, camera_to_world(&camera, pixel)))),
                     0, 0.05F);
    }
    studio_close(&studio);
}

static void the_flock_is_kept_in_view_and_from_the_ground_the_horizon_too(void **state) {
    (void)state;
    Studio studio =
        studio_open("world.size=2000x300 world.depth=2000 world.edges=bounce flock.count=300 "
                    "flock.spawn=150 flock.spawn_spread=0 display.boid_size=2 camera.distance=900");
    for (int round = 0; round < 8; round++) {
        studio_set(&studio, round % 2 ? "camera.mode=flock" : "camera.mode=ground");
        studio_run(&studio, 30);
        studio_draw(&studio, 0.5F);
        const Camera *camera = &studio.frame.camera;
        Interval columns = {INFINITY, -INFINITY};
        uint32_t shown = 0;
        for (uint32_t i = 0; i < 300; i++) {
            const Point at =
                camera_to_pixel(camera, boid_position(flock_view_get(&studio.frame.view.boids, i)));
            shown += rect_contains(camera->viewport, at);
            columns = interval_with(columns, at.x);
        }
        assert_in_range(shown, 294, 300);
        assert_true(columns.high - columns.low > 90);
        if (round % 2) continue;
        assert_close(camera->lens.eye.y, 300, 0.01F);
        assert_close(camera_to_pixel(camera, (Vector3){studio.frame.camera.shot.focus.x, 300,
                                                       camera->shot.focus.z})
                         .y,
                     268, 15);
    }
    studio_close(&studio);
}

static void a_ride_is_behind_its_boid(void **state) {
    (void)state;
    Studio studio = studio_open(DEEP "camera.mode=ride");
    put(&studio,
        (const BoidsDeepBoid[]){{5, 50, 50, 50, 0, 0, 90, 0}, {2, 200, 150, 200, -90, 0, 0, 0}}, 2);
    assert_close(studio.frame.camera.lens.eye.x, 340, 1);
    assert_close(studio.frame.camera.lens.eye.z, 200, 1);
    studio_close(&studio);
}

static void a_nearer_boid_is_larger_clearer_and_in_front(void **state) {
    (void)state;
    Studio studio = studio_open(DEEP "display.shape=dot display.boid_size=60");
    const Blot far = blot_of(&studio, (BoidsDeepBoid){0, 200, 150, 350, 90, 0, 0, 0});
    const Color hazy = pixel_at(&studio.canvas, 200, 150);
    const Blot near = blot_of(&studio, (BoidsDeepBoid){0, 200, 150, 50, 90, 0, 0, 0});
    const Color boid = studio_theme(&studio)->boid;
    const float eye = studio.frame.camera.lens.eye.z;
    assert_close((float)(near.bounds.right - near.bounds.left) /
                     (float)(far.bounds.right - far.bounds.left),
                 (350 - eye) / (50 - eye), 0.15F);
    assert_true(color_gap(hazy, boid) > color_gap(pixel_at(&studio.canvas, 200, 150), boid) + 40);

    studio_set(&studio, "display.color=species display.species_colors=#FF0000,#00FF00");
    for (uint32_t front = 0; front < 2; front++) {
        put(&studio,
            (const BoidsDeepBoid[]){{0, 200, 150, 190, 90, 0, 0, front},
                                    {1, 200, 150, 210, 90, 0, 0, 1 - front}},
            2);
        const Color seen = pixel_at(&studio.canvas, 200, 150);
        assert_true((seen >> (front ? 8 : 16) & 0xFF) > 150 &&
                    (seen >> (front ? 16 : 8) & 0xFF) < 30);
    }
    studio_close(&studio);
}

static float area_when_turning(Studio *studio, float yaw_rate) {
    Scene scene;
    put(studio, &(BoidsDeepBoid){0, 200, 150, 200, 90, 0, 0, 0}, 1);
    assert_int_equal(world_capture(studio->world, true, &scene), BOIDS_OK);
    scene.boids.yaw_rate[0] = yaw_rate;
    assert_int_equal(world_apply(studio->world, (Command){COMMAND_RESTORE, .load.scene = &scene}),
                     BOIDS_OK);
    scene_free(&scene);
    studio_draw(studio, 1);
    return studio_blot(studio, MIDDLE).area;
}

static void a_bird_that_banks_shows_more_wing_near_and_far(void **state) {
    (void)state;
    Studio studio = studio_open(DEEP "display.shape=bird display.boid_size=40");
    assert_true(area_when_turning(&studio, 2) > 1.4F * area_when_turning(&studio, 0));
    studio_set(&studio, "display.boid_size=1.5");
    assert_true(area_when_turning(&studio, 2) > 2 * area_when_turning(&studio, 0));
    studio_close(&studio);
}

static void a_far_boid_keeps_its_ink_as_it_crosses_the_pixels(void **state) {
    (void)state;
    Studio studio = studio_open(DEEP "display.boid_size=2");
    Interval areas = {INFINITY, 0};
    for (int step = 0; step < 20; step++) {
        const Vector3 position = {200 + 0.17F * (float)step, 150 + 0.13F * (float)step, 200};
        const Blot blot =
            blot_of(&studio, (BoidsDeepBoid){0, position.x, position.y, position.z, 90, 0, 0, 0});
        areas = interval_with(areas, blot.area);
        assert_close(point_length(point_between(blot.center,
                                                camera_to_pixel(&studio.frame.camera, position))),
                     0, 0.15F);
    }
    assert_true(areas.low > 0.2F && areas.high < 1.35F * areas.low);
    studio_close(&studio);
}

static void every_shape_grows_from_a_speck_without_a_jump(void **state) {
    (void)state;
    static const char *const SHAPES[] = {"display.shape=triangle", "display.shape=dart",
                                         "display.shape=bird", "display.shape=fish",
                                         "display.shape=dot"};
    for (size_t shape = 0; shape < COUNT_OF(SHAPES); shape++) {
        Studio studio = studio_open(DEEP);
        studio_set(&studio, SHAPES[shape]);
        float before = 0;
        for (int step = 0; step < 50; step++) {
            char text[40];
            snprintf(text, sizeof text, "display.boid_size=%f", 3 * pow(1.04, step));
            studio_set(&studio, text);
            const float area =
                blot_of(&studio, (BoidsDeepBoid){0, 200, 150, 200, 90, 0, 0, 0}).area;
            if (step > 0) assert_close(area / before, 1.03F, 0.2F);
            before = area;
        }
        studio_close(&studio);
    }
}

static void trails_obstacles_and_cells_are_drawn_in_depth(void **state) {
    (void)state;
    Studio studio = studio_open(DEEP "display.trails=0.4 display.boid_size=6");
    put(&studio, &(BoidsDeepBoid){0, 150, 150, 200, 150, 0, 0, 0}, 1);
    studio_run(&studio, 40);
    studio_draw(&studio, 1);
    const Camera *camera = &studio.frame.camera;
    assert_close(studio_blot(&studio, MIDDLE).bounds.left,
                 camera_to_pixel(camera, (Vector3){190, 150, 200}).x, 3);

    studio_put(&studio, NULL, 0);
    assert_int_equal(boids_set_obstacles(studio.world, &(BoidsObstacle){200, 150, 200, 150, 30}, 1),
                     BOIDS_OK);
    studio_draw(&studio, 1);
    assert_close(studio_blot(&studio, MIDDLE).bounds.right,
                 camera_to_pixel(camera, (Vector3){230, 150, 0}).x, 1.5F);

    const float cell = 400 / (float)studio.frame.view.columns,
                layer = 400 / (float)studio.frame.view.layers;
    canvas_clear(&studio.canvas, studio_theme(&studio)->ground_top);
    overlay_grid_block(&studio.canvas, &studio.frame, (Vector3){3.5F * cell, 150, 3.5F * layer});
    assert_close(studio_blot(&studio, EVERYWHERE).bounds.right,
                 camera_to_pixel(camera, (Vector3){5 * cell, 150, 2 * layer}).x, 2);
    studio_close(&studio);
}

static void dusk_is_bright_above_the_shore_and_darker_in_the_lake(void **state) {
    (void)state;
    Studio studio = studio_open(DEEP "display.background=dusk camera.mode=flock");
    studio_draw(&studio, 1);
    const Color sky = pixel_at(&studio.canvas, 200, 125), lake = pixel_at(&studio.canvas, 200, 174),
                shore = pixel_at(&studio.canvas, 200, 149);
    assert_true((sky >> 16 & 0xFF) > (lake >> 16 & 0xFF) + 30);
    assert_true((lake >> 16 & 0xFF) > (shore >> 16 & 0xFF) + 30);
    studio_close(&studio);
}

static void a_far_boid_is_no_fainter_on_a_dense_screen(void **state) {
    (void)state;
    float areas[2];
    for (int i = 0; i < 2; i++) {
        Studio studio = studio_open(DEEP);
        studio_set(&studio, i == 0 ? "display.boid_size=0.5" : "display.boid_size=1");
        studio.frame.camera.ui_scale = (float)(1 + i);
        areas[i] = blot_of(&studio, (BoidsDeepBoid){0, 200, 150, 200, 90, 0, 0, 0}).area;
        studio_close(&studio);
    }
    /* Four times the pixels, less what soft printing takes from thicker ink. */
    assert_close(areas[1] / areas[0], 3.4F, 0.6F);
}

static Vector3 random_vector(uint64_t *seed, float most) {
    return (Vector3){random_between(seed, -most, most), random_between(seed, -most, most),
                     random_between(seed, -most, most)};
}

static void the_area_shown_is_that_of_the_attitude(void **state) {
    (void)state;
    const Vector3 areas = body_profile(SHAPE_BIRD).areas;
    uint64_t seed = 5;
    for (int round = 0; round < 2000; round++) {
        Vector3 velocity = random_vector(&seed, powf(10, random_between(&seed, -1, 5)));
        if (round % 10 == 0) velocity = (Vector3){0, round % 20 ? velocity.y : 0, 0};
        const Vector3 sight = random_vector(&seed, powf(10, random_between(&seed, -1, 5.5F))),
                      ray = vector3_unit(sight);
        const float bank = random_between(&seed, -3, 3);
        const Attitude axes = attitude_of(velocity, bank);
        const Vector3 facing = {vector3_dot(axes.ahead, ray), vector3_dot(axes.aside, ray),
                                vector3_dot(axes.up, ray)};
        assert_close(sqrtf(shown_area2(areas, velocity, bank, sight)),
                     vector3_length(vector3_scaled(areas, facing)), 1e-3F * areas.z);
    }
    const Vector3 vast = {MAX_BOID_VALUE, MAX_BOID_VALUE, MAX_BOID_VALUE};
    assert_true(isfinite(shown_area2(areas, vast, 1000, vast)));
}

/* Through the length at which one dot becomes two. */
static void a_speck_gains_ink_evenly_as_it_grows(void **state) {
    (void)state;
    Studio studio = studio_open(DEEP);
    float before = 0;
    for (int tenths = 10; tenths < 40; tenths++) {
        char size[32];
        snprintf(size, sizeof size, "display.boid_size=%d.%d", tenths / 10, tenths % 10);
        studio_set(&studio, size);
        const float ink = blot_of(&studio, (BoidsDeepBoid){0, 200, 150, 200, 90, 0, 0, 0}).area;
        assert_true(ink > 0 && ink >= before - 0.02F && (before == 0 || ink < 1.15F * before));
        before = ink;
    }
    studio_close(&studio);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(coverage_is_the_exact_area_and_shows_no_seam),
        cmocka_unit_test(the_whole_world_fits_from_any_angle_and_pixels_lead_back_to_it),
        cmocka_unit_test(the_flock_is_kept_in_view_and_from_the_ground_the_horizon_too),
        cmocka_unit_test(a_ride_is_behind_its_boid),
        cmocka_unit_test(a_nearer_boid_is_larger_clearer_and_in_front),
        cmocka_unit_test(a_bird_that_banks_shows_more_wing_near_and_far),
        cmocka_unit_test(a_far_boid_keeps_its_ink_as_it_crosses_the_pixels),
        cmocka_unit_test(every_shape_grows_from_a_speck_without_a_jump),
        cmocka_unit_test(trails_obstacles_and_cells_are_drawn_in_depth),
        cmocka_unit_test(dusk_is_bright_above_the_shore_and_darker_in_the_lake),
        cmocka_unit_test(a_far_boid_is_no_fainter_on_a_dense_screen),
        cmocka_unit_test(the_area_shown_is_that_of_the_attitude),
        cmocka_unit_test(a_speck_gains_ink_evenly_as_it_grows),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
