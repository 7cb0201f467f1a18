/* The work of turning a table's rows into frames and animals, which frames.c directs. A step that
 * returns false has filled the problem. */
#ifndef BOIDS_IO_TRACKS_SORTING_H
#define BOIDS_IO_TRACKS_SORTING_H

#include "io/tracks/tracks.h"

#define NO_FRAME UINT32_MAX

typedef struct Sorting {
    Tracks *tracks;
    Table *table;
    const TableRequest *request;
    Problem *problem;
    Role key;             /* that tells the frames apart; ROLE_COUNT if there is just one */
    uint32_t *frames;     /* of each row */
    double *keys;         /* of each frame */
    uint32_t *animals;    /* of each row that was seen, from 0 */
    double first_word_id; /* that make_ids_whole() has given */
    bool is_geographic, is_resampled;
} Sorting;

static inline bool sorting_lack_memory(const Sorting *sorting) {
    problem_set(sorting->problem, "%s: there is not enough memory for this many rows",
                sorting->tracks->name);
    return false;
}

/* geography.c */

/* If x and y are longitude and latitude, it makes them meters east and north. */
bool project_geography(Sorting *sorting);

/* animals.c, in this order */

/* With no ids, a row's place within its frame will do if every frame has as many. */
bool match_rows_by_order(Sorting *sorting);
/* Words, and rows with no id, get the numbers after the highest id. */
bool make_ids_whole(Sorting *sorting);
bool number_animals(Sorting *sorting);

/* resample.c */

/* The seconds between common frames if the animals have clocks of their own, and otherwise 0. */
bool find_common_step(Sorting *sorting, double *step);
/* Gives the table new rows, whose frames and animals are then to be numbered again. */
bool resample(Sorting *sorting, double step);

/* times.c */

bool find_times(Sorting *sorting);

/* smoothing.c */

/* Replaces positions and velocities. It takes two frames or more. */
bool smooth_tracks(Sorting *sorting);

#endif
