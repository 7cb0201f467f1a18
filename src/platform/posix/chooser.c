/* By way of the programs that desktops have for scripts. A path is always an argument of its own.
 */
#include "platform/chooser.h"

#include "platform/process.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* These programs end with 1 both when they are cancelled and when they cannot open a window. */
enum { STATUS_CANCELLED = 1 };
static const double QUICKEST_CANCEL_SECONDS = 0.5;

/* A file manager that has not failed by then is taken to be open. */
static const double LATEST_FAILURE_SECONDS = 3;

struct Chooser {
    ChooserKind kind;
    Process *process;
    double started_at;
};

#define START(...) process_start((const char *const[]){__VA_ARGS__, NULL}, ERRORS_DROPPED)

#ifdef __APPLE__

static Process *start_program(ChooserKind kind, const char *path) {
    if (kind == CHOOSER_FOLDER) return START("open", path);
    const char *script =
        kind == CHOOSER_OPEN
            ? "POSIX path of (choose file default location (POSIX file (item 1 of given)))"
            : "POSIX path of (choose file name default name (item 2 of given))";
    return START("osascript", "-e", "on run given", "-e", script, "-e", "end run", path,
                 strrchr(path, '/') + 1);
}

#else

static Process *start_kdialog(ChooserKind kind, const char *path) {
    return START("kdialog", kind == CHOOSER_OPEN ? "--getopenfilename" : "--getsavefilename", path);
}

static Process *start_zenity(ChooserKind kind, const char *path) {
    char start[PATH_SIZE + 16];
    snprintf(start, sizeof start, "--filename=%s%s", path, kind == CHOOSER_OPEN ? "/" : "");
    if (kind == CHOOSER_OPEN)
        return START("zenity", "--file-selection", "--title=Open a scene or tracks", start);
    return START("zenity", "--file-selection", "--title=Save the scene", start, "--save",
                 "--confirm-overwrite");
}

static Process *start_program(ChooserKind kind, const char *path) {
    if (!getenv("DISPLAY") && !getenv("WAYLAND_DISPLAY")) return NULL;
    if (kind == CHOOSER_FOLDER) return START("xdg-open", path);
    const char *desktop = getenv("XDG_CURRENT_DESKTOP");
    const bool is_kde = desktop && strstr(desktop, "KDE");
    Process *process = (is_kde ? start_kdialog : start_zenity)(kind, path);
    return process ? process : (is_kde ? start_zenity : start_kdialog)(kind, path);
}

#endif

Chooser *chooser_start(ChooserKind kind, const char *path) {
    Chooser *chooser = malloc(sizeof *chooser);
    Process *process = chooser ? start_program(kind, path) : NULL;
    if (!process) {
        free(chooser);
        return NULL;
    }
    process_close_input(process);
    *chooser = (Chooser){kind, process, system_seconds()};
    return chooser;
}

Choice chooser_poll(Chooser *chooser, char path[PATH_SIZE]) {
    const double seconds = system_seconds() - chooser->started_at;
    const bool chooses = chooser->kind != CHOOSER_FOLDER;
    int status = 0;
    if (!process_wait(chooser->process, deadline_in(0), &status))
        return chooses || seconds < LATEST_FAILURE_SECONDS ? CHOICE_PENDING : CHOICE_NONE;
    if (chooses && status == STATUS_CANCELLED && seconds > QUICKEST_CANCEL_SECONDS)
        return CHOICE_NONE;
    if (status != 0) return CHOICE_FAILED;
    if (!chooses) return CHOICE_NONE;

    process_read_output(chooser->process, path, PATH_SIZE);
    const size_t length = strlen(path);
    if (length > 0 && path[length - 1] == '\n') path[length - 1] = '\0';
    return path[0] == '/' ? CHOICE_MADE : CHOICE_FAILED;
}

void chooser_destroy(Chooser *chooser) {
    if (!chooser) return;
    (chooser->kind == CHOOSER_FOLDER ? process_release : process_destroy)(chooser->process);
    free(chooser);
}
