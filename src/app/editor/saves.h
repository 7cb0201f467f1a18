/* Naming, renaming and deleting the scenes of the user's folder. Each call says how it went. */
#ifndef BOIDS_APP_EDITOR_SAVES_H
#define BOIDS_APP_EDITOR_SAVES_H

#include "app/editor/state.h"

void saves_ask_name(Editor *editor);
/* Into a file of the user's choice, with the scene's title for a name. */
void saves_send(Editor *editor);

/* For a scene of the picker. */
void saves_act(Editor *editor, size_t index, SceneVerb verb);

/* Gives the prompt its verdict on the name that is being typed. */
void saves_judge_name(Editor *editor);
void saves_take_name(Editor *editor, Answer answer);

/* Takes back the latest deleting or renaming. */
void saves_put_back(Editor *editor);

#endif
