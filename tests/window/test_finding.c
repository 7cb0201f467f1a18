/* Finding things: the search, the help, and what the pointer alone can reach. */
#include "window/rig.h"

#include <string.h>

static Screen *screen(void) {
    return &rig.editor->screen;
}

static Item best_match(const char *query) {
    const UiModel model = editor_model(rig.editor);
    static Matches matches;
    catalog_search(query, &model, &matches);
    if (matches.count == 0) fail_msg("nothing matches %s", query);
    return matches.items[0];
}

static Words best_title(const char *query) {
    const UiModel model = editor_model(rig.editor);
    return catalog_describe(best_match(query), &model).title;
}

static void everything_comes_first_by_its_title_and_a_setting_by_its_name(void **state) {
    (void)state;
    rig_open("--paused");
    rig_key('k', MODIFIER_CTRL);
    rig_frame();
    assert_string_equal(setting_at(best_match("species").index)->name, "flock.species");
    const UiModel model = editor_model(rig.editor);
    assert_int_equal(screen()->matches.count,
                     ACTION_COUNT - 2 + shared_setting_count() + model.scene_count);
    for (size_t i = 0; i < screen()->matches.count; i++) {
        const Item item = screen()->matches.items[i];
        const Words title = catalog_describe(item, &model).title;
        assert_string_equal(best_title(title.text).text, title.text);
        if (item.kind == ITEM_SETTING)
            assert_int_equal(best_match(setting_at(item.index)->name).index, item.index);
    }
}

static void words_of_the_help_choices_and_slips_of_the_finger_find_things_too(void **state) {
    (void)state;
    static const char *const CASES[][2] = {
        {"rewind", "Five seconds back"}, {"png", "Screenshot"},
        {"bounce", "World edges"},       {"COLOUR", "Color by"},
        {"full", "Fullscreen"},          {"radius seperation", "Separation radius"},
        {"three-flocks", "Three flocks"}};
    rig_open("--paused");
    rig_key('k', MODIFIER_CTRL);
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        assert_string_equal(best_title(CASES[i][0]).text, CASES[i][1]);
    rig_type("%s%n \u9CE5");
    rig_key(KEY_DOWN, 0);
    rig_key(KEY_ENTER, 0);
    rig_frame();
    assert_true(screen()->matches.count == 0 && screen()->dialog == DIALOG_SEARCH);
}

static void it_does_an_action_opens_a_scene_and_goes_to_a_setting(void **state) {
    (void)state;
    rig_open("--paused");
    rig_search("grid");
    assert_true(rig_settings()->display.grid && screen()->dialog == DIALOG_NONE);
    rig_search("three flocks");
    assert_int_equal(rig_settings()->flock.species, 3);

    static const char *const SOUGHT[] = {"display.trails", "roost.weight",
                                         "species.1.cohesion.weight"};
    for (size_t i = 0; i < COUNT_OF(SOUGHT); i++) {
        const Settings before = *rig_settings();
        rig_key(KEY_F2, 0);
        rig_search(SOUGHT[i]);
        rig_frame();
        assert_true(
            rect_contains(screen()->panel_scroll.view, rect_center(screen()->ui.focus_rect)));
        rig_key(KEY_RIGHT, 0);
        assert_false(setting_equal(setting_find(SOUGHT[i], NULL), rig_settings(), &before));
    }
}

static void typing_in_it_sets_off_no_shortcut(void **state) {
    (void)state;
    rig_open("--paused");
    rig_key('k', MODIFIER_CTRL);
    for (const char *key = "qrgl "; *key; key++) rig_key((Key)*key, 0);
    rig_type("+3");
    rig_key('s', MODIFIER_CTRL);
    assert_string_equal(screen()->ui.field.text, "+3");
    assert_false(rig.editor->wants_quit || editor_model(rig.editor).can_undo);
    rig_key(KEY_ESCAPE, 0);
    assert_int_equal(screen()->dialog, DIALOG_NONE);
}

static void what_does_not_apply_says_what_it_needs_and_leads_there(void **state) {
    (void)state;
    rig_open("--paused");
    rig_search("avoidance radius");
    assert_mentions(rig_message(), "needs an obstacle");
    rig_accept(ACTION_CIRCLE);
    assert_int_equal(rig.editor->tools.tool, TOOL_CIRCLE);

    rig_search("camera yaw");
    assert_mentions(rig_message(), "needs a deep world");
    rig_accept(ACTION_NONE);
    rig_key(KEY_END, 0);
    assert_true(rig_settings()->world.depth > 0);
    rig_search("life food");
    assert_mentions(rig_message(), "needs a flat world");
}

/* With no key at all: the button, the wheel and a click. */
static Action click_in_search(size_t row) {
    rig_press(ui_id("search", 0));
    rig_frame();
    const Point middle = rect_center(screen()->dialog_scroll.view);
    for (float y = middle.y, top = screen()->dialog_scroll.view.y;;) {
        const float before = screen()->dialog_scroll.offset;
        rig_point(EVENT_MOVE, (Point){middle.x, y});
        if (screen()->chosen_row == row) break;
        if (screen()->chosen_row > row) {
            y -= 20;
            assert_true(y > top);
            continue;
        }
        editor_handle(rig.editor, &(Event){.kind = EVENT_WHEEL, .notches = -1}, rig.now);
        assert_true(screen()->dialog_scroll.offset > before);
    }
    const UiModel model = editor_model(rig.editor);
    Event event = {.kind = EVENT_PRESS, .x = screen()->ui.pointer.x, .y = screen()->ui.pointer.y};
    screen_handle(screen(), &model, &event);
    event.kind = EVENT_RELEASE;
    return screen_handle(screen(), &model, &event).action;
}

static void the_pointer_alone_reaches_every_action(void **state) {
    (void)state;
    rig_open("--paused -n 0 --window 640x400");
    for (size_t row = 0, action = ACTION_NONE + 1; action < ACTION_COUNT; action++) {
        if (action != ACTION_SEARCH) assert_int_equal(click_in_search(row++), action);
    }
}

static void fullscreen_and_the_next_view_have_buttons(void **state) {
    (void)state;
    rig_open("--paused -n 10 --set world.depth=300 --window 640x400");
    rig_press_icon(ACTION_NEXT_VIEW);
    assert_int_equal(rig_settings()->camera.mode, CAMERA_FLOCK);
    rig_press_icon(ACTION_FULLSCREEN);
    assert_true(rig.editor->wants_fullscreen);
}

static bool timeline_is_awake(void) {
    return rig_find(ui_id(action_info(ACTION_REWIND)->label, 0)).width > 0;
}

static void the_timeline_wakes_for_a_pause_or_a_near_pointer_and_goes_back(void **state) {
    (void)state;
    rig_open("-n 10 --set display.speed=64");
    rig_pass(0.1);
    const uint64_t end = boids_tick(rig.world);
    rig_point(EVENT_MOVE, (Point){300, 200});
    assert_false(timeline_is_awake());
    rig_point(EVENT_MOVE, (Point){300, 430});
    assert_true(timeline_is_awake());
    rig_point(EVENT_MOVE, (Point){300, 200});
    rig_key(' ', 0);
    assert_true(timeline_is_awake());

    rig_press_icon(ACTION_REWIND);
    rig_press_icon(ACTION_STEP_BACK);
    rig_settle();
    assert_int_equal(boids_tick(rig.world), end - 301);
    rig_press_icon(ACTION_LATEST);
    rig_settle();
    assert_int_equal(boids_tick(rig.world), end);
}

static void the_help_fits_a_small_window_and_has_all_keys_behind_it(void **state) {
    (void)state;
    rig_open("--paused --window 800x500");
    rig_press(ui_id("help", 0));
    rig_frame();
    const Scroll *scroll = &screen()->dialog_scroll;
    assert_true(scroll->content_height > 0 && scroll->content_height <= scroll->view.height);
    rig_press_text("All keys");
    assert_int_equal(screen()->dialog, DIALOG_KEYS);
    rig_key('g', 0);
    assert_true(rig_settings()->display.grid && screen()->dialog == DIALOG_NONE);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        rig_test(everything_comes_first_by_its_title_and_a_setting_by_its_name),
        rig_test(words_of_the_help_choices_and_slips_of_the_finger_find_things_too),
        rig_test(it_does_an_action_opens_a_scene_and_goes_to_a_setting),
        rig_test(typing_in_it_sets_off_no_shortcut),
        rig_test(what_does_not_apply_says_what_it_needs_and_leads_there),
        rig_test(the_pointer_alone_reaches_every_action),
        rig_test(fullscreen_and_the_next_view_have_buttons),
        rig_test(the_timeline_wakes_for_a_pause_or_a_near_pointer_and_goes_back),
        rig_test(the_help_fits_a_small_window_and_has_all_keys_behind_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
