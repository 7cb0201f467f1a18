#include "platform/folders.h"
#include "platform/files.h"

#include <errno.h>
#include <string.h>

bool folder_make(const char *path) {
    const size_t length = strlen(path);
    if (length >= PATH_SIZE) {
        errno = ENAMETOOLONG;
        return false;
    }
    char above[PATH_SIZE] = "";
    for (size_t i = 0; i < length; i++) {
        /* A failure here either is harmless or comes again below. */
        if (i > 0 && file_is_separator(path[i])) (void)folder_make_one(above);
        above[i] = path[i];
    }
    if (folder_make_one(path)) return true;
    const int error = errno;
    if (file_kind(path) == FILE_FOLDER) return true;
    errno = error;
    return false;
}
