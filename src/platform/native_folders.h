/* What folders.c needs from each system. */
#ifndef BOIDS_PLATFORM_NATIVE_FOLDERS_H
#define BOIDS_PLATFORM_NATIVE_FOLDERS_H

#include "platform/folders.h"

/* Makes a folder within one that exists. */
bool folder_make_one(const char *path);

#endif
