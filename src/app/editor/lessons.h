/* Going through the steps of a script, and leaving it. */
#ifndef BOIDS_APP_EDITOR_LESSONS_H
#define BOIDS_APP_EDITOR_LESSONS_H

#include "app/editor/state.h"

/* Sets out for the next step, or with -1 the one before. The next updates get there. */
void lesson_turn_page(Editor *editor, int direction);

/* Whether that step is still ahead. */
bool lesson_wants_tick(const Editor *editor);
/* Call it each frame, after the ticks. */
void lesson_update(Editor *editor);

void lesson_leave(Editor *editor);

#endif
