/* Buttons, switches, choices and sliders. Each acts on the pass's event and draws itself. */
#ifndef BOIDS_UI_WIDGETS_H
#define BOIDS_UI_WIDGETS_H

#include "ui/icons.h"
#include "ui/paint.h"

typedef enum Look {
    LOOK_PLAIN,    /* no face until the pointer is over it */
    LOOK_RAISED,   /* always a face */
    LOOK_CHOSEN,   /* in the accent color */
    LOOK_ON,       /* a face, and the accent color on it */
    LOOK_ALERT,    /* in the danger color */
    LOOK_DISABLED, /* dim, and never clicked */
} Look;

/* Rings a control that has the keyboard's focus. */
void widget_focus_ring(const Ui *ui, const Response *response);

/* A button with nothing on it yet. */
Response widget_button(Ui *ui, Id id, Rect rect, Look look);
Response widget_icon_button(Ui *ui, Id id, Rect rect, Look look, Icon icon);
Response widget_text_button(Ui *ui, Id id, Rect rect, Look look, const char *text);

/* The switch is drawn at the right of `rect`, all of which flips it. */
Response widget_switch(Ui *ui, Id id, Rect rect, Color color, bool *on);

/* `names` ends with NULL. */
enum { CHOICES_A_ROW = 5 }; /* more than these share `rect` in several rows */
Response widget_choice(Ui *ui, Id id, Rect rect, const char *const *names, int count, int *chosen);

/* Positions run from 0 to 1; a negative one is not drawn. */
typedef struct Track {
    Rect rect;
    float knob, notch;
    Color color;
    bool lit;
} Track;
void widget_paint_track(const Ui *ui, const Track *track);

/* The position on a track that is under the pointer. */
float widget_track_position(const Ui *ui, Rect track);

/* A key's name in a small frame, cut off the right of `row`. */
void widget_key_cap(const Ui *ui, Rect *row, const char *name);

#endif
