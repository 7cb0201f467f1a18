/* From a table's rows to frames and animals. */
#include "base/key_map.h"
#include "io/tracks/sorting.h"
#include "io/tracks/space.h"
#include "io/tracks/velocities.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

Tracks *tracks_hold(Tracks *tracks) {
    if (tracks) tracks->holders++;
    return tracks;
}

void tracks_release(Tracks *tracks) {
    if (!tracks || --tracks->holders > 0) return;
    table_free(&tracks->table);
    free(tracks->rows);
    free(tracks->starts);
    free(tracks->times);
    free(tracks->lone_ids);
    free(tracks->lone_starts);
    free(tracks);
}

static uint64_t key_of(double value) {
    uint64_t bits = 0;
    memcpy(&bits, &(double){value + 0.0}, sizeof bits);
    return bits;
}

static bool was_seen(const Table *table, uint32_t row) {
    const bool needs_z =
        table->columns[COLUMN_z] && (table->columns[ROLE_FRAME] || table->columns[ROLE_TIME]);
    return !isnan(table_value(table, COLUMN_x, row) + table_value(table, COLUMN_y, row) +
                  (needs_z ? table->columns[COLUMN_z][row] : 0));
}

/* Which columns mean what they seem to */

/* Without memory it says that they do, and a later step fails. */
static bool has_repeats(const Table *table, Role role) {
    KeyMap seen = {0};
    bool repeats = false;
    for (uint32_t i = 0, count = 0, number = 0;
         table->columns[role] && i < table->count && !repeats; i++) {
        if (isnan(table->columns[role][i])) continue;
        repeats =
            !key_map_number(&seen, key_of(table->columns[role][i]), &number) || number < count++;
    }
    free(seen.slots);
    return repeats;
}

/* TrackMate's ID numbers the spots, and it is TRACK_ID that follows a cell. */
static void choose_ids(Table *table) {
    if (has_repeats(table, ROLE_TRACK) && !has_repeats(table, COLUMN_id)) {
        table_drop_column(table, COLUMN_id);
        table->columns[COLUMN_id] = table->columns[ROLE_TRACK];
        table->titles[COLUMN_id] = table->titles[ROLE_TRACK];
        table->id_names = table->track_names;
        table->columns[ROLE_TRACK] = NULL;
        table->track_names = (Names){0};
    }
    table_drop_column(table, ROLE_TRACK);
}

/* A time at which each boid was measured, or the length of its step, makes no frames. */
static bool makes_frames(const Sorting *sorting, Role role) {
    const Table *table = sorting->table;
    const double *keys = table->columns[role];
    if (!keys || table->has_frames || table->is_own || sorting->request->columns[role].start)
        return keys != NULL;
    bool is_whole = true, rises = true;
    for (uint32_t i = 0; i < table->count; i++) {
        is_whole = is_whole && !(keys[i] > floor(keys[i]));
        rises = rises && (i == 0 || !(keys[i] <= keys[i - 1]));
    }
    if (role == ROLE_FRAME && is_whole) return true;
    return table->columns[COLUMN_id] ? has_repeats(table, COLUMN_id)
                                     : rises || has_repeats(table, role);
}

/* As our own log is, unless it has since been sorted by id: each frame's rows lie together, so ids
 * change within a tick or there is only one. */
static bool is_in_whole_frames(const Table *table) {
    const double *ticks = table->columns[ROLE_FRAME], *ids = table->columns[COLUMN_id];
    bool has_two_ids = false;
    for (uint32_t i = 1; ids && i < table->count; i++) {
        if (ticks[i] == ticks[i - 1]) return true;
        has_two_ids |= ids[i] != ids[0];
    }
    return !has_two_ids;
}

/* After a rewind or a restart, our own log has newer rows for the same ticks. */
static void drop_older_futures(Table *table) {
    double *ticks = table->columns[ROLE_FRAME], next = (double)NAN, earliest = HUGE_VAL;
    bool is_kept = true;
    for (uint32_t i = table->count; ticks && i-- > 0;) {
        if (ticks[i] != next) is_kept = ticks[i] < earliest;
        next = ticks[i];
        earliest = fmin(earliest, next);
        if (!is_kept) ticks[i] = (double)NAN;
    }
}

/* Frames */

typedef struct Key {
    double value;
    uint32_t number;
} Key;

static int compare_keys(const void *a, const void *b) {
    return (((const Key *)a)->value > ((const Key *)b)->value) -
           (((const Key *)a)->value < ((const Key *)b)->value);
}

/* Renumbers the frames from the order that they were met in to that of their keys. */
static bool put_frames_in_order(Sorting *sorting, const KeyMap *met) {
    Key *keys = calloc(met->count + 1, sizeof *keys);
    uint32_t *places = calloc(met->count + 1, sizeof *places);
    const bool has_room =
        keys && places && (sorting->keys = calloc(met->count + 1, sizeof(double))) != NULL;
    bool is_sorted = true;
    for (uint32_t i = 0; has_room && i < met->capacity; i++) {
        if (met->slots[i].number == 0) continue;
        Key *key = &keys[met->slots[i].number - 1];
        memcpy(&key->value, &met->slots[i].key, sizeof key->value);
        key->number = met->slots[i].number - 1;
    }
    for (uint32_t i = 1; has_room && i < met->count; i++)
        is_sorted = is_sorted && keys[i - 1].value < keys[i].value;
    if (!is_sorted) qsort(keys, met->count, sizeof *keys, compare_keys);
    for (uint32_t i = 0; has_room && i < met->count; i++) {
        places[keys[i].number] = i;
        sorting->keys[i] = keys[i].value;
    }
    for (uint32_t i = 0; !is_sorted && i < sorting->table->count; i++) {
        if (sorting->frames[i] != NO_FRAME) sorting->frames[i] = places[sorting->frames[i]];
    }
    free(keys);
    free(places);
    return has_room;
}

static bool number_frames(Sorting *sorting) {
    const Table *table = sorting->table;
    const double *keys = sorting->key < ROLE_COUNT ? table->columns[sorting->key] : NULL;
    KeyMap met = {0};
    bool done = (sorting->frames = calloc(table->count + 1, sizeof *sorting->frames)) != NULL;
    for (uint32_t i = 0; done && keys && i < table->count; i++) {
        sorting->frames[i] = i > 0 && keys[i] == keys[i - 1] ? sorting->frames[i - 1] : NO_FRAME;
        if (sorting->frames[i] == NO_FRAME && !isnan(keys[i]))
            done = key_map_number(&met, key_of(keys[i]), &sorting->frames[i]);
    }
    done = done && put_frames_in_order(sorting, &met);
    sorting->tracks->frame_count = met.count > 0 ? met.count : 1;
    free(met.slots);
    return done || sorting_lack_memory(sorting);
}

static bool is_listed(const Sorting *sorting, uint32_t row) {
    return sorting->frames[row] != NO_FRAME && was_seen(sorting->table, row);
}

/* A stable counting sort. */
static bool list_rows(Sorting *sorting) {
    Tracks *tracks = sorting->tracks;
    const Table *table = sorting->table;
    tracks->rows = calloc(table->count + 1, sizeof *tracks->rows);
    uint32_t *starts = tracks->starts = calloc(tracks->frame_count + 2, sizeof *starts);
    if (!tracks->rows || !starts) return sorting_lack_memory(sorting);
    for (uint32_t i = 0; i < table->count; i++) {
        if (is_listed(sorting, i) && ++starts[sorting->frames[i] + 2] > MAX_BOIDS)
            return problem_set(sorting->problem,
                               "%s:%" PRIu32
                               ": there are more rows in one frame than the limit of %d",
                               tracks->name, table->lines[i], MAX_BOIDS);
    }
    for (uint32_t i = 2; i < tracks->frame_count + 2; i++) starts[i] += starts[i - 1];
    for (uint32_t i = 0; i < table->count; i++) {
        if (is_listed(sorting, i)) tracks->rows[starts[sorting->frames[i] + 1]++] = i;
    }
    return true;
}

/* The whole */

static void write_notice(Tracks *tracks) {
    const Table *table = &tracks->table;
    Problem notice = {""};
    for (Role role = 0; role < ROLE_COUNT; role++) {
        if (table->titles[role].text[0])
            problem_add(&notice, ", ", "%s\"%s\" for %s", notice.text[0] ? "" : "took ",
                        table->titles[role].text, role_name(role));
    }
    if (table->notice.text[0]) problem_add(&notice, "; ", "%s", table->notice.text);
    if (tracks->notice.text[0]) problem_add(&notice, "; ", "%s", tracks->notice.text);
    tracks->notice = table->is_own ? (Problem){""} : notice;
}

static void choose_key(Sorting *sorting) {
    Table *table = sorting->table;
    choose_ids(table);
    sorting->key = makes_frames(sorting, ROLE_FRAME)  ? ROLE_FRAME
                   : makes_frames(sorting, ROLE_TIME) ? ROLE_TIME
                                                      : ROLE_COUNT;
    if (sorting->key != ROLE_FRAME) table_drop_column(table, ROLE_FRAME);
    if (sorting->key == ROLE_COUNT) table_drop_column(table, ROLE_TIME);
    if (sorting->key == ROLE_FRAME && table->is_own && is_in_whole_frames(table))
        drop_older_futures(table);
    /* Such a column as "animal" may tell the kind, and not which one. */
    if (sorting->key == ROLE_COUNT && !table->needs_ids && !table->warning.text[0] &&
        has_repeats(table, COLUMN_id)) {
        problem_add(&sorting->tracks->warning, "; ",
                    "the column \"%s\" repeats, so it is no id in one frame; if these are tracks, "
                    "say --columns frame=NAME",
                    table->titles[COLUMN_id].text);
        table_drop_column(table, COLUMN_id);
    }
}

/* Rows of our own log that a rewind has replaced are no loss. */
static void warn_of_lost_rows(const Sorting *sorting) {
    const Table *table = sorting->table;
    if (tracks_seen_count(sorting->tracks) == table->count) return;
    uint32_t counts[2] = {0, 0}, first_rows[2] = {0, 0};
    for (uint32_t i = 0; i < table->count; i++) {
        const bool lacks_z = !was_seen(table, i);
        if (isnan(table_value(table, COLUMN_x, i) + table_value(table, COLUMN_y, i)) ||
            is_listed(sorting, i) || (!lacks_z && table->is_own && !table->warning.text[0]))
            continue;
        if (counts[lacks_z]++ == 0) first_rows[lacks_z] = i;
    }
    for (size_t lacks_z = 0; lacks_z < 2; lacks_z++) {
        const uint32_t count = counts[lacks_z],
                       line = count ? table->lines[first_rows[lacks_z]] : 0;
        Problem *warning = &sorting->tracks->warning;
        if (count > 0)
            problem_add(warning, "; ", "%" PRIu32 " position%s left out for lack of a %s", count,
                        count > 1 ? "s are" : " is", role_name(lacks_z ? COLUMN_z : sorting->key));
        if (count > 0 && lacks_z) problem_add(warning, " ", "(--columns z= does without z)");
        if (line > 0)
            problem_add(warning, ", ", "%son line %" PRIu32, count > 1 ? "the first " : "", line);
    }
}

static void forget_numbers(Sorting *sorting) {
    free(sorting->frames);
    free(sorting->keys);
    free(sorting->animals);
    sorting->frames = sorting->animals = NULL;
    sorting->keys = NULL;
}

static bool put_on_common_frames(Sorting *sorting) {
    Tracks *tracks = sorting->tracks;
    double step = 0;
    if (!find_common_step(sorting, &step)) return false;
    if (step == 0) return true;
    if (!resample(sorting, step)) return false;
    forget_numbers(sorting);
    free(tracks->rows);
    free(tracks->starts);
    tracks->rows = tracks->starts = NULL;
    return number_frames(sorting) && list_rows(sorting) && number_animals(sorting);
}

/* Smoothing replaces the velocities. The plain steps are still taken, for what they warn of. */
static bool find_motion(Sorting *sorting) {
    Tracks *tracks = sorting->tracks;
    const bool is_asked = sorting->request->smoothing > 0;
    tracks->is_smoothed = is_asked && tracks->frame_count > 1;
    if (is_asked && !tracks->is_smoothed)
        problem_add(&tracks->warning, "; ", "there is only one frame, so nothing is smoothed");
    for (Role role = COLUMN_vx; tracks->is_smoothed && role <= COLUMN_vz; role++)
        table_drop_column(sorting->table, role);
    if (!velocities_from_positions(tracks, sorting->animals)) return sorting_lack_memory(sorting);
    return !tracks->is_smoothed || smooth_tracks(sorting);
}

static bool sort(Sorting *sorting) {
    Tracks *tracks = sorting->tracks;
    choose_key(sorting);
    if (!project_geography(sorting) || !number_frames(sorting) || !list_rows(sorting) ||
        (!sorting->table->columns[COLUMN_id] && !match_rows_by_order(sorting)))
        return false;
    warn_of_lost_rows(sorting);
    if (!velocities_from_headings(tracks, sorting->request->angles))
        return sorting_lack_memory(sorting);
    if (!make_ids_whole(sorting) || !number_animals(sorting)) return false;
    space_find_world(tracks, sorting->request);
    if (!put_on_common_frames(sorting) || !find_times(sorting)) return false;
    if (!find_motion(sorting)) return false;
    if (sorting->request->flips_y || sorting->is_geographic) space_flip_y(tracks, sorting->request);
    write_notice(tracks);
    names_free(&sorting->table->id_names);
    table_drop_column(sorting->table, ROLE_FRAME);
    table_drop_column(sorting->table, ROLE_TIME);
    for (Role role = ROLE_DRIFT; role < ROLE_DRIFT + 3; role++)
        table_drop_column(sorting->table, role);
    return true;
}

Tracks *tracks_from_table(const char *name, Table *table, const TableRequest *request,
                          Problem *problem) {
    Tracks *tracks = calloc(1, sizeof *tracks);
    if (!tracks) {
        table_free(table);
        problem_set(problem, "%s: there is not enough memory to read this", name);
        return NULL;
    }
    *tracks =
        (Tracks){.holders = 1, .table = *table, .warning = table->warning, .scale = 1, .pace = 1};
    *table = (Table){0};
    span_copy(span_of(name), tracks->name, sizeof tracks->name);
    Sorting sorting = {tracks, &tracks->table, request, problem, .key = ROLE_COUNT};
    const bool done = sort(&sorting);
    forget_numbers(&sorting);
    if (!done) tracks_release(tracks);
    return done ? tracks : NULL;
}
