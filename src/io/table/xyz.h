/* XYZ, as simulators write it for OVITO and VMD. Each frame is a block: a line with the count, a
 * line of comment, and a row for each particle. */
#ifndef BOIDS_IO_TABLE_XYZ_H
#define BOIDS_IO_TABLE_XYZ_H

#include "io/table/table.h"
#include "io/text/text_reader.h"

/* Whether the text starts so. It takes no line. */
bool xyz_is_next(const TextReader *reader);

/* As csv_read(). */
bool xyz_read(TextReader *reader, const TableRequest *request, Table *table);

#endif
