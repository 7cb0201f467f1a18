/* Changes to the world that can be undone. One that fails changes nothing and shows why. */
#ifndef BOIDS_APP_EDITOR_EDITS_H
#define BOIDS_APP_EDITOR_EDITS_H

#include "app/editor/editor.h"

/* Does nothing if they are the world's own. */
void edit_settings(Editor *editor, const Settings *settings);

/* In world units. An index is into world_obstacles(). */
void edit_add_obstacle(Editor *editor, BoidsObstacle obstacle);
void edit_move_obstacle(Editor *editor, size_t index, BoidsObstacle obstacle);
void edit_remove_obstacle(Editor *editor, size_t index);
void edit_clear_obstacles(Editor *editor);

void edit_paint_boids(Editor *editor, Disc disc, uint32_t count, uint32_t species);
void edit_erase_boids(Editor *editor, Disc disc);

/* Replaces the world, and says so. A saved run keeps its own view, and anything else takes the
 * window's. */
void edit_load(Editor *editor, const Document *document);

void edit_undo(Editor *editor);
void edit_redo(Editor *editor);

#endif
