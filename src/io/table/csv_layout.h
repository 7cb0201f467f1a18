/* Where a table of boids keeps what, as its header tells. */
#ifndef BOIDS_IO_TABLE_CSV_LAYOUT_H
#define BOIDS_IO_TABLE_CSV_LAYOUT_H

#include "base/span.h"
#include "sim/view.h"

#include <stdint.h>

#define NO_COLUMN SIZE_MAX

typedef struct CsvLayout {
    char delimiter;
    uint32_t extras; /* of the world; a column that it lacks is as any unknown one */
    bool names_z;
    size_t columns[COLUMN_COUNT]; /* from 0, or NO_COLUMN */
    size_t last_known, column_count;
    const char *repeated; /* the name of a field that has two columns, or NULL */
} CsvLayout;

/* Whether the line is a header: one that, with some delimiter, has columns named x and y. */
bool csv_layout_from_header(Span line, uint32_t extras, CsvLayout *layout);

typedef struct CsvRow {
    Span cells[COLUMN_COUNT]; /* empty where the row or the layout has none */
    size_t cell_count;
    Span surplus;  /* the first text beyond the header's columns */
    bool is_blank; /* or a comment */
    bool unclosed; /* it goes on in the next line */
} CsvRow;

CsvRow csv_layout_split(const CsvLayout *layout, Span line);

#endif
