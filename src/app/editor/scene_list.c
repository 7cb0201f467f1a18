#include "app/editor/scene_list.h"

#include "io/path.h"
#include "io/scene/presets.h"

#include <SDL.h>
#include <string.h>
#include <time.h>

static void add_built_in(SceneList *scene_list, const char *name, const char *title,
                         const char *description) {
    SceneChoice *choice = &scene_list->choices[scene_list->count];
    *choice = (SceneChoice){0};
    SDL_utf8strlcpy(choice->title, title, sizeof choice->title);
    SDL_utf8strlcpy(choice->description, description, sizeof choice->description);
    SDL_strlcpy(scene_list->choices[scene_list->count++].name, name, SCENE_NAME_SIZE);
}

enum { MOST_IN_A_GROUP = 12 };

/* By what people come for. "" is the default flock. */
static const struct {
    const char *heading, *names[MOST_IN_A_GROUP];
} GROUPS[] = {
    {"Start here", {"", "tour", "starlings", "classic", "hunt", "three-flocks"}},
    {"Sights", {"murmuration", "tank", "reef", "silk", "embers", "ink", "ring", "quelea", "arena"}},
    {"Science",
     {"evolution", "vicsek", "nearest", "swarm", "mill", "parallel", "torus", "ten-hertz"}},
    {"Speed", {"whirlpools", "benchmark", "million"}}};

static void add_preset(SceneList *scene_list, const char *name) {
    Document document = document_default();
    if (name[0] == '\0') {
        add_built_in(scene_list, "", DEFAULT_TITLE,
                     "Every setting as it is when the program starts");
    } else if (preset_read(name, &document, &(Problem){""})) {
        add_built_in(scene_list, name, document.caption.title, document.caption.description);
    }
    document_free(&document);
}

static void add_presets(SceneList *scene_list) {
    for (size_t group = 0; group < sizeof GROUPS / sizeof *GROUPS; group++) {
        SceneChoice *first = &scene_list->choices[scene_list->count];
        for (size_t i = 0; i < MOST_IN_A_GROUP && GROUPS[group].names[i]; i++)
            add_preset(scene_list, GROUPS[group].names[i]);
        first->heading = GROUPS[group].heading;
    }
}

/* The last run, and then from the newest to the oldest. */
static bool goes_before(const FolderEntry *entry, const SceneList *scene_list, size_t index) {
    if (!scene_list->choices[index].saved ||
        strcmp(scene_list->choices[index].name, LAST_RUN_NAME) == 0) {
        return false;
    }
    if (strcmp(entry->name, LAST_RUN_NAME) == 0) return true;
    if (entry->modified != scene_list->choices[index].modified)
        return entry->modified > scene_list->choices[index].modified;
    return strcmp(entry->name, scene_list->choices[index].name) > 0;
}

static void insert_file(void *context, const FolderEntry *entry) {
    SceneList *scene_list = context;
    if (entry->is_folder || !path_has_ending(entry->name, ".ini") ||
        strlen(entry->name) >= SCENE_NAME_SIZE)
        return;
    size_t at = scene_list->count;
    while (at > 0 && goes_before(entry, scene_list, at - 1)) at--;
    if (at == MAX_LISTED_SCENES) return;
    if (scene_list->count < MAX_LISTED_SCENES) scene_list->count++;

    SceneChoice *choice = &scene_list->choices[at];
    memmove(choice + 1, choice, (scene_list->count - 1 - at) * sizeof *choice);
    *choice = (SceneChoice){.modified = entry->modified, .saved = true};
    SDL_strlcpy(choice->name, entry->name, sizeof choice->name);
}

static void describe_file(SceneList *scene_list, size_t index, const char *folder) {
    SceneChoice *choice = &scene_list->choices[index];
    const char *name = scene_list->choices[index].name;
    char path[PATH_SIZE], when[32] = "";
    Caption caption;
    Problem problem;
    const bool titled = path_join(folder, name, path) &&
                        document_read_caption(path, &caption, &problem) && caption.title[0] != '\0';
    const time_t modified = (time_t)scene_list->choices[index].modified;
    const struct tm *local = localtime(&modified);
    if (local) strftime(when, sizeof when, "%Y-%m-%d %H:%M", local);

    const char *title = titled ? caption.title : name;
    if (strcmp(name, LAST_RUN_NAME) == 0) {
        name = titled ? caption.title : "";
        title = "Last run";
    }
    SDL_utf8strlcpy(choice->title, title, sizeof choice->title);
    snprintf(choice->description, sizeof choice->description, "%s  %.200s", when,
             name != title ? name : "");
}

void scene_list_fill(SceneList *scene_list, const char *folder) {
    scene_list->count = 0;
    add_presets(scene_list);
    const size_t built_in = scene_list->count;
    if (folder[0] != '\0') folder_list(folder, insert_file, scene_list);
    for (size_t i = built_in; i < scene_list->count; i++) describe_file(scene_list, i, folder);
}

bool scene_list_read_preset(const char *name, Document *document, Problem *problem) {
    return name[0] == '\0' || preset_read(name, document, problem);
}
