/* Drawing at scale. */
#include "render/sprites.h"
#include "render/studio.h"

#include <stdlib.h>

static void zoom_to(Studio *studio, float zoom) {
    camera_fit(&studio->frame.camera);
    camera_zoom_at(&studio->frame.camera, (Point){200, 150}, zoom);
}

static void a_speck_is_visible_and_moves_by_parts_of_a_pixel(void **state) {
    (void)state;
    Studio studio = studio_open("display.boid_size=0.05");
    for (int step = 0; step < 40; step++) {
        /* Far enough down to cross from one band into the next, whatever their height. */
        const Point at = {200 + (float)step / 7, 20 + (float)step * 3.27F};
        studio_put(&studio, &(BoidsBoid){0, at.x, at.y, 100, 0, 0}, 1);
        studio_draw(&studio, 1);
        const Blot blot = studio_blot(&studio, EVERYWHERE);
        assert_close(blot.area, 1.2F, 0.35F);
        assert_close(point_length(point_between(blot.center, at)), 0, 0.15F);
    }
    studio_close(&studio);
}

static void splats_keep_their_color(void **state) {
    (void)state;
    Studio studio = studio_open("flock.count=50000 flock.spawn=20 display.boid_size=0.5 "
                                "display.color=species display.species_colors=FF8000");
    studio_draw(&studio, 1);
    assert_in_range(color_gap(pixel_at(&studio.canvas, 200, 150), 0xFFFF8000), 0, 2);
    studio_close(&studio);
}

static void an_even_crowd_shows_no_bands(void **state) {
    (void)state;
    Studio studio = studio_open("world.size=4000x3000 flock.count=120000 display.boid_size=5");
    studio_run(&studio, 1);
    studio_draw(&studio, 0.3F);
    const float mean = studio_blot(&studio, EVERYWHERE).area / STUDIO_HEIGHT;
    for (int y = 0; y < STUDIO_HEIGHT; y++) {
        assert_close(studio_blot(&studio, (Rect){0, (float)y, STUDIO_WIDTH, 1}).area / mean, 1,
                     0.15F);
    }
    studio_close(&studio);
}

static void zooming_turns_specks_into_shapes_without_a_jump(void **state) {
    (void)state;
    Studio studio = studio_open("world.size=4000x3000 flock.count=30000 display.boid_size=10");
    float last = 0;
    for (int step = 0; step < 60; step++) {
        zoom_to(&studio, powf(1.03F, (float)step));
        studio_draw(&studio, 1);
        const float tone = studio_blot(&studio, EVERYWHERE).area;
        if (step > 0) assert_close(tone / last, 1, 0.08F);
        last = tone;
    }
    assert_true(frame_boid_pixels(&studio.frame) > 5);
    studio_close(&studio);
}

static void only_cells_in_view_are_visited(void **state) {
    (void)state;
    Studio studio = studio_open("world.size=8000x6000 flock.count=100000");
    zoom_to(&studio, 20);
    studio_draw(&studio, 1);
    const VisibleBoids visible = visible_of(&studio.frame, 10);
    assert_in_range(visible_count(&visible, box_rect(studio.canvas.clip)), 200, 450);
    studio_close(&studio);
}

static void a_heap_is_thinned_but_not_the_boid_beside_it(void **state) {
    (void)state;
    enum { COUNT = 200000 };
    Studio studio = studio_open("display.boid_size=60");
    BoidsBoid *boids = calloc(COUNT, sizeof *boids);
    assert_non_null(boids);
    for (uint32_t i = 0; i < COUNT; i++) boids[i] = (BoidsBoid){i, i ? 100 : 300, 150, 100, 0, 0};
    studio_put(&studio, boids, COUNT);
    free(boids);
    studio_draw(&studio, 1);
    assert_close(studio_blot(&studio, (Rect){200, 0, 200, 300}).area, 900, 10);
    assert_int_equal(pixel_at(&studio.canvas, 100, 150), studio_theme(&studio)->boid);

    Sprites sprites = {0};
    Shading shading;
    shading_prepare(&shading, &studio.frame.view);
    assert_true(sprites_list_boids(&sprites, &studio.frame, &(History){0}, &shading));
    assert_in_range(sprites.count, 2, COUNT / 20);
    sprites_free(&sprites);
    studio_close(&studio);
}

static void the_most_obstacles_are_all_drawn(void **state) {
    (void)state;
    Studio studio = studio_open("world.size=4000x3000");
    BoidsObstacle *posts = calloc(MAX_OBSTACLES, sizeof *posts);
    assert_non_null(posts);
    for (int i = 0; i < MAX_OBSTACLES; i++) {
        const int column = i % 400, row = i / 400;
        const float x = 5 + 10 * (float)column, y = 5 + 10 * (float)row;
        posts[i] = (BoidsObstacle){x, y, x, y, 1};
    }
    assert_int_equal(boids_set_obstacles(studio.world, posts, MAX_OBSTACLES), BOIDS_OK);
    free(posts);
    studio_draw(&studio, 1);
    for (int i = 0; i < MAX_OBSTACLES; i++) {
        assert_int_not_equal(pixel_at(&studio.canvas, i % 400, i / 400),
                             studio_theme(&studio)->ground_top);
    }
    studio_close(&studio);
}

static void set_at_random(Studio *studio, uint64_t *seed) {
    static const char *const choices[][4] = {
        {"world.size=1x1", "world.size=1x100000", "world.size=100000x90000", "world.size=900x500"},
        {"world.edges=wrap", "world.edges=wrap", "world.edges=bounce", "world.edges=steer"},
        {"world.tick_rate=1", "world.tick_rate=10", "world.tick_rate=60", "world.tick_rate=1000"},
        {"flock.count=0", "flock.count=1", "flock.count=40", "flock.count=500"},
        {"flock.max_speed=0", "flock.max_speed=0.3", "flock.max_speed=160",
         "flock.max_speed=100000"},
        {"cohesion.radius=0", "cohesion.radius=50", "cohesion.radius=50", "cohesion.radius=100000"},
        {"predators.count=0", "predators.count=0", "predators.count=2", "predators.count=30"},
        {"display.boid_size=auto", "display.boid_size=0.01", "display.boid_size=8",
         "display.boid_size=1000"},
        {"display.color=heading", "display.color=speed", "display.color=density",
         "display.color=species"},
        {"display.shape=triangle", "display.shape=bird", "display.shape=fish", "display.shape=dot"},
        {"display.trails=0", "display.trails=0.001", "display.trails=1", "display.trails=10"},
        {"display.grid=on", "display.grid=off", "display.background=dusk",
         "display.background=ocean"},
        {"world.depth=0", "world.depth=0", "world.depth=1", "world.depth=600"},
        {"camera.mode=world", "camera.mode=flock", "camera.mode=ground", "camera.mode=ride"},
        {"camera.zoom=0.25 camera.pitch=89", "camera.zoom=1 camera.pitch=0",
         "camera.zoom=5 camera.pitch=-30", "camera.zoom=1000"},
        {"life.enabled=off", "life.enabled=on life.breed_time=0.02 life.max_count=600",
         "display.color=family", "display.color=energy"},
        {"camera.distance=0", "camera.distance=auto", "camera.yaw=90", "camera.yaw=-160"},
    };
    for (size_t i = 0; i < COUNT_OF(choices); i++)
        studio_set(studio, choices[i][(int)random_between(seed, 0, 3.99F)]);
}

/* The viewport may be a sliver, or reach past the canvas. */
static void aim_at_random(Studio *studio, uint64_t *seed) {
    const Rect viewport = {floorf(random_between(seed, 0, 40)), floorf(random_between(seed, 0, 40)),
                           floorf(greater(random_between(seed, -40, 440), 1)),
                           floorf(greater(random_between(seed, -30, 330), 1))};
    const WorldView view = world_view(studio->world);
    studio->frame.camera = camera_fitted(viewport, 1, &view);
    zoom_to(studio, expf(random_between(seed, -3, 7)));
    if (random_between(seed, 0, 3) < 1) camera_follow(&studio->frame.camera, (Vector){0, 0});
}

static void any_settings_give_one_picture_on_any_threads(void **state) {
    (void)state;
    Studio studio = studio_open("");
    const BoidsObstacle obstacles[] = {{-1e6F, 400, 1e6F, 410, 2}, {0.5F, 0.5F, 0.5F, 0.5F, 0.1F}};
    assert_int_equal(boids_set_obstacles(studio.world, obstacles, COUNT_OF(obstacles)), BOIDS_OK);
    uint64_t seed = 5;
    for (int round = 0; round < 140; round++) {
        set_at_random(&studio, &seed);
        studio_run(&studio, 3);
        aim_at_random(&studio, &seed);

        canvas_clear(&studio.canvas, 0);

        assert_int_equal(boids_use_threads(studio.world, 1), BOIDS_OK);
        studio_draw(&studio, 0.4F);
        const uint64_t alone = picture_hash(&studio.canvas);
        canvas_clear(&studio.canvas, 0);
        assert_int_equal(boids_use_threads(studio.world, 3), BOIDS_OK);
        studio_draw(&studio, 0.4F);
        if (picture_hash(&studio.canvas) != alone)
            fail_msg("round %d, depth %g", round, (double)studio.frame.view.depth);
    }
    studio_close(&studio);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_speck_is_visible_and_moves_by_parts_of_a_pixel),
        cmocka_unit_test(splats_keep_their_color),
        cmocka_unit_test(an_even_crowd_shows_no_bands),
        cmocka_unit_test(zooming_turns_specks_into_shapes_without_a_jump),
        cmocka_unit_test(only_cells_in_view_are_visited),
        cmocka_unit_test(a_heap_is_thinned_but_not_the_boid_beside_it),
        cmocka_unit_test(the_most_obstacles_are_all_drawn),
        cmocka_unit_test(any_settings_give_one_picture_on_any_threads),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
