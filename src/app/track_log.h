/* --tracks: every boid, at each tick that is a multiple of --every. */
#ifndef BOIDS_APP_TRACK_LOG_H
#define BOIDS_APP_TRACK_LOG_H

#include "app/options.h"
#include "sim/world.h"

typedef struct TrackLog TrackLog;

/* An array keeps the members and axes that the world has now. NULL on failure. */
TrackLog *track_log_open(const Options *options, const BoidsWorld *world, Problem *problem);

/* Writes a frame if one is due. Text gains the columns of depth or life when the world does, or
 * else `warning` is filled. After a failure, close the log: it keeps its whole frames. */
bool track_log_observe(TrackLog *log, const BoidsWorld *world, Problem *warning, Problem *problem);

/* Puts the file in its place, and frees the rest. */
bool track_log_close(TrackLog *log, Problem *problem);

/* Leaves any file of that name as it was. NULL is fine. */
void track_log_abandon(TrackLog *log);

#endif
