/* A file of tracks that is written frame by frame, as text or as a NumPy array. */
#ifndef BOIDS_IO_TRACKS_TRACK_LOG_H
#define BOIDS_IO_TRACKS_TRACK_LOG_H

#include "sim/world.h"

/* Of the simulated second, in files of tracks and of measures. */
enum { TIME_DIGITS = 10 };

typedef struct TrackLog TrackLog;

/* An array keeps the members and axes that the world has now. NULL on failure. */
TrackLog *track_log_open(const char *path, const BoidsWorld *world, Problem *problem);

/* Writes a frame. Text gains the columns of depth or life when the world does, or
 * else `warning` is filled. After a failure, close the log: it keeps its whole frames. */
bool track_log_observe(TrackLog *log, const BoidsWorld *world, Problem *warning, Problem *problem);

/* Puts the file in its place, and frees the rest. */
bool track_log_close(TrackLog *log, Problem *problem);

/* Leaves any file of that name as it was. NULL is fine. */
void track_log_abandon(TrackLog *log);

#endif
