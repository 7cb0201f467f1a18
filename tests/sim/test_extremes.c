/* No legal settings give a NaN or a boid outside the world. */
#include "sim/settings/setting_table.h"
#include "sim/worlds.h"

#include <math.h>

static double roll_extreme(Dice *dice, Bounds range) {
    switch (roll_below(dice, 5)) {
    case 0: return range.low;
    case 1: return range.high;
    case 2: return pow(10, roll(dice, -45, 0));
    case 3: return pow(10, roll(dice, -3, 6));
    default: return roll(dice, range.low, range.high);
    }
}

static void shake_settings(BoidsWorld *world, Dice *dice) {
    Settings settings = *world_settings(world);
    for (size_t i = 0; i < setting_count(); i++) {
        const Setting *setting = setting_at(i);
        if (roll_below(dice, 3) > 0) continue;
        setting_store_number(setting, roll_extreme(dice, setting->range), &settings);
    }
    if (roll_below(dice, 2)) {
        const Bounds sides = {1, 100000};
        settings.world.size.width = (float)fmin(fmax(roll_extreme(dice, sides), 1), 100000);
        settings.world.size.height = (float)fmin(fmax(roll_extreme(dice, sides), 1), 100000);
    }
    settings.species[0].share += settings.species[0].share == 0;
    settings.flock.count = roll_below(dice, 50);
    settings.predators.count = roll_below(dice, 4);
    set_with_figures(world, &settings);
}

static float roll_value(Dice *dice, float limit) {
    const float size = fminf((float)roll_extreme(dice, (Bounds){0, (double)limit}), limit);
    return roll_below(dice, 3) ? size : -size;
}

static void place_wild_things(BoidsWorld *world, Dice *dice) {
    float values[4];
    BoidsBoid boids[30];
    for (uint32_t i = 0; i < COUNT_OF(boids); i++) {
        for (size_t v = 0; v < 4; v++) values[v] = roll_value(dice, MAX_BOID_VALUE);
        boids[i] = (BoidsBoid){i, values[0], values[1], values[2], values[3], 0};
    }
    place_boids(world, boids, COUNT_OF(boids));

    BoidsObstacle obstacles[3];
    for (size_t i = 0; i < COUNT_OF(obstacles); i++) {
        for (size_t v = 0; v < 4; v++) values[v] = roll_value(dice, MAX_OBSTACLE_VALUE);
        const float radius = fabsf(roll_value(dice, i == 0 ? MAX_OBSTACLE_VALUE : 10));
        obstacles[i] = (BoidsObstacle){values[0], values[1], values[2], values[3], radius};
    }
    place_obstacles(world, obstacles, roll_below(dice, 4));
    const float radius = roll_value(dice, 1e9F);
    world_apply(world,
                command_pointer((Pointer){values[0], values[1], radius, roll_value(dice, 1e9F)}));
}

static uint64_t wild_flight(uint64_t seed, const char *simd) {
    Dice dice = {seed << 32};
    BoidsWorld *world = world_with("flock.count=0");
    assert_int_equal(boids_use_simd(world, simd), BOIDS_OK);
    for (int round = 0; round < 4; round++) {
        shake_settings(world, &dice);
        if (roll_below(&dice, 3) == 0) place_wild_things(world, &dice);
        assert_all_finite_and_inside(world);
        for (int tick = 0; tick < 3; tick++) {
            boids_step(world, 1);
            assert_all_finite_and_inside(world);
        }
        BoidsMeasures m;
        assert_int_equal(boids_measure(world, &m), BOIDS_OK);
        assert_true(isfinite(m.polarization + m.rotation + m.mean_speed + m.mean_neighbors));
    }
    const uint64_t hash = state_hash(world);
    boids_destroy(world);
    return hash;
}

static void extreme_settings_stay_finite_inside_and_deterministic(void **state) {
    (void)state;
    for (uint64_t seed = 0; seed < 150; seed++) {
        assert_int_equal(wild_flight(seed, "auto"), wild_flight(seed, "scalar"));
    }
}

static void the_top_speed_wins_over_the_least(void **state) {
    (void)state;
    BoidsWorld *world = world_with("flock.min_speed=500 flock.max_speed=20");
    place_boids(world, (BoidsBoid[]){{0, 10, 10, 0, 0, 0}, {1, 500, 500, 900, 0, 0}}, 2);
    boids_step(world, 1);
    for (uint32_t id = 0; id < 2; id++) {
        assert_near(hypotf(boid_with_id(world, id).vx, boid_with_id(world, id).vy), 20, 1e-4);
    }
    boids_destroy(world);
}

static void a_step_of_many_worlds_wraps_and_bounces_to_the_right_place(void **state) {
    (void)state;
    BoidsWorld *world = world_with("world.size=10x10 world.tick_rate=1 flock.noise=0 "
                                   "flock.max_speed=100000");
    place_boids(world, &(BoidsBoid){0, 1, 5, 1013, 0, 0}, 1);
    boids_step(world, 1);
    assert_near(boid_with_id(world, 0).x, 4, 1e-3);
    set_all(world, "world.edges=bounce");
    boids_step(world, 1);
    assert_near(boid_with_id(world, 0).x, 3, 1e-3);
    assert_near(boid_with_id(world, 0).vx, -1013, 1e-3);
    boids_destroy(world);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(extreme_settings_stay_finite_inside_and_deterministic),
        cmocka_unit_test(the_top_speed_wins_over_the_least),
        cmocka_unit_test(a_step_of_many_worlds_wraps_and_bounces_to_the_right_place),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
