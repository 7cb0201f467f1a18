/* The boid that is being inspected, and the walk through its tick. */
#ifndef BOIDS_APP_EDITOR_SELECTION_H
#define BOIDS_APP_EDITOR_SELECTION_H

#include "render/overlay.h"

struct Editor;

typedef struct Selection {
    bool exists;
    Inspection inspection;
    WalkStep step; /* WALK_WHOLE unless walking */

    /* The boid that shows a rule's radius while its slider is held. */
    bool has_example;
    uint32_t example_id;
} Selection;

/* Finds the boid that is drawn nearest to a pixel, within `reach` pixels. */
bool selection_boid_at(const struct Editor *editor, Point pixel, float reach, BoidsBoid *boid);

void selection_choose(struct Editor *editor, uint32_t id);

/* Chooses a boid near the middle of the view, or says that there is none. */
bool selection_choose_central(struct Editor *editor);

void selection_clear(struct Editor *editor);

/* Inspects the boid as it is now, and lets it go if it is no more. */
void selection_update(struct Editor *editor);

/* The selected boid, or else one that stays the same for as long as this is asked each frame. */
bool selection_example(struct Editor *editor, BoidsBoid *boid);

/* Begins the walk or goes to its next step. After the last, the tick is taken. */
void selection_walk_on(struct Editor *editor);
void selection_walk_back(struct Editor *editor);
void selection_leave_walk(struct Editor *editor);

#endif
