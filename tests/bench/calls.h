/* Timing the calls that a program of one's own makes on every tick. */
#ifndef BOIDS_TESTS_BENCH_CALLS_H
#define BOIDS_TESTS_BENCH_CALLS_H

#include "bench/workload.h"

typedef enum Call {
    CALL_COPY, /* memcpy() of two columns, with no call at all */
    CALL_WRITE_VELOCITIES,
    CALL_WRITE_POSITIONS,
    CALL_STEP,
    CALL_STEP_WITH,
    CALL_WITHIN, /* the rules' radius */
    CALL_NEAREST /* seven */
} Call;

/* Seconds for each boid, on one thread. */
double time_call(const Workload *workload, Call call);

#endif
