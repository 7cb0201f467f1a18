/* What the scene picker offers: the defaults, the presets, and the newest saved and deleted scenes.
 */
#ifndef BOIDS_APP_EDITOR_SCENE_LIST_H
#define BOIDS_APP_EDITOR_SCENE_LIST_H

#include "app/editor/save_folder.h"
#include "io/scene/document.h"
#include "ui/views/model.h"

#define DEFAULT_TITLE "Default flock"

typedef struct SceneList {
    SceneChoice choices[MAX_LISTED_SCENES];
    size_t count;
} SceneList;

/* A folder that cannot be read counts as empty. */
void scene_list_fill(SceneList *scene_list, const char *folder);

/* Of a scene that is not a preset. False when it does not fit. */
bool scene_list_path(const SceneChoice *choice, const char *folder, char path[PATH_SIZE]);

/* Lays a scene that is not a saved one over the default document. */
bool scene_list_read_preset(const char *name, Document *document, Problem *problem);

#endif
