/* The whole windowed program on SDL's dummy display, with a clock that the test winds. It runs in
 * a scratch folder, which is the user's data folder too. Places are in points. */
#ifndef BOIDS_TESTS_WINDOW_RIG_H
#define BOIDS_TESTS_WINDOW_RIG_H

#include "app/sdl/loop.h"
#include "io/file_testing.h"
#include "sim/worlds.h"

typedef struct Rig {
    char words[512];
    Options options;
    Session *session;
    Loop loop;
    Editor *editor;
    BoidsWorld *world;
    double now;
} Rig;

extern Rig rig;

/* Closes what was open, and starts as if from this command line. */
void rig_open(const char *arguments, ...) PRINTF_LIKE(1, 2);
void rig_close(void);

int rig_teardown(void **state);
#define rig_test(test) cmocka_unit_test_setup_teardown(test, enter_scratch_folder, rig_teardown)

/* Lets this much time pass in one frame, with no limit on the time for ticks and no picture. */
void rig_pass(double seconds);

/* Frames of a sixtieth of a second, until nothing is left to move. The flock must be paused. */
void rig_settle(void);

/* Takes SDL's events and shows a frame, whose pixels are then in loop.display.own. */
void rig_frame(void);
uint64_t rig_picture_hash(void);

void rig_key(Key key, uint8_t modifiers);
void rig_type(const char *text);
void rig_point(EventKind kind, Point at);
void rig_click(Point at);
void rig_drag(Point from, Point to);

void rig_drop(const char *path);
void rig_resize(int width, int height);

/* Tabs to a setting's control in its group, and returns where that is. */
Rect rig_focus(const char *setting);

/* Where a control is, once it is scrolled into view; it has no width if there is no such control.
 */
Rect rig_find(Id control);
/* Clicks a control, an action's icon, or a button with these words. */
void rig_press(Id control);
void rig_press_icon(Action action);
void rig_press_text(const char *label);

/* Types into the search, and takes the best match. */
void rig_search(const char *query);

/* As its control in the panel would. */
void rig_set(const char *setting, const char *value);

/* Where a place in the world is shown. */
Point rig_point_of(float x, float y);

const Settings *rig_settings(void);
const char *rig_message(void);

/* Clicks the button of the message, which must be for this action. */
void rig_accept(Action offer);

/* Any edit that can be undone, by key, tool, setting or file. */
void rig_edit_at_random(Dice *dice);

#endif
