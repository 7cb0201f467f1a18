/* The one mention of the tour. */
#ifndef BOIDS_APP_EDITOR_WELCOME_H
#define BOIDS_APP_EDITOR_WELCOME_H

#include "app/editor/state.h"

/* Offers the tour if no start has yet, and this one is not busy with something else. */
void welcome(Editor *editor);

#endif
