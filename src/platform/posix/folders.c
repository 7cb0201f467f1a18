#include "platform/folders.h"

#include <dirent.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>

#ifdef __APPLE__
#define DATA_WITHIN_HOME "/Library/Application Support"
#else
#define DATA_WITHIN_HOME "/.local/share"
#endif

static bool folder_from_variable(const char *name, const char *within, char path[PATH_SIZE]) {
    const char *base = getenv(name);
    if (!base || base[0] != '/') return false;
    return snprintf(path, PATH_SIZE, "%s%s/boids", base, within) < PATH_SIZE;
}

bool folder_for_user_data(char path[PATH_SIZE]) {
    return folder_from_variable("XDG_DATA_HOME", "", path) ||
           folder_from_variable("HOME", DATA_WITHIN_HOME, path);
}

bool folder_make_one(const char *path) {
    return mkdir(path, 0777) == 0;
}

bool folder_list(const char *path, FolderVisitor *visit, void *context) {
    DIR *folder = opendir(path);
    if (!folder) return false;
    for (const struct dirent *entry = readdir(folder); entry; entry = readdir(folder)) {
        struct stat status;
        if (!folder_is_dots(entry->d_name) &&
            fstatat(dirfd(folder), entry->d_name, &status, 0) == 0 &&
            (S_ISREG(status.st_mode) || S_ISDIR(status.st_mode))) {
            visit(context, &(FolderEntry){entry->d_name, status.st_mtime, S_ISDIR(status.st_mode)});
        }
    }
    closedir(folder);
    return true;
}
