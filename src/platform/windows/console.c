#include "platform/console.h"

#include "platform/system.h"
#include "platform/windows/wide.h"

#include <fcntl.h>
#include <io.h>
#include <shellapi.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>

static atomic_bool interrupted;

void console_prepare(void) {
    _setmode(_fileno(stdin), _O_BINARY);
    _setmode(_fileno(stdout), _O_BINARY);
    SetConsoleOutputCP(CP_UTF8);
}

/* The C library's own arguments are in the legacy code page, which lacks most letters. */
char **console_arguments(int argc, char **argv) {
    (void)argv;
    int count = 0;
    wchar_t **wide = CommandLineToArgvW(GetCommandLineW(), &count);
    if (!wide) return NULL;
    const size_t slots = (size_t)argc + 1;
    char **arguments = calloc(slots, sizeof *arguments + PATH_SIZE);
    for (int i = 0; arguments && i < argc; i++) {
        arguments[i] = (char *)(arguments + slots) + (size_t)i * PATH_SIZE;
        if (i >= count || !narrow(wide[i], arguments[i])) arguments[i][0] = '\0';
    }
    LocalFree(wide);
    return arguments;
}

bool console_is_watched(void) {
    DWORD mode = 0;
    return GetConsoleMode(GetStdHandle(STD_ERROR_HANDLE), &mode);
}

/* Returning false hands the event on to the system, which ends the program. */
static BOOL WINAPI note_interrupt(DWORD event) {
    static _Atomic double first_time;
    if (event != CTRL_C_EVENT && event != CTRL_BREAK_EVENT) return FALSE;
    if (!interrupted) first_time = system_seconds();
    interrupted = true;
    return system_seconds() - first_time < 1;
}

void console_catch_interrupts(void) {
    SetConsoleCtrlHandler(note_interrupt, TRUE);
}

bool console_was_interrupted(void) {
    return interrupted;
}
