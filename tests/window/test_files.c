/* Saving, opening, the clipboard, screenshots and videos, from the window. */
#include "app/editor/storage.h"
#include "io/scene/presets.h"
#include "window/rig.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

/* Presses a key that writes a file, and copies out the path that the window reports. */
static void save_by(Key key, uint8_t modifiers, char path[PATH_SIZE]) {
    rig_key(key, modifiers);
    if (key == 's') rig_key(KEY_ENTER, 0);
    storage_finish(rig.editor);
    assert_int_equal(sscanf(rig_message(), "Saved %4095[^\n]", path), 1);
}

static void pick(size_t index) {
    rig_key('p', 0);
    for (size_t i = 0; i <= index; i++) rig_key(KEY_RIGHT, 0);
    rig_key(KEY_ENTER, 0);
    storage_finish(rig.editor);
    assert_int_equal(rig.editor->screen.dialog, DIALOG_NONE);
}

static void a_saved_run_flies_the_same_in_another_window_until_that_is_resized(void **state) {
    (void)state;
    char first[PATH_SIZE], second[PATH_SIZE];
    rig_open("-n 200");
    rig_pass(0.1);
    save_by('s', MODIFIER_CTRL, first);
    save_by('s', MODIFIER_CTRL, second);
    assert_string_not_equal(first, second);
    boids_step(rig.world, 50);
    const uint64_t flight = state_hash(rig.world);

    rig_open("--paused --window 1000x700");
    pick(1 + preset_count());
    rig_key(KEY_F2, 0);
    rig_frame();
    boids_step(rig.world, 50);
    assert_int_equal(state_hash(rig.world), flight);
    rig_resize(1100, 700);
    assert_near(world_view(rig.world).size.width, 1100, 0);

    assert_int_equal(rename(first, "first.ini"), 0);
    rig_open("--paused --window 1000x700 first.ini");
    rig_frame();
    assert_near(world_view(rig.world).size.width, 640, 0);
    write_text("plain.ini", "[flock]\ncount = 5\n");
    rig_drop("plain.ini");
    assert_near(world_view(rig.world).size.width, 1000 - PANEL_WIDTH, 0);
}

static void the_picker_offers_presets_then_the_last_run_then_saves(void **state) {
    (void)state;
    char path[PATH_SIZE];
    Problem problem;
    rig_open("-n 77 --paused");
    assert_true(storage_keep_last_run(rig.editor, rig.editor->folder, &problem));
    save_by('s', MODIFIER_CTRL, path);
    write_text("boids/broken.ini", "[scene\n");
    write_text("boids/notes.txt", "");

    pick(1);
    assert_string_equal(editor_title(rig.editor), "Tour");
    for (size_t i = 0; i < preset_count(); i++) {
        size_t place = 0;
        while (place <= preset_count() &&
               strcmp(rig.editor->scene_list.choices[place].name, preset_name(i)) != 0)
            place++;
        if (place > preset_count()) fail_msg("no group of the picker has %s", preset_name(i));
    }
    assert_int_equal(rig.editor->scene_list.count, 1 + preset_count() + 3);
    pick(0);
    assert_int_equal(boids_count(rig.world), 1500);
    pick(1 + preset_count());
    assert_string_equal(editor_title(rig.editor), "Last run");
    assert_int_equal(boids_count(rig.world), 77);
}

static void the_picker_takes_pictures_without_touching_the_flock(void **state) {
    (void)state;
    rig_open("-n 50 --paused");
    const uint64_t before = state_hash(rig.world);
    rig_key('p', 0);
    const uint64_t bare = rig_picture_hash();
    const Thumbnails *thumbnails = &rig.editor->thumbnails;
    while (thumbnails->tried < 2) {
        assert_true(editor_is_busy(rig.editor));
        rig_pass(0.01);
    }
    assert_int_equal(thumbnails->pictures[1].width, THUMBNAIL_SIZE);
    assert_int_not_equal(rig_picture_hash(), bare);
    assert_int_equal(state_hash(rig.world), before);
    rig_key(KEY_ESCAPE, 0);
    rig_pass(0.01);
    assert_false(editor_is_busy(rig.editor));
}

static void a_dropped_table_replaces_the_boids_and_keeps_the_rules(void **state) {
    (void)state;
    write_text("b\u00F6ids.CSV", "x,y\n10,20\n9000,5\n");
    rig_open("--paused --set cohesion.weight=3");
    rig_drop("b\u00F6ids.CSV");
    assert_int_equal(boids_count(rig.world), 2);
    assert_near(boid_with_id(rig.world, 0).y, 20, 0);
    assert_near(rig_settings()->rules[RULE_COHESION].weight, 3, 0);
    assert_mentions(rig_message(), "world.size");
}

static void a_failed_load_says_why_and_changes_nothing(void **state) {
    (void)state;
    write_text("%s.ini", "[flock]\ncount = 5\n[cohesion]\nwieght = 2\n");
    write_text("bad.csv", "x,y\n1,\n");
    rig_open("-n 50");
    rig_pass(0.1);
    const uint64_t before = state_hash(rig.world);
    const char *cases[][2] = {{"%s.ini", "%s.ini:4"},
                              {"bad.csv", "bad.csv:2"},
                              {"gone.ini", "gone.ini"},
                              {"-", "./-"},
                              {"/tmp", "/tmp"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        rig_drop(cases[i][0]);
        assert_mentions(rig_message(), cases[i][1]);
        assert_int_equal(rig.editor->screen.message.tone, TONE_FAILURE);
    }
    assert_int_equal(state_hash(rig.world), before);
    assert_false(editor_model(rig.editor).can_undo);
}

static void a_failed_save_says_why(void **state) {
    (void)state;
    write_text("boids", "a file where the folder should be");
    rig_open("-n 5");
    rig_key('s', MODIFIER_CTRL);
    rig_key(KEY_ENTER, 0);
    assert_mentions(rig_message(), "/boids: cannot make the folder");
}

static void settings_travel_by_clipboard(void **state) {
    (void)state;
    rig_open("--paused -n 60 --set alignment.radius=41");
    rig_key('v', MODIFIER_CTRL);
    assert_mentions(rig_message(), "no text");
    const uint64_t copied = state_hash(rig.world);
    rig_key('c', MODIFIER_CTRL);
    pick(0);
    rig_key('v', MODIFIER_CTRL);
    assert_int_equal(state_hash(rig.world), copied);

    assert_int_equal(SDL_SetClipboardText(" 123\n"), 0);
    rig_key('v', MODIFIER_CTRL);
    assert_mentions(rig_message(), "clipboard:1");
    rig_focus("flock.seed");
    rig_key(KEY_ENTER, 0);
    rig_key('v', MODIFIER_CTRL);
    rig_key(KEY_ENTER, 0);
    assert_int_equal(rig_settings()->flock.seed, 123);
}

static void assert_size(const char *path, const char *expected) {
    char command[2 * PATH_SIZE];
    snprintf(command, sizeof command,
             "ffprobe -v error -of csv=p=0 -show_entries stream=width,height %s >size", path);
    assert_int_equal(system(command), 0);
    assert_file_holds("size", expected);
}

static void a_screenshot_is_the_stage(void **state) {
    (void)state;
    char path[PATH_SIZE];
    rig_open("-n 50");
    save_by(KEY_F12, 0, path);
    assert_size(path, "640,480\n");
}

static void run_until_recording_is(Recording state) {
    while (session_recording(rig.session) != state) rig_pass(1.0 / 60);
}

static void a_recording_survives_a_resize(void **state) {
    (void)state;
    rig_open("-n 50 --window 641x401");
    rig_key('v', 0);
    assert_true(editor_model(rig.editor).recording);
    rig_pass(0.1);
    rig_resize(900, 450);
    rig_pass(0.1);
    rig_key('v', 0);
    run_until_recording_is(RECORDING_OFF);
    assert_int_equal(rig.editor->screen.message.tone, TONE_NEWS);
    assert_size("boids/*.mp4", "362,374\n");
    assert_int_equal(rig.editor->screen.message.offer.action, ACTION_SHOW_FOLDER);
    assert_mentions(rig.editor->latest_file, ".mp4");
}

static void a_missing_or_dying_ffmpeg_is_a_message_and_the_flock_flies_on(void **state) {
    (void)state;
    char path[4 * PATH_SIZE];
    SDL_strlcpy(path, SDL_getenv("PATH"), sizeof path);
    rig_open("-n 50");
    setenv("PATH", SDL_getenv("XDG_DATA_HOME"), 1);
    rig_key('v', 0);
    assert_mentions(rig_message(), "needs ffmpeg");

    write_text("ffmpeg", "#!/bin/sh\necho 'Out of film' >&2\nexit 3\n");
    assert_int_equal(chmod("ffmpeg", 0700), 0);
    rig_key('v', 0);
    run_until_recording_is(RECORDING_OFF);
    setenv("PATH", path, 1);
    assert_mentions(rig_message(), "Out of film");
    const uint64_t tick = boids_tick(rig.world);
    rig_pass(0.1);
    assert_true(boids_tick(rig.world) > tick);
}

static void edits_made_while_a_table_loads_are_kept(void **state) {
    (void)state;
    assert_int_equal(mkfifo("slow.csv", 0600), 0);
    rig_open("--paused");
    storage_open(rig.editor, "slow.csv");
    set_all(rig.world, "cohesion.weight=3");
    place_obstacles(rig.world, &(BoidsObstacle){500, 300, 500, 300, 9}, 1);
    write_text("slow.csv", "x,y\n10,20\n");
    storage_finish(rig.editor);
    assert_int_equal(boids_count(rig.world), 1);
    assert_near(rig_settings()->rules[RULE_COHESION].weight, 3, 0);
    assert_int_equal(boids_obstacle_count(rig.world), 1);
}

static void the_last_run_keeps_up_to_200000_boids(void **state) {
    (void)state;
    for (int count = 200000; count <= 200001; count++) {
        Problem problem;
        struct stat file;
        rig_open("-n %d --paused", count);
        assert_true(storage_keep_last_run(rig.editor, rig.editor->folder, &problem));
        assert_int_equal(stat("boids/last-run.ini", &file), 0);
        assert_int_equal(file.st_size > 1000000, count == 200000);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        rig_test(a_saved_run_flies_the_same_in_another_window_until_that_is_resized),
        rig_test(the_picker_offers_presets_then_the_last_run_then_saves),
        rig_test(the_picker_takes_pictures_without_touching_the_flock),
        rig_test(a_dropped_table_replaces_the_boids_and_keeps_the_rules),
        rig_test(a_failed_load_says_why_and_changes_nothing),
        rig_test(a_failed_save_says_why),
        rig_test(settings_travel_by_clipboard),
        rig_test(a_screenshot_is_the_stage),
        rig_test(a_recording_survives_a_resize),
        rig_test(a_missing_or_dying_ffmpeg_is_a_message_and_the_flock_flies_on),
        rig_test(edits_made_while_a_table_loads_are_kept),
        rig_test(the_last_run_keeps_up_to_200000_boids),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
