/* Life in the window. */
#include "window/rig.h"

static void switching_it_on_brings_predators_and_is_one_step_to_undo(void **state) {
    (void)state;
    rig_open("--paused");
    const uint64_t before = state_hash(rig.world);
    rig_key('e', 0);
    assert_int_equal(rig.editor->tools.tool, TOOL_INSPECT);
    rig_key('l', 0);
    assert_true(world_view(rig.world).food && rig_settings()->predators.count > 0 &&
                rig_settings()->display.plots);
    rig_key('e', 0);
    rig_key('z', MODIFIER_CTRL);
    assert_int_equal(state_hash(rig.world), before);
    assert_int_equal(rig.editor->tools.tool, TOOL_INSPECT);
}

static void where_it_cannot_apply_the_window_says_why(void **state) {
    (void)state;
    rig_open("--paused --preset vicsek");
    rig_key('l', 0);
    assert_mentions(rig_message(), "reynolds");
    rig_open("--paused --set world.depth=100");
    rig_key('l', 0);
    assert_mentions(rig_message(), "flat world");
}

static void food_is_placed_under_the_pointer_and_tints_the_ground(void **state) {
    (void)state;
    rig_open("--paused -n 0 --set life.enabled=on --set world.size=800x800");
    rig_key('e', 0);
    rig_point(EVENT_MOVE, rig_point_of(440, 360));
    rig_frame();
    const uint64_t before = rig_picture_hash();
    rig_click(rig_point_of(440, 360));
    const Patch *patches = world_view(rig.world).food->patches;
    assert_true(patches[45].placed > 5 && patches[45].placed > patches[44].placed &&
                patches[0].placed == 0);
    rig_frame();
    assert_int_not_equal(rig_picture_hash(), before);
}

static void the_count_keys_go_by_the_living(void **state) {
    (void)state;
    rig_open("--paused -n 100 --set life.enabled=on --set life.hunger=900 --set life.food=0");
    boids_step(rig.world, 2);
    assert_int_equal(boids_count(rig.world), 0);
    rig_key('+', 0);
    assert_int_equal(boids_count(rig.world), 100);
    rig_key('z', MODIFIER_CTRL);
    assert_int_equal(boids_count(rig.world), 0);
}

static void the_inspector_says_how_its_boid_died(void **state) {
    (void)state;
    rig_open("-n 50 --set life.enabled=on --set life.food=0 --set life.hunger=3 --set "
             "life.lifespan=1000000");
    rig_key('i', 0);
    const uint32_t id = rig.editor->selection.inspection.boid.id;
    for (int frame = 0; frame < 10; frame++) rig_pass(0.1);
    rig_frame();
    const UiModel model = editor_model(rig.editor);
    assert_true(!model.inspection && model.death && model.death->id == id &&
                model.death->fate == FATE_STARVED);
    rig_key(KEY_ESCAPE, 0);
    assert_null(editor_model(rig.editor).death);
}

static void the_plots_cover_the_whole_run_at_the_speed_of_the_scene(void **state) {
    (void)state;
    rig_open("-n 20 --set life.enabled=on --set life.max_count=20 --set display.speed=256");
    for (int frame = 0; frame < 20; frame++) rig_pass(0.05);
    const Lineage *lineage = &rig.editor->lineage;
    assert_near(lineage->now.seconds, 256, 1);
    assert_near(lineage->past[0].seconds, 0, 0);
    assert_in_range(lineage->count, LINEAGE_CAPACITY / 2, LINEAGE_CAPACITY);
    assert_near(lineage->past[lineage->count / 2].seconds, 128, 8);
    rig_key('r', 0);
    assert_int_equal(lineage->count, 1);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        rig_test(switching_it_on_brings_predators_and_is_one_step_to_undo),
        rig_test(where_it_cannot_apply_the_window_says_why),
        rig_test(food_is_placed_under_the_pointer_and_tints_the_ground),
        rig_test(the_count_keys_go_by_the_living),
        rig_test(the_inspector_says_how_its_boid_died),
        rig_test(the_plots_cover_the_whole_run_at_the_speed_of_the_scene),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
