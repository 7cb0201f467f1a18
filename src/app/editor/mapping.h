/* What the user does with the phase map. */
#ifndef BOIDS_APP_EDITOR_MAPPING_H
#define BOIDS_APP_EDITOR_MAPPING_H

#include "app/editor/state.h"

void mapping_grant(Editor *editor, const MapRequests *requests);

/* A map that is hidden rests, and keeps what it has. */
void mapping_toggle(Editor *editor);

/* Writes the summary and the plot into the user's folder, and the scene if the command needs it. */
void mapping_save(Editor *editor);

/* Saves the scene first, if the command needs it. */
void mapping_copy_command(Editor *editor);

#endif
