#include "app/sdl/input.h"

#include "base/utf8.h"

#include <string.h>

static const struct {
    SDL_Keycode code;
    Key key;
} NAMED_KEYS[] = {
    {SDLK_SPACE, ' '},         {SDLK_RETURN, KEY_ENTER},   {SDLK_KP_ENTER, KEY_ENTER},
    {SDLK_ESCAPE, KEY_ESCAPE}, {SDLK_TAB, KEY_TAB},        {SDLK_BACKSPACE, KEY_BACKSPACE},
    {SDLK_DELETE, KEY_DELETE}, {SDLK_LEFT, KEY_LEFT},      {SDLK_RIGHT, KEY_RIGHT},
    {SDLK_UP, KEY_UP},         {SDLK_DOWN, KEY_DOWN},      {SDLK_HOME, KEY_HOME},
    {SDLK_END, KEY_END},       {SDLK_PAGEUP, KEY_PAGE_UP}, {SDLK_PAGEDOWN, KEY_PAGE_DOWN},
    {SDLK_F1, KEY_F1},         {SDLK_F2, KEY_F2},          {SDLK_F11, KEY_F11},
    {SDLK_F12, KEY_F12},
};

/* Cmd stands for Ctrl. AltGr, which Windows reports with Ctrl, is for typing and is none. */
static uint8_t modifiers_of(unsigned held) {
    const bool ctrl = (held & (KMOD_CTRL | KMOD_GUI)) && !(held & (KMOD_RALT | KMOD_MODE));
    return (uint8_t)((ctrl ? MODIFIER_CTRL : 0) | (held & KMOD_SHIFT ? MODIFIER_SHIFT : 0));
}

static bool is_non_latin(SDL_Keycode code) {
    return code >= FIRST_NON_LATIN && !(code & SDLK_SCANCODE_MASK);
}

/* 0 for a key that means nothing until it has become text. */
static Key key_of(const SDL_Keysym *keysym) {
    for (size_t i = 0; i < SDL_arraysize(NAMED_KEYS); i++) {
        if (NAMED_KEYS[i].code == keysym->sym) return NAMED_KEYS[i].key;
    }
    if (keysym->mod & (KMOD_ALT | KMOD_MODE)) return 0;
    if (keysym->sym >= 'a' && keysym->sym <= 'z') return (uint8_t)keysym->sym;
    if (!is_non_latin(keysym->sym)) return 0;

    /* A keyboard in another alphabet has the US keys printed on it too. */
    if (keysym->scancode >= SDL_SCANCODE_A && keysym->scancode <= SDL_SCANCODE_Z) {
        return (uint8_t)('a' + (keysym->scancode - SDL_SCANCODE_A));
    }
    if (keysym->scancode == SDL_SCANCODE_LEFTBRACKET) return '[';
    return keysym->scancode == SDL_SCANCODE_RIGHTBRACKET ? ']' : 0;
}

static void choose_source_of_text(Input *input) {
    if (input->keys_type)
        input->keys_before_text =
            SDL_PeepEvents(NULL, SDL_MAX_SINT16, SDL_PEEKEVENT, SDL_KEYDOWN, SDL_KEYDOWN);
    input->keys_type = !input->layout_needs_text && !input->takes_words;
    (input->keys_type ? SDL_StopTextInput : SDL_StartTextInput)();
}

void input_suit_keyboard(Input *input) {
    input->layout_needs_text = false;
    for (const char *symbol = "[],.-0123456789"; *symbol; symbol++)
        input->layout_needs_text |= SDL_GetScancodeFromKey(*symbol) == SDL_SCANCODE_UNKNOWN;
    choose_source_of_text(input);
}

void input_take_words(Input *input, bool takes_words) {
    if (takes_words == input->takes_words) return;
    input->takes_words = takes_words;
    choose_source_of_text(input);
}

static Key keypad_character(const SDL_Keysym *keysym) {
    /* In the order of their scancodes. */
    static const char CHARACTERS[] = "/*-+\0"
                                     "1234567890.";
    const bool is_digit = keysym->scancode >= SDL_SCANCODE_KP_1;
    if (keysym->scancode < SDL_SCANCODE_KP_DIVIDE || keysym->scancode > SDL_SCANCODE_KP_PERIOD ||
        (is_digit && keysym->mod & KMOD_SHIFT))
        return 0;
    return (uint8_t)CHARACTERS[keysym->scancode - SDL_SCANCODE_KP_DIVIDE];
}

/* What a key types on the US, British and Japanese layouts, as far as Boids has a use for it. */
static Key character_of(const SDL_Keysym *keysym) {
    static const char PLAIN[] = "=;/3", SHIFTED[] = "++?#";
    if (keysym->mod & (KMOD_CTRL | KMOD_GUI | KMOD_ALT | KMOD_MODE)) return 0;
    if (keysym->sym < ' ' || keysym->sym > '~') return keypad_character(keysym);
    const bool is_shifted = keysym->mod & KMOD_SHIFT, is_locked = keysym->mod & KMOD_CAPS;
    if (keysym->sym >= 'a' && keysym->sym <= 'z')
        return (Key)(is_shifted != is_locked ? SDL_toupper(keysym->sym) : keysym->sym);
    if (!is_shifted) return (Key)keysym->sym;
    const char *plain = strchr(PLAIN, keysym->sym);
    return plain ? (uint8_t)SHIFTED[plain - PLAIN] : 0;
}

static size_t translate_key(Input *input, const SDL_KeyboardEvent *from, Event *events) {
    input->key = *from;
    const bool repeated = from->repeat != 0;
    const bool has_no_text = input->keys_type || input->keys_before_text > 0;
    input->keys_before_text -= input->keys_before_text > 0;
    const Key key = key_of(&from->keysym),
              character = has_no_text ? character_of(&from->keysym) : 0;
    size_t count = 0;
    if (key)
        events[count++] = (Event){.kind = EVENT_KEY,
                                  .key = key,
                                  .modifiers = modifiers_of(from->keysym.mod),
                                  .repeated = repeated};
    if (character)
        events[count++] = (Event){.kind = EVENT_TEXT, .key = character, .repeated = repeated};
    return count;
}

static size_t translate_text(const Input *input, const SDL_TextInputEvent *from, Event *events) {
    if (modifiers_of(input->key.keysym.mod) & MODIFIER_CTRL) return 0;
    size_t count = 0;
    const char *end = from->text + strnlen(from->text, sizeof from->text);
    for (const char *at = from->text; at < end;) {
        const size_t length = utf8_next(at, (size_t)(end - at));
        Key character = length > 0 ? utf8_decode(at, length) : 0;
        at += length > 0 ? length : 1;
        if (character == ',' && input->key.keysym.scancode == SDL_SCANCODE_KP_PERIOD) {
            character = '.';
        }
        if (character < ' ') continue;
        events[count++] =
            (Event){.kind = EVENT_TEXT, .key = character, .repeated = input->key.repeat != 0};
    }
    return count;
}

static Event pointer_event(const Input *input, EventKind kind, int x, int y) {
    return (Event){.kind = kind,
                   .x = (float)x * input->points_per_unit,
                   .y = (float)y * input->points_per_unit};
}

static size_t translate_button(const Input *input, const SDL_MouseButtonEvent *from, Event *event) {
    if (from->button < SDL_BUTTON_LEFT || from->button > SDL_BUTTON_RIGHT) return 0;
    const EventKind kind = from->type == SDL_MOUSEBUTTONDOWN ? EVENT_PRESS : EVENT_RELEASE;
    *event = pointer_event(input, kind, from->x, from->y);
    event->button = (Button)(from->button - SDL_BUTTON_LEFT);
    event->modifiers = modifiers_of(SDL_GetModState());
    return 1;
}

/* macOS turns the wheel sideways while Shift is held. */
static size_t translate_wheel(const SDL_MouseWheelEvent *from, Event *event) {
    *event = (Event){.kind = EVENT_WHEEL,
                     .notches = from->preciseY,
                     .modifiers = modifiers_of(SDL_GetModState())};
    if (event->notches == 0 && event->modifiers & MODIFIER_SHIFT) event->notches = -from->preciseX;
    return event->notches != 0;
}

size_t input_translate(Input *input, const SDL_Event *from, Event events[MAX_INPUT_EVENTS]) {
    switch (from->type) {
    case SDL_KEYDOWN: return translate_key(input, &from->key, events);
    case SDL_TEXTINPUT: return translate_text(input, &from->text, events);
    case SDL_MOUSEBUTTONDOWN:
    case SDL_MOUSEBUTTONUP: return translate_button(input, &from->button, events);
    case SDL_MOUSEWHEEL: return translate_wheel(&from->wheel, events);
    case SDL_MOUSEMOTION:
        events[0] = pointer_event(input, EVENT_MOVE, from->motion.x, from->motion.y);
        return 1;
    case SDL_WINDOWEVENT:
        events[0] = (Event){.kind = EVENT_LEAVE};
        return from->window.event == SDL_WINDOWEVENT_LEAVE;
    default: return 0;
    }
}
