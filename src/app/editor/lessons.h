/* Going through the steps of a script, making one, and leaving either. */
#ifndef BOIDS_APP_EDITOR_LESSONS_H
#define BOIDS_APP_EDITOR_LESSONS_H

#include "app/editor/state.h"

/* Sets out for the next step, or with -1 the one before. The next updates get there. */
void lesson_turn_page(Editor *editor, int direction);

/* Whether that step is still ahead. */
bool lesson_wants_tick(const Editor *editor);
/* Call it each frame, after the ticks. */
void lesson_update(Editor *editor);

/* Starts the flock again, and keeps what is set and said from there. */
void lesson_make(Editor *editor);

void lesson_ask_caption(Editor *editor, Question question);
void lesson_take_caption(Editor *editor);

/* Undoes or redoes a change to a caption, if it is that one's turn. */
bool lesson_swap_caption(Editor *editor, bool back);

void lesson_leave(Editor *editor);

#endif
