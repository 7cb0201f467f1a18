/* Reads or writes one file on a thread of its own, since a million boids take seconds and the
 * window must go on. A job owns all that it works on and never touches the world. */
#ifndef BOIDS_APP_EDITOR_FILE_JOB_H
#define BOIDS_APP_EDITOR_FILE_JOB_H

#include "app/editor/save_folder.h"
#include "canvas/canvas.h"
#include "io/media/picture.h"
#include "io/path.h"
#include "io/scene/document.h"

#include "platform/system.h"

#include <stdatomic.h>

typedef enum FileJobKind {
    FILE_JOB_NONE,
    FILE_JOB_READ_SCENE,
    FILE_JOB_READ_TABLE, /* either kind may give boids alone, to suit the document that is given */
    FILE_JOB_WRITE_SCENE,
    FILE_JOB_WRITE_TABLE, /* of the document's boids */
    FILE_JOB_WRITE_PICTURE
} FileJobKind;

typedef struct FileJob {
    FileJobKind kind;
    char path[PATH_SIZE];
    Document document;
    Canvas canvas;
    bool has_alpha;
    char title[TITLE_SIZE]; /* for what is read, in place of its own; or empty */
    Move displaced;         /* the file that had the path, to put back if writing fails */

    /* Once it is done */
    bool succeeded;
    bool is_import; /* only the document's boids count */
    Problem problem;

    pthread_t thread;
    bool has_thread;
    atomic_bool done;
    atomic_int percent; /* of a table that is read so far */
} FileJob;

/* Where no thread can be had, it does the work before it returns. */
void file_job_start(FileJob *job);

/* Whether it is done, or comes to be by the deadline. */
bool file_job_wait(FileJob *job, Deadline deadline);

/* Frees what a finished job holds, and leaves FILE_JOB_NONE. */
void file_job_clear(FileJob *job);

static inline Picture picture_of(const Canvas *canvas, bool has_alpha) {
    return (Picture){canvas->pixels, canvas->width, canvas->height, (size_t)canvas->stride,
                     has_alpha};
}

#endif
