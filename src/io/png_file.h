#ifndef BOIDS_IO_PNG_FILE_H
#define BOIDS_IO_PNG_FILE_H

#include "io/picture.h"
#include "sim/problem.h"

#include <stdbool.h>

/* Writes an opaque PNG, safely (see safe_file.h). */
bool png_file_write(const char *path, const Picture *picture, Problem *problem);

#endif
