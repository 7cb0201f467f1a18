/* The desktop's own dialogs for files, and its file manager. None of them holds up the caller. */
#ifndef BOIDS_PLATFORM_CHOOSER_H
#define BOIDS_PLATFORM_CHOOSER_H

#include "platform/folders.h"

typedef enum ChooserKind {
    CHOOSER_OPEN,  /* a file, starting in the folder that is given */
    CHOOSER_SAVE,  /* a path, starting from the one that is given; it asks before replacing */
    CHOOSER_FOLDER /* only shows the folder, so nothing is chosen */
} ChooserKind;

typedef enum Choice { CHOICE_PENDING, CHOICE_MADE, CHOICE_NONE, CHOICE_FAILED } Choice;

typedef struct Chooser Chooser;

/* `path` is absolute. NULL where the desktop has no such thing. */
Chooser *chooser_start(ChooserKind kind, const char *path);

/* It fills `path` with CHOICE_MADE. */
Choice chooser_poll(Chooser *chooser, char path[PATH_SIZE]);

/* A file manager stays open. NULL is allowed. */
void chooser_destroy(Chooser *chooser);

#endif
