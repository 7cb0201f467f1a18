/* The scenes in the user's folder, by name. A scene's name is its file's, less the ending. Nothing
 * here destroys a file: one that is deleted or replaced moves to a folder within. */
#ifndef BOIDS_APP_EDITOR_SAVE_FOLDER_H
#define BOIDS_APP_EDITOR_SAVE_FOLDER_H

#include "base/problem.h"
#include "io/path.h"

#define LAST_RUN_NAME "last-run.ini"
#define DELETED_FOLDER "deleted"

enum { SAVE_NAME_SIZE = 96 };

typedef struct SaveName {
    char text[SAVE_NAME_SIZE];
} SaveName;

SaveName save_name_of(const char *path);

/* Whether it was made from the time, and not chosen. */
bool save_name_is_dated(SaveName name);

/* One like the title that can be a file's, and that none has yet. */
SaveName save_name_for(const char *folder, const char *title);

/* The path for a name as it was typed. Every system must be able to have it, since scenes are
 * passed on. */
bool save_path(const char *folder, const char *typed, char path[PATH_SIZE], Problem *problem);

bool save_folder_make(const char *folder, Problem *problem);

/* Zeroed, nothing has moved. */
typedef struct Move {
    char from[PATH_SIZE], to[PATH_SIZE];
} Move;

/* These fill `move` when they succeed. The first takes a number if `to` is taken. */
bool save_move(const char *from, const char *to, Move *move, Problem *problem);
bool save_delete(const char *folder, const char *path, Move *move, Problem *problem);

#endif
