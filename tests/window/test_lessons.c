/* Following a lesson. */
#include "app/editor/storage.h"
#include "app/editor/welcome.h"
#include "window/rig.h"

#include <string.h>

static LessonReading lesson(void) {
    return editor_model(rig.editor).lesson;
}

static void turn(const char *button) {
    rig_press_text(button);
    rig_settle();
}

static void the_tour_is_mentioned_at_the_first_plain_start_alone(void **state) {
    (void)state;
    static const char *const STARTS[] = {"--steps 5", "--preset tour", "", ""};
    for (size_t i = 0; i < COUNT_OF(STARTS); i++) {
        rig_open("-n 10 %s", STARTS[i]);
        welcome(rig.editor);
        assert_int_equal(rig_message()[0] != '\0', i == 2);
        if (i != 2) continue;
        rig_accept(ACTION_TOUR);
        assert_int_equal(lesson().step_count, 7);
    }
}

static void next_and_back_reach_the_very_states_that_watching_does(void **state) {
    (void)state;
    BoidsWorld *watched = world_with("flock.count=0");
    assert_int_equal(boids_load_preset(watched, "tour"), BOIDS_OK);
    rig_open("--preset tour --paused --window 1560x828");
    assert_int_equal(lesson().step, 1);
    boids_step(watched, 7 * 60);
    const uint64_t second = state_hash(watched);
    boids_step(watched, 10 * 60);

    rig_press_text("Next");
    turn("Next");
    assert_int_equal(lesson().step, 3);
    assert_mentions(editor_caption(rig.editor), "Rule 2");
    assert_int_equal(state_hash(rig.world), state_hash(watched));
    turn("Back");
    assert_int_equal(state_hash(rig.world), second);
    turn("Back");
    turn("Back");
    assert_true(lesson().step == 1 && boids_tick(rig.world) == 0 && rig.editor->clock.paused);
    boids_destroy(watched);
}

static void back_finds_its_step_across_a_change_of_tick_rate_and_from_a_save(void **state) {
    (void)state;
    write_text("lesson.ini", "[flock]\ncount = 20\n[script]\nat = 1 say A\nat = 2 say B\n"
                             "at = 2.5 set world.tick_rate=10\nat = 4 say C\nat = 4 say D\n");
    rig_open("--paused lesson.ini");
    assert_true(lesson().step == 0 && lesson().step_count == 3);
    for (int step = 0; step < 3; step++) turn("Next");
    assert_int_equal(boids_save(rig.world, "midway.ini"), BOIDS_OK);
    turn("Back");
    assert_int_equal(boids_tick(rig.world), 120);

    rig_open("--paused midway.ini");
    turn("Back");
    assert_near(world_view(rig.world).run.seconds, 2, 1e-6);
    assert_string_equal(editor_caption(rig.editor), "B");
}

static void leaving_drops_the_script_and_keeps_the_flock(void **state) {
    (void)state;
    for (int by_key = 0; by_key <= 1; by_key++) {
        rig_open("--preset tour -n 50 --paused");
        turn("Next");
        const uint64_t before = state_hash(rig.world);
        if (by_key) {
            rig_key(KEY_ESCAPE, 0);
        } else {
            rig_press_text("Leave");
        }
        assert_int_equal(state_hash(rig.world), before);
        assert_false(lesson().has_script);
        rig_accept(ACTION_UNDO);
        assert_int_equal(lesson().step, 2);

        rig_key(KEY_ESCAPE, 0);
        rig_focus("cohesion.weight");
        rig_key(KEY_DELETE, 0);
        rig_key('r', 0);
        assert_string_equal(editor_caption(rig.editor), "");
        assert_near(rig_settings()->rules[RULE_COHESION].weight, 1, 0);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        rig_test(the_tour_is_mentioned_at_the_first_plain_start_alone),
        rig_test(next_and_back_reach_the_very_states_that_watching_does),
        rig_test(back_finds_its_step_across_a_change_of_tick_rate_and_from_a_save),
        rig_test(leaving_drops_the_script_and_keeps_the_flock),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
