/* Savitzky and Golay's filter: each position and velocity is read off a parabola that is fitted to
 * the frames round it. The fit goes by the frames' own times, so they need not be evenly spaced. */
#include "io/tracks/sorting.h"
#include "io/tracks/space.h"
#include "io/tracks/statistics.h"

#include <inttypes.h>
#include <stdlib.h>

/* Two frames that are this many usual steps apart have a gap between them, which the table lacks.
 */
static const double GAP_STEPS = 1.5;

/* An animal in one frame. Its path is unwrapped, and counts from where the stretch begins. */
typedef struct PathPoint {
    double time, path[3];
    uint32_t row;
} PathPoint;

/* An animal's frames from one gap to the next. */
typedef struct Stretch {
    PathPoint *points;
    uint32_t count;
} Stretch;

typedef struct Motion {
    double shift[3], velocity[3]; /* the shift is from the measured position to the fitted one */
} Motion;

/* Least squares for a + b t + c t^2, with t from the time of `at`, in lengths of the window. Two
 * points get a line. */
static Motion fit(const PathPoint *window, uint32_t count, const PathPoint *at) {
    const double length = window[count - 1].time - window[0].time;
    double powers[5] = {0}, sums[3][3] = {{0}};
    for (const PathPoint *point = window; point < window + count; point++) {
        const double t = (point->time - at->time) / length;
        const double terms[] = {1, t, t * t, t * t * t, t * t * t * t};
        for (size_t k = 0; k < 5; k++) powers[k] += terms[k];
        for (size_t axis = 0; axis < 3; axis++) {
            for (size_t k = 0; k < 3; k++)
                sums[axis][k] += terms[k] * (point->path[axis] - at->path[axis]);
        }
    }
    /* Taking c out of the normal equations leaves two, in a and b. */
    const double first = count > 2 ? powers[2] / powers[4] : 0,
                 second = count > 2 ? powers[3] / powers[4] : 0;
    const double aa = powers[0] - first * powers[2], ab = powers[1] - first * powers[3],
                 bb = powers[2] - second * powers[3], determinant = aa * bb - ab * ab;
    Motion motion;
    for (size_t axis = 0; axis < 3; axis++) {
        const double a = sums[axis][0] - first * sums[axis][2],
                     b = sums[axis][1] - second * sums[axis][2];
        motion.shift[axis] = (a * bb - b * ab) / determinant;
        motion.velocity[axis] = (b * aa - a * ab) / determinant / length;
    }
    return motion;
}

static void move(Tracks *tracks, uint32_t row, const Motion *motion) {
    double **columns = tracks->table.columns;
    for (uint32_t axis = 0; axis < 3 && columns[COLUMN_x + axis]; axis++) {
        double *position = &columns[COLUMN_x + axis][row];
        const double period = tracks->periods[axis];
        if (isfinite(motion->shift[axis])) *position += motion->shift[axis];
        if (period > 0) *position -= period * floor(*position / period);
        columns[COLUMN_vx + axis][row] = motion->velocity[axis];
    }
}

/* Near an end the window stays inside, as with SciPy's mode "interp". A lone frame has no velocity.
 */
static void smooth_stretch(Tracks *tracks, Stretch stretch, uint32_t frames) {
    const uint32_t width = frames < stretch.count ? frames : stretch.count;
    for (uint32_t i = 0; i < stretch.count; i++) {
        uint32_t first = i > width / 2 ? i - width / 2 : 0;
        if (first + width > stretch.count) first = stretch.count - width;
        const Motion motion = width > 1
                                  ? fit(stretch.points + first, width, stretch.points + i)
                                  : (Motion){{0, 0, 0}, {(double)NAN, (double)NAN, (double)NAN}};
        move(tracks, stretch.points[i].row, &motion);
    }
}

static void extend(Stretch *stretch, const Sorting *sorting, uint32_t row) {
    const Tracks *tracks = sorting->tracks;
    PathPoint *point = &stretch->points[stretch->count++];
    *point = (PathPoint){tracks->times[sorting->frames[row]], .row = row};
    for (uint32_t axis = 0;
         stretch->count > 1 && axis < 3 && tracks->table.columns[COLUMN_x + axis]; axis++)
        point->path[axis] = point[-1].path[axis] + space_row_step(tracks, axis, point[-1].row, row);
}

static double usual_step(const Sorting *sorting) {
    const uint32_t count = sorting->tracks->frame_count;
    Sample steps = {.count = 0};
    for (uint32_t i = 1; i < count; i += 1 + count / SAMPLES)
        sample_add(&steps, sorting->keys[i] - sorting->keys[i - 1]);
    return sample_quantile(&steps, 0.5, 1);
}

/* Gives each row the same animal's row in the next frame, plus 1, or else 0. Marks in `follows` the
 * rows that are so given. */
static bool link_rows(const Sorting *sorting, uint32_t *next, bool *follows) {
    const Tracks *tracks = sorting->tracks;
    const double longest = GAP_STEPS * usual_step(sorting);
    uint32_t *latest = calloc((size_t)tracks->animal_count + 1, sizeof *latest); /* plus 1 too */
    for (uint32_t i = 0; latest && i < tracks_seen_count(tracks); i++) {
        const uint32_t row = tracks->rows[i], frame = sorting->frames[row];
        uint32_t *before = &latest[sorting->animals[row]];
        follows[row] = *before > 0 && sorting->frames[*before - 1] + 1 == frame &&
                       sorting->keys[frame] - sorting->keys[frame - 1] < longest;
        if (follows[row]) next[*before - 1] = row + 1;
        *before = row + 1;
    }
    free(latest);
    return latest != NULL;
}

static bool add_velocity_columns(Table *table) {
    for (uint32_t axis = 0; axis < 3 && table->columns[COLUMN_x + axis]; axis++) {
        if (!table->columns[COLUMN_vx + axis] && !table_add_column(table, COLUMN_vx + axis))
            return false;
    }
    return true;
}

bool smooth_tracks(Sorting *sorting) {
    Tracks *tracks = sorting->tracks;
    const uint32_t frames = sorting->request->smoothing;
    uint32_t *next = calloc((size_t)sorting->table->count + 1, sizeof *next);
    bool *follows = calloc((size_t)sorting->table->count + 1, sizeof *follows);
    PathPoint *points = calloc(tracks->frame_count, sizeof *points);
    const bool has_room = next && follows && points && link_rows(sorting, next, follows) &&
                          add_velocity_columns(sorting->table);
    uint32_t longest = 0;
    for (uint32_t i = 0; has_room && i < tracks_seen_count(tracks); i++) {
        if (follows[tracks->rows[i]]) continue;
        Stretch stretch = {points, 0};
        for (uint32_t link = tracks->rows[i] + 1; link > 0; link = next[link - 1])
            extend(&stretch, sorting, link - 1);
        smooth_stretch(tracks, stretch, frames);
        if (stretch.count > longest) longest = stretch.count;
    }
    free(next);
    free(follows);
    free(points);
    problem_add(&tracks->notice, "; ", "each track is smoothed over %" PRIu32 " frames", frames);
    if (longest < frames)
        problem_add(&tracks->warning, "; ",
                    "no track has more than %" PRIu32 " frames without a gap, so the smoothing is "
                    "over fewer than %" PRIu32,
                    longest, frames);
    return has_room || sorting_lack_memory(sorting);
}
