/* Work that an edit would destroy: what has evolved, or was painted. */
#ifndef BOIDS_APP_EDITOR_LOSSES_H
#define BOIDS_APP_EDITOR_LOSSES_H

#include "app/timeline/timeline.h"

/* What the command would cost, as a sentence to show once it is carried out; NULL if nothing. */
const char *loss_by(const Timeline *timeline, const Command *command);

/* Whether the present run has evolved or been edited since it began. */
bool run_has_work(const Timeline *timeline);

#endif
