/* Reads or writes one file on a thread of its own, since a million boids take seconds and the
 * window must go on. An errand owns all that it works on and never touches the world. */
#ifndef BOIDS_APP_WINDOW_ERRAND_H
#define BOIDS_APP_WINDOW_ERRAND_H

#include "io/document.h"
#include "io/path.h"
#include "io/picture.h"
#include "render/canvas.h"

#include <SDL.h>

typedef enum ErrandKind {
    ERRAND_NONE,
    ERRAND_READ_SCENE,
    ERRAND_READ_TABLE, /* boids for the document that is given */
    ERRAND_WRITE_SCENE,
    ERRAND_WRITE_PICTURE
} ErrandKind;

typedef struct Errand {
    ErrandKind kind;
    char path[PATH_SIZE];
    Document document;
    Canvas canvas;

    /* Once it is done */
    bool succeeded;
    Problem problem;

    SDL_Thread *thread;
    SDL_sem *done;
} Errand;

/* Where no thread can be had, it does the work before it returns. */
void errand_start(Errand *errand);

/* Whether it is done, after waiting at most this long; SDL_MUTEX_MAXWAIT is for ever. */
bool errand_wait(Errand *errand, uint32_t milliseconds);

/* Frees what a finished errand holds, and leaves ERRAND_NONE. */
void errand_clear(Errand *errand);

static inline Picture picture_of(const Canvas *canvas) {
    return (Picture){canvas->pixels, canvas->width, canvas->height, (size_t)canvas->stride};
}

#endif
