/* Reads or writes one file on a thread of its own, since a million boids take seconds and the
 * window must go on. An file_job owns all that it works on and never touches the world. */
#ifndef BOIDS_APP_EDITOR_FILE_JOB_H
#define BOIDS_APP_EDITOR_FILE_JOB_H

#include "canvas/canvas.h"
#include "io/media/picture.h"
#include "io/path.h"
#include "io/scene/document.h"

#include <SDL.h>

typedef enum ErrandKind {
    FILE_JOB_NONE,
    FILE_JOB_READ_SCENE,
    FILE_JOB_READ_TABLE, /* boids for the document that is given */
    FILE_JOB_WRITE_SCENE,
    FILE_JOB_WRITE_PICTURE
} ErrandKind;

typedef struct FileJob {
    ErrandKind kind;
    char path[PATH_SIZE];
    Document document;
    Canvas canvas;

    /* Once it is done */
    bool succeeded;
    Problem problem;

    SDL_Thread *thread;
    SDL_sem *done;
} FileJob;

/* Where no thread can be had, it does the work before it returns. */
void file_job_start(FileJob *file_job);

/* Whether it is done, after waiting at most this long; SDL_MUTEX_MAXWAIT is for ever. */
bool file_job_wait(FileJob *file_job, uint32_t milliseconds);

/* Frees what a finished file_job holds, and leaves FILE_JOB_NONE. */
void file_job_clear(FileJob *file_job);

static inline Picture picture_of(const Canvas *canvas) {
    return (Picture){canvas->pixels, canvas->width, canvas->height, (size_t)canvas->stride};
}

#endif
