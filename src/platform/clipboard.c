#include "platform/clipboard.h"

#include "platform/desktop.h"

#include <SDL.h>
#include <stdlib.h>
#include <string.h>

const char *clipboard_set(const char *text) {
    return SDL_SetClipboardText(text) == 0 ? NULL : SDL_GetError();
}

/* On X11, SDL2 gives nothing for a text that is too long to come in one piece. */
char *clipboard_get(void) {
    char *text = strcmp(SDL_GetCurrentVideoDriver(), "x11") == 0
                     ? desktop_x11_clipboard(SDL_PumpEvents)
                     : NULL;
    if (text) return text;
    char *given = SDL_GetClipboardText();
    text = given ? strdup(given) : NULL;
    SDL_free(given);
    return text;
}
