/* A lesson in the making is too much work to lose by quitting, or by opening something else. */
#ifndef BOIDS_APP_EDITOR_UNSAVED_LESSON_H
#define BOIDS_APP_EDITOR_UNSAVED_LESSON_H

#include "app/editor/state.h"

#define UNSAVED_LESSON_NEWS "Your lesson is kept under Scenes, as Unsaved lesson"

static inline bool unsaved_lesson_exists(const Editor *editor) {
    return editor_is_drafting(editor) && editor->draft.is_unsaved;
}

/* Writes it into the folder, under a name that none of the user's scenes has. */
bool unsaved_lesson_keep(const Editor *editor, const char *folder, Problem *problem);

#endif
