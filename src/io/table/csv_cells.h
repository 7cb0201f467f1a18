/* A line of a table, cell by cell. */
#ifndef BOIDS_IO_TABLE_CSV_CELLS_H
#define BOIDS_IO_TABLE_CSV_CELLS_H

#include "base/span.h"

typedef struct Cells {
    Span rest;
    char delimiter; /* ' ' stands for any run of spaces */
    bool ended;
    bool unclosed; /* the line ended within quotes */
} Cells;

Cells cells_of(Span line, char delimiter);

/* The next cell, without outer spaces and quotes. With `heed_comments`, a # or ; outside quotes
 * ends the line, unless it is the delimiter. */
bool cells_next(Cells *cells, bool heed_comments, Span *cell);

/* Takes the next number's text out of a cell such as (1.5, 2), [1.5 2] or (np.float64(1.5), ...).
 */
Span cell_take_component(Span *cell);

bool cell_is_number(Span cell);
/* Empty, or one of the words for a value that is lacking, such as NaN and NA. */
bool cell_is_missing(Span cell);

#endif
