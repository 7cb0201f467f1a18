/* A flock that is more than the computer can fly at full speed. */
#ifndef BOIDS_APP_EDITOR_OVERLOAD_H
#define BOIDS_APP_EDITOR_OVERLOAD_H

#include "app/editor/state.h"

/* In a browser, which has one thread and perhaps a phone's, it says so once for each scene and
 * offers the way out. On a desktop the status line is enough. */
void overload_watch(Editor *editor);

/* Makes the flock small enough. */
void overload_relieve(Editor *editor);

#endif
