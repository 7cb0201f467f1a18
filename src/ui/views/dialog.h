/* The frame that all dialogs share: a card over the dimmed window, with a header and a body that
 * scrolls. */
#ifndef BOIDS_UI_VIEWS_DIALOG_H
#define BOIDS_UI_VIEWS_DIALOG_H

#include "ui/views/views.h"

enum { DIALOG_PADDING = 24, DIALOG_HEADER = 56, FIELD_HEIGHT = 32 };

/* As a height: that of the body's content. */
enum { FITS_CONTENT = 0 };

typedef struct DialogParts {
    Rect header; /* what the title and the closing button leave of it */
    Rect body;
} DialogParts;

/* It is smaller than asked for where the window is. */
DialogParts dialog_open(Screen *screen, float width, float height, const char *title);

void dialog_subtitle(const Ui *ui, Rect header, const char *text);

/* Returns the area to cut the content from; hand what is left to dialog_end(). */
Rect dialog_begin(Screen *screen, Rect body);
void dialog_end(Screen *screen, Rect rest);

/* A field in the header, whose text narrows a list. True when that is new or has changed. */
bool dialog_filter(Screen *screen, Rect header, const char *hint);

/* For a list in which one row is chosen while the keys go to a field: takes up and down, and
 * scrolls to the row. */
void dialog_choose_row(Screen *screen, size_t count, float row_height);

/* A row of that list, which the pointer chooses too. True when it is clicked. */
bool dialog_row(Screen *screen, Rect rect, size_t row);

/* Such a list of the screen's matches, as the whole body. True when its chosen row is taken. */
bool dialog_list_matches(Screen *screen, Rect body,
                         void (*paint)(const Screen *screen, Rect rect, Item item));

/* Makes one of those the chosen row, with a few above it in view. */
void dialog_show_match(Screen *screen, size_t row);

#endif
