/* Files and the clipboard, from the window. Each call tells the user how it went. */
#ifndef BOIDS_APP_WINDOW_STORAGE_H
#define BOIDS_APP_WINDOW_STORAGE_H

#include "app/window/app.h"

/* A scene, or by its ending a table of boids. */
void storage_open(App *app, const char *path);
void storage_open_from_shelf(App *app, size_t index);

/* These write a new, dated file in the user's folder. */
void storage_save(App *app);
void storage_screenshot(App *app);
void storage_toggle_recording(App *app);

void storage_copy(App *app);
void storage_paste(App *app);

/* Takes up the result of a file that has been read or written meanwhile. */
void storage_update(App *app);

/* The same, after waiting for it. */
void storage_finish(App *app);

/* Keeps the run for the picker. With no window left to say it in, a failure goes to `problem`. */
bool storage_keep_last_run(App *app, Problem *problem);

#endif
