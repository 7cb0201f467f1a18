/* Times frames and ticks for the status line, and works out why the flock is slow. */
#ifndef BOIDS_APP_WINDOW_METER_H
#define BOIDS_APP_WINDOW_METER_H

#include "app/window/clock.h"
#include "ui/facts.h"

typedef struct Meter {
    Performance reading; /* renewed twice a second, so that it can be read */
    double seconds, tick_seconds;
    uint32_t frames, ticks;
    double unfinished_seconds; /* spent on the tick that is under way */
    double behind_seconds;     /* for which the ticks have not kept up */
} Meter;

/* Counts the time that one call to advance the world took. */
void meter_add_work(Meter *meter, const BoidsWorld *world, double seconds, bool finished);

void meter_end_frame(Meter *meter, const BoidsWorld *world, const Clock *clock, double seconds,
                     bool recording);

#endif
