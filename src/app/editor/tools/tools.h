/* What the pointer does on the stage. A tool changes nothing itself: it says what is to be done. */
#ifndef BOIDS_APP_EDITOR_TOOLS_TOOLS_H
#define BOIDS_APP_EDITOR_TOOLS_TOOLS_H

#include "app/editor/tools/tool.h"

Tools tools_start(void);

/* For the events of the pointer that the screen did not use. */
Intent tools_handle(Tools *tools, const Cursor *cursor, const Event *event);

/* Works the tool that is held down. */
Intent tools_update(Tools *tools, const Cursor *cursor, double seconds);

/* The pull or push on the flock. */
Command tools_pointer(const Tools *tools, const Cursor *cursor);

/* Ends a drag without finishing it. */
void tools_let_go(Tools *tools);

/* Makes the tool larger by `steps`, or smaller. */
void tools_resize(Tools *tools, float steps);

/* Whether a tool is held down that goes on working while the pointer rests. */
bool tools_are_working(const Tools *tools);

/* Shows what the chosen tool works on. */
void tools_show(const Canvas *canvas, const Tools *tools, const Cursor *cursor);

/* Shows what a click would do. */
void tools_preview(const Canvas *canvas, const Tools *tools, const Cursor *cursor);

#endif
