/* A region that scrolls up and down: by wheel, by its bar, by a swipe, and to keep the focus in
 * sight. */
#ifndef BOIDS_UI_SCROLL_H
#define BOIDS_UI_SCROLL_H

#include "ui/ui.h"

typedef struct Scroll {
    float offset;
    float content_height; /* as of the last pass */
    float grip;           /* how far down the bar's thumb, or the content, it was grabbed */
    Rect view, thumb;
    bool thumb_lit;
    bool focus_came_before; /* so the focus is not in this region */
} Scroll;

/* Returns the area to cut content from, which is as tall as need be. */
Rect scroll_begin(Ui *ui, Scroll *scroll, Id id, Rect view);

/* `rest` is what the content left of that area. */
void scroll_end(Ui *ui, Scroll *scroll, Rect rest);

/* For a region that has the keyboard to itself: Page Up, Page Down, Home and End, and the arrows
 * too if it has no controls that need them. */
void scroll_take_keys(Ui *ui, Scroll *scroll, bool arrows);

#endif
