#include "library/library.h"

Document *library_document(const BoidsWorld *world) {
    return &world->loaded->document;
}

bool library_permits(const Document *document, const Settings *settings, const Command *command,
                     Problem *problem) {
    return source_of(document)->permits(settings, command) ||
           problem_set(problem,
                       "tracks that are playing cannot be changed, except for the rules and "
                       "the display; import a frame to let the model fly on from it");
}

BoidsStatus library_apply(BoidsWorld *world, Command command) {
    if (!library_permits(library_document(world), &world->settings, &command, &world->problem))
        return BOIDS_BAD_VALUE;
    return world_apply(world, command);
}
