/* The frame loop, which joins the display to the editor: events, time, a picture, and rest. */
#ifndef BOIDS_APP_SDL_LOOP_H
#define BOIDS_APP_SDL_LOOP_H

#include "app/editor/pace.h"
#include "app/sdl/display.h"
#include "app/sdl/input.h"

typedef struct Loop {
    Fonts *fonts;
    Display display;
    Editor *editor;
    Input input;
    Dimensions dimensions;
    Pace pace;
    char title[WINDOW_TITLE_SIZE];

    bool stale; /* something has happened since the last picture */
    double next_frame_at;
    double waiting_since; /* for an event; 0 at any other time */
    int failed_frames;    /* in a row */

    /* For the closing line */
    double started_at, longest_frame;
    uint64_t frames;
} Loop;

ExitStatus loop_open(Loop *loop, Session *session, Problem *problem);
void loop_close(Loop *loop);

/* Handles the events that are waiting. */
void loop_take_events(Loop *loop, double now);

/* Lets time pass and shows a picture. False when the window can no longer show any. */
bool loop_frame(Loop *loop, double now, Problem *problem);

/* Until the user quits or the session is over. */
bool loop_run(Loop *loop, Problem *problem);

#endif
