/* Files by UTF-8 path. When a call fails, errno says why. */
#ifndef BOIDS_PLATFORM_FILES_H
#define BOIDS_PLATFORM_FILES_H

#include "platform/folders.h"
#include "platform/system.h"

#include <stdio.h>

typedef enum FileKind {
    FILE_MISSING, /* or out of reach */
    FILE_REGULAR,
    FILE_FOLDER,
    FILE_STREAM /* a device, a pipe, or a name for an open descriptor such as /dev/stdout */
} FileKind;

/* Follows links. */
FileKind file_kind(const char *path);

/* Whether this character separates the folders of a path. */
bool file_is_separator(char character);

bool file_is_writable(const char *path);

/* The absolute path of what a write to `path` would change. Links are followed, even to a file
 * that does not exist yet; its folder must. */
bool file_resolve(const char *path, char resolved[PATH_SIZE]);

/* All streams are binary, and closed to child processes. */
FILE *file_open_to_read(const char *path);
FILE *file_open_to_append(const char *path);

/* To read and to add to, and made if need be. Fails with EWOULDBLOCK while someone else has it open
 * in this way. */
FILE *file_open_log(const char *path);

/* Fails with EEXIST if the name is taken. The file gets the permissions of `model`, if that
 * exists. */
FILE *file_create(const char *path, const char *model);

/* The bytes in a regular file; 0 for anything else. */
uint64_t file_size(FILE *stream);

/* To a number of bytes from the start. fseek() stops at 2 GiB where a long has 32 bits. */
bool file_seek(FILE *stream, uint64_t offset);

/* Waits until the deadline, or until a short line can be written without blocking. */
bool file_wait_for_room(FILE *stream, Deadline deadline);

/* Returns once what was written is on the disk. */
bool file_sync(FILE *stream);

/* Renames in one step, over any older file. */
bool file_replace(const char *from, const char *to);

/* These two do what they can, and say nothing. */
void file_remove(const char *path);
void file_truncate(const char *path, uint64_t size);

/* A stream that collects what is written to it. It must stay where it is while open. */
typedef struct MemoryFile {
    FILE *stream;
    char *text;
    size_t length;
} MemoryFile;

bool memory_file_open(MemoryFile *file);

/* What was written, as a string to free(); NULL if any of it was lost. */
char *memory_file_close(MemoryFile *file);

#endif
