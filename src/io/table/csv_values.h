/* A row of text as rows of the table: one for each animal in it. */
#ifndef BOIDS_IO_TABLE_CSV_VALUES_H
#define BOIDS_IO_TABLE_CSV_VALUES_H

#include "io/table/csv_layout.h"
#include "io/table/csv_times.h"
#include "io/table/csv_unused.h"
#include "io/table/poses.h"
#include "io/text/text_reader.h"

/* What the table has shown of one decimal mark. */
typedef struct MarkEvidence {
    bool used;           /* by a number that has only one reading */
    uint32_t doubt_line; /* of the first that has two, such as 1,500; or 0 */
    Excerpt doubt;
} MarkEvidence;

/* The cells of a column that could not be read, and were taken as empty. */
typedef struct BadCells {
    uint32_t count, lines;
    uint32_t first_line, last_line;
    Excerpt first;
    const char *wanted; /* what they should have been */
} BadCells;

/* Give it the first four, and leave the rest zero. */
typedef struct CsvValues {
    TextReader *reader;
    const TableRequest *request;
    const CsvLayout *layout;
    Table *table;

    uint32_t roles; /* a bit for each that the layout has */
    MarkEvidence point, comma;
    bool ids_count_on; /* some id is such as 999 or 1.001, so 1.000 may be a thousand */
    Names species_names;
    bool species_are_numbers;
    CsvTimes times;
    BadCells bad[ROLE_COUNT];
    bool is_spoiled[ROLE_COUNT]; /* a column that was only guessed at, and has proved to be none */
    UnusedSet numeric_unused;
    Poses poses;
    Buffer parts;           /* of Part: those of the latest animal */
    uint32_t unsure_count;  /* points with a low confidence, whether or not they were taken */
    uint32_t partial_count; /* positions that lack some of their body parts */
    uint32_t reported;      /* rows of the table, at the latest report of progress */
    uint32_t row_count;     /* of the text; a wide one makes many of the table's */
} CsvValues;

/* These two fail the reader when they return false. */
bool csv_values_add_row(CsvValues *values, const CsvRow *row);
bool csv_values_finish(CsvValues *values);

void csv_values_free(CsvValues *values);

#endif
