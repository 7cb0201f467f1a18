#include "library/library.h"

#include "io/formats.h"

Document *library_document(const BoidsWorld *world) {
    return &world->loaded->document;
}

bool library_permits(const Document *document, const Settings *settings, const Command *command,
                     Problem *problem) {
    return source_of(document)->permits(settings, command) ||
           problem_set(problem,
                       "tracks that are playing cannot be changed, except for the rules and "
                       "the display; import a frame into another scene to let the model fly on");
}

BoidsStatus library_apply(BoidsWorld *world, Command command) {
    if (!library_permits(library_document(world), &world->settings, &command, &world->problem))
        return BOIDS_BAD_VALUE;
    return world_apply(world, command);
}

bool scene_takes_layer(BoidsScene *scene, const void *layer, const char *name) {
    if (!scene || !argument_is_given(layer, name, &scene->problem)) return false;
    return !source_is_recorded(&scene->document) ||
           problem_set(&scene->problem,
                       "this scene has been fitted to tracks; read all else before "
                       "boids_scene_play(), or make another scene");
}

bool path_suits_text(const char *path, Problem *problem) {
    return argument_is_given(path, "path", problem) &&
           (!format_is_named(path) ||
            problem_set(problem,
                        "%s: cannot be written in that format; scenes and runs are "
                        "text (.ini), boids are .csv, and tracks .csv or .npy",
                        path));
}
