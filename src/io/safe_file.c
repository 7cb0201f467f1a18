#include "io/safe_file.h"

#include "io/path.h"
#include "platform/files.h"
#include "platform/system.h"

#include <errno.h>
#include <inttypes.h>
#include <string.h>

enum { DRAFT_ATTEMPTS = 100 };

static const char *explain(int error) {
    switch (error) {
    case ENOENT: return "its folder does not exist; make that first";
    case EISDIR: return "this is a directory; name a file in it";
    case ENOSPC: return "the disk is full; make room or choose another place";
    case EPIPE: return "the program that was reading it has closed the pipe";
    default: return strerror(error);
    }
}

bool safe_file_blame(const char *name, int error, Problem *problem) {
    return problem_set(problem, "%s: cannot be written: %s", name, explain(error));
}

/* The name is short whatever the target's, and hidden, so that no list of scenes shows it. */
static FILE *create_draft(SafeFile *file) {
    const int folder_length = (int)(path_name(file->target) - file->target);
    const uint64_t stamp = (uint64_t)(system_seconds() * 1e9);
    for (unsigned attempt = 0; attempt < DRAFT_ATTEMPTS; attempt++) {
        if (snprintf(file->draft, PATH_SIZE, "%.*s.boids-%" PRIx64 ".part", folder_length,
                     file->target, stamp + attempt) >= PATH_SIZE) {
            errno = ENAMETOOLONG;
            return NULL;
        }
        FILE *stream = file_create(file->draft, file->target);
        if (stream || errno != EEXIST) return stream;
    }
    return NULL;
}

static FILE *open_stream(SafeFile *file, const char *path) {
    if (path_is_standard(path)) return stdout;
    const FileKind kind = file_kind(path);
    if (kind == FILE_STREAM) return file_open_to_append(path);
    if (kind == FILE_FOLDER) {
        errno = EISDIR;
        return NULL;
    }
    /* A rename would replace even a file that its owner has made read-only. */
    if (kind == FILE_REGULAR && !file_is_writable(path)) return NULL;
    return file_resolve(path, file->target) ? create_draft(file) : NULL;
}

bool safe_file_open(SafeFile *file, const char *path, Problem *problem) {
    snprintf(file->name, PATH_SIZE, "%s", path_is_standard(path) ? "standard output" : path);
    snprintf(file->target, PATH_SIZE, "%s", path);
    file->draft[0] = '\0';
    file->kept = 0;
    file->error = 0;
    file->stream = NULL;
    if (!*path) return problem_set(problem, "the name of the file to write is empty");
    file->stream = open_stream(file, path);
    return file->stream || safe_file_blame(file->name, errno, problem);
}

static bool close_stream(SafeFile *file) {
    FILE *stream = file->stream;
    file->stream = NULL;
    return !stream || stream == stdout || fclose(stream) == 0;
}

void safe_file_abandon(SafeFile *file) {
    (void)close_stream(file);
    if (file->draft[0]) file_remove(file->draft);
    file->draft[0] = '\0';
}

/* What is kept never displaces an older file, which may well be the more complete. */
static bool give_up(SafeFile *file, Problem *problem) {
    safe_file_blame(file->name, file->error != 0 ? file->error : errno, problem);
    if (file->kept == 0) {
        safe_file_abandon(file);
        return false;
    }
    (void)close_stream(file);
    file_truncate(file->draft, file->kept);
    char beside[PATH_SIZE + sizeof ".partial"];
    snprintf(beside, sizeof beside, "%s%s", file->target,
             file_kind(file->target) == FILE_MISSING ? "" : ".partial");
    const bool moved = file_kind(beside) == FILE_MISSING && file_replace(file->draft, beside);
    return problem_set(problem, "%s. The rows so far are in %s", problem->text,
                       moved ? beside : file->draft);
}

/* A stream remembers that a write failed but not why, and any later call may change errno. */
void safe_file_flush(SafeFile *file) {
    if (file->error == 0 && (ferror(file->stream) || fflush(file->stream) != 0))
        file->error = errno != 0 ? errno : EIO;
}

bool safe_file_keep(SafeFile *file, Problem *problem) {
    safe_file_flush(file);
    if (file->error != 0) return give_up(file, problem);
    if (file->draft[0]) file->kept = file_size(file->stream);
    return true;
}

static bool put_in_place(SafeFile *file) {
    safe_file_flush(file);
    if (file->error != 0) return false;
    if (!file->draft[0]) return close_stream(file);
    return file_sync(file->stream) && close_stream(file) && file_replace(file->draft, file->target);
}

bool safe_file_commit(SafeFile *file, Problem *problem) {
    if (put_in_place(file)) {
        file->draft[0] = '\0';
        return true;
    }
    return give_up(file, problem);
}

bool safe_file_write(const char *path, FileFiller *fill, const void *content, Problem *problem) {
    SafeFile file;
    if (!safe_file_open(&file, path, problem)) return false;
    if (fill(file.stream, content, problem)) return safe_file_commit(&file, problem);
    if (ferror(file.stream)) return give_up(&file, problem);
    problem_set(problem, "%s: cannot be written: %s", file.name, problem->text);
    safe_file_abandon(&file);
    return false;
}

bool safe_file_check(const char *path, Problem *problem) {
    /* Opening a pipe would wait for its reader, and closing it would send the reader away. */
    if (!path_is_standard(path) && file_kind(path) == FILE_STREAM) {
        return file_is_writable(path) || safe_file_blame(path, errno, problem);
    }
    SafeFile file;
    if (!safe_file_open(&file, path, problem)) return false;
    safe_file_abandon(&file);
    return true;
}
