#include "io/file_testing.h"
#include "ui/views/actions.h"

#include <ctype.h>
#include <stdlib.h>

static Event event_for(Shortcut shortcut) {
    const bool typed =
        shortcut.key <= '~' && (ispunct((int)shortcut.key) || isdigit((int)shortcut.key));
    return (Event){.kind = typed ? EVENT_TEXT : EVENT_KEY,
                   .key = shortcut.key,
                   .modifiers = shortcut.modifiers};
}

static Action action_for(Key key, uint8_t modifiers) {
    const Event event = event_for((Shortcut){key, modifiers});
    return action_for_event(&event);
}

static const struct {
    Key key;
    uint8_t modifiers;
    Action action;
} KEYS[] = {
    {'+', 0, ACTION_ADD_BOIDS},
    {'=', 0, ACTION_ADD_BOIDS},
    {'-', 0, ACTION_REMOVE_BOIDS},
    {'g', 0, ACTION_GRID},
    {' ', 0, ACTION_PAUSE},
    {'.', 0, ACTION_STEP},
    {'r', 0, ACTION_RESTART},
    {'[', 0, ACTION_SLOWER},
    {']', 0, ACTION_FASTER},
    {'h', 0, ACTION_HELP},
    {'?', 0, ACTION_HELP},
    {KEY_F1, 0, ACTION_HELP},
    {KEY_F2, 0, ACTION_PANEL},
    {KEY_F11, 0, ACTION_FULLSCREEN},
    {KEY_F12, 0, ACTION_SCREENSHOT},
    {'s', MODIFIER_CTRL, ACTION_SAVE},
    {'z', MODIFIER_CTRL, ACTION_UNDO},
    {'z', MODIFIER_CTRL | MODIFIER_SHIFT, ACTION_REDO},
    {KEY_ESCAPE, 0, ACTION_BACK},
    {'q', 0, ACTION_QUIT},
    {'q', MODIFIER_CTRL, ACTION_QUIT},
    {',', 0, ACTION_STEP_BACK},
    {KEY_BACKSPACE, 0, ACTION_REWIND},
    {KEY_END, 0, ACTION_LATEST},
    {'k', 0, ACTION_MARK},
    {'a', 0, ACTION_FLY_ON},
    {'l', 0, ACTION_LIFE},
    {'t', 0, ACTION_TOUR},
    {'i', 0, ACTION_SELECT},
    {'i', MODIFIER_SHIFT, ACTION_DESELECT},
    {'w', 0, ACTION_WALK},
    {'w', MODIFIER_SHIFT, ACTION_WALK_BACK},
    {'d', 0, ACTION_CHECKS},
    {'m', 0, ACTION_PLOTS},
    {'z', 0, ACTION_FIT},
    {'f', 0, ACTION_FOLLOW},
    {'c', 0, ACTION_NEXT_VIEW},
    {KEY_PAGE_UP, 0, ACTION_ZOOM_IN},
    {KEY_PAGE_DOWN, 0, ACTION_ZOOM_OUT},
    {'p', 0, ACTION_OPEN},
    {'o', MODIFIER_CTRL, ACTION_OPEN},
    {'c', MODIFIER_CTRL, ACTION_COPY},
    {'v', MODIFIER_CTRL, ACTION_PASTE},
    {'y', MODIFIER_CTRL, ACTION_REDO},
    {'v', 0, ACTION_RECORD},
    {'1', 0, ACTION_INSPECT},
    {'2', 0, ACTION_ATTRACT},
    {'3', 0, ACTION_REPEL},
    {'4', 0, ACTION_PAINT},
    {'5', 0, ACTION_CIRCLE},
    {'6', 0, ACTION_WALL},
    {'7', 0, ACTION_ERASE},
    {'e', 0, ACTION_FEED},
    {'8', 0, ACTION_NEXT_SPECIES},
    {'9', 0, ACTION_SHRINK_TOOL},
    {'0', 0, ACTION_GROW_TOOL},
    {'x', 0, ACTION_CLEAR_OBSTACLES},
    {'g', MODIFIER_SHIFT, ACTION_GRID},
    {'g', MODIFIER_CTRL, ACTION_NONE},
};

static void released_keys_keep_their_meaning(void **state) {
    (void)state;
    for (size_t i = 0; i < COUNT_OF(KEYS); i++) {
        assert_int_equal(action_for(KEYS[i].key, KEYS[i].modifiers), KEYS[i].action);
    }
}

static void no_two_actions_share_a_key(void **state) {
    (void)state;
    for (Action action = ACTION_NONE + 1; action < ACTION_COUNT; action++) {
        const Shortcut *shortcuts = action_info(action)->shortcuts;
        for (int i = 0; i < MAX_SHORTCUTS && shortcuts[i].key != 0; i++) {
            assert_int_equal(action_for(shortcuts[i].key, shortcuts[i].modifiers), action);
        }
    }
}

/* One press arrives both as a key and as text. */
static void a_letter_or_a_space_acts_once(void **state) {
    (void)state;
    assert_int_equal(action_for_event(&(Event){.kind = EVENT_TEXT, .key = 'g'}), ACTION_NONE);
    assert_int_equal(action_for_event(&(Event){.kind = EVENT_TEXT, .key = ' '}), ACTION_NONE);
}

static void a_held_key_adds_boids_but_does_not_flicker_a_switch(void **state) {
    (void)state;
    assert_int_equal(action_for_event(&(Event){.kind = EVENT_TEXT, .key = '+', .repeated = true}),
                     ACTION_ADD_BOIDS);
    assert_int_equal(action_for_event(&(Event){.kind = EVENT_KEY, .key = ' ', .repeated = true}),
                     ACTION_NONE);
}

static void the_manual_lists_every_key_with_its_action(void **state) {
    (void)state;
    char *page = read_text(CONTROLS_PAGE);
    for (Action action = ACTION_NONE + 1; action < ACTION_COUNT; action++) {
        const ActionInfo *info = action_info(action);
        char row[256] = "|", key[SHORTCUT_TEXT_SIZE];
        int length = 1;
        for (int i = 0; i < MAX_SHORTCUTS && info->shortcuts[i].key != 0; i++) {
            shortcut_format(info->shortcuts[i], key);
            length += snprintf(row + length, sizeof row - (size_t)length, "%s `%s`",
                               i > 0 ? "," : "", key);
        }
        snprintf(row + length, sizeof row - (size_t)length, " | %s |", info->label);
        if (info->shortcuts[0].key != 0) assert_mentions(page, row);
    }
    free(page);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(released_keys_keep_their_meaning),
        cmocka_unit_test(no_two_actions_share_a_key),
        cmocka_unit_test(a_letter_or_a_space_acts_once),
        cmocka_unit_test(a_held_key_adds_boids_but_does_not_flicker_a_switch),
        cmocka_unit_test(the_manual_lists_every_key_with_its_action),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
