/* Gives each event to the interface, a key's action or the tool, and grants what they ask for. */
#ifndef BOIDS_APP_EDITOR_EVENTS_H
#define BOIDS_APP_EDITOR_EVENTS_H

#include "app/editor/state.h"

void editor_handle(Editor *editor, const Event *event, double now);

/* Works the tool that is held down. */
void editor_work_tool(Editor *editor, double seconds);

#endif
