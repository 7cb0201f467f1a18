/* Naming, renaming, deleting and browsing. */
#include "app/editor/editor.h"
#include "app/editor/storage.h"
#include "platform/files.h"
#include "window/rig.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static Screen *screen(void) {
    return &rig.editor->screen;
}

static bool exists(const char *path) {
    return file_kind(path) == FILE_REGULAR;
}

static void answer(const char *text) {
    rig_type(text);
    rig_key(KEY_ENTER, 0);
    storage_finish(rig.editor);
}

static void save_as(const char *name) {
    rig_key('s', MODIFIER_CTRL);
    answer(name);
}

/* `control` is "scene" for the tile itself. */
static void press_on_tile(const char *title, const char *control) {
    if (screen()->dialog != DIALOG_SCENES) rig_press(ui_id("scenes", 0));
    const SceneList *list = &rig.editor->scene_list;
    uint32_t index = 0;
    while (list->choices[index].kind == SCENE_PRESET ||
           strcmp(list->choices[index].title, title) != 0)
        assert_true(++index < list->count);
    rig_press(ui_id(control, index));
}

static void a_free_name_is_offered_and_the_moment_waits_for_it(void **state) {
    (void)state;
    static const char *const OFFERS[] = {"Three flocks", "Three flocks 2", "Three flocks 3"};
    rig_open("--preset three-flocks");
    for (size_t i = 0; i < COUNT_OF(OFFERS); i++) {
        rig_press_icon(ACTION_SAVE);
        assert_string_equal(screen()->ui.field.text, OFFERS[i]);
        rig_pass(1);
        assert_int_equal(boids_tick(rig.world), 0);
        rig_press_text("Save");
        assert_string_equal(editor_title(rig.editor), OFFERS[i]);
    }
    assert_true(exists("boids/Three flocks 3.ini"));
    assert_string_equal(save_name_for("boids", ".. Why: a/b?").text, "Why  a b");
    assert_string_equal(save_name_for("boids", "nul").text, "Flock");
}

static void a_name_is_text_and_a_bad_one_is_refused_with_its_reason(void **state) {
    (void)state;
    static const char *const BAD[][2] = {{"../up", "/"},           {" ", "needs a name"},
                                         {".hidden", "dot"},       {"a:b", ":"},
                                         {"Last-Run", "reserved"}, {"com1.x", "reserved"}};
    rig_open("-n 5 --paused");
    for (size_t i = 0; i < COUNT_OF(BAD); i++) {
        save_as(BAD[i][0]);
        assert_int_equal(screen()->dialog, DIALOG_PROMPT);
        assert_mentions(screen()->prompt.reason.text, BAD[i][1]);
        rig_key(KEY_ESCAPE, 0);
    }
    assert_int_equal(file_kind("boids"), FILE_MISSING);
    save_as(" \u00C9tourneaux %s $(x); \u9CE5.ini");
    assert_true(exists("boids/\u00C9tourneaux %s $(x); \u9CE5.ini"));
}

static void a_scene_that_is_replaced_or_deleted_can_be_had_back(void **state) {
    (void)state;
    rig_open("-n 5 --paused");
    save_as("Mine");
    rig_type("+");
    rig_key('s', MODIFIER_CTRL);
    rig_type("Mine");
    rig_press_text("Replace");
    assert_true(exists("boids/Mine.ini") && exists("boids/deleted/Mine.ini"));

    for (int by_key = 0; by_key <= 1; by_key++) {
        press_on_tile("Mine", "Delete");
        assert_false(exists("boids/Mine.ini"));
        if (by_key) {
            rig_key('z', MODIFIER_CTRL);
        } else {
            rig_accept(ACTION_PUT_BACK);
        }
        assert_true(exists("boids/Mine.ini") && screen()->dialog == DIALOG_SCENES);
    }

    /* A message takes the click, and not whatever lies under it. */
    press_on_tile("Mine", "Delete");
    rig_frame();
    const Rect card = screen()->message.card;
    rig_point(EVENT_PRESS, (Point){card.x + 5, card.y + 5});
    assert_int_equal(screen()->ui.active, ui_id("message", 0));
    rig_point(EVENT_RELEASE, (Point){card.x + 5, card.y + 5});
    rig_search("put back");

    rig_open("-n 1 --paused");
    rig_press(ui_id("scenes", 0));
    rig_press_text("Deleted");
    rig_press(ui_id("scene", (uint32_t)rig.editor->scene_list.count - 1));
    press_on_tile("Mine 2", "scene");
    assert_int_equal(boids_count(rig.world), 5);
    press_on_tile("Mine", "scene");
    assert_int_equal(boids_count(rig.world), 105);
}

static void renaming_leaves_the_file_as_it_is_and_takes_no_name_that_is_in_use(void **state) {
    (void)state;
    static const char TEXT[] = "; mine\n[scene]\ntitle = Old title\n[flock]\ncount = 7\n";
    rig_open("-n 5 --paused");
    save_as("Other");
    write_text("boids/boids-2031-05-17-142530.ini", TEXT);
    press_on_tile("Old title", "Rename");
    answer("Other");
    assert_mentions(screen()->prompt.reason.text, "taken");
    answer(" one");
    assert_file_holds("boids/Other one.ini", TEXT);
    rig_accept(ACTION_PUT_BACK);
    assert_true(exists("boids/boids-2031-05-17-142530.ini"));

    press_on_tile("Old title", "Rename");
    answer("Dusk");
    press_on_tile("Dusk", "scene");
    assert_string_equal(editor_title(rig.editor), "Dusk");
}

static void without_a_desktop_dialog_the_window_browses_by_itself(void **state) {
    (void)state;
    assert_true(folder_make("field/day 1") && folder_make(".hidden"));
    write_text("field/day 1/fish.csv", "frame,id,x,y\n0,a,0,0\n0,b,1,1\n1,a,0,1\n1,b,1,2\n");
    write_text("seven.ini", "[flock]\ncount = 7\n");
    rig_open("--paused");
    rig_press(ui_id("scenes", 0));
    rig_press_text("Open a file");
    assert_int_equal(rig.editor->browsing.listing.count, 2);
    for (int depth = 0; depth < 3; depth++) {
        rig_frame();
        const Rect list = screen()->dialog_scroll.view;
        rig_click((Point){list.x + 100, list.y + 10});
    }
    storage_finish(rig.editor);
    assert_true(editor_is_playing(rig.editor));

    rig_search("open a file");
    answer("nowhere/at all");
    assert_mentions(rig_message(), "No such file");
    rig_press_text("Up");
    rig_press_text("Up");
    answer("SEV");
    assert_int_equal(boids_count(rig.world), 7);

    rig_key('s', MODIFIER_CTRL);
    rig_type("seven");
    rig_press_text("In another folder");
    rig_press_text("Save here");
    assert_true(exists("seven 2.ini"));
    rig_key(KEY_F12, 0);
    storage_finish(rig.editor);
    rig_accept(ACTION_SHOW_FOLDER);
    assert_mentions(rig.editor->browsing.listing.files[0].name, ".png");
}

/* Puts a script first on the PATH in the place of a desktop's program. */
static void stand_in(const char *program, const char *body) {
    char path[PATH_SIZE], text[PATH_SIZE];
    snprintf(path, sizeof path, "bin/%s", program);
    snprintf(text, sizeof text, "#!/bin/sh\nprintf '%%s\\n' \"$@\" >asked\n%s\n", body);
    assert_true(folder_make("bin"));
    write_text(path, text);
    assert_int_equal(chmod(path, 0700), 0);
    setenv("DISPLAY", "stand-in", 1);
}

static void await_desktop(const char *asked) {
    assert_non_null(rig.editor->browsing.chooser);
    assert_true(isfinite(editor_wake_at(rig.editor)));
    while (rig.editor->browsing.chooser) {
        SDL_Delay(2);
        rig_pass(0.01);
    }
    storage_finish(rig.editor);
    char *text = read_text("asked");
    assert_mentions(text, asked);
    free(text);
}

static void the_desktops_dialogs_are_used_where_they_work(void **state) {
    (void)state;
    if (strcmp(SDL_GetPlatform(), "Mac OS X") == 0) skip(); /* which has other programs */
    char old[4 * PATH_SIZE], path[5 * PATH_SIZE];
    SDL_strlcpy(old, SDL_getenv("PATH"), sizeof old);
    write_text("a $(b).ini", "[flock]\ncount = 7\n");
    rig_open("--paused");
    snprintf(path, sizeof path, "%s/bin:%s", rig.editor->home, old);
    setenv("PATH", path, 1);
    unsetenv("XDG_CURRENT_DESKTOP");

    stand_in("zenity", "echo 'Gtk-WARNING' >&2; echo \"$HOME\"'/a $(b).ini'");
    rig_search("open a file");
    await_desktop("--file-selection");
    assert_int_equal(boids_count(rig.world), 7);

    setenv("XDG_CURRENT_DESKTOP", "KDE", 1);
    stand_in("kdialog", "echo \"$HOME/bin/chosen\"");
    rig_key('s', MODIFIER_CTRL);
    rig_press_text("In another folder");
    await_desktop("a $(b).ini");
    assert_true(exists("bin/chosen.ini"));
    stand_in("xdg-open", "");
    rig_accept(ACTION_SHOW_FOLDER);
    await_desktop("/bin/\n");

    stand_in("kdialog", "sleep 0.6; exit 1");
    rig_search("open a file");
    await_desktop("--getopenfilename");
    assert_int_equal(screen()->dialog, DIALOG_NONE);
    stand_in("kdialog", "exit 127");
    rig_search("open a file");
    await_desktop("--getopenfilename");
    assert_int_equal(screen()->dialog, DIALOG_FILES);
    setenv("PATH", old, 1);
}

static void a_number_counts_on_only_where_it_was_added(void **state) {
    (void)state;
    write_text("Year 7.ini", "");
    assert_string_equal(save_name_for(".", "Year 7").text, "Year 7 2");
    write_text("Year 7 2.ini", "");
    assert_string_equal(save_name_for(".", "Year 7 2").text, "Year 7 3");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        rig_test(a_number_counts_on_only_where_it_was_added),
        rig_test(a_free_name_is_offered_and_the_moment_waits_for_it),
        rig_test(a_name_is_text_and_a_bad_one_is_refused_with_its_reason),
        rig_test(a_scene_that_is_replaced_or_deleted_can_be_had_back),
        rig_test(renaming_leaves_the_file_as_it_is_and_takes_no_name_that_is_in_use),
        rig_test(without_a_desktop_dialog_the_window_browses_by_itself),
        rig_test(the_desktops_dialogs_are_used_where_they_work),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
