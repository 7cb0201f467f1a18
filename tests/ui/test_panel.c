/* The panel with no window and no world: events go in, and requests come out. */
#include "base/utf8.h"
#include "support/testing.h"
#include "ui/field.h"
#include "ui/views/setting_row.h"
#include "ui/views/views.h"

#include <string.h>

static Fonts *fonts;
static Screen screen;
static UiModel model;
static Settings opening;
static const Lineage NO_LINEAGE;
static Requests latest;

static int open_fonts(void **state) {
    (void)state;
    Problem problem;
    fonts = fonts_open(NULL, &problem);
    return !fonts;
}

static int close_fonts(void **state) {
    (void)state;
    fonts_close(fonts);
    return 0;
}

static int start(void **state) {
    (void)state;
    static const PlotSeries NO_SAMPLES;
    screen_free(&screen);
    screen = screen_start(fonts);
    screen_resize(&screen, LEAST_WINDOW_WIDTH, LEAST_WINDOW_HEIGHT, 1);
    opening = settings_default();
    model = (UiModel){.settings = opening,
                      .opening = &opening,
                      .title = "Test",
                      .speed = 1,
                      .step = WALK_WHOLE,
                      .lineage = &NO_LINEAGE,
                      .series = &NO_SAMPLES};
    return 0;
}

static void send(Event event) {
    latest = screen_handle(&screen, &model, &event);
    model.settings = latest.settings;
}

static void press_key(Key key) {
    send((Event){.kind = EVENT_KEY, .key = key});
}

static void type(const char *text) {
    for (; *text != '\0'; text++) send((Event){.kind = EVENT_TEXT, .key = (uint8_t)*text});
}

static void point(EventKind kind, float x, float y) {
    send((Event){.kind = kind, .x = x, .y = y});
}

static void click(float x, float y) {
    point(EVENT_PRESS, x, y);
    point(EVENT_RELEASE, x, y);
}

/* Presses Tab until the control has the focus, or has had every chance. */
static bool tab_to(const char *name, uint32_t scope) {
    for (int i = 0; i < 300 && screen.ui.focus != ui_id(name, scope); i++) press_key(KEY_TAB);
    return screen.ui.focus == ui_id(name, scope);
}

static Rect rect_of(const char *name, uint32_t scope) {
    assert_true(tab_to(name, scope));
    send((Event){.kind = EVENT_NONE});
    return screen.ui.focus_rect;
}

static void the_count_and_the_weights_are_in_sight_in_the_smallest_window(void **state) {
    (void)state;
    const char *names[] = {"flock.count", "separation.weight", "alignment.weight",
                           "cohesion.weight"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        assert_true(rect_bottom(rect_of(names[i], 0)) < LEAST_WINDOW_HEIGHT - STATUS_HEIGHT);
        assert_true(screen.panel_scroll.offset == 0);
    }
}

static void a_slider_acts_at_once_and_keeps_the_pointer_until_it_is_let_go(void **state) {
    (void)state;
    const Rect row = rect_of("cohesion.weight", 0);
    const Bounds slider = setting_find("cohesion.weight", NULL)->slider;
    const float *weight = &model.settings.rules[RULE_COHESION].weight;
    point(EVENT_PRESS, rect_center(row).x, rect_bottom(row) - 8);
    assert_true(*weight > 1 && *weight < (float)slider.high);
    point(EVENT_MOVE, 2000, row.y - 20);
    assert_true(*weight == (float)slider.high);
    assert_true(model.settings.rules[RULE_ALIGNMENT].weight == 0.8F);
    point(EVENT_MOVE, 10, 10);
    assert_true(*weight == 0);
    assert_false(screen_pointer_on_stage(&screen));
    point(EVENT_RELEASE, 10, 200);
    point(EVENT_MOVE, rect_center(row).x, rect_bottom(row) - 8);
    assert_true(*weight == 0);
    press_key(KEY_RIGHT);
    assert_true(*weight > 0);
}

static void a_value_can_be_typed_edited_and_abandoned(void **state) {
    (void)state;
    const Rect row = rect_of("flock.count", 0);
    click(rect_right(row) - 12, row.y + 10);
    assert_string_equal(screen.ui.field.text, "1500");
    type("2q50");
    assert_true(latest.event_used);
    const Key keys[] = {KEY_LEFT, KEY_LEFT, KEY_BACKSPACE, KEY_END, 'q', KEY_ENTER};
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        press_key(keys[i]);
        assert_true(latest.event_used);
    }
    assert_string_equal(latest.typed_setting->name, "flock.count");
    assert_string_equal(latest.typed_text, "250");

    press_key(KEY_ENTER);
    type("7");
    press_key(KEY_ESCAPE);
    assert_null(latest.typed_setting);
    press_key(KEY_ENTER);
    for (int i = 0; i < 2 * BOIDS_VALUE_SIZE; i++) type("8");
    point(EVENT_PRESS, 100, 200);
    assert_int_equal(strlen(latest.typed_text), BOIDS_VALUE_SIZE - 1);
}

static void a_field_is_edited_by_whole_characters(void **state) {
    (void)state;
    const Rect row = rect_of("flock.count", 0);
    click(rect_right(row) - 12, row.y + 10);
    const Key typed[] = {'a', 0xE9, 0x9CE5, 0x1F426};
    for (size_t i = 0; i < COUNT_OF(typed); i++) send((Event){.kind = EVENT_TEXT, .key = typed[i]});
    const Key keys[] = {KEY_LEFT, KEY_BACKSPACE, KEY_HOME, KEY_RIGHT, KEY_DELETE};
    for (size_t i = 0; i < COUNT_OF(keys); i++) press_key(keys[i]);
    assert_string_equal(screen.ui.field.text, "a\U0001F426");

    click(screen.ui.field.rect.x + 1, rect_center(screen.ui.field.rect).y);
    field_insert(&screen.ui.field, "\u00DF\xFF\n");
    assert_string_equal(screen.ui.field.text, "\u00DFa\U0001F426");
    for (int i = 0; i < BOIDS_VALUE_SIZE; i++) send((Event){.kind = EVENT_TEXT, .key = 0x9CE5});
    assert_true(utf8_is_valid(screen.ui.field.text, strlen(screen.ui.field.text)));
}

static void a_setting_is_reset_by_key_by_right_click_and_by_its_button(void **state) {
    (void)state;
    const Rect row = rect_of("flock.count", 0);
    uint32_t *count = &model.settings.flock.count;
    press_key(KEY_END);
    assert_int_equal(*count, 1000000);
    press_key(KEY_DELETE);
    assert_int_equal(*count, 1500);

    *count = 7;
    send((Event){.kind = EVENT_PRESS, .button = BUTTON_RIGHT, .x = row.x + 50, .y = row.y + 30});
    assert_int_equal(*count, 1500);
    *count = 7;
    click(row.x + text_width(fonts, TEXT_BODY, "Boids") + 15, row.y + 11);
    assert_int_equal(*count, 1500);
}

/* A flock with all that a setting may need but depth, life and a model. */
static void furnish(Settings *settings) {
    *settings = settings_default();
    settings->flock.species = MAX_SPECIES;
    settings->world.edges = EDGES_STEER;
    settings->predators.count = 1;
    settings->roost.weight = settings->wind.force = settings->wind.gusts = 1;
    settings->display.color = COLORING_SPECIES;
    settings->camera.mode = CAMERA_GROUND;
    model.obstacle_count = 1;
}

static void check_keyboard(const Setting *setting, Model kind, float depth, bool life) {
    furnish(&model.settings);
    model.settings.life.enabled = life;
    model.settings.world.depth = depth;
    model.settings.flock.model = kind;
    model.settings.guide.kind = setting->needs & NEEDS_HEADING ? GUIDE_HEADING
                                : setting->needs & NEEDS_POINT ? GUIDE_POINT
                                                               : GUIDE_PATH;
    screen.tab = setting->is_indexed ? setting->index : ALL_SPECIES;
    send((Event){.kind = EVENT_NONE});
    const bool found = tab_to(setting->name, 0), can_live = depth == 0 && kind == MODEL_REYNOLDS;
    const bool is_hidden = (setting->needs & NEEDS_LIFE && !(life && can_live)) ||
                           (setting->needs & NEEDS_ROOM_FOR_LIFE && !life && !can_live) ||
                           (setting->needs & NEEDS_DEPTH && depth == 0);
    if (found != (setting_used_by(setting, kind) && !is_hidden))
        fail_msg("%s, model %d", setting->name, kind);
    assert_int_equal(setting_lack(setting, &model).text[0] == '\0', found);
    if (!found) return;

    send((Event){.kind = EVENT_NONE});
    const Rect rect = screen.ui.focus_rect, view = screen.panel_scroll.view;
    assert_true(rect.y >= view.y && rect_bottom(rect) <= rect_bottom(view));
    const Settings before = model.settings;
    if (setting->slider.high > 0) {
        press_key(KEY_RIGHT);
        if (setting_equal(setting, &before, &model.settings)) press_key(KEY_LEFT);
    } else {
        press_key(KEY_ENTER);
    }
    if (screen.ui.field.id == 0) {
        assert_false(setting_equal(setting, &before, &model.settings));
    } else {
        press_key(KEY_ENTER);
        assert_ptr_equal(latest.typed_setting, setting);
    }
}

static void the_keyboard_reaches_just_the_settings_that_the_model_uses(void **state) {
    (void)state;
    screen.open_groups = UINT32_MAX;
    /* The species' rows are alike, and a step of five meets each kind in one of them. */
    const size_t shared = shared_setting_count(), end = setting_count();
    for (Model kind = MODEL_REYNOLDS; kind <= MODEL_STARLING; kind++) {
        for (size_t i = 0; i < end; i += i < shared ? 1 : 5)
            check_keyboard(setting_at(i), kind, 0, false);
        for (size_t i = 0; i < end; i += i < shared ? 1 : 5)
            check_keyboard(setting_at(i), kind, 500, true);
        for (size_t i = 0; i < end; i += i < shared ? 1 : 5)
            check_keyboard(setting_at(i), kind, 0, true);
    }
}

/* How many of the controls that Tab stops at are this setting's. */
static int times_in_panel(const char *name) {
    screen.open_groups = UINT32_MAX;
    screen.ui.focus = 0;
    int times = 0;
    do {
        press_key(KEY_TAB);
        times += screen.ui.focus == ui_id(name, 0);
    } while (screen.ui.focus != screen.ui.order.last && times < 2);
    return times;
}

static void the_panel_has_what_applies_once_and_the_rest_says_what_it_needs(void **state) {
    (void)state;
    static const char *const IDLE[][2] = {{"avoidance.weight", "obstacle"},
                                          {"predators.speed", "predators"},
                                          {"life.food", "life"},
                                          {"world.margin", "steer"},
                                          {"wind.heading", "force"},
                                          {"camera.yaw", "deep"},
                                          {"flock.turn_rate", "the couzin model"},
                                          {"species.2.cohesion.weight", "3 species"}};
    for (size_t i = 0; i < COUNT_OF(IDLE); i++) {
        assert_int_equal(times_in_panel(IDLE[i][0]), 0);
        assert_non_null(
            strstr(setting_lack(setting_find(IDLE[i][0], NULL), &model).text, IDLE[i][1]));
    }
    assert_false(tab_to("Avoidance", 0));
    assert_int_equal(times_in_panel("flock.count"), 1);
    assert_int_equal(times_in_panel("cohesion.weight"), 1);
    assert_int_equal(times_in_panel("life.enabled"), 1);
    model.settings.world.depth = 100;
    assert_int_equal(times_in_panel("life.enabled"), 0);
}

static void a_group_opens_and_closes(void **state) {
    (void)state;
    assert_false(tab_to("world.edges", 0));
    const Point header = rect_center(rect_of("World", 0));
    click(header.x, header.y);
    const Rect choices = rect_of("world.edges", 0);
    click(rect_right(choices) - 10, rect_center(choices).y);
    assert_int_equal(model.settings.world.edges, EDGES_BOUNCE);
    assert_true(tab_to("World", 0));
    press_key(KEY_ENTER);
    assert_false(tab_to("world.edges", 0));
}

static void the_wheel_scrolls_the_panel_and_what_is_hidden_cannot_be_hit(void **state) {
    (void)state;
    const Rect row = rect_of("flock.count", 0);
    point(EVENT_MOVE, row.x + 50, 300);
    send((Event){.kind = EVENT_WHEEL, .notches = -1});
    assert_true(latest.event_used && screen.panel_scroll.offset > 40);
    click(row.x + 100, rect_bottom(row) - 8 - screen.panel_scroll.offset);
    assert_int_equal(model.settings.flock.count, 1500);
    point(EVENT_MOVE, row.x + 50, 300);
    send((Event){.kind = EVENT_WHEEL, .notches = 100});
    assert_true(screen.panel_scroll.offset == 0);
}

static void the_scroll_bar_shows_where_the_panel_is_and_can_be_dragged(void **state) {
    (void)state;
    const Scroll *scroll = &screen.panel_scroll;
    for (int pass = 0; pass < 2; pass++) send((Event){.kind = EVENT_NONE});
    const Rect thumb = scroll->thumb, view = scroll->view;
    const float farthest = scroll->content_height - view.height;
    assert_true(farthest > 0 && thumb.height > 0 && thumb.height < view.height);
    assert_true(rect_contains(view, rect_center(thumb)) && thumb.y < view.y + 8);

    const Point grip = rect_center(thumb);
    const float travel = view.height - 2 * (thumb.y - view.y) - thumb.height;
    point(EVENT_PRESS, grip.x, grip.y);
    assert_true(scroll->offset == 0);
    point(EVENT_MOVE, grip.x - 50, grip.y + travel / 2);
    assert_true(fabsf(scroll->offset - farthest / 2) < 1);
    point(EVENT_MOVE, grip.x, 5000);
    point(EVENT_RELEASE, grip.x, 5000);
    point(EVENT_MOVE, grip.x, grip.y);
    assert_true(scroll->offset == farthest);
    assert_true(fabsf(scroll->thumb.y - thumb.y - travel) < 1);
}

static void only_a_press_on_bare_stage_is_left_for_the_world(void **state) {
    (void)state;
    const Point covered[] = {{500, 5}, {362, 250}, {639, 371}, {100, 390}, {180, 30}};
    for (size_t i = 0; i < COUNT_OF(covered); i++) {
        point(EVENT_PRESS, covered[i].x, covered[i].y);
        assert_true(latest.event_used);
    }
    point(EVENT_PRESS, 358, 250);
    assert_false(latest.event_used);
    screen_show_dialog(&screen, DIALOG_HELP);
    point(EVENT_PRESS, 2, 250);
    assert_true(latest.event_used);
    assert_int_equal(latest.action, ACTION_BACK);
}

static void resting_on_a_slider_explains_it(void **state) {
    (void)state;
    const Point row = rect_center(rect_of("alignment.weight", 0));
    press_key(KEY_TAB);
    point(EVENT_MOVE, row.x, row.y);
    assert_string_equal(screen.ui.tip.body, setting_find("alignment.weight", NULL)->help);
    assert_true(screen.ui.wake_at > screen.ui.now && screen.ui.wake_at < 1);
}

static bool a_tip_is_due(void) {
    send((Event){.kind = EVENT_NONE});
    return screen.ui.wake_at < 1;
}

/* It would cover the plots, just when the user wants to see what the change does. */
static void a_slider_that_was_just_moved_keeps_its_tip_to_itself(void **state) {
    (void)state;
    const Point other = rect_center(rect_of("cohesion.weight", 0));
    const Rect row = rect_of("alignment.weight", 0);
    assert_true(a_tip_is_due());
    press_key(KEY_RIGHT);
    assert_false(a_tip_is_due());

    const float track = rect_bottom(row) - 8;
    point(EVENT_MOVE, row.x + 50, track);
    point(EVENT_PRESS, row.x + 50, track);
    point(EVENT_MOVE, row.x + 150, track);
    point(EVENT_RELEASE, row.x + 150, track);
    assert_false(a_tip_is_due());
    point(EVENT_MOVE, row.x + 151, track);
    assert_false(a_tip_is_due());
    point(EVENT_MOVE, other.x, other.y);
    assert_true(a_tip_is_due());
}

static void the_far_end_of_the_nearest_slider_is_all(void **state) {
    (void)state;
    model.settings.flock.model = MODEL_STARLING;
    assert_true(tab_to("flock.nearest", 0));
    press_key(KEY_LEFT);
    assert_int_equal(model.settings.flock.nearest, MAX_NEAREST);
    press_key(KEY_HOME);
    assert_int_equal(model.settings.flock.nearest, 1);
    press_key(KEY_END);
    assert_int_equal(model.settings.flock.nearest, 0);
}

static void the_plot_of_groups_says_when_it_links_species(void **state) {
    (void)state;
    assert_string_equal(plot_label(&model, MEASURE_GROUPS), "Groups");
    model.settings.flock.species = 3;
    assert_string_equal(plot_label(&model, MEASURE_GROUPS), "Groups, across species");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup(the_count_and_the_weights_are_in_sight_in_the_smallest_window,
                               start),
        cmocka_unit_test_setup(a_slider_acts_at_once_and_keeps_the_pointer_until_it_is_let_go,
                               start),
        cmocka_unit_test_setup(a_value_can_be_typed_edited_and_abandoned, start),
        cmocka_unit_test_setup(a_setting_is_reset_by_key_by_right_click_and_by_its_button, start),
        cmocka_unit_test_setup(the_keyboard_reaches_just_the_settings_that_the_model_uses, start),
        cmocka_unit_test_setup(a_field_is_edited_by_whole_characters, start),
        cmocka_unit_test_setup(the_plot_of_groups_says_when_it_links_species, start),
        cmocka_unit_test_setup(the_panel_has_what_applies_once_and_the_rest_says_what_it_needs,
                               start),
        cmocka_unit_test_setup(a_group_opens_and_closes, start),
        cmocka_unit_test_setup(the_far_end_of_the_nearest_slider_is_all, start),
        cmocka_unit_test_setup(the_wheel_scrolls_the_panel_and_what_is_hidden_cannot_be_hit, start),
        cmocka_unit_test_setup(the_scroll_bar_shows_where_the_panel_is_and_can_be_dragged, start),
        cmocka_unit_test_setup(only_a_press_on_bare_stage_is_left_for_the_world, start),
        cmocka_unit_test_setup(resting_on_a_slider_explains_it, start),
        cmocka_unit_test_setup(a_slider_that_was_just_moved_keeps_its_tip_to_itself, start),
    };
    return cmocka_run_group_tests(tests, open_fonts, close_fonts);
}
