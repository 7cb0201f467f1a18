/* The title of a column that holds one coordinate of one point, among several in a row: x3,
 * fish1_depth, X_Arena0_Ind2, nose.x. The words beside the coordinate's are the point's label. */
#ifndef BOIDS_IO_TABLE_COORDINATES_H
#define BOIDS_IO_TABLE_COORDINATES_H

#include "io/table/roles.h"

/* The word that the user has chosen for each of x to vz: NULL for the usual ones, and empty for
 * none. */
typedef struct AxisWords {
    Span words[COLUMN_vz + 1];
} AxisWords;

/* Words are known by their hashes, which ignore case and are 0 for no word. */
typedef struct Label {
    uint64_t words;   /* all of them */
    uint64_t numbers; /* those that are numbers */
    uint64_t to_last_number;
    uint64_t first_word;
    uint32_t number; /* its only number, or else NO_NUMBER */
    bool has_part;   /* it names a part of the body */
    bool starts_with_part;
    bool is_whole_animal; /* it is no more than 3, fish3 or Arena0_Ind2 */
} Label;

#define NO_NUMBER UINT32_MAX

typedef struct Coordinate {
    Role role; /* x to vz; or the frame or the time, which a point may have of its own */
    Label label;
} Coordinate;

/* False for any other title, such as x_error or acc_x. */
bool coordinate_of(Span title, const AxisWords *chosen, Coordinate *coordinate);

bool names_body_part(Span text);

/* Mixes a word into a hash. */
uint64_t label_hash(uint64_t hash, Span word);

#endif
