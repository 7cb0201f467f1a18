/* What the public calls share. */
#ifndef BOIDS_LIBRARY_LIBRARY_H
#define BOIDS_LIBRARY_LIBRARY_H

#include "library/document.h"
#include "sim/world/state.h"

typedef struct Loaded {
    Document document;
} Loaded;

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
