/* Everything that is drawn round and over the world.
 *
 *     Requests requests = screen_handle(&screen, &model, &event);
 *     carry out the requests, and give the event to the world unless it was used;
 *     screen_lay_out(&screen, &model);
 *     draw the world into screen_stage(&screen);
 *     screen_draw(&screen, &model, &canvas);
 */
#ifndef BOIDS_UI_VIEWS_SCREEN_H
#define BOIDS_UI_VIEWS_SCREEN_H

#include "ui/cached_layer.h"
#include "ui/scroll.h"
#include "ui/views/catalog.h"

/* In points. */
enum { LEAST_WINDOW_WIDTH = 640, LEAST_WINDOW_HEIGHT = 400, PANEL_WIDTH = 280, STATUS_HEIGHT = 28 };
enum { NARROW_STATUS_HEIGHT = 44 }; /* for fingers */
enum { SHEET_CORNER = 14 };

typedef enum Dialog {
    DIALOG_NONE,
    DIALOG_HELP,
    DIALOG_KEYS,
    DIALOG_SEARCH,
    DIALOG_SCENES,
    DIALOG_FILES,
    DIALOG_PROMPT,
    DIALOG_MAP_CHOICE
} Dialog;

typedef enum MapChoice { CHOICE_ACROSS = MAP_ACROSS, CHOICE_UP = MAP_UP, CHOICE_MEASURE } MapChoice;

typedef enum Question {
    QUESTION_SAVE,
    QUESTION_RENAME,
    QUESTION_CAPTION,
    QUESTION_REWORD,
    QUESTION_WORD
} Question;

typedef enum Verdict { VERDICT_FINE, VERDICT_REPLACES, VERDICT_REFUSED } Verdict;

/* The dialog that asks for a line of text. */
typedef struct Prompt {
    Question question;
    Verdict verdict; /* on the text as it stands, by whoever asked */
    Problem reason;  /* unless it is fine */
    Dialog dialog_under;
    Scroll scroll_under;
} Prompt;

typedef enum Tone { TONE_NEWS, TONE_WARNING, TONE_FAILURE } Tone;

typedef struct Message {
    Problem words; /* empty when there is no message */
    Tone tone;
    Offer offer;       /* its button */
    Rect card, button; /* as of the latest pass */
    double seconds;    /* for which to show it; 0 is as long as it takes to read */
    double until;      /* 0 until it has first been run */
} Message;

typedef struct Screen {
    Ui ui;
    bool panel_hidden, shows_map;
    float world_aspect; /* height over width; 0 for a deep world, which suits any stage */
    uint8_t group_of[MAX_SHARED_SETTINGS]; /* by shared row: its section's number */
    uint32_t open_groups;                  /* a bit for each of those */
    uint32_t sought_groups; /* the same, for those that are out of sight until asked for */
    int tab;                /* the species whose settings the panel shows, or ALL_SPECIES */
    Dialog dialog;
    Scroll panel_scroll, map_scroll, dialog_scroll;
    MapChoice map_choice; /* what its dialog is for */
    size_t chosen_row;    /* of a dialog's list */
    Matches matches;      /* of the search */
    Prompt prompt;
    bool shows_deleted; /* in the picker */
    Message message;
    Rule shown_rule;    /* whose radius is being set; RULE_COUNT for none */
    bool is_scrubbing;  /* the timeline is held */
    MeasureSet plotted; /* never empty */
    bool is_choosing_plots;
    bool inspector_is_low, plots_are_low; /* having given way to the inspected boid */

    UiModel drawn; /* of the latest picture; its pointers are stale */
    bool was_calm; /* then */
    Id was_active;
    uint64_t look; /* goes up with whatever may change the cached layers */
    CachedLayer toolbar, legend;

    /* During a pass */
    const UiModel *model;
    uint32_t met; /* of its needs */
    int map_cell; /* under the pointer, or NOTHING_CHOSEN */
    Requests requests;
} Screen;

Screen screen_start(Fonts *fonts);
void screen_free(Screen *screen);

/* The size is in pixels, and `scale` is pixels per point. */
void screen_resize(Screen *screen, int width, int height, float scale);

/* As on a phone. The panel is then a sheet over the foot of the stage, and starts hidden. */
bool screen_is_narrow(const Screen *screen);

/* In points. One that is not shown has no width. */
typedef struct Regions {
    Rect stage, panel, map, status;
    Rect open_stage; /* what no sheet covers */
} Regions;
Regions screen_regions(const Screen *screen);

/* The part of the window that is left for the world, in points. */
Rect screen_stage(const Screen *screen);

/* The same with the room of the phase map and of a sheet, so that opening those leave the world's
 * size alone. */
Rect screen_stage_with_map(const Screen *screen);

/* Where there is no room for both, the map takes the panel's place. */
bool screen_shows_panel(const Screen *screen);

/* Whether the pointer is on the world, with nothing in between. */
bool screen_pointer_on_stage(const Screen *screen);

Requests screen_handle(Screen *screen, const UiModel *model, const Event *event);
/* Takes up what the requests have changed, such as the height of a dialog that has just opened,
 * or whether a radius is to be shown. Call it before drawing the world. */
void screen_lay_out(Screen *screen, const UiModel *model);

void screen_draw(Screen *screen, const UiModel *model, const Canvas *canvas);

/* Whether the panel, and the status line under it, would look as in the latest picture. It takes
 * for granted that there has been no event since. */
bool screen_panel_is_unchanged(const Screen *screen, const UiModel *model);

/* Scrolls the panel to its top, if that is where the inspector and the plots go. */
void screen_reveal_cards(Screen *screen);

/* Brings a setting's control into view, with the focus. The panel must not be hidden. */
void screen_reveal_setting(Screen *screen, const Setting *setting);

/* DIALOG_NONE closes the one that is open. */
void screen_show_dialog(Screen *screen, Dialog dialog);

/* Opens the prompt with some text on offer. `size` is as for field_open(). */
void screen_ask(Screen *screen, Question question, const char *text, size_t size);

/* A prompt goes back to the dialog that it came from. */
void screen_close_dialog(Screen *screen);

/* Whether the keys go to a dialog's field, which takes any text. */
static inline bool screen_takes_words(const Screen *screen) {
    return screen->dialog == DIALOG_SEARCH || screen->dialog == DIALOG_FILES ||
           screen->dialog == DIALOG_PROMPT || screen->dialog == DIALOG_MAP_CHOICE;
}

/* Shows a message for as long as it takes to read, in place of any other. */
void screen_say(Screen *screen, Tone tone, const char *format, ...) PRINTF_LIKE(3, 4);

/* Gives that message a button. */
void screen_offer(Screen *screen, Action action);

/* Says what something needs, and offers the way there. */
void screen_say_lack(Screen *screen, const char *title, const Lack *lack);

/* For when the button would no longer do what the message says. */
void screen_withdraw(Screen *screen, Action action);

/* False if there was no message. */
bool screen_dismiss_message(Screen *screen);

/* For when the user has moved on: news is soon gone, while a problem or an offer keeps its time. */
void screen_hurry_news(Screen *screen);

#endif
