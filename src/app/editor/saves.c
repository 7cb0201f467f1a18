#include "app/editor/saves.h"

#include "app/editor/browsing.h"
#include "app/editor/storage.h"
#include "platform/files.h"

#include <string.h>

void saves_ask_name(Editor *editor) {
    tools_let_go(&editor->tools);
    /* A lesson is saved again and again as it grows, while each moment is one more to keep. */
    const SaveName name = editor_is_drafting(editor) && editor->draft_has_name
                              ? save_name_of(editor_title(editor))
                              : save_name_for(editor->folder, editor_title(editor));
    screen_ask(&editor->screen, QUESTION_SAVE, name.text, sizeof name.text);
}

void saves_send(Editor *editor) {
    char name[SAVE_NAME_SIZE + sizeof ".ini"];
    snprintf(name, sizeof name, "%s.ini", save_name_for(editor->folder, editor_title(editor)).text);
    browse_to_save(editor, name);
}

/* `verb` begins the message. */
static void report_move(Editor *editor, bool has_moved, const Problem *problem, const char *verb,
                        const char *name) {
    if (has_moved) {
        screen_say(&editor->screen, TONE_NEWS, "%s \u201C%s\u201D", verb, name);
        if (editor->moved.to[0] != '\0') screen_offer(&editor->screen, ACTION_PUT_BACK);
    } else {
        screen_say(&editor->screen, TONE_FAILURE, "%s", problem->text);
    }
    scene_list_fill(&editor->scene_list, editor->folder);
}

static void restore(Editor *editor, const char *from, const char *to) {
    Problem problem;
    Move move = {"", ""};
    const bool has_moved = save_move(from, to, &move, &problem);
    if (has_moved) editor->moved = (Move){"", ""};
    report_move(editor, has_moved, &problem, "Restored", save_name_of(move.to).text);
}

void saves_put_back(Editor *editor) {
    restore(editor, editor->moved.to, editor->moved.from);
}

void saves_act(Editor *editor, size_t index, SceneVerb verb) {
    const SceneChoice choice = editor->scene_list.choices[index];
    char path[PATH_SIZE], home[PATH_SIZE];
    Problem problem;
    if (choice.kind == SCENE_PRESET) {
        storage_open_preset(editor, choice.name);
    } else if (!scene_list_path(&choice, editor->folder, path) ||
               !path_join(editor->folder, choice.name, home)) {
        screen_say(&editor->screen, TONE_FAILURE, "That path is too long");
    } else if (choice.kind == SCENE_DELETED) {
        restore(editor, path, home);
    } else if (verb == VERB_OPEN) {
        storage_open_as(editor, path, strcmp(choice.name, LAST_RUN_NAME) == 0 ? "" : choice.title);
    } else if (verb == VERB_DELETE) {
        const bool has_moved = save_delete(editor->folder, path, &editor->moved, &problem);
        report_move(editor, has_moved, &problem, "Deleted", choice.title);
    } else {
        span_copy(span_of(path), editor->renamed, sizeof editor->renamed);
        screen_ask(&editor->screen, QUESTION_RENAME, choice.title, SAVE_NAME_SIZE);
    }
}

static Verdict judge(const Editor *editor, char path[PATH_SIZE], Problem *reason) {
    if (!save_path(editor->folder, editor->screen.ui.field.text, path, reason))
        return VERDICT_REFUSED;
    const bool renames = editor->screen.prompt.question == QUESTION_RENAME;
    const FileKind kind = file_kind(path);
    if (kind == FILE_MISSING || (renames && strcmp(path, editor->renamed) == 0))
        return VERDICT_FINE;
    const bool replaces = !renames && kind == FILE_REGULAR;
    problem_set(reason, "That name is taken%s",
                replaces ? ". The scene that has it will go under Deleted." : "");
    return replaces ? VERDICT_REPLACES : VERDICT_REFUSED;
}

void saves_judge_name(Editor *editor) {
    Prompt *prompt = &editor->screen.prompt;
    char path[PATH_SIZE];
    prompt->verdict = judge(editor, path, &prompt->reason);
}

void saves_take_name(Editor *editor, Answer answer) {
    char path[PATH_SIZE];
    Problem problem;
    const Verdict verdict = judge(editor, path, &problem);
    if (verdict == VERDICT_REFUSED) return;
    screen_close_dialog(&editor->screen);
    if (answer == ANSWER_ELSEWHERE) {
        browse_to_save(editor, path_name(path));
    } else if (editor->screen.prompt.question == QUESTION_SAVE) {
        storage_save_among_scenes(editor, path);
    } else if (strcmp(path, editor->renamed) != 0) {
        const bool has_moved = save_move(editor->renamed, path, &editor->moved, &problem);
        report_move(editor, has_moved, &problem, "Renamed it", save_name_of(path).text);
    }
}
