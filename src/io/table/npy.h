/* NumPy's .npy: an array of frames x animals x 2 or 3 floats. */
#ifndef BOIDS_IO_TABLE_NPY_H
#define BOIDS_IO_TABLE_NPY_H

#include "io/table/table.h"

#include <stdio.h>

/* Fills an empty table, which is the caller's to free either way. `problem` gets the cause alone.
 */
bool npy_read(FILE *stream, const TableRequest *request, Table *table, Problem *problem);

/* For 32-bit floats. It is always as long, so it can be written over as frames are added. */
void npy_write_header(FILE *stream, uint64_t frames, uint32_t animals, uint32_t axes);
void npy_write_floats(FILE *stream, const float *values, size_t count);

#endif
