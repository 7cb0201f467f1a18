/* Carries out the actions of ui/views/actions.h. */
#ifndef BOIDS_APP_EDITOR_EVENTS_H
#define BOIDS_APP_EDITOR_EVENTS_H

#include "app/editor/editor.h"

void commands_perform(Editor *editor, Action action);

/* Takes up the brush with this species, counted from 0. */
void commands_choose_species(Editor *editor, uint32_t species);

/* For a key or character that no control used. */
void commands_press_key(Editor *editor, const Event *event);

#endif
