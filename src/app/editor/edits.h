/* Changes to the world that can be undone. One that fails changes nothing and shows why. */
#ifndef BOIDS_APP_EDITOR_EDITS_H
#define BOIDS_APP_EDITOR_EDITS_H

#include "app/editor/state.h"

/* `name` is static, and completes "Undid". */
bool editor_apply(Editor *editor, Command command, const char *name);

/* Says what the latest edit did, with a button to undo it. */
void editor_offer_undo(Editor *editor, const char *news);

/* Moves the camera of a deep world. Like panning a flat one, that is not an edit to undo. */
void editor_look(Editor *editor, CameraSettings camera);

/* Does nothing if they are the world's own. */
void editor_configure(Editor *editor, const Settings *settings);

/* Replaces the world, and says so. A saved run keeps its own view, and anything else takes the
 * window's. */
void editor_load(Editor *editor, const Document *document);
/* The same with another view than the stage for world.size = auto to start from. */
void editor_load_in_view(Editor *editor, const Document *document, Size size);

/* Ends the playing of tracks, and simulates from the frame on screen. */
void editor_fly_on(Editor *editor);

/* Drops the script, and keeps the flock as it is. */
bool editor_free_flock(Editor *editor, const char *name);

/* The same with a flock that is spawned anew. */
bool editor_start_afresh(Editor *editor, const char *title, const char *name);

void editor_undo(Editor *editor);
void editor_redo(Editor *editor);

#endif
