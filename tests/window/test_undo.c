#include "app/editor/edits.h"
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
    assert_mentions(rig_message(), "the change to alignment weight");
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
    assert_false(editor_model(rig.editor).can_redo);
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
        assert_mentions(rig_message(), "Cohesion weight cannot be");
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
    for (int i = 0; i < 205; i++) rig_key('g', 0);
    assert_int_equal(rig.editor->undo.count, 200);

    write_text("flock.ini", "[flock]\ncount = 1000\n");
    rig_drop("flock.ini");
    rig.editor->timeline->budget =
        7 * scene_bytes(
                &rig.editor->timeline->keyframes.list[rig.editor->timeline->keyframes.count - 1]
                     ->scene);
    for (int i = 0; i < 10; i++) rig_drop("flock.ini");
    assert_int_equal(rig.editor->undo.count, 3);

    /* Undoing holds on to the present, which may be larger than all the past. */
    set_all(rig.world, "flock.count=9000");
    undo();
    assert_int_equal(rig.editor->undo.count, 1);
    redo();
    assert_int_equal(boids_count(rig.world), 9000);
}

static void when_paused_any_edits_are_undone_and_redone_to_the_bit(void **state) {
    (void)state;
    for (uint64_t seed = 0; seed < 40; seed++) {
        Dice dice = {seed << 32};
        rig_open("-n %d --paused --set world.depth=%d", seed % 4 ? 150 : 900, seed % 3 ? 0 : 300);
        if (seed % 3 == 1) set_all(rig.world, "life.enabled=on life.breed_time=0.05");
        boids_step(rig.world, roll_below(&dice, 3));
        const Undo *steps = &rig.editor->undo;
        uint64_t hashes[13] = {state_hash(rig.world)};
        while (steps->done + 1 < COUNT_OF(hashes)) {
            rig_edit_at_random(&dice);
            hashes[steps->done] = state_hash(rig.world);
        }
        for (size_t i = 0; i < 4 * steps->count; i++) {
            (i / steps->count % 2 ? redo : undo)();
            if (state_hash(rig.world) != hashes[steps->done])
                fail_msg("seed %d, move %zu: %s", (int)seed, i, rig_message());
        }
        assert_int_equal(steps->done, COUNT_OF(hashes) - 1);
    }
}

static void assert_species_counts(uint32_t first, uint32_t second, uint32_t third) {
    const WorldView view = world_view(rig.world);
    uint32_t counts[MAX_SPECIES] = {0};
    for (uint32_t i = 0; i < view.boids.count; i++) counts[view.boids.species[i]]++;
    assert_memory_equal(counts, ((uint32_t[]){first, second, third}), 3 * sizeof *counts);
}

static void in_flight_undo_brings_back_the_very_members(void **state) {
    (void)state;
    rig_open("-n 100");
    rig.editor->tools.tool = TOOL_PAINT;
    for (uint32_t species = 1; species <= 2; species++) {
        rig.editor->tools.species = species;
        rig_click((Point){300, 200});
        rig_pass(0.1);
    }
    assert_species_counts(100, 8, 8);
    const uint64_t tick = boids_tick(rig.world);
    const Boid bystander = boid_with_id(rig.world, 3);
    undo();
    assert_species_counts(100, 8, 0);
    redo();
    assert_species_counts(100, 8, 8);
    assert_int_equal(boids_tick(rig.world), tick);
    assert_near(boid_with_id(rig.world, 3).x, bystander.x, 0);
}

static Action offered(void) {
    return rig.editor->screen.message.offer.action;
}

static void only_an_edit_that_destroys_work_offers_undo_and_only_until_the_next(void **state) {
    (void)state;
    write_text("other.ini", "[flock]\ncount = 7\n");
    rig_open("-n 50 --paused");
    rig_key('r', 0);
    assert_int_equal(offered(), ACTION_NONE);
    rig_drop("other.ini");
    assert_int_equal(offered(), ACTION_NONE);

    rig_type("8");
    rig_click((Point){200, 200});
    const uint64_t painted = state_hash(rig.world);
    rig_key('r', 0);
    rig_accept(ACTION_UNDO);
    rig_set("flock.species", "5");
    rig_accept(ACTION_UNDO);
    rig_drop("other.ini");
    rig_accept(ACTION_UNDO);
    assert_int_equal(state_hash(rig.world), painted);

    rig_key('r', 0);
    rig_key('g', 0);
    assert_int_equal(offered(), ACTION_NONE);
}

static uint32_t count_after_a_reset(void) {
    rig_type("+");
    rig_focus("flock.count");
    rig_key(KEY_DELETE, 0);
    return rig_settings()->flock.count;
}

static void a_reset_goes_to_the_value_that_the_scene_was_opened_with(void **state) {
    (void)state;
    rig_open("--paused --preset three-flocks");
    assert_int_equal(count_after_a_reset(), 100);
    write_text("other.ini", "[flock]\ncount = 7\n[script]\nat = 0 set flock.count=9\n");
    rig_drop("other.ini");
    assert_int_equal(count_after_a_reset(), 7);
    for (int step = 0; step < 3; step++) undo();
    assert_int_equal(count_after_a_reset(), 100);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        rig_test(a_reset_goes_to_the_value_that_the_scene_was_opened_with),
        rig_test(only_an_edit_that_destroys_work_offers_undo_and_only_until_the_next),
        rig_test(a_drag_is_one_step_and_the_flock_flies_on),
        rig_test(a_typed_value_may_pass_the_slider_and_a_bad_one_changes_nothing),
        rig_test(undoing_a_load_brings_back_the_very_flight),
        rig_test(the_oldest_steps_are_forgotten),
        rig_test(when_paused_any_edits_are_undone_and_redone_to_the_bit),
        rig_test(in_flight_undo_brings_back_the_very_members),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
