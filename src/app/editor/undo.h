/* Undo and redo, on the timeline. A step holds the flight as it was before an edit, and a snapshot
 * of that moment. Taking it swaps those with the present, which makes it the step to redo.
 *
 * The old flight itself comes back if no tick has passed since, if the edit cut off a future, or if
 * it began another run. Otherwise the flock flies on, and the settings, obstacles and members that
 * it had come back as one more command in the log. */
#ifndef BOIDS_APP_EDITOR_UNDO_H
#define BOIDS_APP_EDITOR_UNDO_H

#include "app/timeline/timeline.h"

/* The oldest steps are forgotten to stay within this, and within half of the timeline's budget. */
enum { MAX_UNDO_STEPS = 200 };

/* What is being edited. */
typedef struct Present {
    Timeline *timeline;
    Document *words; /* the caption and script */
    Size stage;      /* in points */
    bool paused;
} Present;

typedef enum Scope {
    SCOPE_DISPLAY,
    SCOPE_FLIGHT,  /* how the boids fly: they are copied only while paused or in the past */
    SCOPE_MEMBERS, /* which boids there are */
    SCOPE_WORLD    /* another run: it comes back to the bit, whatever has passed */
} Scope;

typedef struct Step {
    Scope scope;
    const char *name; /* of what was changed; static */
    Flight flight;
    Snapshot *snapshot;
    bool is_branch; /* its flight and the present one each have a future of their own */
    bool has_words; /* it opened a scene, so these go back too: */
    Document words;
    Size stage;
} Step;

/* Zeroed, it is empty. */
typedef struct Undo {
    Step steps[MAX_UNDO_STEPS];
    size_t count;
    size_t done;         /* the steps below this can be undone, and the rest redone */
    bool is_open;        /* edits of the same name join the latest step, as those of one drag do */
    uint64_t steps_made; /* ever */
} Undo;

void undo_free(Undo *undo, Timeline *timeline);

/* Carries out a command so that it can be undone, and forgets what could be redone. A load brings
 * `words` with it, which is otherwise NULL. The timeline says why it failed. */
bool undo_apply(Undo *undo, const Present *present, Command command, const char *name,
                const Document *words);

/* Both return the step that was taken, and may leave the timeline seeking. They return NULL and
 * change nothing when there is none, or on failure. */
const Step *undo_back(Undo *undo, const Present *present);
const Step *undo_forward(Undo *undo, const Present *present);

#endif
