/* The kinds of noise, against their distributions. test_pitfalls.c has the default kind. */
#include "boids/scenes.h"
#include "sim/worlds.h"

#include <stdlib.h>
#include <string.h>

enum { COUNT = 20000 };

#define LONERS                                                                                     \
    "flock.count=20000 flock.spawn_spread=0 separation.muted=on alignment.muted=on "               \
    "cohesion.muted=on "

typedef double Cumulative(double radians, double noise);

static int compare_angles(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

/* Kolmogorov and Smirnov's test of the angles from +x after one tick. Chance passes 0.0138 once in
 * a thousand times. It takes the world over. */
static void assert_turns_follow(BoidsWorld *world, Cumulative *cumulative, double degrees) {
    boids_step(world, 1);
    Boid *boids = boids_by_id(world);
    double *angles = calloc(COUNT, sizeof *angles), sideways = 0, speeds = 0;
    for (size_t i = 0; i < COUNT; i++) {
        angles[i] = atan2(hypot((double)boids[i].vy, (double)boids[i].vz), (double)boids[i].vx);
        sideways += (double)(boids[i].vy + boids[i].vz);
        speeds += (double)vector3_length(boid_velocity(boids[i]));
    }
    qsort(angles, COUNT, sizeof *angles, compare_angles);
    for (size_t i = 0; i < COUNT; i++)
        assert_near(cumulative(angles[i], degrees * PI / 180), (double)i / COUNT, 0.0138);
    assert_near(sideways / speeds, 0, 0.02);
    assert_near(speeds / COUNT, 160, 1e-2);
    free(angles);
    free(boids);
    boids_destroy(world);
}

static double within_arc(double radians, double noise) {
    return radians / (noise / 2);
}

static double within_cap(double radians, double noise) {
    return (1 - cos(radians)) / (1 - cos(noise / 2));
}

static double within_normal(double radians, double noise) {
    return erf(radians / noise / sqrt(2));
}

static void uniform_noise_fills_an_arc_or_a_cap_at_any_tick_rate(void **state) {
    (void)state;
    const int widths[] = {3, 60, 200, 360};
    for (size_t i = 0; i < 2 * sizeof widths / sizeof *widths; i++) {
        const bool is_deep = i % 2;
        const int width = widths[i / 2];
        assert_turns_follow(world_with(LONERS "flock.noise_kind=uniform flock.noise=%d "
                                              "world.depth=%d world.tick_rate=%d",
                                       width, is_deep ? 500 : 0, i < 4 ? 1 : 240),
                            is_deep ? within_cap : within_arc, width);
    }
}

static void gaussian_noise_is_normal_at_any_tick_rate(void **state) {
    (void)state;
    for (int i = 0; i < 4; i++) {
        const int deviation = i < 2 ? 2 : 30;
        assert_turns_follow(world_with(LONERS "flock.noise_kind=gaussian flock.noise=%d "
                                              "world.depth=%d world.tick_rate=%d",
                                       deviation, i % 2 * 500, i < 2 ? 1 : 240),
                            within_normal, deviation);
    }
}

/* All head along +x, so the sum is n (1, 0) + n s u whatever n is, and the sine of the widest turn
 * is s. A miscount of one would change that by a good part, as boids have few neighbors here. */
static void vectorial_noise_grows_with_the_headings_in_the_sum(void **state) {
    (void)state;
    const char *const variants[] = {"", "world.depth=60", "flock.nearest=2",
                                    "flock.species=2 alignment.others=0.5"};
    for (size_t i = 0; i < sizeof variants / sizeof *variants; i++) {
        BoidsWorld *world = world_with("flock.model=vicsek flock.count=4000 flock.spawn_spread=0 "
                                       "flock.noise_kind=vectorial flock.noise=180 %s",
                                       variants[i]);
        boids_step(world, 1);
        Boid *boids = boids_by_id(world);
        size_t near_widest = 0;
        for (size_t j = 0; j < 4000; j++) {
            const double sine = hypot((double)boids[j].vy, (double)boids[j].vz) / 160;
            assert_true(sine < 0.50001);
            near_widest += sine > 0.49;
        }
        assert_true(near_widest > 400);
        free(boids);
        boids_destroy(world);
    }
}

static double order_under_vectorial_noise(double share) {
    BoidsWorld *world =
        world_with("flock.model=vicsek flock.count=2048 world.size=32x32 "
                   "world.tick_rate=1 flock.max_speed=0.5 alignment.radius=1 "
                   "flock.field_of_view=360 flock.noise_kind=vectorial flock.noise=%g",
                   360 * share);
    boids_step(world, 1000);
    double sum = 0, polarization = 0;
    for (int i = 0; i < 20; i++) {
        boids_step(world, 25);
        assert_ok(world, boids_measure_named(world, "polarization", &polarization));
        sum += polarization;
    }
    boids_destroy(world);
    return sum / 20;
}

/* The values are those of a separate implementation in NumPy. */
static void order_collapses_abruptly_under_vectorial_noise(void **state) {
    (void)state;
    assert_near(order_under_vectorial_noise(0.55), 0.82, 0.03);
    assert_near(order_under_vectorial_noise(0.65), 0.05, 0.03);
}

static void assert_warns(const char *text, const char *wanted) {
    BoidsWorld *world = world_with("flock.count=10");
    BoidsScene *scene = NULL;
    assert_int_equal(boids_scene_create(&scene), BOIDS_OK);
    assert_int_equal(boids_scene_read_text(scene, text), BOIDS_OK);
    assert_ok(world, boids_load(world, scene));
    const char *warning = boids_warning(world, 0);
    assert_true(wanted ? warning && strstr(warning, wanted) : !warning);
    boids_scene_destroy(scene);
    boids_destroy(world);
}

static void noise_that_is_not_what_it_seems_gets_a_warning(void **state) {
    (void)state;
    assert_warns("[world]\ntick_rate=1\n[flock]\nnoise=60", "465 degrees");
    assert_warns("[world]\ntick_rate=1\n[flock]\nspecies=2\n[species.1]\nflock.noise=60",
                 "to uniform");
    assert_warns("[world]\ntick_rate=1\n[flock]\nnoise=60\nnoise_kind=uniform", NULL);
    assert_warns("[flock]\nnoise=360", NULL);
    assert_warns("[flock]\nnoise_kind=vectorial", "only the vicsek model");
    assert_warns("[flock]\nnoise_kind=vectorial\nmodel=vicsek", NULL);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(uniform_noise_fills_an_arc_or_a_cap_at_any_tick_rate),
        cmocka_unit_test(gaussian_noise_is_normal_at_any_tick_rate),
        cmocka_unit_test(vectorial_noise_grows_with_the_headings_in_the_sum),
        cmocka_unit_test(order_collapses_abruptly_under_vectorial_noise),
        cmocka_unit_test(noise_that_is_not_what_it_seems_gets_a_warning),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
