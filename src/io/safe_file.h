/* Writes a file so that it is whole or untouched: beside the target, flushed, then renamed.
 * A device, a pipe and "-" (standard output) are written directly. */
#ifndef BOIDS_IO_SAFE_FILE_H
#define BOIDS_IO_SAFE_FILE_H

#include "sim/problem.h"

#include <stdbool.h>

/* Returns false, with `problem` filled, for a failure of its own. It need not check its writes:
 * the stream remembers a failed one. */
typedef bool FileFiller(FILE *stream, const void *content, Problem *problem);

bool safe_file_write(const char *path, FileFiller *fill, const void *content, Problem *problem);

/* Whether the path could be written now. It changes nothing there. */
bool safe_file_check(const char *path, Problem *problem);

#endif
