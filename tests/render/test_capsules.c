/* Balls and rods: where they are drawn, and what they hide. */
#include "render/studio.h"
#include "sim/obstacles/capsule.h"

#define DEEP "world.depth=400 world.edges=bounce camera.yaw=0 camera.pitch=0 "

static void place(Studio *studio, BoidsDeepObstacle obstacle) {
    assert_int_equal(boids_set_deep_obstacles(studio->world, &obstacle, 1), BOIDS_OK);
}

static uint32_t alpha_at(const Studio *studio, int x, int y) {
    return pixel_at(&studio->canvas, x, y) >> 24;
}

static float gap_along(const Camera *camera, const Obstacle *shape, Point pixel) {
    const Interval inside = camera_crossing(camera, pixel);
    float least = INFINITY;
    for (int step = 0; inside.low < inside.high && step <= 200; step++) {
        const float ahead = inside.low + (inside.high - inside.low) * (float)step / 200;
        const Vector3 at = vector3_along(camera->lens.eye, lens_ray(&camera->lens, pixel), ahead);
        least = lesser(least, (float)capsule_surface(shape, vec3d_of(at)).gap);
    }
    return least;
}

static void each_covers_the_pixels_whose_lines_of_sight_meet_it_within_the_world(void **state) {
    (void)state;
    Studio studio = studio_open(DEEP "display.background=transparent");
    uint64_t seed = 1;
    uint32_t covered = 0;
    for (int round = 0; round < 16; round++) {
        float v[6];
        for (size_t i = 0; i < 6; i++)
            v[i] = round % 2 && i > 2 ? v[i - 3] : random_between(&seed, 0, 300);
        place(&studio, (BoidsDeepObstacle){v[0], v[1], v[2], v[3], v[4], v[5],
                                           random_between(&seed, 10, 90)});
        studio_set(&studio, round % 3 ? "camera.yaw=35 camera.pitch=20 camera.zoom=1"
                                      : "camera.yaw=-120 camera.zoom=2");
        studio_draw(&studio, 1);
        const Obstacle shape = view_placed_obstacle(&studio.frame.view, 0);
        for (int y = 0; y < STUDIO_HEIGHT; y += 7) {
            for (int x = 0; x < STUDIO_WIDTH; x += 7) {
                const Point pixel = {(float)x + 0.5F, (float)y + 0.5F};
                const float gap = gap_along(&studio.frame.camera, &shape, pixel);
                const Interval inside = camera_crossing(&studio.frame.camera, pixel);
                if (fabsf(gap) < 4 || fabsf(inside.high - inside.low) < 4) continue;
                assert_int_equal(alpha_at(&studio, x, y), gap < 0 ? 255 : 0);
                covered += gap < 0;
            }
        }
    }
    assert_true(covered > 1000);
    studio_close(&studio);
}

static uint64_t picture_with(Studio *studio, const BoidsDeepBoid *boid) {
    assert_int_equal(boids_write_deep(studio->world, boid, boid != NULL), BOIDS_OK);
    studio_run(studio, 12);
    studio_draw(studio, 1);
    return picture_hash(&studio->canvas);
}

/* As a dot, a dash and a body, and with a trail, flying across and upward. */
static void it_hides_the_boids_behind_it_and_not_those_in_front(void **state) {
    (void)state;
    const char *const looks[] = {"display.boid_size=1", "display.boid_size=6",
                                 "display.boid_size=30", "display.trails=1"};
    for (size_t i = 0; i < 2 * COUNT_OF(looks); i++) {
        Studio studio = studio_open(DEEP "avoidance.weight=0");
        studio_set(&studio, looks[i / 2]);
        place(&studio, (BoidsDeepObstacle){i % 2 ? 100 : 200, 150, 200, 200, 150, 200, 80});
        const uint64_t bare = picture_with(&studio, NULL);
        BoidsDeepBoid boid = {0, 200, 150, 340, i % 2 ? 90 : 0, i % 2 ? 0 : 90, 0, 0};
        assert_int_equal(picture_with(&studio, &boid), bare);
        boid.z = 60;
        assert_int_not_equal(picture_with(&studio, &boid), bare);
        studio_close(&studio);
    }
}

static void a_body_that_is_half_behind_one_shows_its_other_half(void **state) {
    (void)state;
    Studio studio =
        studio_open(DEEP "display.shape=dot display.boid_size=80 display.background=transparent");
    const BoidsDeepBoid boid = {0, 200, 150, 350, 0, 0, 0, 0};
    assert_int_equal(boids_write_deep(studio.world, &boid, 1), BOIDS_OK);
    studio_draw(&studio, 1);
    const Color left = pixel_at(&studio.canvas, 195, 150),
                right = pixel_at(&studio.canvas, 205, 150);
    place(&studio, (BoidsDeepObstacle){140, 0, 100, 140, 300, 100, 60});
    studio_draw(&studio, 1);
    assert_true(color_gap(pixel_at(&studio.canvas, 195, 150), left) > 40);
    assert_int_equal(pixel_at(&studio.canvas, 205, 150), right);
    assert_int_equal(right >> 24, 255);
    studio_close(&studio);
}

static void the_nearer_of_two_shows_even_where_its_middle_is_the_further(void **state) {
    (void)state;
    Studio studio = studio_open(DEEP);
    const BoidsDeepObstacle both[] = {{200, 150, 250, 200, 150, 250, 120},
                                      {200, 150, 200, 200, 150, 200, 30}};
    place(&studio, both[0]);
    studio_draw(&studio, 1);
    const uint64_t alone = picture_hash(&studio.canvas);
    assert_int_equal(boids_set_deep_obstacles(studio.world, both, 2), BOIDS_OK);
    studio_draw(&studio, 1);
    assert_int_equal(picture_hash(&studio.canvas), alone);
    studio_close(&studio);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_covers_the_pixels_whose_lines_of_sight_meet_it_within_the_world),
        cmocka_unit_test(it_hides_the_boids_behind_it_and_not_those_in_front),
        cmocka_unit_test(a_body_that_is_half_behind_one_shows_its_other_half),
        cmocka_unit_test(the_nearer_of_two_shows_even_where_its_middle_is_the_further),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
