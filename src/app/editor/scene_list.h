/* What the scene picker offers: the defaults, the presets, and the newest saved scenes. */
#ifndef BOIDS_APP_EDITOR_SCENE_LIST_H
#define BOIDS_APP_EDITOR_SCENE_LIST_H

#include "io/scene/document.h"
#include "platform/folders.h"
#include "ui/views/model.h"

#define LAST_RUN_NAME "last-run.ini"
#define DEFAULT_TITLE "Default flock"

typedef struct SceneList {
    SceneChoice choices[MAX_LISTED_SCENES];
    size_t count;
} SceneList;

/* A folder that cannot be read counts as empty. */
void scene_list_fill(SceneList *scene_list, const char *folder);

/* Lays a scene that is not a saved one over the default document. */
bool scene_list_read_preset(const char *name, Document *document, Problem *problem);

#endif
