/* The fixed timestep: turns real time into whole ticks, and says what moment between two ticks
 * to draw. It reads no clock itself, so the ticks never depend on the frame rate. */
#ifndef BOIDS_APP_EDITOR_CLOCK_H
#define BOIDS_APP_EDITOR_CLOCK_H

#include <stdbool.h>

typedef struct Clock {
    bool paused;
    double speed;     /* times real time */
    int single_ticks; /* asked for while paused */
    double owed;      /* ticks that real time has earned; the fraction is toward the next */
    double shown;     /* 0 to 1: how far the picture is from the last tick but one to the last */

    /* Ticks earned and ticks dropped lately, both fading with time. */
    double earned, dropped;
} Clock;

Clock clock_start(bool paused);

void clock_set_paused(Clock *clock, bool paused);

/* Forgets the ticks that are owed, since time has jumped. */
void clock_reset(Clock *clock);

/* Pauses, and asks for one more tick. */
void clock_single_tick(Clock *clock);

/* Doubles the speed `steps` times, or halves it if negative, from 1/16 to 256 times real time. */
void clock_change_speed(Clock *clock, int steps);

/* Lets real time pass. Ticks that have waited too long are dropped, so that a slow flock slows
 * time and never builds up a debt. */
void clock_pass(Clock *clock, double seconds, double tick_rate);

bool clock_tick_due(const Clock *clock);
void clock_tick_done(Clock *clock);

/* Settles the moment to draw. `progress` is that of an unfinished tick, which keeps the picture
 * moving when one tick takes many frames. */
void clock_end_frame(Clock *clock, double progress);

/* The share of the wanted speed that the ticks have kept up lately, 0 to 1. */
double clock_pace(const Clock *clock);

#endif
