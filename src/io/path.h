/* File names as text. */
#ifndef BOIDS_IO_PATH_H
#define BOIDS_IO_PATH_H

#include "platform/folders.h"

/* Whether this is "-", which stands for standard input or output. */
bool path_is_standard(const char *path);

/* The part after the last folder. */
const char *path_name(const char *path);

/* Ignores letter case. `ending` includes its dot. */
bool path_has_ending(const char *path, const char *ending);

/* False when the result does not fit. */
bool path_join(const char *folder, const char *name, char path[PATH_SIZE]);

/* A path in `folder` that no file has yet, from the local time, such as
 * FOLDER/boids-2031-05-17-142530.ini. False when it does not fit. */
bool path_dated(const char *folder, const char *ending, char path[PATH_SIZE]);

#endif
