#include "app/editor/unsaved_lesson.h"

bool unsaved_lesson_keep(const Editor *editor, const char *folder, Problem *problem) {
    char unused[PATH_SIZE], path[PATH_SIZE];
    if (!path_unused(editor->folder, "Unsaved lesson", ' ', ".ini", unused) ||
        !path_join(folder, path_name(unused), path))
        return problem_set(problem, "%s: the folder's name is too long", folder);
    Document document = document_default();
    const bool is_kept = save_folder_make(folder, problem) &&
                         draft_finish(&editor->draft, editor->timeline, &document, problem) &&
                         document_write_file(path, &document, DOCUMENT_PLAIN, problem);
    document_free(&document);
    return is_kept;
}
