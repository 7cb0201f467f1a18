/* The core of an immediate-mode toolkit: which control has the pointer and the keyboard.
 *
 * The views are run once for each event, with no canvas, and once for each picture, with no event.
 * So no click is too quick to be seen, and a test needs no window. Lengths are points. */
#ifndef BOIDS_UI_UI_H
#define BOIDS_UI_UI_H

#include "canvas/canvas.h"
#include "canvas/text.h"
#include "render/theme.h"
#include "ui/event.h"
#include "ui/layout.h"

/* Names a control from one pass to the next. 0 is none. */
typedef uint32_t Id;

enum { FIELD_SIZE = MAX_TEXT_BYTES, TIP_SIZE = 512 };

/* The one text that is being typed. Its places are bytes of UTF-8. */
typedef struct Field {
    Id id;
    char text[FIELD_SIZE];
    size_t size; /* that the text may take, with its end */
    size_t caret, first_shown;
    bool selected;    /* all of it, so that typing replaces it */
    bool has_changed; /* since the latest pass */
    Rect rect;        /* as of that */
} Field;

typedef struct Tip {
    Id id;
    Rect anchor;
    char title[64], keys[32], body[TIP_SIZE], note[TIP_SIZE];
} Tip;

/* The controls round the focused one, in the order that the views ran them. */
typedef struct FocusOrder {
    Id first, before, after, last;
    bool found;
    Id wanted; /* by a view that steers the focus itself */
} FocusOrder;

typedef struct Ui {
    /* Set by the owner before a pass. */
    Fonts *fonts;
    const Theme *theme;
    float scale; /* pixels per point */
    Rect window;
    double now; /* seconds */

    /* This pass */
    Event event; /* EVENT_NONE once a control has used it */
    Canvas canvas;
    bool drawing;
    bool inert; /* controls are under a dialog: drawn, but deaf */
    Rect clip;
    bool pointer_covered; /* by a panel or card, so that the world is not under it */
    FocusOrder order;
    bool field_found;
    Tip tip;
    double wake_at; /* when the picture will change by itself; HUGE_VAL if never */

    /* Kept between passes */
    Point pointer;
    bool pointer_inside;
    bool pointer_lent; /* to a drag in the world, which no control may interrupt */
    Id active;         /* holds the pointer from press to release */
    Id focus;
    Rect focus_rect;
    bool focus_shown;   /* only once the keyboard is used */
    bool focus_moved;   /* and so must be scrolled into view */
    bool pointer_leads; /* it has moved since the focus did, so tips are for what is under it */
    Field field;
    Id tip_id;
    double tip_since;
    bool tip_is_spent; /* the user has acted since last looking round */
} Ui;

typedef struct Response {
    Id id;
    Rect rect;
    bool hovered, focused;
    bool pressed; /* by this event */
    bool held;    /* from the press to the release, wherever the pointer goes */
    bool clicked; /* released on it, or Enter while focused */
} Response;

/* `scope` tells apart controls of the same name. */
Id ui_id(const char *name, uint32_t scope);

/* One of `event` and `canvas` is usually NULL. */
void ui_begin(Ui *ui, const Event *event, const Canvas *canvas);
void ui_end(Ui *ui);

/* Narrows or widens where controls can be seen and hit. */
void ui_set_clip(Ui *ui, Rect clip);

/* Declares that the interface hides the world here. */
void ui_cover(Ui *ui, Rect rect);

bool ui_hovering(const Ui *ui, Rect rect);

/* Something to press with the pointer alone, and the same that Tab also stops at. */
Response ui_target(Ui *ui, Id id, Rect rect);
Response ui_control(Ui *ui, Id id, Rect rect);

/* Whether the event is this key, which is then used up. */
bool ui_take_key(Ui *ui, Key key);

/* -1 for the left arrow, 1 for the right, else 0. */
int ui_take_arrow(Ui *ui);

void ui_use_event(Ui *ui);

/* For a control that the pointer has pressed, after ui_control(): the keys now go to it. */
void ui_give_focus(Ui *ui, Id id);

/* As Tab does: at the end of the pass, and with a ring. */
void ui_move_focus(Ui *ui, Id id);

/* The same between passes. */
void ui_seek_control(Ui *ui, Id id);

/* Asks for a new picture no later than `time`. */
void ui_wake_at(Ui *ui, double time);

#endif
