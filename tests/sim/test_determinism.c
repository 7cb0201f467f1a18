/* The same bits however the work is done. */
#include "sim/settings/setting_table.h"
#include "sim/worlds.h"

#include <stdlib.h>

static const char *const VECTOR_SETS[] = {"sse2", "avx2", "avx512", "neon"};

static BoidsWorld *seeded_world(uint64_t seed) {
    Dice dice = {seed << 32};
    BoidsWorld *world = random_world(&dice, 300);
    if (seed % 5 >= 3) add_random_depth(world, &dice);
    if (seed % 5 == 2) add_random_life(world, &dice);
    if (seed % 2) add_random_surroundings(world, &dice);
    if (seed % 7 == 0) set_all(world, "flock.spawn=0");
    return world;
}

static void every_instruction_set_gives_the_bits_of_scalar(void **state) {
    (void)state;
    size_t compared = 0;
    for (uint64_t seed = 0; seed < 160; seed++) {
        BoidsWorld *plain = seeded_world(seed);
        assert_int_equal(boids_use_simd(plain, "scalar"), BOIDS_OK);
        boids_step(plain, 15);
        for (size_t i = 0; i < COUNT_OF(VECTOR_SETS); i++) {
            BoidsWorld *wide = seeded_world(seed);
            if (boids_use_simd(wide, VECTOR_SETS[i]) == BOIDS_OK) {
                boids_step(wide, 15);
                assert_int_equal(state_hash(wide), state_hash(plain));
                compared++;
            }
            boids_destroy(wide);
        }
        boids_destroy(plain);
    }
    if (compared == 0) skip();
}

static void a_captured_world_goes_on_as_if_it_had_never_stopped(void **state) {
    (void)state;
    for (uint64_t seed = 0; seed < 120; seed++) {
        BoidsWorld *world = seeded_world(seed);
        world_apply(world, command_pointer((Pointer){.force = 0}));
        if (seed % 3 == 0) {
            set_all(world, "world.size=auto");
            assert_int_equal(world_apply(world, command_view((Size){333, 211})), BOIDS_OK);
        }
        boids_step(world, 15);
        Scene scene;
        assert_int_equal(world_capture(world, true, &scene), BOIDS_OK);
        BoidsWorld *resumed = seeded_world(seed + 1000);
        world_apply(resumed, command_pointer((Pointer){.force = 0}));

        assert_int_equal(world_apply(resumed, command_load(&scene)), BOIDS_OK);

        boids_step(world, 15);
        boids_step(resumed, 15);
        assert_int_equal(state_hash(resumed), state_hash(world));
        scene_free(&scene);
        boids_destroy(world);
        boids_destroy(resumed);
    }
}

static void before_the_first_tick_the_order_of_settings_does_not_matter(void **state) {
    (void)state;
    BoidsWorld *first = world_with("flock.seed=7");
    set_all(first, "flock.count=5000");
    set_all(first, "flock.max_speed=90");
    BoidsWorld *second = world_with("flock.max_speed=90 flock.count=20");
    set_all(second, "flock.count=5000 flock.seed=7");
    assert_int_equal(state_hash(first), state_hash(second));
    boids_destroy(first);
    boids_destroy(second);
}

static void before_the_first_tick_any_change_leaves_the_flock_that_a_restart_would(void **state) {
    (void)state;
    for (size_t i = 0; i < setting_count(); i++) {
        BoidsWorld *world = world_with("predators.count=30 flock.count=300");
        place_obstacles(world, &(BoidsObstacle){10, 300, 400, 400, 80}, 1);
        Settings settings = *world_settings(world);
        const Setting *setting = setting_at(i);
        roll_setting(&(Dice){i}, setting, 900, &settings);
        set_with_figures(world, &settings);
        const uint64_t hash = state_hash(world);
        assert_int_equal(boids_restart(world), BOIDS_OK);
        if (state_hash(world) != hash) fail_msg("%s", setting->name);
        boids_destroy(world);
    }
}

static void a_restart_gives_the_same_flight_and_another_seed_does_not(void **state) {
    (void)state;
    BoidsWorld *world = world_with("flock.count=200 predators.count=2");
    boids_step(world, 20);
    const uint64_t hash = state_hash(world);
    const float x = boid_with_id(world, 5).x;
    assert_int_equal(boids_restart(world), BOIDS_OK);
    assert_int_equal(boids_tick(world), 0);
    boids_step(world, 20);
    assert_int_equal(state_hash(world), hash);

    set_all(world, "flock.seed=2");
    assert_int_equal(boids_restart(world), BOIDS_OK);
    boids_step(world, 20);
    assert_true(boid_with_id(world, 5).x != x);
    boids_destroy(world);
}

static void display_settings_and_measuring_change_nothing(void **state) {
    (void)state;
    BoidsWorld *watched = seeded_world(1);
    BoidsWorld *alone = seeded_world(1);
    for (int tick = 0; tick < 20; tick++) {
        BoidsMeasures measures;
        set_all(watched, "display.grid=on");
        assert_int_equal(boids_measure(watched, &measures), BOIDS_OK);
        boids_step(watched, 1);
        set_all(watched, "display.grid=off");
    }
    boids_step(alone, 20);
    assert_int_equal(state_hash(watched), state_hash(alone));
    boids_destroy(watched);
    boids_destroy(alone);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_instruction_set_gives_the_bits_of_scalar),
        cmocka_unit_test(a_captured_world_goes_on_as_if_it_had_never_stopped),
        cmocka_unit_test(before_the_first_tick_the_order_of_settings_does_not_matter),
        cmocka_unit_test(before_the_first_tick_any_change_leaves_the_flock_that_a_restart_would),
        cmocka_unit_test(a_restart_gives_the_same_flight_and_another_seed_does_not),
        cmocka_unit_test(display_settings_and_measuring_change_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
