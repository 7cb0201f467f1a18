/* Keyboards of the world, as SDL reports them. */
#include "app/sdl/input.h"
#include "support/testing.h"
#include "ui/views/actions.h"

/* Presses a key, which may type `text`, and checks that it asks for just this action. */
static void check(SDL_Scancode scancode, SDL_Keycode code, Uint16 held, const char *text,
                  Action expected) {
    Input input = {.points_per_unit = 1};
    SDL_Event from[2] = {{.key = {.type = SDL_KEYDOWN, .keysym = {scancode, code, held, 0}}},
                         {.text = {.type = SDL_TEXTINPUT}}};
    SDL_strlcpy(from[1].text.text, text, sizeof from[1].text.text);
    Action found = ACTION_NONE;
    for (size_t i = 0; i < COUNT_OF(from); i++) {
        Event events[MAX_INPUT_EVENTS];
        if (input_translate(&input, &from[i], events) == 0) continue;
        const Action action = action_for_event(events);
        assert_true(action == ACTION_NONE || found == ACTION_NONE);
        if (action != ACTION_NONE) found = action;
    }
    assert_int_equal(found, expected);
}

static void us_keys_and_the_keypad(void **state) {
    (void)state;
    check(SDL_SCANCODE_EQUALS, '=', KMOD_LSHIFT, "+", ACTION_ADD_BOIDS);
    check(SDL_SCANCODE_KP_PLUS, SDLK_KP_PLUS, KMOD_NUM, "+", ACTION_ADD_BOIDS);
    check(SDL_SCANCODE_KP_2, SDLK_KP_2, KMOD_NUM, "2", ACTION_ATTRACT);
    check(SDL_SCANCODE_SLASH, '/', KMOD_LSHIFT, "?", ACTION_HELP);
    check(SDL_SCANCODE_G, 'g', KMOD_CAPS, "G", ACTION_GRID);
    check(SDL_SCANCODE_SPACE, ' ', 0, " ", ACTION_PAUSE);
    check(SDL_SCANCODE_Q, 'q', KMOD_LALT, "q", ACTION_NONE);
    check(SDL_SCANCODE_MINUS, '-', KMOD_LCTRL, "-", ACTION_NONE);
    check(SDL_SCANCODE_S, 's', KMOD_LGUI, "", ACTION_SAVE);
}

static void french_and_german_keys(void **state) {
    (void)state;
    check(SDL_SCANCODE_6, '6', 0, "-", ACTION_REMOVE_BOIDS);
    check(SDL_SCANCODE_2, 0xE9, 0, "\u00E9", ACTION_NONE);
    check(SDL_SCANCODE_A, 'q', 0, "q", ACTION_QUIT);
    check(SDL_SCANCODE_Y, 'z', KMOD_LCTRL, "", ACTION_UNDO);
    check(SDL_SCANCODE_8, '8', KMOD_LCTRL | KMOD_RALT, "[", ACTION_SLOWER);
    check(SDL_SCANCODE_Q, 'q', KMOD_MODE, "@", ACTION_NONE);
    check(SDL_SCANCODE_KP_PERIOD, SDLK_KP_PERIOD, KMOD_NUM, ",", ACTION_STEP);
}

static void russian_keys(void **state) {
    (void)state;
    check(SDL_SCANCODE_G, 0x43F, 0, "\u043F", ACTION_GRID);
    check(SDL_SCANCODE_S, 0x44B, KMOD_LCTRL, "", ACTION_SAVE);
    check(SDL_SCANCODE_RIGHTBRACKET, 0x44A, 0, "\u044A", ACTION_FASTER);
}

static void a_touchpad_turns_the_wheel_by_fractions(void **state) {
    (void)state;
    Input input = {0};
    Event events[MAX_INPUT_EVENTS];
    const SDL_Event from = {.wheel = {.type = SDL_MOUSEWHEEL, .y = 0, .preciseY = 0.25F}};
    assert_int_equal(input_translate(&input, &from, events), 1);
    assert_true(events[0].notches == 0.25F);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(us_keys_and_the_keypad),
        cmocka_unit_test(french_and_german_keys),
        cmocka_unit_test(russian_keys),
        cmocka_unit_test(a_touchpad_turns_the_wheel_by_fractions),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
