/* Guides that are given by hand, each with settings that suit the flock at once. They are for the
 * species whose tab the panel shows. */
#ifndef BOIDS_APP_EDITOR_GUIDING_H
#define BOIDS_APP_EDITOR_GUIDING_H

#include "app/editor/state.h"
#include "boids/scenes.h"

/* Positions are in the world. */
void guide_to_point(Editor *editor, Vector3 position);
void guide_along(Editor *editor, const Vector3 *stroke, size_t count);
void guide_into_shape(Editor *editor, BoidsFigureSource source);
void guide_let_go(Editor *editor);
void guide_roost_to(Editor *editor, Vector3 position);

/* Gives points to the words and pictures of a scene that was read. On failure it says why. */
bool guide_fill_figures(Editor *editor, Scene *scene);

#endif
