/* Threads and slices of time. These are the tests that run under ThreadSanitizer too. */
#include "sim/worlds.h"

#include <stdlib.h>

enum { MOST_TASKS = 50 };

static void count_call(void *calls, uint32_t task) {
    ((uint32_t *)calls)[task]++;
}

static void the_pool_runs_each_task_once(void **state) {
    (void)state;
    for (uint32_t threads = 1; threads <= 9; threads += 2) {
        Workers *workers = NULL;
        assert_int_equal(workers_create(threads, &workers), BOIDS_OK);
        assert_int_equal(workers_thread_count(workers), threads);
        for (uint32_t job = 0; job < 300; job++) {
            uint32_t calls[MOST_TASKS] = {0};
            workers_run(workers, job % MOST_TASKS, count_call, calls);
            for (uint32_t task = 0; task < MOST_TASKS; task++) {
                assert_int_equal(calls[task], task < job % MOST_TASKS);
            }
        }
        workers_destroy(workers);
    }
}

/* Large enough for the sort to be split, with boids crossing the wrap from band to band. */
static uint64_t busy_flight(uint32_t threads) {
    BoidsWorld *world = world_with("flock.species=3 flock.count=0 world.tick_rate=10");
    assert_int_equal(boids_use_threads(world, threads), BOIDS_OK);
    set_all(world, "flock.count=27000");
    add_random_surroundings(world, &(Dice){3});
    boids_step(world, 3);
    set_all(world, "flock.count=26000 cohesion.radius=35");
    boids_step(world, 2);
    assert_all_finite_and_inside(world);
    const uint64_t hash = state_hash(world);
    boids_destroy(world);
    return hash;
}

static void any_number_of_threads_gives_the_same_bits(void **state) {
    (void)state;
    const uint64_t expected = busy_flight(1);
    assert_int_equal(busy_flight(2), expected);
    assert_int_equal(busy_flight(3), expected);
    assert_int_equal(busy_flight(16), expected);
}

static BoidsWorld *crowd(uint32_t threads) {
    BoidsWorld *world = world_with("flock.count=4500 flock.spawn=20 predators.count=3");
    assert_int_equal(boids_use_threads(world, threads), BOIDS_OK);
    return world;
}

static void a_tick_in_slices_equals_a_whole_one_and_shows_nothing_until_done(void **state) {
    (void)state;
    BoidsWorld *whole = crowd(1);
    BoidsWorld *sliced = crowd(3);
    const uint64_t before = state_hash(sliced);
    double progress = 0;
    uint32_t slices = 1;
    for (; !world_advance(sliced, deadline_in(0)); slices++) {
        assert_true(boids_tick_progress(sliced) >= progress);
        progress = boids_tick_progress(sliced);
        if (slices < 4) assert_int_equal(state_hash(sliced), before);
    }
    assert_true(slices > 2);
    assert_true(progress > 0 && progress < 1);
    boids_step(whole, 1);
    assert_int_equal(state_hash(sliced), state_hash(whole));
    boids_destroy(whole);
    boids_destroy(sliced);
}

static void an_abandoned_tick_changes_nothing(void **state) {
    (void)state;
    BoidsWorld *calm = crowd(1);
    BoidsWorld *interrupted = crowd(2);
    boids_step(calm, 1);
    boids_step(interrupted, 1);
    for (int slice = 0; slice < 3; slice++)
        assert_false(world_advance(interrupted, deadline_in(0)));
    set_all(interrupted, "display.grid=on");
    assert_true(boids_tick_progress(interrupted) > 0);
    set_all(interrupted, "cohesion.weight=3 display.grid=off");
    assert_true(boids_tick_progress(interrupted) == 0);
    set_all(calm, "cohesion.weight=3");
    boids_step(calm, 1);
    boids_step(interrupted, 1);
    assert_int_equal(state_hash(interrupted), state_hash(calm));
    boids_destroy(calm);
    boids_destroy(interrupted);
}

static void measures_have_the_same_bits_on_any_threads_and_instruction_set(void **state) {
    (void)state;
    static const char *const KINDS[] = {"cohesion.radius=22 alignment.radius=9",
                                        "world.depth=400 cohesion.radius=30", "flock.nearest=2"};
    static const char *const SIMDS[] = {"scalar", "sse2", "avx2", "avx512", "neon", "auto"};
    for (size_t kind = 0; kind < COUNT_OF(KINDS); kind++) {
        BoidsWorld *world = world_with("flock.count=9000 %s", KINDS[kind]);
        boids_step(world, 2);
        Measurer *measurer = measurer_create();
        Measures first = {{0}}, again = {{0}};
        for (uint32_t way = 0; way < COUNT_OF(SIMDS); way++) {
            if (boids_use_simd(world, SIMDS[way]) != BOIDS_OK) continue;
            assert_int_equal(boids_use_threads(world, 1 + way), BOIDS_OK);
            assert_true(
                measurer_begin(measurer, VIEW(world), measures_of_flight(world_settings(world))));
            while (!measurer_advance(measurer, deadline_in(way % 2), way ? &again : &first))
                continue;
            if (way > 0) assert_memory_equal(&first, &again, sizeof first);
        }
        assert_true(first.values[MEASURE_GROUPS] > 1 &&
                    first.values[MEASURE_CORRELATION_LENGTH] > 0);
        measurer_destroy(measurer);
        boids_destroy(world);
    }
}

static void work_ahead_shows_nothing_and_changes_no_bit(void **state) {
    (void)state;
    BoidsWorld *whole = crowd(1), *early = crowd(3);
    for (int tick = 0; tick < 4; tick++) {
        /* Part of a tick, or all of it. */
        const double wanted = tick % 2 ? 1 : 1e-9;
        while (boids_tick_progress(early) < wanted) {
            world_work_ahead(early);
            for (const Deadline soon = deadline_in(2e-4); !deadline_has_passed(soon);)
                system_relax();
            world_stop_working_ahead(early);
        }
        assert_int_equal(state_hash(early), state_hash(whole));
        boids_step(whole, 1);
        boids_step(early, 1);
        assert_int_equal(state_hash(early), state_hash(whole));
    }
    boids_destroy(whole);
    boids_destroy(early);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_pool_runs_each_task_once),
        cmocka_unit_test(any_number_of_threads_gives_the_same_bits),
        cmocka_unit_test(a_tick_in_slices_equals_a_whole_one_and_shows_nothing_until_done),
        cmocka_unit_test(an_abandoned_tick_changes_nothing),
        cmocka_unit_test(measures_have_the_same_bits_on_any_threads_and_instruction_set),
        cmocka_unit_test(work_ahead_shows_nothing_and_changes_no_bit),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
