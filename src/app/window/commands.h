/* Carries out the actions of ui/actions.h. */
#ifndef BOIDS_APP_WINDOW_COMMANDS_H
#define BOIDS_APP_WINDOW_COMMANDS_H

#include "app/window/app.h"

void commands_perform(App *app, Action action);

/* Takes up the brush with this species, counted from 0. */
void commands_choose_species(App *app, uint32_t species);

/* For a key or character that no control used. */
void commands_press_key(App *app, const Event *event);

#endif
