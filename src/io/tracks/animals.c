/* Which rows are of the same animal. */
#include "base/key_map.h"
#include "io/tracks/sorting.h"

#include <inttypes.h>
#include <stdlib.h>

bool match_rows_by_order(Sorting *sorting) {
    Tracks *tracks = sorting->tracks;
    Table *table = sorting->table;
    uint32_t *counts = calloc(tracks->frame_count, sizeof *counts);
    bool done = counts != NULL, is_even = true;
    for (uint32_t i = 0; done && i < table->count; i++) {
        if (sorting->frames[i] != NO_FRAME)
            done = table_set(table, COLUMN_id, i, counts[sorting->frames[i]]++);
    }
    for (uint32_t i = 1; done && i < tracks->frame_count; i++)
        is_even = is_even && counts[i] == counts[0];
    free(counts);
    if (!is_even) {
        table_drop_column(table, COLUMN_id);
        problem_add(&tracks->warning, "; ",
                    "there are no ids and the frames differ in length, so no animal can be "
                    "followed; link them first, or say --columns id=NAME");
    } else if (tracks->frame_count > 1) {
        problem_add(&tracks->notice, "; ",
                    "with no ids, the rows of each frame are taken to be in the same order");
        tracks->is_matched_by_order = true;
    }
    return done || sorting_lack_memory(sorting);
}

bool make_ids_whole(Sorting *sorting) {
    Tracks *tracks = sorting->tracks;
    Table *table = sorting->table;
    const uint32_t seen = tracks_seen_count(tracks);
    double end = 0, words = 0, untracked = 0;
    for (uint32_t i = 0; i < seen; i++) {
        const double id = table_value(table, COLUMN_id, tracks->rows[i]);
        end = id + 1 > end ? id + 1 : end;
        words = -id > words ? -id : words;
    }
    for (uint32_t i = 0; i < seen; i++) {
        double id = table_value(table, COLUMN_id, tracks->rows[i]);
        if (id >= 0) continue;
        id = end + (id < 0 ? -id - 1 : words + untracked++);
        if (id > UINT32_MAX)
            return problem_set(
                sorting->problem,
                "%s: no ids are left for the rows whose id is a word or missing; use lower ones",
                tracks->name);
        if (!table_set(table, COLUMN_id, tracks->rows[i], id)) return sorting_lack_memory(sorting);
    }
    sorting->first_word_id = end;
    tracks->end_of_ids = (uint64_t)(end + words + untracked);
    return names_warn_of_lookalikes(&table->id_names, &tracks->warning) ||
           sorting_lack_memory(sorting);
}

/* As the file has it. */
static Problem id_in(const Sorting *sorting, uint32_t row) {
    const Table *table = sorting->table;
    const double id = table->columns[COLUMN_id][row], word = id - sorting->first_word_id;
    Problem text;
    if (word >= 0 && word < table->id_names.count) {
        problem_set(&text, "\"%s\"", names_excerpt(&table->id_names, (uint32_t)word).text);
    } else {
        problem_set(&text, "%.0f", id);
    }
    return text;
}

static bool fail_repeat(const Sorting *sorting, uint32_t row, uint32_t earlier) {
    const Table *table = sorting->table;
    const char *doubt = table->warning.text;
    if (table->has_lost_frames && sorting->key == ROLE_COUNT)
        return problem_set(sorting->problem, "%s: %s. Without it the frames cannot be told apart",
                           sorting->tracks->name, doubt);
    return problem_set(
        sorting->problem, "%s:%" PRIu32 ": id %s is on line %" PRIu32 " already%s; %s%s%s",
        sorting->tracks->name, table->lines[row], id_in(sorting, row).text, table->lines[earlier],
        sorting->key < ROLE_COUNT ? ", in the same frame" : "",
        sorting->key < ROLE_COUNT
            ? "keep one row for each animal and frame, or say which columns those are with "
              "--columns id=NAME,frame=NAME. If ids start again in each arena or run, give each of "
              "those a file"
            : "give each boid its own, or if these are tracks, say --columns frame=NAME",
        *doubt ? ". Note that " : "", doubt);
}

bool number_animals(Sorting *sorting) {
    Tracks *tracks = sorting->tracks;
    const uint32_t seen = tracks_seen_count(tracks);
    uint32_t *latest = calloc(seen + 1, sizeof *latest); /* each animal's latest row */
    sorting->animals = calloc(sorting->table->count + 1, sizeof *sorting->animals);
    KeyMap met = {0};
    bool done = (latest && sorting->animals) || sorting_lack_memory(sorting);
    for (uint32_t i = 0; done && i < seen; i++) {
        const uint32_t row = tracks->rows[i], known = met.count;
        uint32_t animal = 0;
        done = key_map_number(&met, (uint64_t)sorting->table->columns[COLUMN_id][row], &animal) ||
               sorting_lack_memory(sorting);
        if (done && animal < known && sorting->frames[latest[animal]] == sorting->frames[row])
            done = fail_repeat(sorting, row, latest[animal]);
        latest[sorting->animals[row] = animal] = row;
    }
    tracks->animal_count = met.count;
    free(met.slots);
    free(latest);
    return done;
}
