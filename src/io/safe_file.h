/* Writes a file so that it is whole or untouched: beside the target, flushed, then renamed.
 * A device, a pipe and "-" (standard output) are written directly. */
#ifndef BOIDS_IO_SAFE_FILE_H
#define BOIDS_IO_SAFE_FILE_H

#include "base/problem.h"
#include "platform/folders.h"

/* Returns false, with `problem` filled, for a failure of its own. It need not check its writes,
 * as the stream remembers a failed one. */
typedef bool FileFiller(FILE *stream, const void *content, Problem *problem);

bool safe_file_write(const char *path, FileFiller *fill, const void *content, Problem *problem);

/* Whether the path could be written now. It changes nothing there. */
bool safe_file_check(const char *path, Problem *problem);

/* Says that a file cannot be written, for the reason that an errno gives. Returns false. */
bool safe_file_blame(const char *name, int error, Problem *problem);

/* For a file that is written over time. */
typedef struct SafeFile {
    FILE *stream;
    char name[PATH_SIZE];   /* for messages */
    char target[PATH_SIZE]; /* with links followed */
    char draft[PATH_SIZE];  /* what the stream writes to; empty when that is the target itself */
    uint64_t kept;          /* bytes that a failure is not to lose */
    int error;              /* the errno of the first write that failed, or 0 */
} SafeFile;

bool safe_file_open(SafeFile *file, const char *path, Problem *problem);

/* Sends on what was written. A failure is reported by the next safe_file_keep() or commit. */
void safe_file_flush(SafeFile *file);

/* For a log: flushes, and has what was written so far outlive any later failure. If this fails it
 * closes the file, and `problem` says where that much is. */
bool safe_file_keep(SafeFile *file, Problem *problem);

/* Each of these closes the file. A commit that fails leaves the target as it was. */
bool safe_file_commit(SafeFile *file, Problem *problem);
void safe_file_abandon(SafeFile *file);

#endif
