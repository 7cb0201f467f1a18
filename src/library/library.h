/* What the public calls share. */
#ifndef BOIDS_LIBRARY_LIBRARY_H
#define BOIDS_LIBRARY_LIBRARY_H

#include "boids/tracks.h"
#include "library/document.h"
#include "library/warnings.h"
#include "sim/world/state.h"

/* What a world keeps of the scene that it last loaded. */
typedef struct Loaded {
    Document document;
    Problem warnings[MAX_LOAD_WARNINGS + 1]; /* one more, for a count that was overruled */
    size_t warning_count;
    bool has_scene_obstacles; /* rather than those of boids_set_obstacles() */
} Loaded;

struct BoidsScene {
    Document document;
    Size view;
    bool has_read_scene;      /* a preset, a file or a text */
    bool given[MAX_SETTINGS]; /* by row: what boids_scene_set() has set */
    uint32_t given_count;     /* the flock.count among those */
    uint32_t frame_count;     /* of the latest table */
    void (*report)(void *context, double share);
    void *context;
    Problem problem;
};

static inline bool scene_was_given(const BoidsScene *scene, const char *name) {
    return scene->given[setting_row(setting_find(name, NULL))];
}

static inline BoidsStatus file_status(bool is_done) {
    return is_done ? BOIDS_OK : BOIDS_FILE_FAILED;
}

/* Makes a copy, whose document is to be freed either way. On failure the copy has the problem. */
bool scene_duplicate(BoidsScene *copy, const BoidsScene *scene);

/* As boids_scene_set(), for settings that have been read. */
BoidsStatus scene_give_settings(BoidsScene *scene, const Settings *settings,
                                const bool given[MAX_SETTINGS]);

/* Whether something that is called `name` may be laid over the scene. */
bool scene_takes_layer(BoidsScene *scene, const void *layer, const char *name);

/* Whether the path is given, and does not promise a format other than text. */
bool path_suits_text(const char *path, Problem *problem);

/* Reads a setting's value as a program writes it, into `settings`. */
BoidsStatus library_parse_setting(BoidsAssignment assignment, Settings *settings,
                                  const Setting **setting, Problem *problem);

/* Whether the document's source lets a world with these settings be given the command. */
bool library_permits(const Document *document, const Settings *settings, const Command *command,
                     Problem *problem);

/* As world_apply(), unless the world's source forbids the command. */
BoidsStatus library_apply(BoidsWorld *world, Command command);

/* Whether a call was given the pointer that it calls `name`. */
static inline bool argument_is_given(const void *pointer, const char *name, Problem *problem) {
    if (!pointer) problem_set(problem, "the argument \"%s\" is NULL", name);
    return pointer != NULL;
}

/* The same, and whether it was given a world. */
static inline bool library_has_argument(BoidsWorld *world, const void *pointer, const char *name) {
    return world && argument_is_given(pointer, name, &world->problem);
}

#endif
