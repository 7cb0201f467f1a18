/* Measures the flock for the plots, in at most a tenth of the time that passes. */
#ifndef BOIDS_APP_WINDOW_SAMPLER_H
#define BOIDS_APP_WINDOW_SAMPLER_H

#include "sim/survey.h"
#include "ui/trace.h"

typedef struct Sampler {
    Survey *survey; /* NULL while the plots are off */
    Trace trace;
    double credit;  /* real seconds that may be spent; negative after an overrun */
    bool surveying; /* the flock as it was at: */
    double seconds;
    uint64_t edits;
    bool wanting; /* a sample is due and not yet in the trace */
} Sampler;

/* Call it each frame. False when memory runs out. */
bool sampler_update(Sampler *sampler, const BoidsWorld *world, double frame_seconds, bool paused);

/* Frees its memory and empties the trace. */
void sampler_stop(Sampler *sampler);

#endif
