/* Whether the animals' steps from frame to frame bear out their velocities. */
#ifndef BOIDS_IO_TRACKS_STEP_CHECK_H
#define BOIDS_IO_TRACKS_STEP_CHECK_H

#include "io/tracks/tracks.h"

typedef struct StepCheck {
    double least_jump[3]; /* along each axis: most of the way across the tracks */
    uint64_t steps, jumps[3];
    double jump_lengths[3], other_lengths; /* sums */
    double stated_speeds, step_speeds;     /* sums, over the rows that state a velocity */
} StepCheck;

StepCheck step_check_start(const Tracks *tracks);

static inline void step_check_add(StepCheck *check, const double step[3]) {
    check->steps++;
    for (uint32_t axis = 0; axis < 3; axis++) {
        const double length = fabs(step[axis]);
        if (length > check->least_jump[axis]) {
            check->jumps[axis]++;
            check->jump_lengths[axis] += length;
        } else if (length > 0) {
            check->other_lengths += length;
        }
    }
}

/* For a step that ends at a row whose velocity the file states. */
void step_check_compare(StepCheck *check, const double step[3], double seconds, const Table *table,
                        uint32_t row);

/* Adds what is suspicious to the warning. `is_derived` says whether any velocity came from the
 * steps. */
void step_check_warn(const StepCheck *check, bool is_derived, Tracks *tracks);

#endif
