/* Links from and into the window, and the other ways out for a flock. */
#include "app/editor/storage.h"
#include "platform/clipboard.h"
#include "window/rig.h"

#include <stdlib.h>

static void step(int ticks) {
    for (int i = 0; i < ticks; i++) rig_type(".");
    rig_settle();
}

static void a_pasted_link_flies_as_a_restart_does_in_a_window_of_any_size(void **state) {
    (void)state;
    write_text("a.ini", "flock.count = 50\n[script]\nat = 0.1 to 0.2 set cohesion.weight=3\n");
    rig_open("a.ini --paused");
    rig_type("+5");
    rig_click((Point){300, 300});
    step(20);
    rig_search("share");
    assert_mentions(rig_message(), "Copied a link");
    char *link = clipboard_get();
    assert_mentions(link, "#view=640x480&scene=");
    rig_key('r', 0);
    step(30);
    const uint64_t flight = state_hash(rig.world);

    rig_open("--paused --window 700x450");
    assert_null(clipboard_set(link));
    rig_key('v', MODIFIER_CTRL);
    rig_key(' ', 0);
    rig_key(KEY_F2, 0);
    rig_resize(800, 420);
    step(30);
    assert_int_equal(state_hash(rig.world), flight);
    rig_key('r', 0);
    step(30);
    assert_int_equal(state_hash(rig.world), flight);

    link[strlen(link) - 5] = '\0';
    assert_null(clipboard_set(link));
    rig_key('v', MODIFIER_CTRL);
    assert_mentions(rig_message(), "its end is missing");
    assert_int_equal(state_hash(rig.world), flight);
    free(link);
}

static void too_large_a_flock_is_offered_as_a_file(void **state) {
    (void)state;
    rig_open("-n 200001 --paused");
    rig_search("share");
    assert_mentions(rig_message(), "too large for a link");
    assert_int_equal(rig.editor->screen.message.offer.action, ACTION_SAVE_FILE);
}

static void the_exported_table_is_the_librarys(void **state) {
    (void)state;
    rig_open("-n 30 --paused --set world.depth=100");
    step(3);
    rig_search("export the boids");
    storage_finish(rig.editor);
    assert_int_equal(boids_export(rig.world, "own.csv"), BOIDS_OK);
    char *table = read_text("own.csv");
    assert_file_holds(rig.editor->latest_file, table);
    free(table);
}

static void a_smaller_flock_is_round_and_can_be_undone(void **state) {
    (void)state;
    rig_open("-n 2500 --paused");
    rig_search("use a smaller flock");
    assert_int_equal(boids_count(rig.world), 1000);
    rig_accept(ACTION_UNDO);
    assert_int_equal(boids_count(rig.world), 2500);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        rig_test(a_pasted_link_flies_as_a_restart_does_in_a_window_of_any_size),
        rig_test(too_large_a_flock_is_offered_as_a_file),
        rig_test(the_exported_table_is_the_librarys),
        rig_test(a_smaller_flock_is_round_and_can_be_undone),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
