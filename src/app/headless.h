/* The run with no window. */
#ifndef BOIDS_APP_HEADLESS_H
#define BOIDS_APP_HEADLESS_H

#include "app/session.h"

/* Starts the session, runs it until its steps are done, an output fails or Ctrl-C comes, and closes
 * it. */
ExitStatus headless_run(Session *session);

#endif
