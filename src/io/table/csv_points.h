/* Tables with several points in a row: an animal each, or the parts of an animal's body. */
#ifndef BOIDS_IO_TABLE_CSV_POINTS_H
#define BOIDS_IO_TABLE_CSV_POINTS_H

#include "io/table/csv_layout.h"

/* A header's titles, and what else bears on them. */
typedef struct Header {
    const Span *titles;
    uint32_t count;
    const LinesAbove *above;
    const TableRequest *request;
    bool has_ids; /* a column says which animal each row is of */
    bool repeats; /* it has the title of x again, as x or as x.1 */
} Header;

/* Fills the layout's points, in order of animal, and its count of animals. False, with none, if the
 * titles make no points or memory runs out. The layout has its delimiter and its chosen columns. */
bool csv_find_points(CsvLayout *layout, const Header *header);

#endif
