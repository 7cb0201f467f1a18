/* Columns that look like positions and are not read, of which the user is told. */
#ifndef BOIDS_IO_TABLE_CSV_UNUSED_H
#define BOIDS_IO_TABLE_CSV_UNUSED_H

#include "io/table/csv_layout.h"

/* A bit for each of a layout's unused columns. */
typedef uint32_t UnusedSet;

/* Lists them in the layout, leaving out any axis that the request has settled. False when memory
 * runs out. */
bool csv_list_unused(CsvLayout *layout, const Span *titles, const TableRequest *request);

/* Adds those that have a number in the row, which is counted from 1. */
void csv_look_at_unused(const CsvLayout *layout, const CsvRow *row, uint32_t number,
                        UnusedSet *numeric);

void csv_warn_of_unused(const CsvLayout *layout, UnusedSet numeric, Problem *warning);

#endif
