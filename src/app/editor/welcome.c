#include "app/editor/welcome.h"

#include "platform/files.h"

/* False if it is there already, or cannot be made: a mention at every start would be a nuisance. */
static bool leave_mark(const char *folder) {
    char path[PATH_SIZE];
    if (folder[0] == '\0' || !folder_make(folder) || !path_join(folder, ".tour-was-offered", path))
        return false;
    FILE *mark = file_create(path, path);
    return mark && fclose(mark) == 0;
}

void welcome(Editor *editor) {
    const Options *options = session_options(editor->session);
    const bool is_plain = !options->has_steps && !options->paused && !options->record_path &&
                          !editor->timeline->document->script && !editor_is_playing(editor);
    if (!is_plain || !leave_mark(editor->folder)) return;
    screen_say(&editor->screen, TONE_NEWS, "New here? See in a minute how a flock is made");
    screen_offer(&editor->screen, ACTION_TOUR);
    enum { SECONDS = 20 };
    editor->screen.message.seconds = SECONDS;
}
