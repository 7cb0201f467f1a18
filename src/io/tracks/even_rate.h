/* Times that were rounded before they were written, as 0.02, 0.03, 0.05 are at 60 a second. */
#ifndef BOIDS_IO_TRACKS_EVEN_RATE_H
#define BOIDS_IO_TRACKS_EVEN_RATE_H

#include <stdint.h>

typedef struct FrameTimes {
    double *times;         /* in seconds, and never falling; NaN where unknown */
    const double *numbers; /* of the frames, rising; NULL if they are only known by their times */
    uint32_t count;
    double unit; /* the seconds in a unit of the times as they were written */
} FrameTimes;

/* If the times are uneven, but only as rounding would make an even rate, it puts the even times in
 * their place and returns that rate. Otherwise it returns 0. */
double even_rate_restore(FrameTimes frames);

#endif
