/* Between the program's UTF-8 and the system's UTF-16. */
#ifndef BOIDS_PLATFORM_WINDOWS_WIDE_H
#define BOIDS_PLATFORM_WINDOWS_WIDE_H

#include "platform/folders.h"

#include <errno.h>
#include <windows.h>

static inline bool widen(const char *text, wchar_t wide[PATH_SIZE]) {
    if (MultiByteToWideChar(CP_UTF8, 0, text, -1, wide, PATH_SIZE) > 0) return true;
    errno = ENAMETOOLONG;
    return false;
}

static inline bool narrow(const wchar_t *wide, char text[PATH_SIZE]) {
    if (WideCharToMultiByte(CP_UTF8, 0, wide, -1, text, PATH_SIZE, NULL, NULL) > 0) return true;
    errno = ENAMETOOLONG;
    return false;
}

/* Sets errno from the system's latest error, and returns false. */
static inline bool fail_with_last_error(void) {
    switch (GetLastError()) {
    case ERROR_FILE_NOT_FOUND:
    case ERROR_PATH_NOT_FOUND: errno = ENOENT; break;
    case ERROR_ACCESS_DENIED:
    case ERROR_SHARING_VIOLATION: errno = EACCES; break;
    case ERROR_DISK_FULL: errno = ENOSPC; break;
    case ERROR_NOT_ENOUGH_MEMORY: errno = ENOMEM; break;
    default: errno = EIO;
    }
    return false;
}

#endif
