/* The browser's own picker answers as a drop does. To save, there is only the download. */
#include "platform/chooser.h"

#include "platform/web/page.h"

#include <stdio.h>
#include <stdlib.h>

struct Chooser {
    char download[PATH_SIZE]; /* or empty */
};

Chooser *chooser_start(ChooserKind kind, const char *path) {
    Chooser *chooser = kind != CHOOSER_FOLDER ? calloc(1, sizeof *chooser) : NULL;
    if (chooser && kind == CHOOSER_OPEN) page_choose_files();
    if (chooser && kind == CHOOSER_SAVE)
        snprintf(chooser->download, PATH_SIZE, PAGE_DOWNLOADS "%s", strrchr(path, '/'));
    return chooser;
}

Choice chooser_poll(Chooser *chooser, char path[PATH_SIZE]) {
    memcpy(path, chooser->download, PATH_SIZE);
    return path[0] != '\0' ? CHOICE_MADE : CHOICE_NONE;
}

void chooser_destroy(Chooser *chooser) {
    free(chooser);
}
