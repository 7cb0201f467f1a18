/* The editor in a browser's tab: its pictures, and what the page is told of it. */
#ifndef BOIDS_APP_WEB_TAB_H
#define BOIDS_APP_WEB_TAB_H

#include "app/editor/editor.h"
#include "app/editor/pace.h"
#include "ui/touch.h"

typedef struct Tab {
    Options options;
    Editor *editor;
    Dimensions dimensions;
    Canvas canvas; /* between frames, in the bytes that the page takes */
    Pace pace;
    Touch touch;
    uint64_t first_steps; /* of undo, that the page made itself on starting */
    bool stale;           /* something has happened since the last picture */
    bool has_rested;      /* and so the flock is not owed the time since then */
} Tab;

/* `tab` is zeroed. After a failure nothing is freed, as the page goes no further. */
bool tab_open(Tab *tab, Dimensions dimensions, Problem *problem);

void tab_handle(Tab *tab, const Event *events, size_t count);

/* Call it after anything that may have changed the editor, before returning to the page: a browser
 * shows its keyboard, or fills the screen, only in answer to the user. */
void tab_note_change(Tab *tab);

/* Whether typing goes to a field. */
bool tab_takes_words(const Tab *tab);

/* As web_frame(). */
double tab_frame(Tab *tab, double now);

#endif
