#include "app/window/shelf.h"

#include "io/path.h"
#include "io/presets.h"

#include <SDL.h>
#include <string.h>
#include <time.h>

static void add_built_in(Shelf *shelf, const char *name, const char *title,
                         const char *description) {
    SceneChoice *choice = &shelf->choices[shelf->count];
    *choice = (SceneChoice){0};
    SDL_utf8strlcpy(choice->title, title, sizeof choice->title);
    SDL_utf8strlcpy(choice->description, description, sizeof choice->description);
    SDL_strlcpy(shelf->names[shelf->count++], name, SCENE_NAME_SIZE);
}

static void add_presets(Shelf *shelf) {
    add_built_in(shelf, "", DEFAULT_TITLE, "Every setting as it is when the program starts");
    for (size_t i = 0; i < preset_count() && shelf->count < MAX_SHELF_SCENES; i++) {
        Document document = document_default();
        Problem problem;
        if (preset_read(preset_name(i), &document, &problem)) {
            add_built_in(shelf, preset_name(i), document.caption.title,
                         document.caption.description);
        }
        document_free(&document);
    }
}

/* The last run, and then from the newest to the oldest. */
static bool goes_before(const FolderEntry *entry, const Shelf *shelf, size_t index) {
    if (!shelf->choices[index].saved || strcmp(shelf->names[index], LAST_RUN_NAME) == 0) {
        return false;
    }
    if (strcmp(entry->name, LAST_RUN_NAME) == 0) return true;
    if (entry->modified != shelf->modified[index]) return entry->modified > shelf->modified[index];
    return strcmp(entry->name, shelf->names[index]) > 0;
}

static void insert_file(void *context, const FolderEntry *entry) {
    Shelf *shelf = context;
    if (!path_has_ending(entry->name, ".ini") || strlen(entry->name) >= SCENE_NAME_SIZE) return;
    size_t at = shelf->count;
    while (at > 0 && goes_before(entry, shelf, at - 1)) at--;
    if (at == MAX_SHELF_SCENES) return;
    if (shelf->count < MAX_SHELF_SCENES) shelf->choices[shelf->count++].saved = true;

    const size_t after = shelf->count - 1 - at;
    memmove(shelf->names + at + 1, shelf->names + at, after * sizeof *shelf->names);
    memmove(shelf->modified + at + 1, shelf->modified + at, after * sizeof *shelf->modified);
    SDL_strlcpy(shelf->names[at], entry->name, SCENE_NAME_SIZE);
    shelf->modified[at] = entry->modified;
}

static void describe_file(Shelf *shelf, size_t index, const char *folder) {
    SceneChoice *choice = &shelf->choices[index];
    const char *name = shelf->names[index];
    char path[PATH_SIZE], when[32] = "";
    Caption caption;
    Problem problem;
    const bool titled = path_join(folder, name, path) &&
                        document_read_caption(path, &caption, &problem) && caption.title[0] != '\0';
    const time_t modified = (time_t)shelf->modified[index];
    const struct tm *local = localtime(&modified);
    if (local != NULL) strftime(when, sizeof when, "%Y-%m-%d %H:%M", local);

    const char *title = titled ? caption.title : name;
    if (strcmp(name, LAST_RUN_NAME) == 0) {
        name = titled ? caption.title : "";
        title = "Last run";
    }
    SDL_utf8strlcpy(choice->title, title, sizeof choice->title);
    snprintf(choice->description, sizeof choice->description, "%s  %.200s", when,
             name != title ? name : "");
}

void shelf_fill(Shelf *shelf, const char *folder) {
    shelf->count = 0;
    add_presets(shelf);
    const size_t built_in = shelf->count;
    if (folder[0] != '\0') folder_list(folder, insert_file, shelf);
    for (size_t i = built_in; i < shelf->count; i++) describe_file(shelf, i, folder);
}

bool shelf_read_preset(const Shelf *shelf, size_t index, Document *document, Problem *problem) {
    const char *name = shelf->names[index];
    return name[0] == '\0' || preset_read(name, document, problem);
}
