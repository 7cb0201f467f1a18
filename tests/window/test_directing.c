#include "io/media/picture.h"
#include "window/rig.h"

#include <string.h>

static const GuideSettings *guide(void) {
    return &rig_settings()->guide;
}

static void a_click_places_a_goal_that_can_be_dragged_and_let_go(void **state) {
    (void)state;
    rig_open("-n 50 --paused --set world.size=1000x800");
    assert_true(rig_find(ui_id("guide.kind", 0)).width == 0);
    rig_key('u', 0);
    rig_click(rig_point_of(250, 400));
    assert_true(guide()->kind == GUIDE_POINT && guide()->spread > 0);
    rig_set("guide.weight", "7");
    rig_drag(rig_point_of(250, 400), rig_point_of(750, 600));
    assert_near(guide()->x, 0.75, 0.005);
    assert_near(guide()->y, 0.75, 0.005);
    assert_true(guide()->weight == 7);
    rig_key('z', MODIFIER_CTRL);
    assert_near(guide()->x, 0.25, 0.005);
    rig_press_text("Let go");
    assert_int_equal(guide()->kind, GUIDE_NONE);
}

static void a_line_a_word_and_a_picture_each_become_the_figure(void **state) {
    (void)state;
    static const uint32_t PIXELS[] = {0xFF000000, 0xFFFFFFFF};
    assert_true(png_file_write("a.png", &(Picture){PIXELS, 2, 1, 2, false}, &(Problem){""}));
    rig_open("-n 50 --paused --set world.size=1000x800");
    rig_key('u', 0);
    rig_drag(rig_point_of(200, 300), rig_point_of(800, 500));
    BoidsPoint first;
    assert_true(boids_read_figure(rig.world, "drawn", 1, &first) > 1 &&
                guide()->kind == GUIDE_PATH);
    assert_near(first.x, 200, 2);
    const uint64_t on_path = state_hash(rig.world);

    rig_press_text("Spell a word");
    rig_type("Hi %s");
    rig_key(KEY_ENTER, 0);
    assert_true(boids_read_figure(rig.world, "drawn", 0, NULL) == 5000 &&
                guide()->kind == GUIDE_SHAPE);
    const uint64_t in_word = state_hash(rig.world);
    rig_drop("none.png");
    assert_mentions(rig_message(), "none.png: cannot be read");
    assert_int_equal(state_hash(rig.world), in_word);
    rig_drop("a.png");
    assert_int_not_equal(state_hash(rig.world), in_word);
    rig_key('z', MODIFIER_CTRL);
    assert_int_equal(state_hash(rig.world), in_word);
    rig_key('z', MODIFIER_CTRL);
    assert_int_equal(state_hash(rig.world), on_path);
}

static void the_roost_is_placed_and_dragged(void **state) {
    (void)state;
    rig_open("-n 5 --paused --set world.size=1000x800");
    rig_search("place the roost");
    rig_click(rig_point_of(200, 400));
    rig_drag(rig_point_of(200, 400), rig_point_of(600, 400));
    assert_near(rig_settings()->roost.x, 0.6, 0.005);
    assert_true(settings_have_roost(rig_settings()) && guide()->kind == GUIDE_NONE);
}

static void a_tab_changes_one_species_and_the_matrix_one_regard(void **state) {
    (void)state;
    rig_open("-n 30 --paused --set flock.species=3");
    rig_press(ui_id("tab", 2));
    assert_int_equal(rig_settings()->species[1].overridden, 0);
    rig_focus("species.1.cohesion.weight");
    rig_key(KEY_RIGHT, 0);
    assert_true(settings_weight(rig_settings(), 1, RULE_COHESION) > 1 &&
                settings_weight(rig_settings(), 0, RULE_COHESION) == 1);
    const Rect row = rig_focus("species.1.cohesion.weight");
    rig_click((Point){row.x - 4, row.y + 11});
    assert_int_equal(rig_settings()->species[1].overridden, 0);
    rig_key('u', 0);
    rig_click(rig_point_of(300, 300));
    assert_true(species_guide(rig_settings(), 1).kind == GUIDE_POINT &&
                guide()->kind == GUIDE_NONE);

    rig_press(ui_id("tab", 0));
    rig.editor->screen.open_groups = 0;
    rig_press(ui_id("Relations", 0));
    static const float CYCLE[] = {1, -4, 0};
    for (size_t i = 0; i < COUNT_OF(CYCLE); i++) {
        rig_press(ui_id("relation", 2 * MAX_SPECIES));
        assert_true(*species_regard(rig_settings(), 2, RULE_COHESION, 0) == CYCLE[i]);
    }
    assert_int_equal(rig_settings()->species[2].overridden, 0);
}

static void a_wall_that_is_drawn_has_its_corners_heeded_until_it_is_undone(void **state) {
    (void)state;
    rig_open("-n 5 --paused");
    rig_type("6");
    rig_drag(rig_point_of(200, 300), rig_point_of(500, 300));
    assert_int_equal(rig_settings()->avoidance.heeds, HEEDING_ALL);
    rig_key('z', MODIFIER_CTRL);
    assert_true(rig_settings()->avoidance.heeds == HEEDING_ONE &&
                boids_obstacle_count(rig.world) == 0);
}

static void a_guide_for_all_says_that_it_replaced_those_of_species(void **state) {
    (void)state;
    rig_open("--paused --preset leaders");
    rig_key('u', 0);
    rig_click((Point){300, 300});
    assert_non_null(strstr(rig_message(), "species' own guides"));
    rig_accept(ACTION_UNDO);
    assert_int_equal(species_guide(rig_settings(), 1).kind, GUIDE_PATH);
}

static void the_plots_offer_the_distance_to_the_goal_only_with_a_guide(void **state) {
    (void)state;
    Observable distance;
    assert_true(observable_parse(span_of("guide_distance"), &distance, &(Problem){""}));
    const Id choice = ui_id("plotted", distance.measure);
    rig_open("--paused --set display.plots=on");
    rig_press(ui_id("choose plots", 0));
    assert_true(rig_find(choice).width == 0);
    rig_set("guide.kind", "point");
    rig_press(choice);
    rig_press(ui_id("choose plots", 0));
    rig_settle();
    const PlotSeries *series = editor_model(rig.editor).series;
    assert_near(series->samples[series->count - 1].measures.values[distance.measure],
                view_goal_distance(VIEW(rig.world)), 1e-3);
    rig_set("guide.kind", "none");
    rig_settle();
    rig_frame();
    rig_press(ui_id("choose plots", 0));
    rig_press(choice);
    assert_false(measure_is_in(distance.measure, rig.editor->screen.plotted));
}

static void a_guide_that_the_script_will_change_says_so(void **state) {
    (void)state;
    rig_open("--paused --preset skywriting");
    rig_key('u', 0);
    rig_click((Point){300, 300});
    assert_non_null(strstr(rig_message(), "script will change"));
}

static void the_search_stays_with_the_species_whose_tab_is_open(void **state) {
    (void)state;
    rig_open("--paused --set flock.species=3");
    rig.editor->screen.tab = 1;
    rig_search("flock.max_speed");
    assert_int_equal(rig.editor->screen.tab, 1);
    rig_search("flock.seed");
    assert_int_equal(rig.editor->screen.tab, ALL_SPECIES);
}

static void a_picture_of_another_format_is_told_to_be_a_png(void **state) {
    (void)state;
    rig_open("--paused");
    rig_drop("photo.JPG");
    assert_non_null(strstr(rig_message(), "save it as a PNG"));
}

static void a_setting_that_every_species_overrides_says_so(void **state) {
    (void)state;
    rig_open("-n 20 --paused --set flock.species=2 --set species.0.alignment.weight=0.2");
    rig_set("alignment.weight", "1");
    assert_string_equal(rig_message(), "");
    rig_set("species.1.alignment.weight", "1.5");
    rig_set("alignment.weight", "2");
    assert_mentions(rig_message(), "Every species has its own");

    Settings before = *rig_settings();
    before.life.enabled = true;
    Settings after = before;
    after.rules[RULE_ALIGNMENT].weight = 0;
    assert_false(settings_differ_in_genes(&before, &after));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        rig_test(a_setting_that_every_species_overrides_says_so),
        rig_test(a_click_places_a_goal_that_can_be_dragged_and_let_go),
        rig_test(a_line_a_word_and_a_picture_each_become_the_figure),
        rig_test(the_roost_is_placed_and_dragged),
        rig_test(a_tab_changes_one_species_and_the_matrix_one_regard),
        rig_test(a_wall_that_is_drawn_has_its_corners_heeded_until_it_is_undone),
        rig_test(a_guide_for_all_says_that_it_replaced_those_of_species),
        rig_test(the_plots_offer_the_distance_to_the_goal_only_with_a_guide),
        rig_test(a_guide_that_the_script_will_change_says_so),
        rig_test(the_search_stays_with_the_species_whose_tab_is_open),
        rig_test(a_picture_of_another_format_is_told_to_be_a_png),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
