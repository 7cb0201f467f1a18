/* File names as text. */
#ifndef BOIDS_IO_PATH_H
#define BOIDS_IO_PATH_H

#include "platform/folders.h"

/* Whether this is "-", which stands for standard input or output. */
bool path_is_standard(const char *path);

bool path_is_absolute(const char *path);

/* The part after the last folder. */
const char *path_name(const char *path);

/* As a message names it: a browser shows no folders. */
const char *path_for_user(const char *path);

/* Ignores letter case. `ending` includes its dot. */
bool path_has_ending(const char *path, const char *ending);

/* False when the result does not fit. */
bool path_join(const char *folder, const char *name, char path[PATH_SIZE]);

/* The folder that a path lies in, which is all of one that ends in a separator: absolute, and
 * without links or dots. On failure errno says why. */
bool path_folder(const char *path, char folder[PATH_SIZE]);

/* A path in `folder` that no file has yet: of the stem, or else of the stem, the separator and a
 * number from 2 up. False when it does not fit. */
bool path_unused(const char *folder, const char *stem, char separator, const char *ending,
                 char path[PATH_SIZE]);

/* The same from the local time, such as
 * FOLDER/boids-2031-05-17-142530.ini. False when it does not fit. */
bool path_dated(const char *folder, const char *ending, char path[PATH_SIZE]);

#endif
