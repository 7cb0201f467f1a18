/* What the scene picker offers: the defaults, the presets, and the newest saved scenes. */
#ifndef BOIDS_APP_WINDOW_SHELF_H
#define BOIDS_APP_WINDOW_SHELF_H

#include "io/document.h"
#include "platform/folders.h"
#include "ui/facts.h"

enum { MAX_SHELF_SCENES = 160, SCENE_NAME_SIZE = 256 };

#define LAST_RUN_NAME "last-run.ini"
#define DEFAULT_TITLE "Default flock"

typedef struct Shelf {
    SceneChoice choices[MAX_SHELF_SCENES];
    char names[MAX_SHELF_SCENES]
              [SCENE_NAME_SIZE]; /* of the preset or file; empty for the defaults */
    int64_t modified[MAX_SHELF_SCENES];
    size_t count;
} Shelf;

/* A folder that cannot be read counts as empty. */
void shelf_fill(Shelf *shelf, const char *folder);

/* Lays a scene that is not a saved one over the default document. */
bool shelf_read_preset(const Shelf *shelf, size_t index, Document *document, Problem *problem);

#endif
