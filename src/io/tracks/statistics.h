/* What is usual in some tracks. */
#ifndef BOIDS_IO_TRACKS_STATISTICS_H
#define BOIDS_IO_TRACKS_STATISTICS_H

#include "io/tracks/tracks.h"

enum { SAMPLES = 512 };

/* Zeroed, it is empty. */
typedef struct Sample {
    double values[SAMPLES];
    size_t count;
} Sample;

/* It takes only finite values above 0, and none once it is full. */
void sample_add(Sample *sample, double value);
double sample_quantile(Sample *sample, double share, double if_empty);

/* To significant digits. The value is not negative. */
double round_to_digits(double value, int digits);

/* Of the animals that were seen; 0 to 0 if the column has no value. */
Bounds tracks_bounds(const Tracks *tracks, Column column);

#endif
