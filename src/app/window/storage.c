#include "app/window/storage.h"

#include "app/window/drawing.h"
#include "app/window/edits.h"
#include "io/csv.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

/* Most files are done by then, so that nothing has to be said about waiting. */
enum { PATIENCE_MILLISECONDS = 40 };

/* Above this the last run is kept without its boids, so that quitting stays prompt. */
enum { MOST_BOIDS_KEPT = 200000 };

static void complain(App *app, const Problem *problem) {
    screen_say(&app->screen, TONE_FAILURE, "%s", problem->text);
}

static void give_title(Document *document, const char *title) {
    char *own = document->caption.title;
    if (own[0] == '\0') SDL_utf8strlcpy(own, title, TITLE_SIZE);
}

static void take_result(App *app) {
    Errand *errand = &app->errand;
    if (!errand->succeeded) {
        complain(app, &errand->problem);
    } else if (errand->kind == ERRAND_READ_SCENE || errand->kind == ERRAND_READ_TABLE) {
        const char *name = path_name(errand->path);
        give_title(&errand->document, strcmp(name, LAST_RUN_NAME) == 0 ? "Last run" : name);
        edit_load(app, &errand->document);
    } else {
        screen_say(&app->screen, TONE_NEWS, "Saved %s", errand->path);
    }
    errand_clear(errand);
}

static void await_errand(App *app, uint32_t milliseconds) {
    if (app->errand.kind != ERRAND_NONE && errand_wait(&app->errand, milliseconds)) {
        take_result(app);
    }
}

void storage_update(App *app) {
    await_errand(app, 0);
}

void storage_finish(App *app) {
    await_errand(app, SDL_MUTEX_MAXWAIT);
}

/* One file at a time: waiting out a huge one would freeze the window. */
static bool is_free(App *app) {
    await_errand(app, 2 * PATIENCE_MILLISECONDS);
    if (app->errand.kind == ERRAND_NONE) return true;
    screen_say(&app->screen, TONE_WARNING, "Still busy with %s; try again in a moment",
               path_name(app->errand.path));
    return false;
}

static void send_errand(App *app, ErrandKind kind, const char *doing) {
    app->errand.kind = kind;
    screen_say(&app->screen, TONE_NEWS, "%s %s\u2026", doing, path_name(app->errand.path));
    errand_start(&app->errand);
    await_errand(app, PATIENCE_MILLISECONDS);
}

static bool capture(App *app, bool with_state, Document *document) {
    document->caption = *session_caption(app->session);
    return app_check(app, world_capture(app->world, with_state, &document->scene));
}

void storage_open(App *app, const char *path) {
    if (!is_free(app)) return;
    screen_show_dialog(&app->screen, DIALOG_NONE);
    Errand *errand = &app->errand;
    /* In a window, "-" can only be a file's name. */
    SDL_strlcpy(errand->path, path_is_standard(path) ? "./-" : path, sizeof errand->path);
    errand->document = document_default();
    if (!csv_is_table_name(path)) {
        send_errand(app, ERRAND_READ_SCENE, "Opening");
    } else if (app_check(app, world_capture(app->world, false, &errand->document.scene))) {
        send_errand(app, ERRAND_READ_TABLE, "Opening");
    }
}

void storage_open_from_shelf(App *app, size_t index) {

    char path[PATH_SIZE];
    if (app->shelf.choices[index].saved) {
        if (path_join(app->folder, app->shelf.names[index], path)) storage_open(app, path);
        return;
    }
    if (!is_free(app)) return;
    screen_show_dialog(&app->screen, DIALOG_NONE);
    Document document = document_default();
    Problem problem;
    if (shelf_read_preset(&app->shelf, index, &document, &problem)) {
        give_title(&document, DEFAULT_TITLE);
        edit_load(app, &document);
    } else {
        complain(app, &problem);
    }
    document_free(&document);
}

static bool make_folder(const App *app, Problem *problem) {
    if (app->folder[0] == '\0') {
        problem_set(problem, "there is no folder to save in; set HOME or XDG_DATA_HOME");
        return false;
    }
    if (folder_make(app->folder)) return true;
    problem_set(problem, "%s: cannot make the folder: %s", app->folder, strerror(errno));
    return false;
}

static bool choose_new_path(App *app, const char *ending, char path[PATH_SIZE]) {
    if (!is_free(app)) return false;
    Problem problem;
    problem_set(&problem, "%s: the folder's name is too long", app->folder);
    if (make_folder(app, &problem) && path_dated(app->folder, ending, path)) return true;
    complain(app, &problem);
    return false;
}

void storage_save(App *app) {
    Errand *errand = &app->errand;
    if (choose_new_path(app, ".ini", errand->path) && capture(app, true, &errand->document)) {
        send_errand(app, ERRAND_WRITE_SCENE, "Saving");
    }
}

void storage_screenshot(App *app) {
    Errand *errand = &app->errand;
    if (!choose_new_path(app, ".png", errand->path)) return;
    if (drawing_snapshot(app, app_frame(app).fraction, &errand->canvas)) {
        send_errand(app, ERRAND_WRITE_PICTURE, "Saving");
    } else {
        errand_clear(errand);
        screen_say(&app->screen, TONE_FAILURE, "There is not enough memory for a screenshot");
    }
}

void storage_toggle_recording(App *app) {
    if (session_recording(app->session) != RECORDING_OFF) {
        if (session_recording(app->session) == RECORDING_ON) session_stop_recording(app->session);
        screen_say(&app->screen, TONE_NEWS, "Finishing the video\u2026");
        return;
    }
    char path[PATH_SIZE];
    Problem problem;
    if (!choose_new_path(app, ".mp4", path)) return;
    if (session_start_recording(app->session, path, &problem)) {
        screen_say(&app->screen, TONE_NEWS, "Recording%s. Press V to stop",
                   app->clock.paused ? " from when the flock flies on" : "");
    } else {
        complain(app, &problem);
    }
}

void storage_copy(App *app) {
    Document document = document_default();
    if (!capture(app, false, &document)) return;
    char *text = document_to_text(&document);
    if (text != NULL && SDL_SetClipboardText(text) == 0) {
        screen_say(&app->screen, TONE_NEWS, "Copied the settings as scene text");
    } else {
        screen_say(&app->screen, TONE_FAILURE, "Could not copy the settings: %s",
                   text != NULL ? SDL_GetError() : "there is not enough memory");
    }
    free(text);
    document_free(&document);
}

void storage_paste(App *app) {
    if (!is_free(app)) return;
    char *text = SDL_GetClipboardText();
    Document document = document_default();
    Problem problem;
    if (text == NULL || text[strspn(text, " \t\r\n")] == '\0') {
        screen_say(&app->screen, TONE_WARNING, "There is no text on the clipboard");
    } else if (document_read_text("clipboard", text, strlen(text), &document, &problem)) {
        give_title(&document, "Pasted scene");
        edit_load(app, &document);
    } else {
        complain(app, &problem);
    }
    document_free(&document);
    SDL_free(text);
}

bool storage_keep_last_run(App *app, Problem *problem) {
    char path[PATH_SIZE];
    Document document = document_default();
    problem_set(problem, "there is not enough memory");
    const bool kept = make_folder(app, problem) && path_join(app->folder, LAST_RUN_NAME, path) &&
                      capture(app, boids_count(app->world) <= MOST_BOIDS_KEPT, &document) &&
                      document_write_file(path, &document, DOCUMENT_PLAIN, problem);
    document_free(&document);
    return kept;
}
