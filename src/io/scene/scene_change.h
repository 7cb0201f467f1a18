/* New settings for a scene that may have boids of its own. */
#ifndef BOIDS_IO_SCENE_SCENE_CHANGE_H
#define BOIDS_IO_SCENE_SCENE_CHANGE_H

#include "base/problem.h"
#include "sim/scene.h"

/* Has the effect that the same change has on a running world: a new count adds or removes boids,
 * a new size moves them in proportion. A failure changes nothing. */
bool scene_change_settings(Scene *scene, const Settings *settings, Problem *problem);

#endif
