/* How a frame's time is shared between ticks, the picture and the phase map. Every loop that shows
 * the editor keeps one. Times are seconds. */
#ifndef BOIDS_APP_EDITOR_PACE_H
#define BOIDS_APP_EDITOR_PACE_H

#include "app/editor/state.h"

typedef struct Pace {
    double period;          /* between frames */
    double work_seconds;    /* that the latest frame took, without any wait */
    double picture_seconds; /* what drawing and presenting have cost lately */
    int frames_for_change;  /* that speak for drawing more coarsely, or less */
} Pace;

/* For editor_update(). */
double pace_tick_budget(const Pace *pace);

/* Call it before each picture, which may have to be fine again. */
void pace_begin_picture(Editor *editor);

/* Takes what the update and the picture took, and chooses how coarse the next pictures are. */
void pace_end_frame(Pace *pace, Editor *editor, double updating, double picture);

/* Gives the phase map what is left of the period, but no more than `until_next`. */
void pace_use_spare_time(const Pace *pace, Editor *editor, double until_next);

#endif
