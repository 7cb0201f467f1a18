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

static void where_it_cannot_apply_the_window_says_why_and_changes_nothing(void **state) {
    (void)state;
    static const char *const CASES[][2] = {{"--preset vicsek", "reynolds"},
                                           {"--set world.depth=100", "flat world"}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        rig_open("--paused %s", CASES[i][0]);
        rig_key('l', 0);
        assert_mentions(rig_message(), CASES[i][1]);
        assert_false(rig_settings()->life.enabled || editor_model(rig.editor).can_undo);
    }
}

static void switching_it_off_takes_back_what_it_brought_and_the_user_has_not_changed(void **state) {
    (void)state;
    rig_open("--paused -n 3000");
    const Settings before = *rig_settings();
    rig_key('l', 0);
    rig_key('l', 0);
    assert_int_equal(settings_difference(rig_settings(), &before), 0);

    rig_key('l', 0);
    rig_set("predators.count", "5");
    rig_key('l', 0);
    assert_true(rig_settings()->predators.count == 5 && !rig_settings()->display.plots);

    rig_key('l', 0);
    write_text("alive.ini", "[life]\nenabled = on\n[display]\nplots = on\n");
    rig_drop("alive.ini");
    rig_key('l', 0);
    assert_true(rig_settings()->display.plots);
}

static double sum_of_genes(void) {
    const FlockView boids = world_view(rig.world).boids;
    double sum = 0;
    for (uint32_t i = 0; boids.alignment && i < boids.count; i++)
        sum += (double)boids.alignment[i] + 3 * (double)boids.cohesion[i];
    return sum;
}

static void whatever_erases_evolved_genes_says_so_and_offers_them_back(void **state) {
    (void)state;
    static const char *const CHANGES[][2] = {{"world.depth", "20"},
                                             {"flock.model", "vicsek"},
                                             {"life.enabled", "off"},
                                             {"cohesion.weight", "2"},
                                             {NULL, NULL}};
    for (size_t i = 0; i < COUNT_OF(CHANGES); i++) {
        rig_open("-n 100 --set life.enabled=on --set life.breed_time=0.5 --set life.mutation=1 "
                 "--set life.max_count=300 --set display.speed=64");
        for (int frame = 0; frame < 3; frame++) rig_pass(0.05);
        const double genes = sum_of_genes();
        if (CHANGES[i][0]) {
            rig_set(CHANGES[i][0], CHANGES[i][1]);
        } else {
            rig_key('r', 0);
        }
        assert_mentions(rig_message(), "had evolved");
        assert_int_equal(rig_settings()->life.enabled, settings_have_life(rig_settings()));
        rig_pass(0.01);
        rig_key(' ', 0);
        assert_true(fabs(sum_of_genes() - genes) > 1);
        rig_accept(ACTION_UNDO);
        assert_near(sum_of_genes(), genes, 1e-6);
    }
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
        rig_test(where_it_cannot_apply_the_window_says_why_and_changes_nothing),
        rig_test(switching_it_off_takes_back_what_it_brought_and_the_user_has_not_changed),
        rig_test(whatever_erases_evolved_genes_says_so_and_offers_them_back),
        rig_test(food_is_placed_under_the_pointer_and_tints_the_ground),
        rig_test(the_count_keys_go_by_the_living),
        rig_test(the_inspector_says_how_its_boid_died),
        rig_test(the_plots_cover_the_whole_run_at_the_speed_of_the_scene),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
