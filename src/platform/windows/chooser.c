/* The system's dialogs do not return until they are closed, so each has a thread. */
#include "platform/chooser.h"

#include "platform/system.h"
#include "platform/windows/wide.h"

#include <commdlg.h>
#include <objbase.h>
#include <shellapi.h>
#include <stdatomic.h>
#include <stdlib.h>

struct Chooser {
    ChooserKind kind;
    wchar_t start[PATH_SIZE], chosen[PATH_SIZE];
    atomic_int choice;
    atomic_int holders; /* the caller and the thread, either of which may be the last */
};

static Choice ask(Chooser *chooser) {
    if (chooser->kind == CHOOSER_FOLDER) {
        enum { LAST_ERROR_CODE = 32 };
        HINSTANCE result =
            ShellExecuteW(NULL, L"explore", chooser->start, NULL, NULL, SW_SHOWNORMAL);
        return (INT_PTR)result > LAST_ERROR_CODE ? CHOICE_NONE : CHOICE_FAILED;
    }
    const bool opens = chooser->kind == CHOOSER_OPEN;
    if (!opens) wcscpy_s(chooser->chosen, PATH_SIZE, chooser->start);
    OPENFILENAMEW dialog = {.lStructSize = sizeof dialog,
                            .lpstrFile = chooser->chosen,
                            .nMaxFile = PATH_SIZE,
                            .lpstrInitialDir = opens ? chooser->start : NULL,
                            .lpstrDefExt = L"ini",
                            .Flags = OFN_NOCHANGEDIR |
                                     (opens ? OFN_FILEMUSTEXIST : OFN_OVERWRITEPROMPT)};
    if ((opens ? GetOpenFileNameW : GetSaveFileNameW)(&dialog)) return CHOICE_MADE;
    return CommDlgExtendedError() == 0 ? CHOICE_NONE : CHOICE_FAILED;
}

static void *run_thread(void *context) {
    Chooser *chooser = context;
    const HRESULT begun = CoInitializeEx(NULL, COINIT_APARTMENTTHREADED);
    chooser->choice = (int)ask(chooser);
    if (SUCCEEDED(begun)) CoUninitialize();
    chooser_destroy(chooser);
    return NULL;
}

Chooser *chooser_start(ChooserKind kind, const char *path) {
    Chooser *chooser = calloc(1, sizeof *chooser);
    if (!chooser) return NULL;
    chooser->kind = kind;
    chooser->holders = 2;
    const bool fits = widen(path, chooser->start);
    for (wchar_t *at = chooser->start; fits && *at; at++) {
        if (*at == L'/') *at = L'\\';
    }
    pthread_t thread;
    if (!fits || !system_start_thread(&thread, run_thread, chooser)) {
        free(chooser);
        return NULL;
    }
    pthread_detach(thread);
    return chooser;
}

Choice chooser_poll(Chooser *chooser, char path[PATH_SIZE]) {
    const Choice choice = (Choice)chooser->choice;
    return choice == CHOICE_MADE && !narrow(chooser->chosen, path) ? CHOICE_FAILED : choice;
}

void chooser_destroy(Chooser *chooser) {
    if (chooser && --chooser->holders == 0) free(chooser);
}
