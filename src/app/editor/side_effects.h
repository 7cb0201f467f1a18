/* Settings that the window changes to suit something that was asked for, and that go when it goes.
 */
#ifndef BOIDS_APP_EDITOR_SIDE_EFFECTS_H
#define BOIDS_APP_EDITOR_SIDE_EFFECTS_H

#include "sim/view.h"

/* Zeroed, there are none. */
typedef struct SideEffects {
    Settings without, with;
} SideEffects;

/* What makes life worth watching in a world with these settings. */
SideEffects side_effects_of_life(const Settings *settings);

/* It leaves those that have been changed since. */
void side_effects_take_back(const SideEffects *effects, Settings *settings);

#endif
