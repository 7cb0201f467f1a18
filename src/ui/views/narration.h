/* The words of the walk through one boid's tick. */
#ifndef BOIDS_UI_VIEWS_NARRATION_H
#define BOIDS_UI_VIEWS_NARRATION_H

#include "render/overlay.h"

typedef struct Narration {
    const char *title;
    char text[400];
} Narration;

/* For any step but WALK_WHOLE. */
Narration narrate(const Settings *settings, const Inspection *inspection, WalkStep step);

/* Whether a model has this step: Vicsek's has no separation or cohesion. */
bool walk_step_is_used_by(WalkStep step, Model model);

#endif
