#include "platform/files.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MAX_LINKS = 40 };

/* These may lead to a regular file, but one that the shell has open: it must not be replaced. */
static bool names_descriptor(const char *path) {
    static const char *const prefixes[] = {"/dev/std", "/dev/fd/", "/proc/self/fd/"};
    for (size_t i = 0; i < sizeof prefixes / sizeof *prefixes; i++) {
        if (strncmp(path, prefixes[i], strlen(prefixes[i])) == 0) return true;
    }
    return false;
}

FileKind file_kind(const char *path) {
    struct stat status;
    if (stat(path, &status) != 0) return FILE_MISSING;
    if (S_ISDIR(status.st_mode)) return FILE_FOLDER;
    return S_ISREG(status.st_mode) && !names_descriptor(path) ? FILE_REGULAR : FILE_STREAM;
}

bool file_is_separator(char character) {
    return character == '/';
}

bool file_is_writable(const char *path) {
    return access(path, W_OK) == 0;
}

/* Puts `text` in place of everything from `at` on. */
static bool replace_tail(const char path[PATH_SIZE], char *at, const char *text) {
    const size_t size = strlen(text) + 1;
    if (size > (size_t)(path + PATH_SIZE - at)) {
        errno = ENAMETOOLONG;
        return false;
    }
    memcpy(at, text, size);
    return true;
}

static char *name_within(char *path) {
    char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

static bool follow_links(char path[PATH_SIZE]) {
    for (int links = 0; links < MAX_LINKS; links++) {
        char target[PATH_SIZE];
        const ssize_t length = readlink(path, target, sizeof target - 1);
        if (length < 0) return errno == EINVAL || errno == ENOENT;
        target[length] = '\0';
        if (!replace_tail(path, target[0] == '/' ? path : name_within(path), target)) return false;
    }
    errno = ELOOP;
    return false;
}

bool file_resolve(const char *path, char resolved[PATH_SIZE]) {
    char file[PATH_SIZE];
    if (!replace_tail(file, file, path) || !follow_links(file)) return false;

    char folder[PATH_SIZE];
    memcpy(folder, file, sizeof folder);
    if (!replace_tail(folder, name_within(folder), ".")) return false;
    if (!realpath(folder, resolved)) return false;

    const bool is_root = strcmp(resolved, "/") == 0;
    return (is_root || replace_tail(resolved, strchr(resolved, '\0'), "/")) &&
           replace_tail(resolved, strchr(resolved, '\0'), name_within(file));
}

static FILE *open_stream(const char *path, int flags, const char *mode) {
    const int descriptor = open(path, flags | O_CLOEXEC, 0666);
    if (descriptor < 0) return NULL;
    FILE *stream = fdopen(descriptor, mode);
    if (!stream) close(descriptor);
    return stream;
}

FILE *file_open_to_read(const char *path) {
    return open_stream(path, O_RDONLY, "r");
}

FILE *file_open_to_append(const char *path) {
    return open_stream(path, O_WRONLY | O_APPEND, "a");
}

FILE *file_open_log(const char *path) {
    FILE *stream = open_stream(path, O_RDWR | O_APPEND | O_CREAT, "a+");
    /* Any other failure means that this file system has no locks. */
    if (!stream || flock(fileno(stream), LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK)
        return stream;
    fclose(stream);
    errno = EWOULDBLOCK;
    return NULL;
}

FILE *file_create(const char *path, const char *model) {
    FILE *stream = open_stream(path, O_WRONLY | O_CREAT | O_EXCL, "w");
    struct stat old;
    if (stream && stat(model, &old) == 0) {
        /* Some file systems have no permissions, which is no reason to lose the data. */
        (void)fchmod(fileno(stream), old.st_mode & 0777);
    }
    return stream;
}

uint64_t file_size(FILE *stream) {
    struct stat status;
    const bool is_regular = fstat(fileno(stream), &status) == 0 && S_ISREG(status.st_mode);
    return is_regular ? (uint64_t)status.st_size : 0;
}

bool file_seek(FILE *stream, uint64_t offset) {
    _Static_assert(sizeof(off_t) == sizeof offset, "the build sets _FILE_OFFSET_BITS to 64");
    return fseeko(stream, (off_t)offset, SEEK_SET) == 0;
}

bool file_wait_for_room(FILE *stream, Deadline deadline) {
    struct pollfd wanted = {.fd = fileno(stream), .events = POLLOUT};
    return poll(&wanted, 1, deadline_milliseconds(deadline)) > 0;
}

bool file_sync(FILE *stream) {
    if (fflush(stream) != 0) return false;
    /* The other two mean that this file system has nothing to sync. */
    return fsync(fileno(stream)) == 0 || errno == EINVAL || errno == ENOTSUP;
}

bool file_replace(const char *from, const char *to) {
    return rename(from, to) == 0;
}

void file_remove(const char *path) {
    (void)unlink(path);
}

void file_truncate(const char *path, uint64_t size) {
    while (truncate(path, (off_t)size) != 0 && errno == EINTR) {
    }
}

bool memory_file_open(MemoryFile *file) {
    file->text = NULL;
    file->stream = open_memstream(&file->text, &file->length);
    return file->stream != NULL;
}

char *memory_file_close(MemoryFile *file) {
    const bool sound = !ferror(file->stream);
    if (fclose(file->stream) == 0 && sound) return file->text;
    free(file->text);
    return NULL;
}
