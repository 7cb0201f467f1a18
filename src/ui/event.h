/* One thing that the user did, free of any window system. */
#ifndef BOIDS_UI_EVENT_H
#define BOIDS_UI_EVENT_H

#include <stdbool.h>
#include <stdint.h>

typedef enum EventKind {
    EVENT_NONE,
    EVENT_MOVE,
    EVENT_LEAVE, /* the pointer left the window */
    EVENT_PRESS,
    EVENT_RELEASE,
    EVENT_WHEEL,
    EVENT_KEY, /* a letter, the space bar or a named key went down */
    EVENT_TEXT /* a character was typed; digits and symbols come only this way */
} EventKind;

typedef enum Button { BUTTON_LEFT, BUTTON_MIDDLE, BUTTON_RIGHT } Button;

/* A Unicode character, or one of the named keys beyond those. A letter in an EVENT_KEY is one of a
 * to z. */
typedef uint32_t Key;
enum {
    KEY_ENTER = 0x110000,
    KEY_ESCAPE,
    KEY_TAB,
    KEY_BACKSPACE,
    KEY_DELETE,
    KEY_LEFT,
    KEY_RIGHT,
    KEY_UP,
    KEY_DOWN,
    KEY_HOME,
    KEY_END,
    KEY_PAGE_UP,
    KEY_PAGE_DOWN,
    KEY_F1,
    KEY_F2,
    KEY_F11,
    KEY_F12
};

/* Greek is the first alphabet in Unicode that is not Latin. */
enum { FIRST_NON_LATIN = 0x370 };

enum { MODIFIER_CTRL = 1, MODIFIER_SHIFT = 2 };

/* What a notch of the wheel multiplies the zoom by. */
#define ZOOM_A_NOTCH 1.2F

typedef struct Event {
    EventKind kind;
    float x, y;    /* points from the window's top left: moves, presses and releases */
    float notches; /* of the wheel, positive away from the user */
    Button button;
    Key key;
    uint8_t modifiers;
    bool repeated; /* by a key that is held down */
    bool is_touch; /* a press by a finger, which is less exact than a mouse */
    bool is_swipe; /* the same by one that set off up or down, which scrolls where it can */
} Event;

#endif
