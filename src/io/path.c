#include "io/path.h"

#include "base/span.h"
#include "platform/files.h"

#include <string.h>
#include <time.h>

bool path_is_standard(const char *path) {
    return strcmp(path, "-") == 0;
}

const char *path_name(const char *path) {
    const char *name = strchr(path, '\0');
    while (name > path && !file_is_separator(name[-1])) name--;
    return name;
}

bool path_has_ending(const char *path, const char *ending) {
    Span tail = span_of(path);
    const size_t length = strlen(ending);
    if (span_length(tail) < length) return false;
    tail.start = tail.end - length;
    return span_is(tail, ending);
}

bool path_join(const char *folder, const char *name, char path[PATH_SIZE]) {
    const char *separator = *path_name(folder) ? "/" : "";
    return snprintf(path, PATH_SIZE, "%s%s%s", folder, separator, name) < PATH_SIZE;
}

bool path_dated(const char *folder, const char *ending, char path[PATH_SIZE]) {
    const time_t now = time(NULL);
    const struct tm *local = localtime(&now);
    char stamp[32];
    if (!local || strftime(stamp, sizeof stamp, "%Y-%m-%d-%H%M%S", local) == 0) return false;

    char name[PATH_SIZE];
    snprintf(name, sizeof name, "boids-%s%s", stamp, ending);
    for (unsigned copy = 2; path_join(folder, name, path); copy++) {
        if (file_kind(path) == FILE_MISSING) return true;
        snprintf(name, sizeof name, "boids-%s-%u%s", stamp, copy, ending);
    }
    return false;
}
