#include "io/path.h"

#include "base/span.h"
#include "platform/files.h"
#include "platform/host.h"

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

const char *path_for_user(const char *path) {
    return host_has(HOST_DESKTOP) ? path : path_name(path);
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

bool path_folder(const char *path, char folder[PATH_SIZE]) {
    char inside[PATH_SIZE + 1];
    snprintf(inside, sizeof inside, "%.*s_", (int)(path_name(path) - path), path);
    if (!file_resolve(inside, folder)) return false;
    folder[path_name(folder) - folder] = '\0';
    return true;
}

bool path_unused(const char *folder, const char *stem, char separator, const char *ending,
                 char path[PATH_SIZE]) {
    char name[PATH_SIZE];
    snprintf(name, sizeof name, "%s%s", stem, ending);
    for (unsigned copy = 2; path_join(folder, name, path); copy++) {
        if (file_kind(path) == FILE_MISSING) return true;
        snprintf(name, sizeof name, "%s%c%u%s", stem, separator, copy, ending);
    }
    return false;
}

bool path_dated(const char *folder, const char *ending, char path[PATH_SIZE]) {
    const time_t now = time(NULL);
    const struct tm *local = localtime(&now);
    char stem[40];
    return local && strftime(stem, sizeof stem, "boids-%Y-%m-%d-%H%M%S", local) > 0 &&
           path_unused(folder, stem, '-', ending, path);
}

bool path_is_absolute(const char *path) {
    return file_is_separator(path[0]) ||
           (path[0] != '\0' && path[1] == ':' && file_is_separator(path[2]));
}
