#include "app/editor/browsing.h"

#include "app/editor/storage.h"
#include "platform/files.h"

#include <stdlib.h>

static void list_folder(Editor *editor, const char *folder) {
    Browsing *browsing = &editor->browsing;
    Problem problem;
    if (folder_listing_read(&browsing->listing, folder, browsing->kind != CHOOSER_SAVE, &problem)) {
        screen_show_dialog(&editor->screen, DIALOG_FILES);
        screen_dismiss_message(&editor->screen);
    } else {
        screen_say(&editor->screen, TONE_FAILURE, "%s", problem.text);
    }
}

static void fall_back(Editor *editor) {
    list_folder(editor, editor->browsing.start);
    if (editor->browsing.kind == CHOOSER_FOLDER && editor->screen.dialog == DIALOG_FILES)
        screen_say(&editor->screen, TONE_NEWS, "No file manager could open, so here is the folder");
}

static void end_chooser(Browsing *browsing) {
    chooser_destroy(browsing->chooser);
    browsing->chooser = NULL;
}

/* Where the user last was, or else where the program was started. */
static void find_start(Browsing *browsing) {
    const char *last = browsing->listing.folder;
    if (file_kind(last) == FILE_FOLDER) {
        span_copy(span_of(last), browsing->start, sizeof browsing->start);
    } else if (!path_folder("./", browsing->start)) {
        span_copy(span_of("/"), browsing->start, sizeof browsing->start);
    }
}

/* Another program's window might open behind one that fills the screen. */
static void begin(Editor *editor, ChooserKind kind, const char *path) {
    Browsing *browsing = &editor->browsing;
    end_chooser(browsing);
    browsing->kind = kind;
    if (!editor->wants_fullscreen || !host_has(HOST_DESKTOP))
        browsing->chooser = chooser_start(kind, path);
    if (!browsing->chooser) {
        fall_back(editor);
    } else if (kind != CHOOSER_FOLDER && host_has(HOST_DESKTOP)) {
        screen_say(&editor->screen, TONE_NEWS, "Choose in the dialog that opens");
    }
}

void browse_to_open(Editor *editor) {
    find_start(&editor->browsing);
    begin(editor, CHOOSER_OPEN, editor->browsing.start);
}

void browse_to_save(Editor *editor, const char *file_name) {
    Browsing *browsing = &editor->browsing;
    char path[PATH_SIZE];
    find_start(browsing);
    browsing->name = save_name_of(file_name);
    begin(editor, CHOOSER_SAVE,
          path_join(browsing->start, file_name, path) ? path : browsing->start);
}

void browse_to_show(Editor *editor) {
    Browsing *browsing = &editor->browsing;
    Problem problem;
    const bool is_of_file = editor->screen.dialog == DIALOG_NONE && editor->latest_file[0] != '\0';
    if (!is_of_file || !path_folder(editor->latest_file, browsing->start)) {
        if (!save_folder_make(editor->folder, &problem)) {
            screen_say(&editor->screen, TONE_FAILURE, "%s", problem.text);
            return;
        }
        span_copy(span_of(editor->folder), browsing->start, sizeof browsing->start);
    }
    begin(editor, CHOOSER_FOLDER, browsing->start);
}

void browse_go(Editor *editor, const char *path) {
    const char *home = editor->home;
    const bool is_from_home = home && path[0] == '~' && (!path[1] || file_is_separator(path[1]));
    const char *base = path_is_absolute(path) ? "" : editor->browsing.listing.folder;
    char whole[PATH_SIZE];
    if (path == editor->folder) save_folder_make(path, &(Problem){""});
    if (!path_join(is_from_home ? home : base, path + is_from_home, whole)) {
        screen_say(&editor->screen, TONE_FAILURE, "That path is too long");
    } else if (file_kind(whole) == FILE_REGULAR && editor->browsing.kind != CHOOSER_SAVE) {
        storage_open(editor, whole);
    } else {
        list_folder(editor, whole);
    }
}

/* It was never asked whether to replace a file of this name, so it takes a number instead. */
static void save_beside(Editor *editor, const char *folder, const char *stem) {
    char path[PATH_SIZE];
    if (path_unused(folder, stem, ' ', ".ini", path)) {
        storage_save(editor, path);
    } else {
        screen_say(&editor->screen, TONE_FAILURE, "That path is too long");
    }
}

void browse_save_here(Editor *editor) {
    screen_show_dialog(&editor->screen, DIALOG_NONE);
    save_beside(editor, editor->browsing.listing.folder, editor->browsing.name.text);
}

static void take_choice(Editor *editor, const char *path) {
    Browsing *browsing = &editor->browsing;
    span_copy((Span){path, path_name(path)}, browsing->listing.folder, PATH_SIZE);
    if (browsing->kind == CHOOSER_OPEN) {
        storage_open(editor, path);
    } else if (path_has_ending(path, ".ini")) {
        storage_save(editor, path);
    } else {
        save_beside(editor, browsing->listing.folder, path_name(path));
    }
}

void browse_update(Editor *editor) {
    Browsing *browsing = &editor->browsing;
    char path[PATH_SIZE];
    const Choice choice =
        browsing->chooser ? chooser_poll(browsing->chooser, path) : CHOICE_PENDING;
    if (choice == CHOICE_PENDING) return;
    end_chooser(browsing);
    if (choice == CHOICE_MADE) take_choice(editor, path);
    if (choice == CHOICE_FAILED) fall_back(editor);
}

void browse_free(Browsing *browsing) {
    end_chooser(browsing);
    free(browsing->listing.files);
}
