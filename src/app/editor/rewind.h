/* Going back and forth on the timeline, and marking a stretch of it for a video. */
#ifndef BOIDS_APP_EDITOR_REWIND_H
#define BOIDS_APP_EDITOR_REWIND_H

#include "app/editor/state.h"

/* To a tick; one past the end means the end. */
void rewind_to(Editor *editor, uint64_t tick);
void rewind_by(Editor *editor, uint64_t ticks);

/* Starts a stretch here, ends the one that is started, or drops the one that is marked. */
void rewind_mark(Editor *editor);
/* Starts one that ends where the bar is let go. */
void rewind_mark_by_drag(Editor *editor, uint64_t tick);
/* False if no stretch is marked. */
bool rewind_record_clip(Editor *editor);

/* Ends a recording of the stretch, a seek, or the marking, in that order. False if there is none.
 */
bool rewind_drop(Editor *editor);

/* Whether a stretch is being recorded, and has ticks to go. */
bool rewind_wants_tick(const Editor *editor);
/* Call it each frame, after the ticks. */
void rewind_update(Editor *editor);

#endif
