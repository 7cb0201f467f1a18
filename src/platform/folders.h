/* Where the program keeps things. Paths are UTF-8 on every system. */
#ifndef BOIDS_PLATFORM_FOLDERS_H
#define BOIDS_PLATFORM_FOLDERS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

enum { PATH_SIZE = 4096 };

/* The program's folder among the user's data, which may not exist yet: $XDG_DATA_HOME/boids if
 * that is set, else ~/.local/share/boids, ~/Library/Application Support/boids or %APPDATA%/boids.
 * False when the user has no home. */
bool folder_for_user_data(char path[PATH_SIZE]);

/* Makes a folder and any missing ones above it. On failure errno says why. */
bool folder_make(const char *path);

typedef struct FolderEntry {
    const char *name; /* without the folder; valid during the call */
    int64_t modified; /* seconds since 1970 */
    bool is_folder;
} FolderEntry;

typedef void FolderVisitor(void *context, const FolderEntry *entry);

/* Visits each regular file and each folder but . and .., in no particular order. On failure errno
 * says why. */
bool folder_list(const char *path, FolderVisitor *visit, void *context);

static inline bool folder_is_dots(const char *name) {
    return strcmp(name, ".") == 0 || strcmp(name, "..") == 0;
}

/* What folders.c needs from each system. */

/* Makes a folder within one that exists. */
bool folder_make_one(const char *path);

#endif
