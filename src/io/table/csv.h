/* Tables as text. */
#ifndef BOIDS_IO_TABLE_CSV_H
#define BOIDS_IO_TABLE_CSV_H

#include "base/problem.h"
#include "io/table/table.h"
#include "io/text/text_reader.h"
#include "sim/view.h"

/* Fills an empty table, which is the caller's to free either way. On failure it fails the reader.
 */
bool csv_read(TextReader *reader, const TableRequest *request, Table *table);

/* id,x,y,vx,vy,species. "-" is standard output. */
bool csv_write_file(const char *path, const FlockView *boids, Problem *problem);

#endif
