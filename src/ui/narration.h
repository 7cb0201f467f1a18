/* The words of the walk through one boid's tick. */
#ifndef BOIDS_UI_NARRATION_H
#define BOIDS_UI_NARRATION_H

#include "render/overlay.h"

typedef struct Narration {
    const char *title;
    char text[400];
} Narration;

/* For any stage but STAGE_WHOLE. */
Narration narrate(const Settings *settings, const Inspection *inspection, InspectorStage stage);

/* Whether a model has this stage: Vicsek's has no separation or cohesion. */
bool stage_is_used_by(InspectorStage stage, Model model);

#endif
