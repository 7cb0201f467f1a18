/* What a file states of its time, in comments and titles: a frame rate, or a unit. */
#ifndef BOIDS_IO_TABLE_TIMING_H
#define BOIDS_IO_TABLE_TIMING_H

#include "base/span.h"

/* Zeroed, nothing is stated. */
typedef struct Timing {
    double frame_rate; /* frames a second */
    bool is_labeled;   /* as in "frame rate: 25", which counts for more than a passing "25 fps" */
    double other_rate; /* a different one that was stated too, or that the text may as well mean */
    double unit;       /* seconds */
} Timing;

/* Heeds such as "framerate: 25 fps", "fps,29.97", "sampling rate 10 Hz", "dt = 40 ms" and "time in
 * minutes". A later statement replaces an earlier one. */
void timing_read_line(Timing *timing, Span line);

/* The seconds that a line gives as "time=0.5" or "t = 20 ms"; NaN if it gives none. */
double timing_find_time(Span line);

#endif
