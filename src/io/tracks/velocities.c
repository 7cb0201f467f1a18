#include "io/tracks/velocities.h"

#include "base/compare.h"
#include "io/tracks/space.h"
#include "io/tracks/step_check.h"

#include <inttypes.h>
#include <stdlib.h>

#define RADIANS_A_TURN 6.283185307179586

static Angles settle_angles(Tracks *tracks, Angles chosen) {
    static const char *const MEANINGS[] = {[ANGLES_DEGREES] = "degrees from +x toward +y",
                                           [ANGLES_RADIANS] = "radians from +x toward +y",
                                           [ANGLES_COMPASS] = "degrees from +y toward +x"};
    const Table *table = &tracks->table;
    double greatest = 0;
    for (uint32_t i = 0; i < table->count; i++)
        greatest = fmax(greatest, fabs(table->columns[ROLE_HEADING][i]));
    Angles angles = chosen != ANGLES_UNKNOWN ? chosen : table->angles;
    if (angles == ANGLES_UNKNOWN)
        angles = greatest > RADIANS_A_TURN + 0.05 ? ANGLES_DEGREES : ANGLES_RADIANS;
    problem_add(&tracks->notice, "; ", "headings are taken as %s%s", MEANINGS[angles],
                chosen == ANGLES_UNKNOWN ? " (--angles degrees, radians or compass changes that)"
                                         : "");
    return angles;
}

bool velocities_from_headings(Tracks *tracks, Angles chosen) {
    Table *table = &tracks->table;
    /* Without a speed, the positions tell more. */
    if (!table->columns[ROLE_SPEED] && tracks->frame_count > 1 && table->columns[COLUMN_id])
        table_drop_column(table, ROLE_HEADING);
    double *headings = table->columns[ROLE_HEADING];
    if (!headings) table_drop_column(table, ROLE_SPEED);
    if (!headings) return true;

    const Angles angles = settle_angles(tracks, chosen);
    for (uint32_t i = 0; i < table->count; i++) {
        headings[i] = angles == ANGLES_RADIANS
                          ? headings[i] / RADIANS_A_TURN
                          : (angles == ANGLES_COMPASS ? 90 - headings[i] : headings[i]) / 360;
        const double speed = table_value(table, ROLE_SPEED, i);
        if (isnan(headings[i] + speed)) continue;
        const Vector way = vector_at_turns(headings[i]);
        if (!table_set(table, COLUMN_vx, i, (double)way.x * speed + 0.0) ||
            !table_set(table, COLUMN_vy, i, (double)way.y * speed + 0.0))
            return false;
    }
    return true;
}

/* Where an animal was last seen. */
typedef struct Sighting {
    uint32_t row, frame;
    uint8_t lacks; /* a bit for each component of the velocity that the table does not give */
    bool was_seen, follows_on; /* from the frame just before */
} Sighting;

static double within_limit(double velocity) {
    const double most = (double)MAX_BOID_VALUE;
    return velocity < -most ? -most : velocity < most ? velocity : most;
}

/* A step to the very next frame is better than one over a gap, and otherwise the step ahead is. */
static bool take_step(Tracks *tracks, const Sighting *from, const Sighting *to, StepCheck *check,
                      bool *has_given) {
    Table *table = &tracks->table;
    const double seconds = tracks->times[to->frame] - tracks->times[from->frame];
    const uint32_t from_lacks = to->follows_on || !from->follows_on ? from->lacks : 0;
    double step[3] = {0, 0, 0};
    for (uint32_t axis = 0; axis < 3 && table->columns[COLUMN_x + axis]; axis++) {
        step[axis] = space_row_step(tracks, axis, from->row, to->row);
        const double velocity = within_limit(step[axis] / seconds);
        if ((from_lacks >> axis & 1 && !table_set(table, COLUMN_vx + axis, from->row, velocity)) ||
            (to->lacks >> axis & 1 && !table_set(table, COLUMN_vx + axis, to->row, velocity)))
            return false;
        *has_given |= (from_lacks | to->lacks) >> axis & 1;
    }
    if (!to->follows_on) return true;
    step_check_add(check, step);
    if ((to->lacks & 1) == 0 && !table->is_own)
        step_check_compare(check, step, seconds, table, to->row);
    return true;
}

bool velocities_from_positions(Tracks *tracks, const uint32_t *animals) {
    if (tracks->frame_count < 2) return true;
    Sighting *latest = calloc((size_t)tracks->animal_count + 1, sizeof *latest);
    StepCheck check = step_check_start(tracks);
    bool done = latest != NULL, has_given = false;
    for (uint32_t frame = 0; done && frame < tracks->frame_count; frame++) {
        for (uint32_t i = tracks->starts[frame]; done && i < tracks->starts[frame + 1]; i++) {
            const uint32_t row = tracks->rows[i];
            Sighting *before = &latest[animals[row]];
            Sighting now = {row, frame, 0, true, before->was_seen && before->frame + 1 == frame};
            for (uint32_t axis = 0; axis < 3; axis++)
                now.lacks |=
                    (uint8_t)((isnan(table_value(&tracks->table, COLUMN_vx + axis, row)) ? 1 : 0)
                              << axis);
            done = !before->was_seen || take_step(tracks, before, &now, &check, &has_given);
            *before = now;
        }
    }
    free(latest);
    if (has_given)
        problem_add(&tracks->notice, "; ", "velocities come from the positions%s",
                    tracks->periods[0] > 0 ? ", the short way round the world" : "");
    step_check_warn(&check, has_given, tracks);
    return done;
}

static bool list_by_frame(Tracks *tracks, uint32_t count) {
    uint32_t *ids = calloc(count, sizeof *ids);
    uint32_t *starts = calloc((size_t)tracks->frame_count + 1, sizeof *starts);
    if (!ids || !starts) {
        free(ids);
        free(starts);
        return false;
    }
    for (uint32_t frame = 0, at = 0; frame < tracks->frame_count; starts[++frame] = at) {
        for (uint32_t i = tracks->starts[frame]; i < tracks->starts[frame + 1]; i++) {
            if (!table_has_velocity(&tracks->table, tracks->rows[i]))
                ids[at++] = tracks_boid(tracks, i).id;
        }
        qsort(ids + starts[frame], at - starts[frame], sizeof *ids, compare_uint32s);
    }
    tracks->lone_ids = ids;
    tracks->lone_starts = starts;
    return true;
}

bool velocities_list_unknown(Tracks *tracks) {
    const uint32_t seen = tracks_seen_count(tracks);
    uint32_t count = 0;
    for (uint32_t i = 0; i < seen; i++)
        count += !table_has_velocity(&tracks->table, tracks->rows[i]);
    if (count > 0 && !tracks->lone_starts && !list_by_frame(tracks, count)) return false;
    if (count == seen) {
        problem_add(&tracks->warning, "; ",
                    "no velocity is known, so speed, polarization, rotation and correlation length "
                    "are 0");
    } else if (count > 0 && tracks->is_smoothed) {
        problem_add(&tracks->notice, "; ",
                    "a position between two gaps has no velocity, and counts only in the measures "
                    "of position; there %s %" PRIu32,
                    count == 1 ? "is" : "are", count);
    } else if (count > 0) {
        problem_add(&tracks->notice, "; ",
                    "%" PRIu32 " %s seen only once, with no velocity, and %s for positions alone",
                    count, count == 1 ? "animal was" : "animals were",
                    count == 1 ? "counts" : "count");
    }
    return true;
}
