#include "platform/process.h"

#include "platform/system.h"
#include "platform/windows/wide.h"

#include <stdlib.h>
#include <string.h>

/* A pipe that must not wait takes a write whole or not at all, so writes stay well below its size.
 */
enum { PIPE_SIZE = 1 << 22, WRITE_SIZE = 1 << 15 };

struct Process {
    HANDLE child;
    HANDLE input, output; /* our ends of the pipes; NULL when closed */
};

typedef struct CommandLine {
    char text[PATH_SIZE];
    size_t length; /* may pass the end, and then the text is cut */
} CommandLine;

static void append(CommandLine *line, char character, size_t times) {
    for (size_t i = 0; i < times; i++, line->length++) {
        if (line->length < PATH_SIZE - 1) line->text[line->length] = character;
    }
}

/* The child splits one string, in which backslashes are special only before a quote. */
static void append_quoted(CommandLine *line, const char *argument) {
    append(line, '"', 1);
    size_t backslashes = 0;
    for (const char *at = argument; *at; at++) {
        if (*at == '"') append(line, '\\', backslashes + 1);
        backslashes = *at == '\\' ? backslashes + 1 : 0;
        append(line, *at, 1);
    }
    append(line, '\\', backslashes);
    append(line, '"', 1);
    append(line, ' ', 1);
}

static void close_handle(HANDLE *handle) {
    if (*handle) CloseHandle(*handle);
    *handle = NULL;
}

static bool spawn(Process *process, const char *const *arguments, HANDLE input, HANDLE output,
                  Errors errors) {
    CommandLine line = {.length = 0};
    for (size_t i = 0; arguments[i]; i++) append_quoted(&line, arguments[i]);
    wchar_t wide[PATH_SIZE];
    if (line.length >= PATH_SIZE || !widen(line.text, wide)) return false;

    STARTUPINFOW startup = {.cb = sizeof startup,
                            .dwFlags = STARTF_USESTDHANDLES,
                            .hStdInput = input,
                            .hStdOutput = output,
                            .hStdError = errors == ERRORS_IN_OUTPUT ? output : NULL};
    PROCESS_INFORMATION started;
    if (!SetHandleInformation(input, HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT) ||
        !SetHandleInformation(output, HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT) ||
        !CreateProcessW(NULL, wide, NULL, NULL, TRUE, CREATE_NEW_PROCESS_GROUP | CREATE_NO_WINDOW,
                        NULL, NULL, &startup, &started)) {
        return false;
    }
    CloseHandle(started.hThread);
    process->child = started.hProcess;
    return true;
}

Process *process_start(const char *const *arguments, Errors errors) {
    Process *process = calloc(1, sizeof *process);
    if (!process) return NULL;
    HANDLE input = NULL;
    HANDLE output = NULL;
    DWORD mode = PIPE_NOWAIT;
    const bool started = CreatePipe(&input, &process->input, NULL, PIPE_SIZE) &&
                         CreatePipe(&process->output, &output, NULL, PIPE_SIZE) &&
                         SetNamedPipeHandleState(process->input, &mode, NULL, NULL) &&
                         spawn(process, arguments, input, output, errors);
    if (!started) fail_with_last_error();
    close_handle(&input);
    close_handle(&output);
    if (started) return process;
    process_destroy(process);
    return NULL;
}

bool process_feed(Process *process, const void *bytes, size_t size, Deadline deadline,
                  size_t *taken) {
    *taken = 0;
    while (*taken < size) {
        const DWORD wanted = size - *taken < WRITE_SIZE ? (DWORD)(size - *taken) : WRITE_SIZE;
        DWORD written = 0;
        if (!WriteFile(process->input, (const char *)bytes + *taken, wanted, &written, NULL)) {
            return false;
        }
        *taken += written;
        if (deadline_has_passed(deadline)) break;
        if (written == 0) Sleep(1);
    }
    return true;
}

void process_close_input(Process *process) {
    close_handle(&process->input);
}

bool process_wait(Process *process, Deadline deadline, int *status) {
    const DWORD milliseconds = (DWORD)deadline_milliseconds(deadline);
    if (WaitForSingleObject(process->child, milliseconds) == WAIT_TIMEOUT) return false;
    DWORD code = 1;
    GetExitCodeProcess(process->child, &code);
    *status = code > INT_MAX ? INT_MAX : (int)code;
    return true;
}

void process_read_output(Process *process, char *text, size_t size) {
    DWORD length = 0;
    if (!PeekNamedPipe(process->output, text, (DWORD)(size - 1), &length, NULL, NULL)) length = 0;
    text[length] = '\0';
}

void process_release(Process *process) {
    close_handle(&process->child);
    close_handle(&process->input);
    close_handle(&process->output);
    free(process);
}

void process_destroy(Process *process) {
    if (!process) return;
    if (process->child && TerminateProcess(process->child, 1)) {
        WaitForSingleObject(process->child, INFINITE);
    }
    process_release(process);
}
