#include "app/editor/clock.h"
#include "sim/worlds.h"

/* One frame in which at most `affordable` ticks can be run. Returns how many were. */
static int frame(Clock *clock, double seconds, double tick_rate, int affordable) {
    int ticks = 0;
    clock_pass(clock, seconds, tick_rate);
    for (; ticks < affordable && clock_tick_due(clock); ticks++) clock_tick_done(clock);
    clock_end_frame(clock, 0);
    return ticks;
}

static void the_picture_moves_evenly_between_slow_ticks(void **state) {
    (void)state;
    Clock clock = clock_start(false);
    int ticks = 0;
    for (int i = 1; i <= 144; i++) {
        ticks += frame(&clock, 1.0 / 144, 10, 100);
        assert_near(ticks - 1 + clock.shown, i * 10.0 / 144, 1e-9);
    }
    assert_near(clock_pace(&clock), 1, 1e-9);
}

static void time_slows_when_ticks_cannot_keep_up_and_no_debt_is_left(void **state) {
    (void)state;
    Clock clock = clock_start(false);
    for (int i = 0; i < 1000; i++) frame(&clock, 1.0 / 60, 240, 1);
    assert_near(clock_pace(&clock), 0.25, 0.01);
    assert_in_range(frame(&clock, 1.0 / 60, 240, 10000), 4, 25);
    for (int i = 0; i < 300; i++) assert_in_range(frame(&clock, 1.0 / 60, 240, 10000), 3, 5);
    assert_near(clock_pace(&clock), 1, 0.01);
}

static void a_blocked_loop_is_not_made_up_for(void **state) {
    (void)state;
    Clock clock = clock_start(false);
    assert_in_range(frame(&clock, 3600, 60, 1000000), 1, 7);
}

static void a_long_tick_moves_the_picture_as_it_gets_done(void **state) {
    (void)state;
    Clock clock = clock_start(false);
    frame(&clock, 0.1, 60, 1);
    clock_end_frame(&clock, 0.4);
    assert_near(clock.shown, 0.4, 0);
    clock_end_frame(&clock, 0); /* abandoned */
    assert_near(clock.shown, 0.4, 0);
}

static void paused_it_shows_the_state_and_takes_single_ticks(void **state) {
    (void)state;
    Clock clock = clock_start(false);
    frame(&clock, 0.03, 10, 100);
    clock_single_tick(&clock);
    clock_single_tick(&clock);
    assert_int_equal(frame(&clock, 0.2, 60, 100), 2);
    assert_int_equal(frame(&clock, 0.2, 60, 100), 0);
    assert_near(clock.shown, 1, 0);
}

static void speed_doubles_and_halves_within_bounds(void **state) {
    (void)state;
    Clock clock = clock_start(false);
    for (int i = 0; i < 9; i++) clock_change_speed(&clock, 1);
    clock_set_paused(&clock, true);
    clock_set_paused(&clock, false);
    assert_int_equal(frame(&clock, 1.0 / 64, 64, 1000), 1 + 256);
    for (int i = 0; i < 99; i++) clock_change_speed(&clock, -1);
    assert_near(clock.speed, 1.0 / 16, 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_picture_moves_evenly_between_slow_ticks),
        cmocka_unit_test(time_slows_when_ticks_cannot_keep_up_and_no_debt_is_left),
        cmocka_unit_test(a_blocked_loop_is_not_made_up_for),
        cmocka_unit_test(a_long_tick_moves_the_picture_as_it_gets_done),
        cmocka_unit_test(paused_it_shows_the_state_and_takes_single_ticks),
        cmocka_unit_test(speed_doubles_and_halves_within_bounds),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
