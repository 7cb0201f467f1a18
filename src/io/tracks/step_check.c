#include "io/tracks/step_check.h"

#include "base/number.h"
#include "io/tracks/statistics.h"

#include <inttypes.h>

/* A jump covers this share of an axis, and is this many times as long as the usual step. */
static const double JUMP_SHARE = 0.7, JUMP_RATIO = 4;

/* Rows in a random order step a third of the way across, and animals by far less than this share.
 */
static const double SHUFFLED_SHARE = 0.15;

/* Noise lengthens steps and a winding path shortens them, but seldom by this factor. */
static const double MOST_SPEED_RATIO = 3;

StepCheck step_check_start(const Tracks *tracks) {
    StepCheck check = {.steps = 0};
    for (uint32_t axis = 0; axis < 3; axis++) {
        const Bounds bounds = tracks_bounds(tracks, (Column)(COLUMN_x + axis));
        check.least_jump[axis] = JUMP_SHARE * (bounds.high - bounds.low);
    }
    return check;
}

void step_check_compare(StepCheck *check, const double step[3], double seconds, const Table *table,
                        uint32_t row) {
    if (!table_has_velocity(table, row)) return;
    const double vx = table_value(table, COLUMN_vx, row), vy = table_value(table, COLUMN_vy, row);
    check->stated_speeds += sqrt(vx * vx + vy * vy);
    check->step_speeds += sqrt(step[0] * step[0] + step[1] * step[1]) / seconds;
}

static uint64_t count_jumps(const StepCheck *check) {
    const double usual = check->other_lengths / (double)check->steps;
    uint64_t count = 0;
    for (uint32_t axis = 0; axis < 3; axis++) {
        const uint64_t jumps = check->jumps[axis];
        if (usual > 0 && 2 * jumps < check->steps &&
            check->jump_lengths[axis] > JUMP_RATIO * usual * (double)jumps)
            count += jumps;
    }
    return count;
}

static bool looks_shuffled(const StepCheck *check, const Tracks *tracks) {
    double lengths = check->other_lengths, spans = 0;
    for (uint32_t axis = 0; axis < 3; axis++) {
        lengths += check->jump_lengths[axis];
        spans += check->least_jump[axis] / JUMP_SHARE;
    }
    return tracks->is_matched_by_order && tracks->animal_count > 1 &&
           tracks->frame_count > 1 / SHUFFLED_SHARE &&
           lengths > SHUFFLED_SHARE * spans * (double)check->steps;
}

void step_check_warn(const StepCheck *check, bool is_derived, Tracks *tracks) {
    Problem *warning = &tracks->warning;
    if (check->steps == 0) return;
    if (is_derived && looks_shuffled(check, tracks)) {
        problem_add(warning, "; ",
                    "the steps are so long that the rows seem not to be in the same order; say "
                    "which column tells the animals apart with --columns id=NAME");
        return;
    }
    const uint64_t jumps = count_jumps(check);
    if (jumps > 0 && is_derived) {
        problem_add(warning, "; ",
                    "%" PRIu64 " of the steps jump from one side to the other, which makes speeds "
                    "too high; if the world wraps, say so with --set world.edges=wrap --set "
                    "world.size=WxH%s, and if those are false positions, empty their cells",
                    jumps, check->least_jump[2] > 0 ? " --set world.depth=D" : "");
    }
    if (jumps > 0 || check->step_speeds == 0) return;
    const double ratio = check->stated_speeds / check->step_speeds;
    if (ratio > MOST_SPEED_RATIO || ratio < 1 / MOST_SPEED_RATIO) {
        char text[NUMBER_TEXT_SIZE];
        number_format(ratio, 2, text);
        problem_add(
            warning, "; ",
            "its velocities are %s times as fast as its positions change, so their unit or "
            "the frame rate may be another; --columns vx=,vy=,velocity=,speed= leaves them out",
            text);
    }
}
