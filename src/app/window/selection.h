/* The boid that is being inspected, and the walk through its tick. */
#ifndef BOIDS_APP_WINDOW_SELECTION_H
#define BOIDS_APP_WINDOW_SELECTION_H

#include "render/overlay.h"

struct App;

typedef struct Selection {
    bool exists;
    Inspection inspection;
    InspectorStage stage; /* STAGE_WHOLE unless walking */

    /* The boid that shows a rule's radius while its slider is held. */
    bool has_example;
    uint32_t example_id;
} Selection;

/* Finds the boid that is drawn nearest to a pixel, within `reach` pixels. */
bool selection_boid_at(const struct App *app, Point pixel, float reach, BoidsBoid *boid);

void selection_choose(struct App *app, uint32_t id);

/* Chooses a boid near the middle of the view, or says that there is none. */
bool selection_choose_central(struct App *app);

void selection_clear(struct App *app);

/* Inspects the boid as it is now, and lets it go if it is no more. */
void selection_update(struct App *app);

/* The selected boid, or else one that stays the same for as long as this is asked each frame. */
bool selection_example(struct App *app, BoidsBoid *boid);

/* Begins the walk or goes to its next stage. After the last, the tick is taken. */
void selection_walk_on(struct App *app);
void selection_walk_back(struct App *app);
void selection_leave_walk(struct App *app);

#endif
