/* Files, from the window. Each call tells the user how it went. */
#ifndef BOIDS_APP_EDITOR_STORAGE_H
#define BOIDS_APP_EDITOR_STORAGE_H

#include "app/editor/state.h"

/* A scene, or by its ending a table of boids. */
void storage_open(Editor *editor, const char *path);
/* The same under a title, unless that is empty. */
void storage_open_as(Editor *editor, const char *path, const char *title);
void storage_open_preset(Editor *editor, const char *name);
void storage_open_last_run(Editor *editor);

/* False if there is none. */
bool storage_find_last_run(const Editor *editor, char path[PATH_SIZE]);

/* The scene takes its file's name for its title. */
void storage_save(Editor *editor, const char *path);
/* The same in the user's folder, where a scene that it replaces is kept among the deleted. */
void storage_save_among_scenes(Editor *editor, const char *path);

/* Gives the message, which is about this file, a button that shows its folder. */
void storage_offer_folder(Editor *editor, const char *path);

/* A dated name in the user's folder, or among a browser's downloads, that no file has. */
bool storage_choose_new_path(Editor *editor, const char *ending, char path[PATH_SIZE]);

/* These write a new, dated file there. */
void storage_export(Editor *editor);
void storage_screenshot(Editor *editor);
void storage_toggle_recording(Editor *editor);

/* One file at a time: waiting out a huge one would freeze the window. If not, it says so. */
bool storage_is_free(Editor *editor);

/* A lesson in the making as a whole, and anything else as it is now. */
bool storage_capture(Editor *editor, bool with_state, Document *document);

/* Takes up the result of a file that has been read or written meanwhile. */
void storage_update(Editor *editor);

/* The same, after waiting for it. */
void storage_finish(Editor *editor);

/* Keeps the run for the picker, in the user's folder or in one that will be moved there. With no
 * window left to say it in, a failure goes to `problem`. */
bool storage_keep_last_run(Editor *editor, const char *folder, Problem *problem);

#endif
