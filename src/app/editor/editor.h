/* The windowed program without its window: events and time go in, and a picture comes out.
 *
 *     for each event: editor_handle(editor, &event, now);
 *     editor_update(editor, now, budget);
 *     drawing_paint_window(editor, &canvas);
 *
 * Calls go one way: editor, events, perform, then saves, browsing, lessons, mapping, overload,
 * rewind, sharing, storage, drawing and edits, and last state. Below those, each part is given only
 * what it needs and knows nothing of the Editor. */
#ifndef BOIDS_APP_EDITOR_EDITOR_H
#define BOIDS_APP_EDITOR_EDITOR_H

#include "app/editor/drawing.h"
#include "app/editor/events.h"

/* Starts the session. NULL on failure. */
Editor *editor_create(Session *session, Fonts *fonts, Dimensions dimensions, Problem *problem);

/* Waits for a file that is being written, and writes --screenshot as the camera sees it. */
void editor_destroy(Editor *editor);

void editor_resize(Editor *editor, Dimensions dimensions);

/* Ends any drag, when the button's release may go to another window. */
void editor_lose_focus(Editor *editor);

/* Lets time pass, spending at most about `budget` real seconds on ticks. */
void editor_update(Editor *editor, double now, double budget);

/* Gives what the frame has left over to the phase map. */
void editor_use_spare_time(Editor *editor, double seconds);

/* Lets the other threads start on the next tick, if time is passing. If it says so, nothing may use
 * the editor until world_stop_working_ahead(). */
bool editor_work_ahead(Editor *editor);

enum { WINDOW_TITLE_SIZE = TITLE_SIZE + 16 };
void editor_name_window(const Editor *editor, char title[WINDOW_TITLE_SIZE]);

/* Whether it needs another frame even if no event comes. */
bool editor_is_busy(const Editor *editor);
/* If not, when it will; HUGE_VAL if never. */
double editor_wake_at(const Editor *editor);

#endif
