/* Copies of the lines above a table's rows, since a header may take more than one. The calls return
 * false when memory runs out. */
#ifndef BOIDS_IO_TABLE_PREAMBLE_H
#define BOIDS_IO_TABLE_PREAMBLE_H

#include "io/table/csv_layout.h"

/* Zeroed, it is empty. */
typedef struct Preamble {
    LinesAbove above;
    Span comment_header;

    char *above_copies[MOST_LINES_ABOVE], *comment_copy;
    char *quotation; /* the lines since one that left a quote open */
    size_t quotation_length;
} Preamble;

/* Makes a line that is not blank the nearest above. */
bool preamble_keep(Preamble *preamble, Span line);
bool preamble_keep_comment_header(Preamble *preamble, Span line);

/* If the line closes a quote that an earlier one opened, `joined` becomes all the lines from that
 * one on, with spaces between, until the next call. */
bool preamble_join(Preamble *preamble, Span line, Span *joined);

void preamble_free(Preamble *preamble);

#endif
