/* Columns whose titles give them other units of length or speed than x has. */
#ifndef BOIDS_IO_TABLE_UNITS_H
#define BOIDS_IO_TABLE_UNITS_H

#include "io/table/table.h"

/* Converts them to x's unit of length and to seconds, and says so. Beside a longitude, that unit is
 * the meter. The table has its titles. */
void units_convert(Table *table);

#endif
