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
    {"Directed", {"leaders", "skywriting", "river", "chase"}},
    {"Science",
     {"evolution", "vicsek", "nearest", "swarm", "mill", "parallel", "torus", "ten-hertz"}},
    {"Speed", {"whirlpools", "benchmark", "vast-murmuration", "million"}}};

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

typedef struct Filling {
    SceneList *scene_list;
    SceneKind kind;
} Filling;

/* The last run, and then from the newest to the oldest. */
static bool goes_before(const SceneChoice *choice, const SceneChoice *other) {
    if (other->kind != choice->kind || strcmp(other->name, LAST_RUN_NAME) == 0) return false;
    if (strcmp(choice->name, LAST_RUN_NAME) == 0) return true;
    if (choice->modified != other->modified) return choice->modified > other->modified;
    return strcmp(choice->name, other->name) > 0;
}

static void insert_file(void *context, const FolderEntry *entry) {
    const Filling *filling = context;
    SceneList *scene_list = filling->scene_list;
    SceneChoice choice = {.kind = filling->kind, .modified = entry->modified};
    if (entry->is_folder || !path_has_ending(entry->name, ".ini") ||
        !span_copy(span_of(entry->name), choice.name, sizeof choice.name))
        return;
    size_t at = scene_list->count;
    while (at > 0 && goes_before(&choice, &scene_list->choices[at - 1])) at--;
    if (at == MAX_LISTED_SCENES) return;
    if (scene_list->count < MAX_LISTED_SCENES) scene_list->count++;
    memmove(scene_list->choices + at + 1, scene_list->choices + at,
            (scene_list->count - 1 - at) * sizeof choice);
    scene_list->choices[at] = choice;
}

bool scene_list_path(const SceneChoice *choice, const char *folder, char path[PATH_SIZE]) {
    char name[PATH_SIZE];
    snprintf(name, sizeof name, "%s%s", choice->kind == SCENE_DELETED ? DELETED_FOLDER "/" : "",
             choice->name);
    return path_join(folder, name, path);
}

/* It goes by its name, unless that was not chosen and it has a title. */
static void describe_file(SceneChoice *choice, const char *folder) {
    char path[PATH_SIZE], when[32] = "";
    Caption caption;
    if (!scene_list_path(choice, folder, path) ||
        !document_read_caption(path, &caption, &(Problem){""}))
        caption.title[0] = '\0';
    const time_t modified = (time_t)choice->modified;
    const struct tm *local = localtime(&modified);
    if (local) strftime(when, sizeof when, "%Y-%m-%d %H:%M", local);

    const SaveName name = save_name_of(choice->name);
    const char *title = strcmp(choice->name, LAST_RUN_NAME) == 0 ? "Last run" : name.text;
    if (save_name_is_dated(name) && caption.title[0] != '\0') title = caption.title;
    SDL_utf8strlcpy(choice->title, title, sizeof choice->title);
    snprintf(choice->description, sizeof choice->description, "%s  %.200s", when,
             strcmp(title, caption.title) != 0 ? caption.title : "");
}

void scene_list_fill(SceneList *scene_list, const char *folder) {
    scene_list->count = 0;
    add_presets(scene_list);
    const size_t built_in = scene_list->count;
    char bin[PATH_SIZE];
    if (folder[0] == '\0' || !path_join(folder, DELETED_FOLDER, bin)) return;
    folder_list(folder, insert_file, &(Filling){scene_list, SCENE_SAVED});
    folder_list(bin, insert_file, &(Filling){scene_list, SCENE_DELETED});
    for (size_t i = built_in; i < scene_list->count; i++)
        describe_file(&scene_list->choices[i], folder);
}

bool scene_list_read_preset(const char *name, Document *document, Problem *problem) {
    return name[0] == '\0' || preset_read(name, document, problem);
}
