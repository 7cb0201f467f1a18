/* One cell as a number, and what the whole table shows of its decimal marks and its bad cells.
 * These fail the reader when they return false. */
#ifndef BOIDS_IO_TABLE_CSV_FIELDS_H
#define BOIDS_IO_TABLE_CSV_FIELDS_H

#include "io/table/csv_values.h"

static inline bool csv_lack_memory(CsvValues *values) {
    return text_reader_fail(values->reader, "there is not enough memory for this many rows");
}

/* These two fill the table's latest row. */
static inline bool csv_store(CsvValues *values, Role role, double value) {
    return table_set(values->table, role, values->table->count - 1, value) ||
           csv_lack_memory(values);
}

bool csv_read_field(CsvValues *values, Role role, Span cell);

/* After the last row. */
bool csv_settle_fields(CsvValues *values);

#endif
