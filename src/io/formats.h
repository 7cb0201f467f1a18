/* What the ending of a file's name says about its format. */
#ifndef BOIDS_IO_FORMATS_H
#define BOIDS_IO_FORMATS_H

#include <stdbool.h>

/* Whether the name ends as those of one particular format do, such as .png, .json or .gz. Endings
 * of plain text (.txt, .csv, .ini, .dat) and unknown ones do not. */
bool format_is_named(const char *path);

/* Whether it ends as a table's name does, rather than as a scene's. */
bool format_is_table(const char *path);

#endif
