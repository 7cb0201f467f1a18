/* Checking the status of public calls. */
#ifndef BOIDS_TESTS_LIBRARY_CALLS_H
#define BOIDS_TESTS_LIBRARY_CALLS_H

#include "boids/tracks.h"
#include "io/file_testing.h"
#include "sim/worlds.h"

#include <stdlib.h>
#include <string.h>

#define assert_done(call) assert_int_equal((call), BOIDS_OK)

static inline void assert_refused(BoidsWorld *world, BoidsStatus status, const char *reason) {
    assert_int_not_equal(status, BOIDS_OK);
    assert_mentions(boids_error(world), reason);
}

#endif
