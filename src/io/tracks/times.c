/* The time of each frame. */
#include "base/number.h"
#include "io/tracks/sorting.h"

#include <stdlib.h>

static bool take_times_from_column(Sorting *sorting) {
    const Table *table = sorting->table;
    double *times = sorting->tracks->times;
    if (!table->columns[ROLE_TIME] ||
        (sorting->request->frame_rate > 0 && sorting->key == ROLE_FRAME))
        return false;
    for (uint32_t i = 0; i < sorting->tracks->frame_count; i++) times[i] = (double)NAN;
    for (uint32_t i = table->count; i-- > 0;) {
        if (sorting->frames[i] != NO_FRAME && !isnan(table->columns[ROLE_TIME][i]))
            times[sorting->frames[i]] = table->columns[ROLE_TIME][i];
    }
    for (uint32_t i = 0; i < sorting->tracks->frame_count; i++) {
        if (!isnan(times[i]) && (i == 0 || times[i] > times[i - 1])) continue;
        problem_add(&sorting->tracks->warning, "; ",
                    "the column \"%s\" was left out, as it does not rise from frame to frame",
                    table->titles[ROLE_TIME].text);
        return false;
    }
    return true;
}

bool find_times(Sorting *sorting) {
    Tracks *tracks = sorting->tracks;
    tracks->times = calloc(tracks->frame_count, sizeof *tracks->times);
    if (!tracks->times) return sorting_lack_memory(sorting);
    if (take_times_from_column(sorting)) return true;
    table_drop_column(sorting->table, ROLE_TIME);
    const float rate =
        sorting->request->frame_rate > 0 ? sorting->request->frame_rate : USUAL_FRAME_RATE;
    for (uint32_t i = 0; i < tracks->frame_count; i++)
        tracks->times[i] = sorting->keys[i] / (double)rate;
    if (tracks->frame_count > 1)
        problem_add(&tracks->notice, "; ", "%s frames a second%s", float_text(rate).text,
                    sorting->request->frame_rate > 0 ? "" : " (--frame-rate changes that)");
    return true;
}
