/* --metrics: a row of measures at each tick that is a multiple of --every. */
#ifndef BOIDS_APP_METRICS_H
#define BOIDS_APP_METRICS_H

#include "app/options.h"
#include "app/progress.h"
#include "base/problem.h"
#include "boids/boids.h"
#include "platform/system.h"

#include <stdbool.h>

typedef struct Metrics Metrics;

/* NULL on failure. */
Metrics *metrics_open(const Options *options, const BoidsWorld *world, Problem *problem);

/* Begins a row if one is due for the world as it is now. The row before must be done. With
 * tracks, it is in their units and time. */
bool metrics_observe(Metrics *metrics, const BoidsWorld *world, Problem *problem);

/* Works on that row until about the deadline. */
Progress metrics_work(Metrics *metrics, Deadline deadline, Problem *problem);

/* Puts the rows that are done in their place, and frees the rest. After a failure that was
 * reported already, it only frees. */
bool metrics_close(Metrics *metrics, Problem *problem);

#endif
