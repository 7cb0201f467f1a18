/* Files and the clipboard, from the window. Each call tells the user how it went. */
#ifndef BOIDS_APP_EDITOR_STORAGE_H
#define BOIDS_APP_EDITOR_STORAGE_H

#include "app/editor/state.h"

/* A scene, or by its ending a table of boids. */
void storage_open(Editor *editor, const char *path);
/* The same under a title, unless that is empty. */
void storage_open_as(Editor *editor, const char *path, const char *title);
void storage_open_preset(Editor *editor, const char *name);

/* The scene takes its file's name for its title. */
void storage_save(Editor *editor, const char *path);
/* The same in the user's folder, where a scene that it replaces is kept among the deleted. */
void storage_save_among_scenes(Editor *editor, const char *path);

/* Gives the message, which is about this file, a button that shows its folder. */
void storage_offer_folder(Editor *editor, const char *path);

/* A dated name in the user's folder that no file has. */
bool storage_choose_new_path(Editor *editor, const char *ending, char path[PATH_SIZE]);

/* These write a new, dated file in the user's folder. */
void storage_screenshot(Editor *editor);
void storage_toggle_recording(Editor *editor);

/* It speaks only of a failure. NULL stands for a text that there was no memory for. */
bool storage_copy_text(Editor *editor, const char *text, const char *what);
void storage_copy(Editor *editor);
void storage_paste(Editor *editor);
void storage_paste_into_field(Editor *editor);

/* Takes up the result of a file that has been read or written meanwhile. */
void storage_update(Editor *editor);

/* The same, after waiting for it. */
void storage_finish(Editor *editor);

/* Keeps the run for the picker. With no window left to say it in, a failure goes to `problem`. */
bool storage_keep_last_run(Editor *editor, Problem *problem);

#endif
