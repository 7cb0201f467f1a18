/* Changing a running world. */
#include "sim/view.h"
#include "sim/worlds.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static void assert_size(const BoidsWorld *world, double width, double height) {
    assert_near(world_view(world).size.width, width, 1e-2);
    assert_near(world_view(world).size.height, height, 1e-2);
}

static void adding_and_removing_leaves_the_others_undisturbed(void **state) {
    (void)state;
    BoidsWorld *world = world_with("flock.species=3");
    boids_step(world, 30);
    Boid *before = boids_by_id(world);
    const uint32_t counts[] = {1600, 2500, 1500, 1400, 257, 1, 0};
    for (size_t i = 0; i < COUNT_OF(counts); i++) {
        set_all(world, "flock.count=%u", counts[i]);
        assert_all_finite_and_inside(world);
        Boid *after = boids_by_id(world);
        assert_memory_equal(after, before, (counts[i] < 1500 ? counts[i] : 1500) * sizeof *after);
        free(after);
    }
    boids_step(world, 3);
    assert_int_equal(boids_tick(world), 33);
    free(before);
    boids_destroy(world);
}

static void new_ids_are_unique_even_after_the_largest_id(void **state) {
    (void)state;
    BoidsWorld *world = world_with("flock.count=0");
    place_boids(world, (BoidsBoid[]){{.id = UINT32_MAX}, {.id = 1}, {.id = 70000}}, 3);
    set_all(world, "flock.count=6");
    Boid *boids = boids_by_id(world);
    const uint32_t expected[] = {0, 1, 2, 3, 70000, UINT32_MAX};
    for (size_t i = 0; i < 6; i++) assert_int_equal(boids[i].id, expected[i]);
    set_all(world, "flock.count=5");
    assert_false(view_find_boid(VIEW(world), UINT32_MAX, boids));
    free(boids);
    boids_destroy(world);
}

static void auto_size_is_the_view_until_boids_need_more_room(void **state) {
    (void)state;
    BoidsWorld *world = world_with("flock.count=2560");
    assert_size(world, 1280, 800);
    set_all(world, "flock.count=100000");
    assert_size(world, 8000, 5000);
    assert_int_equal(world_apply(world, command_view((Size){400, 100})), BOIDS_OK);
    set_all(world, "flock.count=400");
    assert_size(world, 800, 200);
    set_all(world, "world.size=50x60");
    assert_size(world, 50, 60);
    boids_destroy(world);
}

static void a_new_size_moves_everything_in_proportion(void **state) {
    (void)state;
    BoidsWorld *world = world_with("world.size=100x100");
    place_boids(world, &(BoidsBoid){0, 10, 20, 3, 4, 0}, 1);
    place_obstacles(world, &(BoidsObstacle){50, 50, 60, 70, 5}, 1);
    set_all(world, "world.size=400x100");
    const Boid boid = boid_with_id(world, 0);
    assert_memory_equal(&boid, (&(Boid){0, 40, 20, 3, 4, .z = 0}), sizeof boid);
    const Obstacle moved = prism_of((BoidsObstacle){200, 50, 240, 70, 10});
    assert_memory_equal(world_view(world).obstacles, &moved, sizeof moved);
    boids_destroy(world);
}

static void boids_start_in_the_centered_square_at_top_speed(void **state) {
    (void)state;
    const int sides[] = {0, 100, 100000};
    for (size_t i = 0; i < COUNT_OF(sides); i++) {
        BoidsWorld *world = world_with("flock.spawn=%d flock.species=4", sides[i]);
        Boid *boids = boids_by_id(world);
        float furthest = 0;
        for (uint32_t id = 0; id < 1500; id++) {
            furthest = fmaxf(furthest, fmaxf(fabsf(boids[id].x - 640), fabsf(boids[id].y - 400)));
            assert_near(hypotf(boids[id].vx, boids[id].vy), 160, 1e-3);
            assert_int_equal(boids[id].species, id % 4);
        }
        assert_near(furthest, fmin(sides[i], 1280) / 2, 3);
        free(boids);
        boids_destroy(world);
    }
}

static void a_change_of_species_deals_them_out_anew(void **state) {
    (void)state;
    BoidsWorld *world = world_with("flock.count=50");
    const uint32_t numbers[] = {5, 1, 2};
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        boids_step(world, 3);
        set_all(world, "flock.species=%u", numbers[i]);
        boids_step(world, 3);
        for (uint32_t id = 0; id < 50; id++) {
            assert_int_equal(boid_with_id(world, id).species, id % numbers[i]);
        }
    }
    boids_destroy(world);
}

static void painting_and_erasing_keep_to_the_disc_across_the_wrap(void **state) {
    (void)state;
    BoidsWorld *world = world_with("flock.count=0");
    place_boids(world, &(BoidsBoid){0, 600, 400, 1, 0, 0}, 1);
    const Disc corner = {1275, 5, 40};
    assert_int_equal(
        world_apply(world, (Command){COMMAND_PAINT, .brush = {corner, 200, .species = 2}}),
        BOIDS_OK);
    assert_int_equal(world_settings(world)->flock.species, 3);
    assert_int_equal(boid_with_id(world, 0).species, 0);
    for (uint32_t id = 1; id <= 200; id++) {
        const Boid boid = boid_with_id(world, id);
        assert_near(hypotf(remainderf(boid.x - 1275, 1280), remainderf(boid.y - 5, 800)), 0, 40.01);
        assert_int_equal(boid.species, 2);
    }
    assert_int_equal(
        world_apply(world, (Command){COMMAND_ERASE, .brush.disc = (Disc){-5, 805, 20}}), BOIDS_OK);
    assert_in_range(boids_count(world), 130, 170);
    assert_int_equal(
        world_apply(world, (Command){COMMAND_ERASE, .brush.disc = (Disc){1275, 5, 41}}), BOIDS_OK);
    assert_int_equal(boids_count(world), 1);
    assert_all_finite_and_inside(world);
    boids_destroy(world);
}

static void picking_finds_the_nearest_across_the_wrap(void **state) {
    (void)state;
    BoidsWorld *world = world_with("avoidance.weight=0");
    place_boids(world, (BoidsBoid[]){{7, 1278, 100, 0, 0, 0}, {8, 9, 100, 0, 0, 0}}, 2);
    place_obstacles(world, (BoidsObstacle[]){{99, 99, 300, 99, 2}, {15, 500, 15, 500, 8}}, 2);
    Boid boid = {0};
    assert_true(view_pick_boid(VIEW(world), (Disc){2, 100, 10}, (Sightline){0}, &boid));
    assert_int_equal(boid.id, 7);
    assert_false(view_pick_boid(VIEW(world), (Disc){2, 100, 3}, (Sightline){0}, &boid));
    size_t index = 9;
    assert_true(view_pick_obstacle(VIEW(world), (Disc){200, 105, 5}, &index));
    assert_int_equal(index, 0);
    assert_true(view_pick_obstacle(VIEW(world), (Disc){1279, 500, 10}, &index));
    assert_int_equal(index, 1);
    assert_false(view_pick_obstacle(VIEW(world), (Disc){200, 110, 5}, &index));
    set_all(world, "world.edges=bounce");
    assert_false(view_pick_boid(VIEW(world), (Disc){-5000, 9000, 10}, (Sightline){0}, &boid));
    boids_destroy(world);
}

static void the_pointer_pulls_or_pushes_within_its_radius(void **state) {
    (void)state;
    for (int sign = -1; sign <= 1; sign += 2) {
        BoidsWorld *world = world_with("flock.noise=0 flock.min_speed=0");
        place_boids(world, (BoidsBoid[]){{0, 450, 400, 0, 0, 0}, {1, 620, 400, 0, 0, 0}}, 2);
        world_apply(world, command_pointer((Pointer){500, 400, 100, (float)sign * 1200}));
        boids_step(world, 1);
        assert_near(boid_with_id(world, 0).vx, sign * 10, 1e-4);
        assert_near(boid_with_id(world, 1).vx, 0, 0);
        boids_destroy(world);
    }
}

static void assert_refused(BoidsWorld *world, BoidsStatus status, BoidsStatus expected,
                           const char *words) {
    assert_int_equal(status, expected);
    if (!strstr(boids_error(world), words)) fail_msg("the message is: %s", boids_error(world));
}

static void a_bad_value_is_named_and_leaves_the_world_as_it_was(void **state) {
    (void)state;
    BoidsWorld *world = world_with("flock.count=100");
    boids_step(world, 3);
    const uint64_t hash = state_hash(world);
    assert_refused(world, boids_set(world, "cohesion.wieght", "1"), BOIDS_UNKNOWN_SETTING,
                   "did you mean \"cohesion.weight\"?");
    assert_refused(world, boids_set(world, NULL, NULL), BOIDS_UNKNOWN_SETTING, "unknown");
    assert_refused(world, boids_set(world, "flock.count", "%s%n"), BOIDS_BAD_VALUE, "\"%s%n\"");
    assert_refused(world, boids_use_simd(world, "mmx"), BOIDS_BAD_VALUE, "auto, scalar");
    assert_refused(world, boids_use_threads(world, 257), BOIDS_BAD_VALUE, "1 to 256");
    assert_refused(world, boids_write(world, (BoidsBoid[]){{.id = 4}, {.id = 5}, {.id = 4}}, 3),
                   BOIDS_BAD_VALUE, "id 4 is used twice");
    assert_refused(world, boids_write(world, &(BoidsBoid){.id = 6, .vy = NAN}, 1), BOIDS_BAD_VALUE,
                   "boid 6");
    assert_refused(world, boids_write(world, &(BoidsBoid){.species = 8}, 1), BOIDS_BAD_VALUE,
                   "species below 8");
    assert_refused(world, boids_write(world, NULL, 1), BOIDS_BAD_VALUE, "list");
    assert_refused(world, boids_set_obstacles(world, &(BoidsObstacle){.radius = -1}, 1),
                   BOIDS_BAD_VALUE, "obstacle 1");
    assert_refused(world, world_apply(world, command_view((Size){0, 10})), BOIDS_BAD_VALUE, "view");
    Settings settings = *world_settings(world);
    settings.flock.noise = NAN;
    assert_refused(world, world_apply(world, command_settings(&settings)), BOIDS_BAD_VALUE,
                   "flock.noise");
    assert_int_equal(state_hash(world), hash);
    boids_destroy(world);
}

static void an_instruction_set_that_the_cpu_lacks_is_refused(void **state) {
    (void)state;
    BoidsWorld *world = world_with("flock.count=0");
    const bool has_neon = boids_use_simd(world, "neon") == BOIDS_OK;
    assert_refused(world, boids_use_simd(world, has_neon ? "sse2" : "neon"), BOIDS_UNSUPPORTED,
                   "lacks");
    boids_destroy(world);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(adding_and_removing_leaves_the_others_undisturbed),
        cmocka_unit_test(new_ids_are_unique_even_after_the_largest_id),
        cmocka_unit_test(auto_size_is_the_view_until_boids_need_more_room),
        cmocka_unit_test(a_new_size_moves_everything_in_proportion),
        cmocka_unit_test(boids_start_in_the_centered_square_at_top_speed),
        cmocka_unit_test(a_change_of_species_deals_them_out_anew),
        cmocka_unit_test(painting_and_erasing_keep_to_the_disc_across_the_wrap),
        cmocka_unit_test(picking_finds_the_nearest_across_the_wrap),
        cmocka_unit_test(the_pointer_pulls_or_pushes_within_its_radius),
        cmocka_unit_test(a_bad_value_is_named_and_leaves_the_world_as_it_was),
        cmocka_unit_test(an_instruction_set_that_the_cpu_lacks_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
