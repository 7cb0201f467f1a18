#include "app/laboratory.h"
#include "window/rig.h"

#include <glob.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static MapReading reading(void) {
    return phase_map_reading(&rig.editor->map);
}

/* Types into one of the plan's numbers. */
static void enter(const char *control, uint32_t index, const char *text) {
    rig_press(ui_id(control, index));
    rig_type(text);
    rig_key(KEY_ENTER, 0);
    rig_pass(0.01);
}

static void choose(MapChoice choice, const char *query) {
    rig_press(ui_id("map choice", choice));
    rig_type(query);
    rig_key(KEY_ENTER, 0);
    rig_pass(0.01);
}

/* With trials of four ticks. */
static void open_map(const char *arguments) {
    rig_open("--paused --window 1400x900 %s", arguments);
    rig_key('m', MODIFIER_SHIFT);
    rig_pass(0.01);
    enter("map ticks", 0, "4");
}

static void finish(void) {
    do {
        rig_pass(0.5);
        editor_use_spare_time(rig.editor, HUGE_VAL);
    } while (phase_map_has_work(&rig.editor->map));
    assert_true(reading().trials > 0 && reading().done == reading().trials);
}

/* From the lower left, in shares of the map. */
static Point on_map(float across, float up) {
    const Rect plot = rig_find(ui_id("map", 0));
    return (Point){plot.x + across * plot.width, plot.y + (1 - up) * plot.height};
}

static void the_map_fills_in_coarse_first_and_leaves_the_flock_alone(void **state) {
    (void)state;
    open_map("--preset vicsek -n 40 --threads 1");
    const uint64_t hash = state_hash(rig.world);
    while (reading().done < 4) editor_use_spare_time(rig.editor, 0);
    const Chart *chart = reading().chart;
    const uint32_t cells = chart->x.count * chart->y.count;
    assert_true(chart->is_map && chart->x.count == 17 && chart->y.count > 8);
    for (uint32_t cell = 0; cell < cells; cell++) assert_true(chart->means[cell] >= 0);
    assert_true(reading().cells[0].seeds == 1 && reading().cells[1].seeds == 0);
    finish();
    for (uint32_t cell = 0; cell < cells; cell++)
        assert_true(reading().cells[cell].seeds == 3 && reading().cells[cell].thumbnail.pixels);
    assert_int_equal(state_hash(rig.world), hash);

    rig_frame();
    const uint64_t picture = rig_picture_hash();
    rig_point(EVENT_MOVE, on_map(0.5F, 0.5F));
    rig_frame();
    assert_int_not_equal(rig_picture_hash(), picture);
}

static void a_drag_flies_there_as_one_step_of_undo(void **state) {
    (void)state;
    open_map("--preset vicsek -n 40 --set flock.noise=10");
    finish();
    rig_drag(on_map(0.2F, 0.2F), on_map(0.5F, 0.99F));
    assert_true(rig_settings()->flock.noise == 180 && boids_count(rig.world) == 80);
    rig_pass(1);
    assert_int_equal(reading().done, reading().trials);
    rig_key('z', MODIFIER_CTRL);
    assert_true(rig_settings()->flock.noise == 10 && boids_count(rig.world) == 40);
    rig_click(on_map(0.5F, 0.99F));
    rig_key(KEY_LEFT, 0);
    assert_true(rig_settings()->flock.noise == 157.5F);
}

static void it_rests_when_stopped_or_closed_and_follows_other_settings(void **state) {
    (void)state;
    open_map("--preset mill -n 20");
    assert_int_equal(reading().plan.measure, MEASURE_ROTATION);
    rig_press(ui_id("stop map", 0));
    editor_use_spare_time(rig.editor, HUGE_VAL);
    rig_press(ui_id("stop map", 0));
    rig_key('m', MODIFIER_SHIFT);
    editor_use_spare_time(rig.editor, HUGE_VAL);
    assert_int_equal(reading().done, 0);
    rig_key('m', MODIFIER_SHIFT);
    finish();
    rig_set("flock.turn_rate", "77");
    rig_pass(0.2);
    rig_pass(0.2);
    assert_int_equal(reading().done, 0);
    assert_mentions(reading().command, "--preset mill --set flock.count=20");
    assert_mentions(reading().command, "--set flock.turn_rate=77");
}

static void the_plan_is_chosen_and_checked(void **state) {
    (void)state;
    open_map("--preset vicsek -n 40");
    rig_press(ui_id("map choice", CHOICE_UP));
    rig_key(KEY_ENTER, 0);
    assert_string_equal(reading().plan.axes[MAP_UP].setting->name, "flock.count");
    choose(CHOICE_MEASURE, "rotation");
    choose(CHOICE_ACROSS, "alignment radius");
    enter("map from", MAP_ACROSS, "2");
    enter("map to", MAP_ACROSS, "10");
    enter("map to", MAP_ACROSS, "1");
    assert_mentions(rig_message(), "from a lower number");
    enter("map to", MAP_UP, "many");
    assert_mentions(rig_message(), "\"many\"");
    assert_mentions(reading().command, "--sweep alignment.radius=2:10:0.5 --sweep flock.count=");
    assert_mentions(reading().command, "--measures rotation");
}

/* The text of the one file of the user's folder that ends so. */
static char *read_saved(const char *ending) {
    Problem pattern;
    problem_set(&pattern, "%s/*%s", rig.editor->folder, ending);
    glob_t found;
    assert_int_equal(glob(pattern.text, 0, NULL, &found), 0);
    assert_int_equal(found.gl_pathc, 1);
    char *text = read_text(found.gl_pathv[0]);
    globfree(&found);
    return text;
}

/* It has no quotes, as the scratch folder's path needs none. */
static void run_command(MapCommand command) {
    char *words[64] = {command.text};
    int count = 1;
    for (char *space = command.text; (space = strchr(space, ' ')); words[count++] = ++space)
        *space = '\0';
    Options options;
    Problem problem;
    assert_true(options_parse(count, words, &options, &problem));
    assert_int_equal(laboratory_run(&options), STATUS_DONE);
}

static void assert_command_makes_saved_table(const char *scene) {
    finish();
    rig_press_text("Save CSV and PNG");
    assert_mentions(reading().command, scene);
    free(read_saved("-map.png"));
    char *saved = read_saved("-map.csv");
    run_command(rig.editor->map.command);
    assert_file_holds("map.csv", saved);
    free(saved);
}

static void the_command_makes_the_table_that_is_saved(void **state) {
    (void)state;
    open_map("--preset vicsek -n 40");
    assert_command_makes_saved_table("--preset vicsek");
}

static void a_scene_that_no_options_give_is_saved_for_the_command(void **state) {
    (void)state;
    open_map("-n 30");
    place_obstacles(rig.world, &(BoidsObstacle){600, 400, 700, 400, 200}, 1);
    finish();
    rig_press_text("Copy command");
    assert_mentions(rig_message(), "saved its scene");
    assert_command_makes_saved_table("-map.ini");
}

static void tracks_are_a_line_on_the_map_of_the_model(void **state) {
    (void)state;
    write_text("fish.csv",
               "frame,id,x,y\n0,1,0,0\n0,2,0,9\n1,1,1,0\n1,2,0,10\n2,1,2,0\n2,2,0,11\n");
    open_map("--play fish.csv");
    finish();
    assert_true(fabs(reading().chart->reference - sqrt(0.5)) < 1e-6);
    rig_click(on_map(0.99F, 0.5F));
    assert_false(editor_is_playing(rig.editor));
    assert_true(rig_settings()->rules[RULE_ALIGNMENT].weight == 2);
    finish();
    assert_true(fabs(reading().chart->reference - sqrt(0.5)) < 1e-6);
    rig_search("murmuration");
    rig_pass(0.5);
    assert_true(!reading().chart || isnan(reading().chart->reference));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        rig_test(the_map_fills_in_coarse_first_and_leaves_the_flock_alone),
        rig_test(a_drag_flies_there_as_one_step_of_undo),
        rig_test(it_rests_when_stopped_or_closed_and_follows_other_settings),
        rig_test(the_plan_is_chosen_and_checked),
        rig_test(the_command_makes_the_table_that_is_saved),
        rig_test(a_scene_that_no_options_give_is_saved_for_the_command),
        rig_test(tracks_are_a_line_on_the_map_of_the_model),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
