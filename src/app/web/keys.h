/* From a browser's names for keys to the interface's. */
#ifndef BOIDS_APP_WEB_KEYS_H
#define BOIDS_APP_WEB_KEYS_H

#include "ui/event.h"

/* Either may be 0. */
typedef struct Keystroke {
    Key key;       /* for an EVENT_KEY */
    Key character; /* for an EVENT_TEXT */
} Keystroke;

/* From a KeyboardEvent's key and code. A shortcut of the browser's own gives nothing. */
Keystroke keystroke_of(const char *name, const char *code, uint8_t modifiers);

#endif
