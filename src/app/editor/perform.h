/* Doing what the user has asked for, however it was asked. */
#ifndef BOIDS_APP_EDITOR_PERFORM_H
#define BOIDS_APP_EDITOR_PERFORM_H

#include "app/editor/state.h"

/* An action or a setting that does not apply says what it needs, and changes nothing. */
void editor_perform(Editor *editor, Action action);
void editor_reveal(Editor *editor, const Setting *setting);

void editor_select(Editor *editor, uint32_t id);
void editor_choose_species(Editor *editor, uint32_t species);
void editor_pan(Editor *editor, Point pixels);
void editor_zoom_at(Editor *editor, Point pixel, float factor);

#endif
