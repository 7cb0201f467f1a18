/* Animals whose loggers have clocks of their own, put on common frames by interpolation. */
#include "base/number.h"
#include "io/tracks/sorting.h"
#include "io/tracks/space.h"
#include "io/tracks/statistics.h"

#include <stdlib.h>

/* No position is made up within a gap of over this many of an animal's usual steps, or frames. */
static const double LONGEST_GAP_STEPS = 2.5, LONGEST_GAP_FRAMES = 100;

/* Below this share, frames that lie between an animal's own, or close together, are chance. */
static const double TELLING_SHARE = 0.05;

static double time_of(const Sorting *sorting, uint32_t row) {
    return sorting->keys[sorting->frames[row]];
}

/* Whether the clocks differ */

typedef struct Steps {
    uint32_t frame;        /* that the animal was last seen in, plus 1 */
    uint32_t count, skips; /* a skip passes over frames of other animals */
} Steps;

/* Counts each animal's steps, and samples their lengths. */
static void count_steps(const Sorting *sorting, Steps *steps, Sample *lengths) {
    const Tracks *tracks = sorting->tracks;
    const uint32_t seen = tracks_seen_count(tracks), stride = 1 + seen / SAMPLES;
    for (uint32_t i = 0, wait = 0; i < seen; i++) {
        const uint32_t row = tracks->rows[i], frame = sorting->frames[row];
        Steps *own = &steps[sorting->animals[row]];
        if (own->frame > 0) {
            own->count++;
            own->skips += frame > own->frame;
            if (wait-- == 0) {
                sample_add(lengths, sorting->keys[frame] - sorting->keys[own->frame - 1]);
                wait = stride - 1;
            }
        }
        own->frame = frame + 1;
    }
}

/* On one clock, animals may miss frames, but frames are never closer together than they can step.
 * Nor do many animals miss frames at every step, as those with slower loggers do. */
static bool clocks_differ(const Sorting *sorting, const Steps *steps, Sample *lengths) {
    enum { TELLING_STEPS = 4 };
    const Tracks *tracks = sorting->tracks;
    double count = 0, skips = 0, slow_animals = 0, close_frames = 0;
    for (const Steps *own = steps; own < steps + tracks->animal_count; own++) {
        count += own->count;
        skips += own->skips;
        slow_animals += own->count >= TELLING_STEPS && own->skips == own->count;
    }
    if (3 * slow_animals >= tracks->animal_count) return true;
    if (skips <= TELLING_SHARE * count) return false;
    const double short_step = sample_quantile(lengths, 0.1, 0);
    for (uint32_t i = 1; i < tracks->frame_count; i++)
        close_frames += sorting->keys[i] - sorting->keys[i - 1] < 0.51 * short_step;
    return close_frames > TELLING_SHARE * tracks->frame_count;
}

bool find_common_step(Sorting *sorting, double *step) {
    *step = 0;
    if (sorting->key != ROLE_TIME || sorting->tracks->animal_count < 2) return true;
    Steps *steps = calloc(sorting->tracks->animal_count, sizeof *steps);
    if (!steps) return sorting_lack_memory(sorting);
    Sample lengths = {0};
    count_steps(sorting, steps, &lengths);
    if (clocks_differ(sorting, steps, &lengths))
        *step = round_to_digits(sample_quantile(&lengths, 0.5, 0), 3);
    free(steps);
    return true;
}

/* Interpolation */

typedef struct Resampling {
    Sorting *sorting;
    double step; /* seconds; the frames are that far apart from the first time on */
    Table table;
} Resampling;

/* `share` is of the way from row `a` to row `b`, and may be a little outside 0 to 1. */
static double value_between(const Tracks *tracks, Role role, uint32_t a, uint32_t b, double share) {
    const double *values = tracks->table.columns[role];
    if (role >= COLUMN_x && role <= COLUMN_z)
        return values[a] + share * space_step(tracks, role - COLUMN_x, values[a], values[b]);
    if (role >= COLUMN_vx && role <= COLUMN_vz) return values[a] + share * (values[b] - values[a]);
    return values[share < 0.5 ? a : b];
}

static bool add_row(Resampling *resampling, double time, uint32_t a, uint32_t b, double share) {
    const Tracks *tracks = resampling->sorting->tracks;
    Table *table = &resampling->table;
    if (table->count == MAX_TABLE_ROWS)
        return problem_set(resampling->sorting->problem,
                           "%s: on common frames there are more positions than the limit of %d; "
                           "keep a shorter time",
                           tracks->name, MAX_TABLE_ROWS);
    bool done = table_add_row(table, tracks->table.lines[a]);
    for (Role role = 0; done && role < ROLE_COUNT; role++) {
        if (tracks->table.columns[role])
            done = table_set(table, role, table->count - 1,
                             role == ROLE_TIME ? time : value_between(tracks, role, a, b, share));
    }
    return done || sorting_lack_memory(resampling->sorting);
}

/* Halfway between two, it is the earlier. */
static double nearest_frame(const Resampling *resampling, uint32_t row) {
    const Sorting *sorting = resampling->sorting;
    return ceil((time_of(sorting, row) - sorting->keys[0]) / resampling->step - 0.500001);
}

/* Rows of one animal with no gap between them. At either end it goes on for up to half a step. */
static bool resample_stretch(Resampling *resampling, const uint32_t *rows, uint32_t count) {
    const Sorting *sorting = resampling->sorting;
    const uint32_t before = resampling->table.count;
    const double first = nearest_frame(resampling, rows[0]), start = sorting->keys[0];
    const double frames =
        fmin(nearest_frame(resampling, rows[count - 1]) - first, (LONGEST_GAP_FRAMES + 1) * count);
    for (uint32_t frame = 0, at = 0; count > 1 && frame <= frames; frame++) {
        const double time = start + (first + frame) * resampling->step;
        while (at + 2 < count && time_of(sorting, rows[at + 1]) <= time) at++;
        const double from = time_of(sorting, rows[at]), to = time_of(sorting, rows[at + 1]);
        const double share = (time - from) / (to - from);
        if (fabs(share - 0.5) < 1.001 && !add_row(resampling, time, rows[at], rows[at + 1], share))
            return false;
    }
    return resampling->table.count > before ||
           add_row(resampling, start + first * resampling->step, rows[0], rows[0], 0);
}

static bool resample_animal(Resampling *resampling, const uint32_t *rows, uint32_t count) {
    const Sorting *sorting = resampling->sorting;
    Sample steps;
    steps.count = 0;
    for (uint32_t i = 1; i < count; i += 1 + count / SAMPLES)
        sample_add(&steps, time_of(sorting, rows[i]) - time_of(sorting, rows[i - 1]));
    const double usual = fmax(sample_quantile(&steps, 0.5, 0), resampling->step);
    const double longest = fmin(LONGEST_GAP_STEPS * usual, LONGEST_GAP_FRAMES * resampling->step);
    for (uint32_t first = 0, end = 1; first < count; end++) {
        if (end < count && time_of(sorting, rows[end]) - time_of(sorting, rows[end - 1]) <= longest)
            continue;
        if (!resample_stretch(resampling, rows + first, end - first)) return false;
        first = end;
    }
    return true;
}

/* A stable counting sort. Afterwards `ends` says where each animal's rows end. */
static void list_by_animal(const Sorting *sorting, uint32_t *rows, uint32_t *ends) {
    const Tracks *tracks = sorting->tracks;
    const uint32_t seen = tracks_seen_count(tracks);
    for (uint32_t i = 0; i < seen; i++) ends[sorting->animals[tracks->rows[i]] + 1]++;
    for (uint32_t i = 1; i < tracks->animal_count; i++) ends[i] += ends[i - 1];
    for (uint32_t i = 0; i < seen; i++)
        rows[ends[sorting->animals[tracks->rows[i]]]++] = tracks->rows[i];
}

bool resample(Sorting *sorting, double step) {
    Tracks *tracks = sorting->tracks;
    Resampling resampling = {sorting, step, {.count = 0}};
    uint32_t *rows = calloc(tracks_seen_count(tracks), sizeof *rows);
    uint32_t *ends = calloc((size_t)tracks->animal_count + 1, sizeof *ends);
    bool done = (rows && ends) || sorting_lack_memory(sorting);
    if (done) list_by_animal(sorting, rows, ends);
    for (uint32_t animal = 0, first = 0; done && animal < tracks->animal_count; animal++) {
        done = resample_animal(&resampling, rows + first, ends[animal] - first);
        first = ends[animal];
    }
    free(rows);
    free(ends);
    if (done) table_swap_rows(sorting->table, &resampling.table);
    table_free(&resampling.table);
    sorting->is_resampled = true;
    problem_add(&tracks->notice, "; ",
                "the animals have clocks of their own, so their positions are interpolated at "
                "common frames %s s apart",
                float_text((float)step).text);
    return done;
}
