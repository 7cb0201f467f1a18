/* --sweep, --seeds and --summarize. */
#ifndef BOIDS_APP_LABORATORY_H
#define BOIDS_APP_LABORATORY_H

#include "app/options.h"

ExitStatus laboratory_run(const Options *options);

#endif
