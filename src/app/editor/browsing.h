/* Choosing a file or showing a folder: in the desktop's dialog if it has one, or else in the
 * window's own. */
#ifndef BOIDS_APP_EDITOR_BROWSING_H
#define BOIDS_APP_EDITOR_BROWSING_H

#include "app/editor/state.h"

void browse_to_open(Editor *editor);
void browse_to_save(Editor *editor, const char *file_name);
/* The folder of the file that the message is about, or else the user's. */
void browse_to_show(Editor *editor);

/* From the window's own dialog: into a folder, or to open a file. */
void browse_go(Editor *editor, const char *path);
void browse_save_here(Editor *editor);

/* Takes up the answer of the desktop's dialog, if it has come. */
void browse_update(Editor *editor);

void browse_free(Browsing *browsing);

#endif
