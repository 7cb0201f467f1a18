/* The time of each frame. */
#include "base/number.h"
#include "io/tracks/even_rate.h"
#include "io/tracks/sorting.h"

#include <inttypes.h>
#include <stdlib.h>

static uint32_t count_known(const Tracks *tracks) {
    uint32_t count = 0;
    for (uint32_t i = 0; i < tracks->frame_count; i++) count += isnan(tracks->times[i]) ? 0U : 1U;
    return count;
}

/* A frame has the time of its first row that has one. */
static void gather_times(const Sorting *sorting) {
    const Table *table = sorting->table;
    double *times = sorting->tracks->times;
    for (uint32_t i = 0; i < sorting->tracks->frame_count; i++) times[i] = (double)NAN;
    for (uint32_t i = table->count; i-- > 0;) {
        if (sorting->frames[i] != NO_FRAME && !isnan(table->columns[ROLE_TIME][i]))
            times[sorting->frames[i]] = table->columns[ROLE_TIME][i];
    }
}

/* Each logger may number its own rows. */
static void check_rows_agree(const Sorting *sorting) {
    Tracks *tracks = sorting->tracks;
    const Table *table = sorting->table;
    const uint32_t last = tracks->frame_count - 1;
    const double step = fabs(tracks->times[last] - tracks->times[0]) / last;
    uint32_t count = 0;
    for (uint32_t i = 0; i < table->count; i++) {
        const uint32_t frame = sorting->frames[i];
        count += frame != NO_FRAME &&
                 fabs(table->columns[ROLE_TIME][i] - tracks->times[frame]) > step / 20;
    }
    if (count > table->count / 4) {
        problem_add(&tracks->warning, "; ",
                    "the rows of a frame differ in time, and the first one's is taken; --columns "
                    "frame= goes by the times alone");
    }
}

static bool never_falls(const Tracks *tracks) {
    double latest = -HUGE_VAL;
    for (uint32_t i = 0; i < tracks->frame_count; i++) {
        if (tracks->times[i] < latest) return false;
        if (tracks->times[i] > latest) latest = tracks->times[i];
    }
    return true;
}

/* Keeps the longest subsequence that never falls, and makes the other times unknown. */
static bool forget_times_out_of_order(Tracks *tracks) {
    double *times = tracks->times;
    /* For each length, the frame that ends such a subsequence soonest; and each frame's forerunner.
     */
    uint32_t *ends = calloc(tracks->frame_count, 2 * sizeof *ends), length = 0;
    if (!ends) return false;
    uint32_t *before = ends + tracks->frame_count;
    for (uint32_t i = 0; i < tracks->frame_count; i++) {
        if (isnan(times[i])) continue;
        uint32_t low = 0;
        for (uint32_t high = length; low < high;) {
            const uint32_t middle = low + (high - low) / 2;
            if (times[ends[middle]] <= times[i]) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        before[i] = low > 0 ? ends[low - 1] : NO_FRAME;
        ends[low] = i;
        length += low == length;
    }
    for (uint32_t i = tracks->frame_count, kept = ends[length - 1]; i-- > 0;) {
        if (i == kept) {
            kept = before[i];
        } else {
            times[i] = (double)NAN;
        }
    }
    free(ends);
    return true;
}

static void forget_repeated_times(Tracks *tracks) {
    double latest = -HUGE_VAL;
    for (uint32_t i = 0; i < tracks->frame_count; i++) {
        if (tracks->times[i] <= latest) tracks->times[i] = (double)NAN;
        if (tracks->times[i] > latest) latest = tracks->times[i];
    }
}

static uint32_t next_known(const Tracks *tracks, uint32_t frame) {
    while (frame < tracks->frame_count && isnan(tracks->times[frame])) frame++;
    return frame;
}

/* By the frames' numbers, on the line through the two nearest times. Two or more are known. */
static void fill_in_times(const Sorting *sorting) {
    const Tracks *tracks = sorting->tracks;
    const double *numbers = sorting->keys;
    double *times = tracks->times;
    uint32_t a = next_known(tracks, 0), b = next_known(tracks, a + 1), first_filled = NO_FRAME;
    uint32_t count = 0;
    for (uint32_t i = 0; i < tracks->frame_count; i++) {
        const uint32_t next = i == b ? next_known(tracks, b + 1) : tracks->frame_count;
        if (next < tracks->frame_count) {
            a = b;
            b = next;
        }
        if (!isnan(times[i])) continue;
        times[i] = times[a] +
                   (times[b] - times[a]) * (numbers[i] - numbers[a]) / (numbers[b] - numbers[a]);
        if (count++ == 0) first_filled = i;
    }
    if (count == 0) return;
    problem_add(&sorting->tracks->warning, "; ",
                "the time of frame %" PRIu32 " is missing or out of order, and is interpolated",
                first_filled);
    if (count > 1) problem_add(&sorting->tracks->warning, ", ", "like %" PRIu32 " more", count - 1);
}

static void restore_even_rate(const Sorting *sorting) {
    Tracks *tracks = sorting->tracks;
    const double unit = sorting->table->time_unit;
    const double rate = even_rate_restore(
        (FrameTimes){tracks->times, sorting->key == ROLE_FRAME ? sorting->keys : NULL,
                     tracks->frame_count, unit > 0 ? unit : 1});
    char text[NUMBER_TEXT_SIZE];
    number_format(rate, 6, text);
    if (rate > 0)
        problem_add(&tracks->notice, "; ", "the times are taken as rounded from %s frames a second",
                    text);
}

/* `is_usable` says whether the column gave times. False when memory runs out. */
static bool take_times_from_column(Sorting *sorting, bool *is_usable) {
    Tracks *tracks = sorting->tracks;
    gather_times(sorting);
    const uint32_t given = count_known(tracks);
    if (sorting->key == ROLE_FRAME && given > 1 && !sorting->table->is_own)
        check_rows_agree(sorting);
    if (!never_falls(tracks) && !forget_times_out_of_order(tracks)) return false;
    if (!sorting->table->is_own && !sorting->is_resampled) restore_even_rate(sorting);
    forget_repeated_times(tracks);
    const uint32_t kept = count_known(tracks);
    *is_usable = kept == tracks->frame_count || (kept >= 2 && 2 * kept > given);
    if (!*is_usable) {
        problem_add(&tracks->warning, "; ",
                    "the column \"%s\" was left out, as it does not rise from frame to frame",
                    sorting->table->titles[ROLE_TIME].text);
        return true;
    }
    if (kept < tracks->frame_count) fill_in_times(sorting);
    return true;
}

static void take_times_from_rate(const Sorting *sorting) {
    Tracks *tracks = sorting->tracks;
    const double asked = (double)sorting->request->frame_rate, stated = sorting->table->frame_rate;
    const double rate = asked > 0 ? asked : stated > 0 ? stated : USUAL_FRAME_RATE;
    for (uint32_t i = 0; i < tracks->frame_count; i++) tracks->times[i] = sorting->keys[i] / rate;
    if (tracks->frame_count > 1)
        problem_add(&tracks->notice, "; ", "%s frames a second%s", float_text((float)rate).text,
                    asked > 0    ? ""
                    : stated > 0 ? ", as the file says"
                                 : " (--frame-rate changes that)");
    if (tracks->frame_count > 1 && asked == 0 && stated > 0 && sorting->table->other_rate > 0)
        problem_add(&tracks->warning, "; ",
                    "the file may as well mean %s frames a second; --frame-rate says which",
                    float_text((float)sorting->table->other_rate).text);
}

bool find_times(Sorting *sorting) {
    Tracks *tracks = sorting->tracks;
    tracks->times = calloc(tracks->frame_count, sizeof *tracks->times);
    if (!tracks->times) return sorting_lack_memory(sorting);
    const bool is_overruled = sorting->request->frame_rate > 0 && sorting->key == ROLE_FRAME;
    bool has_times = false;
    if (sorting->table->columns[ROLE_TIME] && !is_overruled &&
        !take_times_from_column(sorting, &has_times))
        return sorting_lack_memory(sorting);
    if (has_times) {
        if (sorting->request->frame_rate > 0)
            problem_add(&tracks->warning, "; ",
                        "--frame-rate has no effect on a table with times and no frames; --columns "
                        "frame=NAME takes the times for frames");
        return true;
    }
    table_drop_column(sorting->table, ROLE_TIME);
    take_times_from_rate(sorting);
    return true;
}
