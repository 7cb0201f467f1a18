/* A line of a table, cell by cell. */
#ifndef BOIDS_IO_CSV_CELLS_H
#define BOIDS_IO_CSV_CELLS_H

#include "io/span.h"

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

#endif
