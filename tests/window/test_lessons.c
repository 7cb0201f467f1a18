/* Following a lesson, and making one. */
#include "app/editor/rewind.h"
#include "app/editor/storage.h"
#include "app/editor/welcome.h"
#include "platform/files.h"
#include "window/rig.h"

#include <stdlib.h>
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
    boids_step(watched, UINT64_C(7) * 60);
    const uint64_t second = state_hash(watched);
    boids_step(watched, UINT64_C(10) * 60);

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

static void fly(int ticks) {
    for (int tick = 0; tick < ticks; tick++) {
        rig_type(".");
        rig_settle();
    }
}

static void say(const char *words) {
    rig_press_text("Add a caption");
    rig_type(words);
    rig_key(KEY_ENTER, 0);
}

static void save_lesson(void) {
    rig_press_text("Save");
    rig_type("Lesson");
    rig_key(KEY_ENTER, 0);
    storage_finish(rig.editor);
    assert_mentions(rig_message(), "Saved");
}

static BoidsWorld *replay(uint64_t ticks) {
    BoidsWorld *pupil = world_with("flock.count=0");
    assert_int_equal(boids_load_file(pupil, "boids/Lesson.ini"), BOIDS_OK);
    boids_step(pupil, ticks);
    return pupil;
}

static void assert_same_flock(BoidsWorld *pupil) {
    Boid *ours = boids_by_id(rig.world), *theirs = boids_by_id(pupil);
    assert_int_equal(boids_count(pupil), boids_count(rig.world));
    assert_memory_equal(ours, theirs, boids_count(pupil) * sizeof *ours);
    assert_int_equal(settings_difference(world_settings(pupil), rig_settings()), 0);
    free(ours);
    free(theirs);
    boids_destroy(pupil);
}

static void a_performance_is_saved_as_a_script_that_gives_the_very_flight(void **state) {
    (void)state;
    write_text("rocks.ini", "[flock]\ncount = 150\n[obstacles]\ncircle = 600 400 99\n");
    rig_open("rocks.ini");
    rig_pass(0.1);
    rig_press(ui_id("scenes", 0));
    rig_press_text("Make a lesson");
    say("Caf\u00E9; 100% \"flock\" # one");
    fly(7);
    const Rect row = rig_focus("cohesion.weight");
    Point knob = {row.x + 20, rect_bottom(row) - 8};
    rig_point(EVENT_PRESS, knob);
    for (; knob.x < row.x + 100; knob.x += 10) {
        rig_point(EVENT_MOVE, knob);
        fly(1);
    }
    rig_point(EVENT_RELEASE, knob);
    rig_set("world.tick_rate", "37");
    fly(3);
    say("Two");
    rig_type("+");
    rig_key('l', 0);
    fly(9);
    save_lesson();

    BoidsWorld *pupil = replay(1);
    assert_string_equal(boids_caption(pupil), "Caf\u00E9; 100% \"flock\" # one");
    boids_step(pupil, boids_tick(rig.world) - 1);
    assert_string_equal(boids_caption(pupil), "Two");
    assert_same_flock(pupil);

    rig_press_text("Leave");
    assert_true(rig_settings()->world.size.width == 0 && !lesson().is_draft);
    rig_accept(ACTION_UNDO);
    assert_string_equal(editor_caption(rig.editor), "Two");
}

static void
whatever_is_rewound_undone_and_done_again_the_lesson_is_the_flight_that_is_left(void **state) {
    (void)state;
    static const char *const SETTINGS[] = {"cohesion.weight", "alignment.radius", "flock.noise",
                                           "display.trails"};
    for (uint64_t seed = 1; seed <= 6; seed++) {
        Dice dice = {seed << 32};
        rig_open("-n 40 --paused");
        rig_search("make a lesson");
        const size_t first_step = rig.editor->undo.done;
        for (int move = 0; move < 40; move++) {
            const char value[] = {(char)('1' + roll_below(&dice, 9)), '\0'};
            switch (roll_below(&dice, 6)) {
            case 0: rewind_by(rig.editor, roll_below(&dice, 9)); break;
            case 1: rig_key(rig.editor->undo.done > first_step ? 'z' : 'y', MODIFIER_CTRL); break;
            case 2: rig_key(roll_below(&dice, 4) ? KEY_END : 'r', 0); break;
            case 3: fly(3); break;
            default: rig_set(SETTINGS[roll_below(&dice, COUNT_OF(SETTINGS))], value);
            }
            rig_settle();
        }
        rig_key(KEY_END, 0);
        rig_settle();
        rig_set("display.trails", "0.5");
        rig_key('r', 0);
        save_lesson();
        rig_key(KEY_END, 0);
        rig_settle();
        assert_same_flock(replay(boids_tick(rig.world)));
    }
}

static void
captions_can_be_reworded_and_removed_and_a_drag_of_the_camera_is_one_line(void **state) {
    (void)state;
    rig_open("-n 20 --paused --set world.depth=200");
    rig_search("make a lesson");
    say("One");
    for (int tick = 0; tick < 5; tick++) {
        fly(1);
        rig_key(KEY_LEFT, 0);
    }
    rig_set("cohesion.weight", "3");
    say("Two");
    rig_key('z', MODIFIER_CTRL);
    assert_string_equal(editor_caption(rig.editor), "One");
    assert_true(rig_settings()->rules[RULE_COHESION].weight == 3);
    rig_press_icon(ACTION_REDO);
    assert_string_equal(editor_caption(rig.editor), "Two");
    rig_key('z', MODIFIER_CTRL);
    rig_key('z', MODIFIER_CTRL);
    say("Two");
    fly(2);
    rig_press_icon(ACTION_EDIT_CAPTION);
    rig_key(KEY_DELETE, 0);
    rig_key(KEY_ENTER, 0);
    rig_press_icon(ACTION_EDIT_CAPTION);
    rig_type("First");
    rig_key(KEY_ENTER, 0);
    rig_type("5");
    assert_mentions(rig_message(), "only settings and captions");
    save_lesson();
    char *text = read_text("boids/Lesson.ini");
    assert_string_equal(strstr(text, "[script]"),
                        "[script]\nat = 0 say First\nat = 0.0166 to 0.0833 set camera.yaw=-55\n");
    free(text);
}

static void a_lesson_that_was_not_saved_outlasts_the_last_run(void **state) {
    (void)state;
    Problem problem;
    rig_open("-n 20 --paused");
    rig_search("make a lesson");
    rig_press_text("Add a caption");
    rig_type("Mine");
    rig_point(EVENT_PRESS, (Point){5, 5});
    rig_point(EVENT_RELEASE, (Point){5, 5});
    rig_key(KEY_ENTER, 0);
    assert_true(storage_keep_last_run(rig.editor, rig.editor->folder, &problem));
    char *text = read_text("boids/Unsaved lesson.ini");
    assert_mentions(text, "say Mine");
    free(text);
    save_lesson();
    assert_true(storage_keep_last_run(rig.editor, rig.editor->folder, &problem));
    assert_int_equal(file_kind("boids/Unsaved lesson 2.ini"), FILE_MISSING);
}

static void a_lesson_that_is_left_for_another_scene_is_kept_once(void **state) {
    (void)state;
    rig_open("-n 20 --paused");
    rig_search("make a lesson");
    rig_press_text("Add a caption");
    rig_type("Mine");
    rig_key(KEY_ENTER, 0);
    rig_key('c', MODIFIER_CTRL);
    rig_key('v', MODIFIER_CTRL);
    assert_mentions(rig_message(), "as Unsaved lesson");
    assert_string_equal(editor_caption(rig.editor), "Mine");
    char *text = read_text("boids/Unsaved lesson.ini");
    assert_mentions(text, "say Mine");
    free(text);
    rig_key('z', MODIFIER_CTRL);
    assert_true(editor_is_drafting(rig.editor));
    rig_search("leave the lesson");
    assert_int_equal(file_kind("boids/Unsaved lesson 2.ini"), FILE_MISSING);
}

static void a_lesson_waits_while_a_dialog_hides_it(void **state) {
    (void)state;
    rig_open("--preset tour");
    rig_key('h', 0);
    const uint64_t tick = boids_tick(rig.world);
    rig_pass(0.2);
    assert_int_equal(boids_tick(rig.world), tick);
    rig_key('h', 0);
    rig_pass(0.2);
    assert_true(boids_tick(rig.world) > tick);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        rig_test(the_tour_is_mentioned_at_the_first_plain_start_alone),
        rig_test(next_and_back_reach_the_very_states_that_watching_does),
        rig_test(back_finds_its_step_across_a_change_of_tick_rate_and_from_a_save),
        rig_test(leaving_drops_the_script_and_keeps_the_flock),
        rig_test(a_performance_is_saved_as_a_script_that_gives_the_very_flight),
        rig_test(whatever_is_rewound_undone_and_done_again_the_lesson_is_the_flight_that_is_left),
        rig_test(captions_can_be_reworded_and_removed_and_a_drag_of_the_camera_is_one_line),
        rig_test(a_lesson_that_was_not_saved_outlasts_the_last_run),
        rig_test(a_lesson_that_is_left_for_another_scene_is_kept_once),
        rig_test(a_lesson_waits_while_a_dialog_hides_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
