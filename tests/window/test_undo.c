#include "window/rig.h"

static void undo(void) {
    rig_key('z', MODIFIER_CTRL);
}

static void redo(void) {
    rig_key('z', MODIFIER_CTRL | MODIFIER_SHIFT);
}

static void a_drag_is_one_step_and_the_flock_flies_on(void **state) {
    (void)state;
    rig_open("-n 50");
    const Rect row = rig_focus("alignment.weight");
    const float *weight = &rig_settings()->rules[RULE_ALIGNMENT].weight, y = rect_bottom(row) - 8;
    rig_drag((Point){row.x + 20, y}, (Point){row.x + 100, y});
    const float first = *weight;
    rig_drag((Point){row.x + 120, y}, (Point){row.x + 200, y});
    const float second = *weight;
    assert_true(first > 0.8F && second > first);
    rig_pass(0.1);
    const uint64_t tick = boids_tick(rig.world);

    undo();
    assert_true(*weight == first);
    assert_mentions(rig_message(), "alignment.weight");
    undo();
    undo();
    assert_true(*weight == 0.8F);
    assert_mentions(rig_message(), "Nothing to undo");
    redo();
    redo();
    assert_true(*weight == second);
    assert_int_equal(boids_tick(rig.world), tick);
    undo();
    rig_key('g', 0);
    assert_false(editor_facts(rig.editor).can_redo);
}

static void type_value(const char *text) {
    rig_key(KEY_ENTER, 0);
    rig_type(text);
    rig_key(KEY_ENTER, 0);
}

static void a_typed_value_may_pass_the_slider_and_a_bad_one_changes_nothing(void **state) {
    (void)state;
    rig_open("-n 50 --paused");
    const float *weight = &rig_settings()->rules[RULE_COHESION].weight;
    rig_focus("cohesion.weight");
    type_value("87,5");
    assert_true(*weight == 87.5F);
    const char *bad[] = {"101", "nan", "%s%n"};
    for (size_t i = 0; i < COUNT_OF(bad); i++) {
        type_value(bad[i]);
        assert_true(*weight == 87.5F);
        assert_mentions(rig_message(), bad[i]);
        assert_mentions(rig_message(), "0 to 100");
    }
    undo();
    assert_true(*weight == 1);
}

static void undoing_a_load_brings_back_the_very_flight(void **state) {
    (void)state;
    write_text("other.ini",
               "[scene]\ntitle = Other\n[flock]\ncount = 9\n[obstacles]\ncircle = 1 2 3\n");
    rig_open("--preset classic --set predators.count=1");
    rig_pass(0.1);
    const uint64_t before = state_hash(rig.world);
    rig_drop("other.ini");
    rig_pass(0.1);
    const uint64_t after = state_hash(rig.world);
    undo();
    assert_int_equal(state_hash(rig.world), before);
    assert_string_equal(editor_title(rig.editor), "Classic");
    redo();
    assert_int_equal(state_hash(rig.world), after);
    assert_string_equal(editor_title(rig.editor), "Other");
}

static void the_oldest_steps_are_forgotten(void **state) {
    (void)state;
    rig_open("-n 0 --paused");
    for (int i = 0; i < MAX_UNDO_STEPS + 5; i++) rig_key('g', 0);
    assert_int_equal(rig.editor->undo.count, MAX_UNDO_STEPS);

    write_text("flock.ini", "[flock]\ncount = 1000\n");
    rig.editor->undo.byte_limit = 3500 * sizeof(BoidsBoid);
    for (int i = 0; i < 10; i++) rig_drop("flock.ini");
    assert_int_equal(rig.editor->undo.count, 3);

    /* Undoing holds on to the present, which may be larger than all the past. */
    set_all(rig.world, "flock.count=5000");
    undo();
    assert_int_equal(rig.editor->undo.count, 1);
    redo();
    assert_int_equal(boids_count(rig.world), 5000);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        rig_test(a_drag_is_one_step_and_the_flock_flies_on),
        rig_test(a_typed_value_may_pass_the_slider_and_a_bad_one_changes_nothing),
        rig_test(undoing_a_load_brings_back_the_very_flight),
        rig_test(the_oldest_steps_are_forgotten),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
