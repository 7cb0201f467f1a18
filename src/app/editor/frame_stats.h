/* Times frames and ticks for the status line, and works out why the flock is slow. */
#ifndef BOIDS_APP_EDITOR_FRAME_STATS_H
#define BOIDS_APP_EDITOR_FRAME_STATS_H

#include "app/editor/clock.h"
#include "ui/views/model.h"

typedef struct FrameStats {
    Performance reading; /* renewed twice a second, so that it can be read */
    double seconds, tick_seconds;
    uint32_t frames, ticks;
    double unfinished_seconds; /* spent on the tick that is under way */
    double behind_seconds;     /* for which the ticks have not kept up */
} FrameStats;

/* Counts the time that one call to advance the world took. */
void frame_stats_add_work(FrameStats *stats, const BoidsWorld *world, double seconds,
                          bool finished);

void frame_stats_end_frame(FrameStats *stats, const BoidsWorld *world, const Clock *clock,
                           double seconds, bool recording);

#endif
