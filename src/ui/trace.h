/* The latest measures of the flock, for the plots. */
#ifndef BOIDS_UI_TRACE_H
#define BOIDS_UI_TRACE_H

#include "boids/boids.h"

/* Samples are simulated time apart, and enough are kept to fill a plot. */
enum {
    TRACE_SECONDS = 30,
    TRACE_SAMPLES_A_SECOND = 10,
    TRACE_CAPACITY = TRACE_SECONDS * TRACE_SAMPLES_A_SECOND + 1
};

typedef struct Sample {
    double seconds; /* simulated */
    BoidsMeasures measures;
} Sample;

typedef struct Trace {
    Sample samples[TRACE_CAPACITY]; /* oldest first */
    size_t count;
} Trace;

/* Drops samples that are too old to plot, or that are not before this one, as after a restart. */
void trace_add(Trace *trace, Sample sample);

#endif
