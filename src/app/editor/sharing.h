/* Scenes as text and as links, to and from the clipboard. Each call tells the user how it went. */
#ifndef BOIDS_APP_EDITOR_SHARING_H
#define BOIDS_APP_EDITOR_SHARING_H

#include "app/editor/state.h"

/* It speaks only of a failure. NULL stands for a text that there was no memory for. */
bool sharing_copy_text(Editor *editor, const char *text, const char *what);

void sharing_copy_settings(Editor *editor);

/* Whoever opens the link sees the flight that Restart would begin here. */
void sharing_copy_link(Editor *editor);

/* A link, or a scene's text. */
void sharing_open_text(Editor *editor, const char *text);

void sharing_paste(Editor *editor);
void sharing_paste_into_field(Editor *editor);

#endif
