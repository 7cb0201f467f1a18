/* From SDL's events to the interface's. */
#ifndef BOIDS_APP_SDL_INPUT_H
#define BOIDS_APP_SDL_INPUT_H

#include "ui/event.h"

#include <SDL.h>

typedef struct Input {
    float points_per_unit; /* of the window's own coordinates, in which the mouse moves */
    SDL_KeyboardEvent key; /* the latest to go down, which any text that follows came from */
    bool layout_needs_text, takes_words;
    bool keys_type;       /* text is made from the keys, and SDL gives none */
    int keys_before_text; /* still queued from before SDL's text was switched on */
} Input;

/* Call it at the start, and when the layout changes. An input method would swallow the keys, so
 * SDL's text is switched off, unless the layout needs it for some of ours. */
void input_suit_keyboard(Input *input);

/* While words are being typed, SDL's text is on in any layout, with the input method. */
void input_take_words(Input *input, bool takes_words);

/* Returns how many events there are: more than one only with text. */
enum { MAX_INPUT_EVENTS = SDL_TEXTINPUTEVENT_TEXT_SIZE };
size_t input_translate(Input *input, const SDL_Event *from, Event events[MAX_INPUT_EVENTS]);

#endif
