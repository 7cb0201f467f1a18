/* The public calls, as a program of one's own uses them. */
#include "sim/worlds.h"

#include <stdlib.h>
#include <string.h>

static void writing_back_half_of_the_boids_moves_none(void **state) {
    (void)state;
    BoidsWorld *world = world_with("flock.count=10000");
    boids_step(world, 2);
    const Size size = world_view(world).size;
    Boid *before = boids_by_id(world);
    static BoidsBoid half[5000];
    for (size_t i = 0; i < 5000; i++)
        half[i] =
            (BoidsBoid){before[i].id, before[i].x, before[i].y, before[i].vx, before[i].vy, 0};
    place_boids(world, half, 5000);
    assert_true(size_equal(world_view(world).size, size));
    Boid *after = boids_by_id(world);
    assert_memory_equal(after, before, 5000 * sizeof *after);
    free(before);
    free(after);
    boids_destroy(world);
}

static void before_the_first_tick_obstacles_may_come_before_or_after_the_size(void **state) {
    (void)state;
    const BoidsObstacle wall = {100, 100, 300, 150, 20};
    BoidsWorld *worlds[] = {world_with("flock.count=99"), world_with("flock.count=99")};
    for (size_t i = 0; i < 2; i++) {
        if (i == 0) place_obstacles(worlds[i], &wall, 1);
        assert_int_equal(boids_set(worlds[i], "world.size", "500x400"), BOIDS_OK);
        if (i == 1) place_obstacles(worlds[i], &wall, 1);
        BoidsObstacle read[2];
        assert_int_equal(boids_read_obstacles(worlds[i], 0, 2, read), 1);
        assert_memory_equal(read, &wall, sizeof wall);
    }
    assert_int_equal(state_hash(worlds[0]), state_hash(worlds[1]));
    for (size_t i = 0; i < 2; i++) boids_destroy(worlds[i]);
}

static void an_id_is_never_used_twice_in_a_run(void **state) {
    (void)state;
    BoidsWorld *world = world_with("flock.count=10 predators.count=2");
    boids_step(world, 1);
    set_all(world, "flock.count=5 predators.count=0");
    set_all(world, "flock.count=7 predators.count=1");
    Boid *boids = boids_by_id(world);
    assert_int_equal(boids[5].id, 10);
    assert_int_equal(boids[6].id, 11);
    BoidsBoid predators[7];
    assert_int_equal(boids_read_predators(world, 0, 7, predators), 1);
    assert_int_equal(predators[0].id, 2);
    free(boids);
    boids_destroy(world);
}

static void every_listed_setting_is_described_and_starts_at_its_default(void **state) {
    (void)state;
    BoidsWorld *world = world_with("flock.seed=1");
    size_t count = 0;
    for (const char *name; (name = boids_setting_name(count)); count++) {
        BoidsSettingInfo info;
        char value[BOIDS_VALUE_SIZE];
        assert_int_equal(boids_describe(world, name, &info), BOIDS_OK);
        assert_int_equal(boids_get(world, name, value), BOIDS_OK);
        assert_string_equal(value, info.default_value);
        assert_true(info.help[0] && info.allowed[0] && info.unit);
    }
    assert_int_equal(count, setting_count());
    assert_int_equal(boids_describe(world, "flock.cuont", &(BoidsSettingInfo){0}),
                     BOIDS_UNKNOWN_SETTING);
    assert_int_equal(boids_set(world, "flock.count", "10,000"), BOIDS_OK);
    assert_int_equal(boids_count(world), 10000);
    boids_destroy(world);
}

static void columns_hold_what_boids_read_gives(void **state) {
    (void)state;
    BoidsWorld *world = world_with("flock.count=3 flock.species=3 predators.count=3");
    for (BoidsKind kind = BOIDS_FLOCK; kind <= BOIDS_PREDATORS; kind++) {
        BoidsBoid boids[3];
        assert_int_equal(
            (kind == BOIDS_FLOCK ? boids_read : boids_read_predators)(world, 0, 3, boids), 3);
        const BoidsBoid last = boids[2];
        const double expected[] = {last.id,         (double)last.x,  (double)last.y,
                                   (double)last.vx, (double)last.vy, last.species};
        double values[3];
        for (size_t i = 0; i < COUNT_OF(expected); i++) {
            assert_int_equal(boids_read_column(world, kind, boids_column_name(world, i), values),
                             BOIDS_OK);
            assert_near(values[2], expected[i], 0);
        }
        assert_null(boids_column_name(world, COUNT_OF(expected)));
        assert_int_equal(boids_read_column(world, kind, "mass", values), BOIDS_BAD_VALUE);
        assert_non_null(strstr(boids_error(world), "\"mass\""));
    }
    boids_destroy(world);
}

static void simulated_time_follows_each_tick_rate(void **state) {
    (void)state;
    BoidsWorld *world = world_with("flock.count=1 world.tick_rate=10");
    boids_step(world, 5);
    set_all(world, "world.tick_rate=4");
    boids_step(world, 2);
    assert_near(boids_seconds(world), 1, 1e-12);
    boids_destroy(world);
}

static void a_snapshot_flies_on_bit_for_bit_in_any_world(void **state) {
    (void)state;
    for (uint64_t seed = 0; seed < 30; seed++) {
        Dice dice = {seed << 32};
        BoidsWorld *world = random_world(&dice, 200), *other = random_world(&dice, 200);
        add_random_surroundings(world, &dice);
        world_apply(world, command_pointer((Pointer){.force = 0}));
        boids_step(world, roll_below(&dice, 9));
        BoidsSnapshot *snapshot = NULL;
        assert_int_equal(boids_snapshot(world, &snapshot), BOIDS_OK);
        boids_step(world, 9);
        const uint64_t flight = state_hash(world);
        BoidsWorld *target = seed % 2 ? world : other;
        assert_int_equal(boids_restore(target, snapshot), BOIDS_OK);
        boids_step(target, 9);
        assert_int_equal(state_hash(target), flight);
        boids_snapshot_destroy(snapshot);
        boids_destroy(world);
        boids_destroy(other);
    }
}

static void no_call_crashes_without_a_world(void **state) {
    (void)state;
    BoidsBoid boid = {0};
    BoidsDeepBoid deep = {0};
    BoidsObstacle obstacle = {0};
    BoidsSnapshot *snapshot = (BoidsSnapshot *)&boid;
    char text[BOIDS_VALUE_SIZE];
    double number = 0;
    const BoidsStatus statuses[] = {boids_create(NULL),
                                    boids_set(NULL, "flock.count", "1"),
                                    boids_get(NULL, "flock.count", text),
                                    boids_describe(NULL, "flock.count", &(BoidsSettingInfo){0}),
                                    boids_use_threads(NULL, 1),
                                    boids_use_simd(NULL, "auto"),
                                    boids_restart(NULL),
                                    boids_read_column(NULL, BOIDS_FLOCK, "x", &number),
                                    boids_write(NULL, &boid, 1),
                                    boids_write_deep(NULL, &deep, 1),
                                    boids_set_obstacles(NULL, &obstacle, 1),
                                    boids_measure(NULL, &(BoidsMeasures){0}),
                                    boids_measure_named(NULL, "span", &number),
                                    boids_restore(NULL, NULL),
                                    boids_snapshot(NULL, &snapshot)};
    for (size_t i = 0; i < COUNT_OF(statuses); i++) assert_int_equal(statuses[i], BOIDS_BAD_VALUE);
    assert_null(snapshot);
    assert_non_null(strstr(boids_error(NULL), "boids_create"));

    float width = 1;
    boids_step(NULL, 1);
    boids_size(NULL, &width, NULL);
    assert_near(width + boids_depth(NULL) + (float)boids_seconds(NULL), 0, 0);
    assert_int_equal(boids_tick(NULL) + boids_count(NULL) + boids_predator_count(NULL) +
                         boids_obstacle_count(NULL),
                     0);
    assert_int_equal(boids_read(NULL, 0, 1, &boid) + boids_read_deep(NULL, 0, 1, &deep) +
                         boids_read_predators(NULL, 0, 1, &boid) +
                         boids_read_obstacles(NULL, 0, 1, &obstacle),
                     0);
    assert_null(boids_column_name(NULL, 0));
}

static void assert_refused_for_null(const BoidsWorld *world, BoidsStatus status, const char *name) {
    assert_int_equal(status, BOIDS_BAD_VALUE);
    assert_non_null(strstr(boids_error(world), name));
}

static void no_call_crashes_with_nowhere_to_put_its_result(void **state) {
    (void)state;
    BoidsWorld *world = world_with("flock.count=3 predators.count=1 world.size=300x200");
    place_obstacles(world, &(BoidsObstacle){0}, 1);
    float height = 0;
    boids_size(world, NULL, &height);
    assert_near(height, 200, 0);
    assert_int_equal(boids_read(world, 0, 1, NULL) + boids_read_deep(world, 0, 1, NULL) +
                         boids_read_predators(world, 0, 1, NULL) +
                         boids_read_obstacles(world, 0, 1, NULL),
                     0);
    assert_refused_for_null(world, boids_get(world, "flock.count", NULL), "\"value\"");
    assert_refused_for_null(world, boids_describe(world, "flock.count", NULL), "\"info\"");
    assert_refused_for_null(world, boids_read_column(world, BOIDS_FLOCK, "x", NULL), "\"values\"");
    assert_refused_for_null(world, boids_measure(world, NULL), "\"measures\"");
    assert_refused_for_null(world, boids_measure_named(world, "span", NULL), "\"value\"");
    assert_refused_for_null(world, boids_snapshot(world, NULL), "\"snapshot\"");
    assert_refused_for_null(world, boids_set_obstacles(world, NULL, 1), "\"obstacles\"");
    assert_refused_for_null(world, boids_restore(world, NULL), "\"snapshot\"");
    boids_destroy(world);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(writing_back_half_of_the_boids_moves_none),
        cmocka_unit_test(before_the_first_tick_obstacles_may_come_before_or_after_the_size),
        cmocka_unit_test(an_id_is_never_used_twice_in_a_run),
        cmocka_unit_test(every_listed_setting_is_described_and_starts_at_its_default),
        cmocka_unit_test(columns_hold_what_boids_read_gives),
        cmocka_unit_test(simulated_time_follows_each_tick_rate),
        cmocka_unit_test(a_snapshot_flies_on_bit_for_bit_in_any_world),
        cmocka_unit_test(no_call_crashes_without_a_world),
        cmocka_unit_test(no_call_crashes_with_nowhere_to_put_its_result),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
