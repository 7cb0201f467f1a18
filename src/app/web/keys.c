#include "app/web/keys.h"

#include "base/span.h"
#include "base/utf8.h"
#include "ui/views/actions.h"

#include <ctype.h>
#include <string.h>

static const struct {
    const char *name;
    Key key;
} NAMED_KEYS[] = {
    {" ", ' '},
    {"Enter", KEY_ENTER},
    {"Escape", KEY_ESCAPE},
    {"Tab", KEY_TAB},
    {"Backspace", KEY_BACKSPACE},
    {"Delete", KEY_DELETE},
    {"ArrowLeft", KEY_LEFT},
    {"ArrowRight", KEY_RIGHT},
    {"ArrowUp", KEY_UP},
    {"ArrowDown", KEY_DOWN},
    {"Home", KEY_HOME},
    {"End", KEY_END},
    {"PageUp", KEY_PAGE_UP},
    {"PageDown", KEY_PAGE_DOWN},
    {"F2", KEY_F2},
};

static Key character_of(const char *name) {
    const size_t length = strlen(name);
    return length > 0 && utf8_next(name, length) == length ? utf8_decode(name, length) : 0;
}

static Key key_of(const char *name, const char *code) {
    for (size_t i = 0; i < sizeof NAMED_KEYS / sizeof *NAMED_KEYS; i++) {
        if (strcmp(NAMED_KEYS[i].name, name) == 0) return NAMED_KEYS[i].key;
    }
    const Key character = character_of(name);
    if (character <= '~') return isalpha((int)character) ? (Key)tolower((int)character) : 0;

    /* A keyboard in another alphabet has the US keys printed on it too. */
    Span letter = span_of(code);
    if (character < FIRST_NON_LATIN) return 0;
    if (span_skip(&letter, "Key")) return (Key)tolower((unsigned char)span_first(letter));
    return span_is(letter, "BracketLeft") ? '[' : span_is(letter, "BracketRight") ? ']' : 0;
}

Keystroke keystroke_of(const char *name, const char *code, uint8_t modifiers) {
    const Key key = key_of(name, code);
    if (browser_keeps_shortcut((Shortcut){key, modifiers})) return (Keystroke){0, 0};
    const Key character = modifiers & MODIFIER_CTRL ? 0 : character_of(name);
    return (Keystroke){key,
                       character == ',' && strcmp(code, "NumpadDecimal") == 0 ? '.' : character};
}
