/* What a run starts from, and whether its outputs can be written. */
#ifndef BOIDS_APP_START_H
#define BOIDS_APP_START_H

#include "app/options.h"

/* Lays the preset, the scene file, the options and the table over the scene, in that
 * order. */
bool start_read(const Options *options, BoidsScene *scene, Problem *problem);

/* Fails if an output could not be written now, or would land on another file of the run. */
bool start_check_outputs(const Options *options, Problem *problem);

#endif
