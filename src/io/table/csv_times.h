/* A table's column of times as seconds, whether it has numbers, clock times or dates. */
#ifndef BOIDS_IO_TABLE_CSV_TIMES_H
#define BOIDS_IO_TABLE_CSV_TIMES_H

#include "io/table/dates.h"
#include "io/table/table.h"
#include "io/table/timing.h"

typedef enum TimeKind { TIMES_UNSEEN, TIMES_NUMBERS, TIMES_CLOCK } TimeKind;

/* What the table has shown of its times. Zeroed, nothing yet. */
typedef struct CsvTimes {
    Timing timing;  /* from the lines above the rows */
    Title unit_row; /* the time's cell in a row of units; only its name and unit are valid */
    TimeKind kind;  /* of the first good cell, which the rest must share */
    bool may_swap, lacks_field, lacks_hours; /* as DateTime has them, of any cell */
    uint32_t zone;                           /* the latest that was named */
    bool changes_zone;
} CsvTimes;

/* Takes the time's cell in a row of labels, which may be its unit. */
void csv_times_take_label(CsvTimes *times, Span cell);

/* Turns the times and dates into seconds, once the table has its titles, and says how. False when
 * memory runs out. */
bool csv_times_finish(const CsvTimes *times, Table *table);

#endif
