#include "app/editor/storage.h"

#include "app/editor/drawing.h"
#include "app/editor/edits.h"
#include "app/editor/guiding.h"
#include "app/editor/unsaved_lesson.h"
#include "io/formats.h"
#include "io/media/video.h"
#include "platform/files.h"
#include "platform/host.h"

#include <SDL.h>
#include <stdlib.h>
#include <string.h>

/* Most files are done by then, so that nothing has to be said about waiting. */
static const double PATIENCE_SECONDS = 0.04;

/* Above this the last run is kept without its boids, so that quitting stays prompt. */
enum { MOST_BOIDS_KEPT = 200000 };

static void complain(Editor *editor, const Problem *problem) {
    screen_say(&editor->screen, TONE_FAILURE, "%s", problem->text);
}

/* The boids join the settings and obstacles as they are now, not as they were when reading began.
 */
static void take_table(Editor *editor, FileJob *job) {
    Document document = document_default();
    if (!editor_check(editor, world_capture(editor->world, false, &document.scene))) return;
    scene_take_boids(&document.scene, &job->document.scene.boids);
    document.scene.lost_depth = job->document.scene.lost_depth;
    document.notice = job->document.notice;
    document.warning = job->document.warning;
    document_give_title(&document, path_name(job->path));
    editor_load(editor, &document);
    document_free(&document);
}

void storage_offer_folder(Editor *editor, const char *path) {
    span_copy(span_of(path), editor->latest_file, sizeof editor->latest_file);
    if (action_is_offered(ACTION_SHOW_FOLDER)) screen_offer(&editor->screen, ACTION_SHOW_FOLDER);
}

static void take_scene(Editor *editor, FileJob *job) {
    const bool is_last_run = strcmp(path_name(job->path), LAST_RUN_NAME) == 0;
    if (job->title[0] != '\0') job->document.caption.title[0] = '\0';
    document_give_title(&job->document, job->title);
    document_give_title(&job->document, is_last_run ? "Last run" : save_name_of(job->path).text);
    if (guide_fill_figures(editor, &job->document.scene)) editor_load(editor, &job->document);
}

/* Tracks keep theirs, as it is not they that were saved. */
static void take_name(Editor *editor, SaveName name) {
    if (editor_is_playing(editor)) return;
    span_copy(span_of(name.text), editor->timeline->document->caption.title, TITLE_SIZE);
    if (!editor_is_drafting(editor)) return;
    editor->draft_has_name = true;
    editor->draft.is_unsaved = false;
}

static void take_result(Editor *editor) {
    FileJob *job = &editor->file_job;
    if (!job->succeeded) {
        Move *displaced = &job->displaced;
        if (displaced->to[0] != '\0')
            save_move(displaced->to, displaced->from, displaced, &(Problem){""});
        complain(editor, &job->problem);
    } else if (job->is_import) {
        take_table(editor, job);
    } else if (job->kind == FILE_JOB_READ_SCENE || job->kind == FILE_JOB_READ_TABLE) {
        take_scene(editor, job);
    } else {
        const bool is_frame = job->kind == FILE_JOB_WRITE_SCENE && job->document.tracks;
        if (job->kind == FILE_JOB_WRITE_SCENE) take_name(editor, save_name_of(job->path));
        screen_say(&editor->screen, TONE_NEWS, "Saved %s%s",
                   is_frame ? "this frame, as boids that fly on, in " : "",
                   path_for_user(job->path));
        storage_offer_folder(editor, job->path);
    }
    file_job_clear(job);
}

static void await_file_job(Editor *editor, double seconds) {
    if (editor->file_job.kind != FILE_JOB_NONE &&
        file_job_wait(&editor->file_job, deadline_in(seconds))) {
        take_result(editor);
    }
}

void storage_update(Editor *editor) {
    await_file_job(editor, 0);
    const int percent = atomic_load(&editor->file_job.percent);
    if (percent > 0)
        screen_say(&editor->screen, TONE_NEWS, "Opening %s\u2026 %d%%",
                   path_name(editor->file_job.path), percent);
}

void storage_finish(Editor *editor) {
    await_file_job(editor, HUGE_VAL);
}

bool storage_is_free(Editor *editor) {
    await_file_job(editor, 2 * PATIENCE_SECONDS);
    if (editor->file_job.kind == FILE_JOB_NONE) return true;
    screen_say(&editor->screen, TONE_WARNING, "Still busy with %s; try again in a moment",
               path_name(editor->file_job.path));
    return false;
}

static void start_file_job(Editor *editor, FileJobKind kind, const char *doing) {
    editor->file_job.kind = kind;
    screen_say(&editor->screen, TONE_NEWS, "%s %s\u2026", doing, path_name(editor->file_job.path));
    file_job_start(&editor->file_job);
    await_file_job(editor, PATIENCE_SECONDS);
}

static void take_picture(Editor *editor, const char *path) {
    const UiModel model = editor_model(editor);
    const Lack lack = action_lack(ACTION_SPELL, &model);
    screen_show_dialog(&editor->screen, DIALOG_NONE);
    if (lack.text[0] != '\0') {
        screen_say_lack(&editor->screen, path_name(path), &lack);
        return;
    }
    tools_let_go(&editor->tools);
    editor->tools.tool = TOOL_GUIDE;
    guide_into_shape(editor, (BoidsFigureSource){.image = path});
}

static bool is_other_picture(const char *path) {
    static const char *const ENDINGS[] = {".jpg", ".jpeg", ".gif",  ".bmp", ".webp",
                                          ".svg", ".tif",  ".tiff", ".heic"};
    for (size_t i = 0; i < sizeof ENDINGS / sizeof *ENDINGS; i++) {
        if (path_has_ending(path, ENDINGS[i])) return true;
    }
    return false;
}

void storage_open(Editor *editor, const char *path) {
    if (path_has_ending(path, ".png")) {
        take_picture(editor, path);
    } else if (is_other_picture(path)) {
        screen_show_dialog(&editor->screen, DIALOG_NONE);
        screen_say(&editor->screen, TONE_FAILURE,
                   "For the flock to take the shape of %s, save it as a PNG", path_name(path));
    } else {
        storage_open_as(editor, path, "");
    }
}

void storage_open_as(Editor *editor, const char *path, const char *title) {
    if (!storage_is_free(editor)) return;
    screen_show_dialog(&editor->screen, DIALOG_NONE);
    FileJob *job = &editor->file_job;
    /* In a window, "-" can only be a file's name. */
    SDL_strlcpy(job->path, path_is_standard(path) ? "./-" : path, sizeof job->path);
    SDL_utf8strlcpy(job->title, title, sizeof job->title);
    job->document = document_default();
    const bool is_table = format_is_table(path);
    job->document.scene.settings = *world_settings(editor->world);
    start_file_job(editor, is_table ? FILE_JOB_READ_TABLE : FILE_JOB_READ_SCENE, "Opening");
}

void storage_open_preset(Editor *editor, const char *name) {
    if (!storage_is_free(editor)) return;
    screen_show_dialog(&editor->screen, DIALOG_NONE);
    Document document = document_default();
    Problem problem;
    if (scene_list_read_preset(name, &document, &problem)) {
        document_give_title(&document, DEFAULT_TITLE);
        editor_load(editor, &document);
    } else {
        complain(editor, &problem);
    }
    document_free(&document);
}

bool storage_find_last_run(const Editor *editor, char path[PATH_SIZE]) {
    return editor->folder[0] != '\0' && path_join(editor->folder, LAST_RUN_NAME, path) &&
           file_kind(path) == FILE_REGULAR;
}

void storage_open_last_run(Editor *editor) {
    char path[PATH_SIZE];
    if (storage_find_last_run(editor, path)) {
        storage_open(editor, path);
    } else {
        screen_say(&editor->screen, TONE_NEWS, "There has been no earlier run");
    }
}

bool storage_choose_new_path(Editor *editor, const char *ending, char path[PATH_SIZE]) {
    if (!storage_is_free(editor)) return false;
    Problem problem;
    const char *folder = host_downloads() ? host_downloads() : editor->folder;
    problem_set(&problem, "%s: the folder's name is too long", folder);
    if (save_folder_make(folder, &problem) && path_dated(folder, ending, path)) return true;
    complain(editor, &problem);
    return false;
}

bool storage_capture(Editor *editor, bool with_state, Document *document) {
    Problem problem;
    if (!editor_is_drafting(editor)) return editor_capture(editor, with_state, document);
    *document = document_default();
    if (draft_finish(&editor->draft, editor->timeline, document, &problem)) return true;
    complain(editor, &problem);
    return false;
}

static bool prepare_save(Editor *editor, const char *path) {
    FileJob *job = &editor->file_job;
    if (!storage_is_free(editor) || !storage_capture(editor, true, &job->document)) return false;
    SDL_strlcpy(job->path, path, sizeof job->path);
    /* With none of its own, it still goes by its name once it is renamed. */
    job->document.caption.title[0] = '\0';
    return true;
}

void storage_save(Editor *editor, const char *path) {
    if (prepare_save(editor, path)) start_file_job(editor, FILE_JOB_WRITE_SCENE, "Saving");
}

void storage_save_among_scenes(Editor *editor, const char *path) {
    FileJob *job = &editor->file_job;
    if (!prepare_save(editor, path)) return;
    if (save_folder_make(editor->folder, &job->problem) &&
        (file_kind(path) == FILE_MISSING ||
         save_delete(editor->folder, path, &job->displaced, &job->problem))) {
        start_file_job(editor, FILE_JOB_WRITE_SCENE, "Saving");
    } else {
        take_result(editor);
    }
}

void storage_screenshot(Editor *editor) {
    FileJob *job = &editor->file_job;
    if (!storage_choose_new_path(editor, ".png", job->path)) return;
    const Frame frame = editor_frame(editor);
    job->has_alpha = frame_is_transparent(&frame);
    if (drawing_snapshot(editor, frame.fraction, &job->canvas)) {
        start_file_job(editor, FILE_JOB_WRITE_PICTURE, "Saving");
    } else {
        file_job_clear(job);
        screen_say(&editor->screen, TONE_FAILURE, "There is not enough memory for a screenshot");
    }
}

void storage_export(Editor *editor) {
    FileJob *job = &editor->file_job;
    if (storage_choose_new_path(editor, ".csv", job->path) &&
        editor_capture(editor, true, &job->document))
        start_file_job(editor, FILE_JOB_WRITE_TABLE, "Saving");
}

void storage_toggle_recording(Editor *editor) {
    if (session_recording(editor->session) != RECORDING_OFF) {
        if (session_recording(editor->session) == RECORDING_ON)
            session_stop_recording(editor->session);
        screen_say(&editor->screen, TONE_NEWS, "Finishing the video\u2026");
        return;
    }
    char path[PATH_SIZE];
    Problem problem;
    if (!storage_choose_new_path(editor, video_usual_ending(), path)) return;
    if (session_start_recording(editor->session, path, &problem)) {
        screen_say(&editor->screen, TONE_NEWS, "Recording%s. V or the red button stops it",
                   editor->clock.paused ? " from when the flock flies on" : "");
    } else {
        complain(editor, &problem);
    }
}

bool storage_keep_last_run(Editor *editor, const char *folder, Problem *problem) {
    char path[PATH_SIZE];
    Document document = document_default();
    problem_set(problem, "there is not enough memory");
    const bool kept =
        save_folder_make(folder, problem) && path_join(folder, LAST_RUN_NAME, path) &&
        storage_capture(editor, boids_count(editor->world) <= MOST_BOIDS_KEPT, &document) &&
        (!unsaved_lesson_exists(editor) || unsaved_lesson_keep(editor, folder, problem)) &&
        document_write_file(path, &document, DOCUMENT_PLAIN, problem);
    document_free(&document);
    return kept;
}
