#include "platform/files.h"

#include "platform/windows/wide.h"

#include <fcntl.h>
#include <io.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static bool full_path(const char *path, wchar_t full[PATH_SIZE]) {
    wchar_t wide[PATH_SIZE];
    if (!widen(path, wide)) return false;
    const DWORD length = GetFullPathNameW(wide, PATH_SIZE, full, NULL);
    return (length > 0 && length < PATH_SIZE) || fail_with_last_error();
}

FileKind file_kind(const char *path) {
    wchar_t full[PATH_SIZE];
    if (!full_path(path, full)) return FILE_MISSING;
    /* NUL, CON and named pipes all come out under this prefix. */
    if (wcsncmp(full, L"\\\\.\\", 4) == 0) return FILE_STREAM;
    const DWORD attributes = GetFileAttributesW(full);
    if (attributes == INVALID_FILE_ATTRIBUTES) return FILE_MISSING;
    return attributes & FILE_ATTRIBUTE_DIRECTORY ? FILE_FOLDER : FILE_REGULAR;
}

bool file_is_separator(char character) {
    return character == '/' || character == '\\';
}

bool file_is_writable(const char *path) {
    wchar_t wide[PATH_SIZE];
    return file_kind(path) == FILE_STREAM || (widen(path, wide) && _waccess(wide, W_OK) == 0);
}

bool file_resolve(const char *path, char resolved[PATH_SIZE]) {
    wchar_t full[PATH_SIZE];
    if (!full_path(path, full)) return false;
    HANDLE file = CreateFileW(full, 0, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, NULL,
                              OPEN_EXISTING, 0, NULL);
    if (file == INVALID_HANDLE_VALUE) return narrow(full, resolved);
    wchar_t linked[PATH_SIZE];
    const DWORD length = GetFinalPathNameByHandleW(file, linked, PATH_SIZE, 0);
    CloseHandle(file);
    return narrow(length > 0 && length < PATH_SIZE ? linked : full, resolved);
}

static FILE *open_stream(const char *path, int flags, const char *mode) {
    wchar_t wide[PATH_SIZE];
    if (!widen(path, wide)) return NULL;
    const int descriptor = _wopen(wide, flags | _O_BINARY | _O_NOINHERIT, _S_IREAD | _S_IWRITE);
    if (descriptor < 0) return NULL;
    FILE *stream = _fdopen(descriptor, mode);
    if (!stream) _close(descriptor);
    return stream;
}

FILE *file_open_to_read(const char *path) {
    return open_stream(path, _O_RDONLY, "rb");
}

FILE *file_open_to_append(const char *path) {
    return open_stream(path, _O_WRONLY, "wb");
}

/* Windows keeps readers out of what is locked, so the lock is on a byte far past the end. */
FILE *file_open_log(const char *path) {
    FILE *stream = open_stream(path, _O_RDWR | _O_APPEND | _O_CREAT, "a+b");
    if (!stream) return NULL;
    /* NOLINTNEXTLINE(performance-no-int-to-ptr): the C runtime gives a handle only as an integer */
    HANDLE file = (HANDLE)_get_osfhandle(_fileno(stream));
    if (LockFile(file, 0, MAXLONG, 1, 0) || GetLastError() != ERROR_LOCK_VIOLATION) return stream;
    fclose(stream);
    errno = EWOULDBLOCK;
    return NULL;
}

FILE *file_create(const char *path, const char *model) {
    (void)model; /* Permissions come from the folder. */
    return open_stream(path, _O_WRONLY | _O_CREAT | _O_EXCL, "wb");
}

uint64_t file_size(FILE *stream) {
    struct _stat64 status;
    const bool is_regular = _fstat64(_fileno(stream), &status) == 0 && S_ISREG(status.st_mode);
    return is_regular ? (uint64_t)status.st_size : 0;
}

bool file_seek(FILE *stream, uint64_t offset) {
    return _fseeki64(stream, (long long)offset, SEEK_SET) == 0;
}

bool file_wait_for_room(FILE *stream, Deadline deadline) {
    /* A pipe that someone else made cannot be asked. */
    (void)stream;
    (void)deadline;
    return true;
}

bool file_sync(FILE *stream) {
    return fflush(stream) == 0 && _commit(_fileno(stream)) == 0;
}

bool file_replace(const char *from, const char *to) {
    wchar_t wide_from[PATH_SIZE];
    wchar_t wide_to[PATH_SIZE];
    if (!widen(from, wide_from) || !widen(to, wide_to)) return false;
    return MoveFileExW(wide_from, wide_to, MOVEFILE_REPLACE_EXISTING | MOVEFILE_WRITE_THROUGH) ||
           fail_with_last_error();
}

void file_remove(const char *path) {
    wchar_t wide[PATH_SIZE];
    if (widen(path, wide)) (void)_wremove(wide);
}

void file_truncate(const char *path, uint64_t size) {
    FILE *stream = file_open_to_append(path);
    if (!stream) return;
    (void)_chsize_s(_fileno(stream), (long long)size);
    fclose(stream);
}

/* Windows has no stream over memory. The nearest is a file that stays in the cache (T) and is
 * deleted on closing (D). */
bool memory_file_open(MemoryFile *file) {
    wchar_t folder[PATH_SIZE];
    wchar_t path[PATH_SIZE];
    const bool named = GetTempPathW(PATH_SIZE, folder) && GetTempFileNameW(folder, L"bds", 0, path);
    file->stream = named ? _wfopen(path, L"w+bTD") : NULL;
    return file->stream != NULL;
}

char *memory_file_close(MemoryFile *file) {
    const bool sound = fflush(file->stream) == 0 && !ferror(file->stream);
    file->length = (size_t)file_size(file->stream);
    file->text = sound ? calloc(file->length + 1, 1) : NULL;
    rewind(file->stream);
    if (file->text && fread(file->text, 1, file->length, file->stream) != file->length) {
        free(file->text);
        file->text = NULL;
    }
    fclose(file->stream);
    return file->text;
}
