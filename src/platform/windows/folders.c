#include "platform/folders.h"
#include "platform/windows/wide.h"

#include <direct.h>
#include <io.h>
#include <stdio.h>
#include <stdlib.h>

static bool folder_from_variable(const wchar_t *name, char path[PATH_SIZE]) {
    const wchar_t *wide = _wgetenv(name);
    char base[PATH_SIZE];
    if (!wide || !wide[0] || !narrow(wide, base)) return false;
    return snprintf(path, PATH_SIZE, "%s/boids", base) < PATH_SIZE;
}

bool folder_for_user_data(char path[PATH_SIZE]) {
    return folder_from_variable(L"XDG_DATA_HOME", path) || folder_from_variable(L"APPDATA", path);
}

bool folder_make_one(const char *path) {
    wchar_t wide[PATH_SIZE];
    return widen(path, wide) && _wmkdir(wide) == 0;
}

bool folder_list(const char *path, FolderVisitor *visit, void *context) {
    char pattern[PATH_SIZE + 2];
    wchar_t wide[PATH_SIZE];
    snprintf(pattern, sizeof pattern, "%s/*", path);
    if (!widen(pattern, wide)) return false;

    struct _wfinddata64_t found;
    const intptr_t search = _wfindfirst64(wide, &found);
    if (search == -1) return false;
    do {
        char name[PATH_SIZE];
        if (narrow(found.name, name) && !folder_is_dots(name)) {
            visit(context, &(FolderEntry){name, found.time_write, found.attrib & _A_SUBDIR});
        }
    } while (_wfindnext64(search, &found) == 0);
    _findclose(search);
    return true;
}
