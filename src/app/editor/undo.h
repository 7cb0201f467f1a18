/* Undo and redo. A step remembers the world as it was before an edit; taking it swaps that with the
 * present, which makes it the step to redo.
 *
 * If no tick has passed since, the world comes back to the bit. Otherwise the flock flies on, with
 * the settings, obstacles and members that it had. */
#ifndef BOIDS_APP_EDITOR_UNDO_H
#define BOIDS_APP_EDITOR_UNDO_H

#include "io/scene/document.h"
#include "sim/world.h"

/* The oldest steps are forgotten to stay within both. */
enum { MAX_UNDO_STEPS = 200, MAX_UNDO_BYTES = 256 << 20 };

/* What is being edited. */
typedef struct Present {
    BoidsWorld *world;
    Caption *caption;
    Size stage; /* in points */
    bool paused;
} Present;

typedef enum Scope {
    SCOPE_DISPLAY,
    SCOPE_FLIGHT,  /* how the boids fly: they are copied only while paused */
    SCOPE_MEMBERS, /* which boids there are */
    SCOPE_WORLD    /* another run: it comes back to the bit, whatever has passed */
} Scope;

typedef struct Step {
    Scope scope;
    const char *name; /* of what was changed; static */
    Document document;
    Size stage;
} Step;

typedef struct Undo {
    Step steps[MAX_UNDO_STEPS];
    size_t count;
    size_t done; /* the steps below this can be undone, and the rest redone */
    size_t byte_limit;
    bool is_open; /* edits of the same name join the latest step, as those of one drag do */
} Undo;

void undo_init(Undo *undo, size_t byte_limit);
void undo_free(Undo *undo);

/* Carries out a command so that it can be undone, and forgets what could be redone. */
BoidsStatus undo_apply(Undo *undo, const Present *present, Command command, const char *name);

/* Both return the step that was taken. They return NULL and change nothing when there is none or
 * memory runs out. */
const Step *undo_back(Undo *undo, const Present *present);
const Step *undo_forward(Undo *undo, const Present *present);

#endif
