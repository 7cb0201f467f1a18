/* Undo and redo. A step remembers the part of the world that an edit was about to change; taking
 * it swaps that with the world's present, which makes it the step to redo. */
#ifndef BOIDS_APP_EDITOR_UNDO_H
#define BOIDS_APP_EDITOR_UNDO_H

#include "io/scene/document.h"

/* The oldest steps are forgotten to stay within both. */
enum { MAX_UNDO_STEPS = 200, MAX_UNDO_BYTES = 256 << 20 };

typedef enum Scope {
    SCOPE_SETTINGS,  /* the boids fly on when it is undone */
    SCOPE_OBSTACLES, /* likewise */
    SCOPE_WORLD      /* everything, to the bit */
} Scope;

typedef struct Step {
    Scope scope;
    const char *name; /* of what was changed; static */
    Document document;
} Step;

typedef struct Undo {
    Step steps[MAX_UNDO_STEPS];
    size_t count;
    size_t done; /* the steps below this can be undone, and the rest redone */
    size_t byte_limit;
} Undo;

/* Fills in step->document. False when memory runs out. */
bool step_capture(Step *step, BoidsWorld *world, const Caption *caption);

void undo_init(Undo *undo, size_t byte_limit);
void undo_free(Undo *undo);

/* Takes over the step's memory, and forgets what could be redone. */
void undo_push(Undo *undo, const Step *step);

/* Both return the step that was taken. They return NULL and change nothing when there is none or
 * memory runs out. */
const Step *undo_back(Undo *undo, BoidsWorld *world, Caption *caption);
const Step *undo_forward(Undo *undo, BoidsWorld *world, Caption *caption);

#endif
