/* From SDL's events to the interface's. */
#ifndef BOIDS_APP_SDL_INPUT_H
#define BOIDS_APP_SDL_INPUT_H

#include "ui/event.h"

#include <SDL.h>

typedef struct Input {
    float points_per_unit; /* of the window's own coordinates, in which the mouse moves */
    SDL_KeyboardEvent key; /* the latest to go down, which any text that follows came from */
} Input;

/* Returns how many events there are: more than one only for text. */
enum { MAX_INPUT_EVENTS = SDL_TEXTINPUTEVENT_TEXT_SIZE };
size_t input_translate(Input *input, const SDL_Event *from, Event events[MAX_INPUT_EVENTS]);

#endif
