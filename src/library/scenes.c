/* Building scenes, and loading and saving worlds. */
#include "io/scene/presets.h"
#include "io/table/csv.h"
#include "library/library.h"

#include <stdlib.h>
#include <string.h>

static BoidsScene default_scene(void) {
    return (BoidsScene){.document = document_default(), .view = STANDARD_VIEW};
}

BoidsStatus boids_scene_create(BoidsScene **scene) {
    if (!scene) return BOIDS_BAD_VALUE;
    *scene = calloc(1, sizeof **scene);
    if (*scene) **scene = default_scene();
    return *scene ? BOIDS_OK : BOIDS_NO_MEMORY;
}

bool scene_duplicate(BoidsScene *copy, const BoidsScene *scene) {
    *copy = *scene;
    copy->report = NULL;
    script_hold(copy->document.script);
    tracks_hold(copy->document.tracks);
    return scene_copy(&copy->document.scene, &scene->document.scene) ||
           problem_set(&copy->problem, "there is not enough memory to copy the scene");
}

Document *library_scene_document(BoidsScene *scene) {
    return &scene->document;
}

void boids_scene_destroy(BoidsScene *scene) {
    if (scene) document_free(&scene->document);
    free(scene);
}

const char *boids_scene_error(const BoidsScene *scene) {
    return scene ? scene->problem.text
                 : "there is no scene: boids_scene_create() failed, or was not called";
}

const char *boids_scene_title(const BoidsScene *scene) {
    return scene ? scene->document.caption.title : "";
}

const char *boids_scene_description(const BoidsScene *scene) {
    return scene ? scene->document.caption.description : "";
}

const char *boids_scene_note(const BoidsScene *scene) {
    return scene ? scene->document.notice.text : "";
}

const char *boids_scene_warning(const BoidsScene *scene) {
    return scene ? scene->document.warning.text : "";
}

/* Reading */

const char *boids_preset_name(size_t index) {
    return index < preset_count() ? preset_name(index) : NULL;
}

BoidsStatus boids_scene_read_preset(BoidsScene *scene, const char *name) {
    if (!scene_takes_layer(scene, name, "name")) return BOIDS_BAD_VALUE;
    const bool is_read = preset_read(name, &scene->document, &scene->problem);
    scene->has_read_scene |= is_read;
    return preset_exists(name) ? file_status(is_read) : BOIDS_BAD_VALUE;
}

BoidsStatus boids_scene_read_file(BoidsScene *scene, const char *path) {
    if (!scene_takes_layer(scene, path, "path")) return BOIDS_BAD_VALUE;
    const bool is_read = document_read_file(path, &scene->document, &scene->problem);
    scene->has_read_scene |= is_read;
    return file_status(is_read);
}

BoidsStatus boids_scene_read_text(BoidsScene *scene, const char *text) {
    if (!scene_takes_layer(scene, text, "text")) return BOIDS_BAD_VALUE;
    const bool is_read =
        document_read_text("text", text, strlen(text), &scene->document, &scene->problem);
    scene->has_read_scene |= is_read;
    return file_status(is_read);
}

BoidsStatus scene_give_settings(BoidsScene *scene, const Settings *settings,
                                const bool given[MAX_SETTINGS]) {
    Document *document = &scene->document;
    const Command command = command_settings(settings);
    if (!library_permits(document, &document->scene.settings, &command, &scene->problem) ||
        !scene_takes_settings(&document->scene, settings, &scene->problem))
        return BOIDS_BAD_VALUE;
    if (!scene_change_settings(&document->scene, settings, &scene->problem)) return BOIDS_NO_MEMORY;
    for (size_t row = 0; row < setting_count(); row++) scene->given[row] |= given[row];
    if (given[setting_row(setting_find("flock.count", NULL))])
        scene->given_count = settings->flock.count;
    return BOIDS_OK;
}

BoidsStatus boids_scene_set(BoidsScene *scene, const BoidsAssignment *settings, size_t count) {
    if (!scene || (count > 0 && !argument_is_given(settings, "settings", &scene->problem)))
        return BOIDS_BAD_VALUE;
    Settings values = scene->document.scene.settings;
    bool given[MAX_SETTINGS] = {false};
    for (size_t i = 0; i < count; i++) {
        const Setting *setting = NULL;
        const BoidsStatus status =
            library_parse_setting(settings[i], &values, &setting, &scene->problem);
        if (status != BOIDS_OK) return status;
        given[setting_row(setting)] = true;
    }
    return scene_give_settings(scene, &values, given);
}

BoidsStatus boids_scene_set_view(BoidsScene *scene, float width, float height) {
    if (!scene || !view_size_check((Size){width, height}, &scene->problem)) return BOIDS_BAD_VALUE;
    scene->view = (Size){width, height};
    return BOIDS_OK;
}

/* Loading */

static void note_warnings(BoidsWorld *world, const BoidsScene *scene) {
    Loaded *loaded = world->loaded;
    const Document *document = &scene->document;
    const WorldView view = world_view(world);
    loaded->warning_count = load_warnings(document, &view, loaded->warnings);
    if (scene->frame_count > 0 && !source_is_recorded(document) &&
        scene_was_given(scene, "flock.count") &&
        scene->given_count != document->scene.settings.flock.count) {
        problem_set(&loaded->warnings[loaded->warning_count++],
                    "the count is that of the imported boids, %zu, whatever the options say",
                    (size_t)view.boids.count);
    }
}

BoidsStatus boids_load(BoidsWorld *world, const BoidsScene *scene) {
    if (!library_has_argument(world, scene, "scene")) return BOIDS_BAD_VALUE;
    Document words = {0};
    document_share_words(&words, &scene->document);
    const BoidsStatus status = source_of(&words)->start(
        &words, world, (Command){COMMAND_LOAD, .load = {&scene->document.scene, scene->view}});
    if (status == BOIDS_OK || status == BOIDS_SCRIPT_FAILED) {
        document_share_words(library_document(world), &words);
        world->loaded->has_scene_obstacles = true;
        note_warnings(world, scene);
    }
    document_free(&words);
    return status;
}

static BoidsStatus read_and_load(BoidsWorld *world, BoidsStatus (*read)(BoidsScene *, const char *),
                                 const char *name) {
    if (!world) return BOIDS_BAD_VALUE;
    BoidsScene scene = default_scene();
    BoidsStatus status = read(&scene, name);
    status = status == BOIDS_OK ? boids_load(world, &scene)
                                : world_fail(world, status, scene.problem.text);
    document_free(&scene.document);
    return status;
}

BoidsStatus boids_load_preset(BoidsWorld *world, const char *name) {
    return read_and_load(world, boids_scene_read_preset, name);
}

BoidsStatus boids_load_file(BoidsWorld *world, const char *path) {
    return read_and_load(world, boids_scene_read_file, path);
}

const char *boids_warning(const BoidsWorld *world, size_t index) {
    return world && index < world->loaded->warning_count ? world->loaded->warnings[index].text
                                                         : NULL;
}

const char *boids_caption(const BoidsWorld *world) {
    return world ? script_caption(library_document(world)->script, world->run.seconds) : "";
}

/* Writing */

BoidsStatus boids_scene_write(BoidsScene *scene, const char *path) {
    if (!scene || !path_suits_text(path, &scene->problem)) return BOIDS_BAD_VALUE;
    Document borrowed = scene->document;
    borrowed.scene.has_run = false;
    return file_status(document_write_file(path, &borrowed, DOCUMENT_EXPLAINED, &scene->problem));
}

BoidsStatus boids_save(BoidsWorld *world, const char *path) {
    if (!world || !path_suits_text(path, &world->problem)) return BOIDS_BAD_VALUE;
    Document borrowed = *library_document(world);
    BoidsStatus status = world_capture(world, true, &borrowed.scene);
    if (status == BOIDS_OK) {
        status = file_status(document_write_file(path, &borrowed, DOCUMENT_PLAIN, &world->problem));
    } else {
        problem_set(&world->problem, "%s: cannot be written: %s", path, world->problem.text);
    }
    scene_free(&borrowed.scene);
    return status;
}

BoidsStatus boids_export(BoidsWorld *world, const char *path) {
    if (!world || !path_suits_text(path, &world->problem)) return BOIDS_BAD_VALUE;
    const FlockView boids = world_view(world).boids;
    return file_status(csv_write_file(path, &boids, &world->problem));
}
