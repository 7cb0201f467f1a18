/* Changes to the world that can be undone. One that fails changes nothing and shows why. */
#ifndef BOIDS_APP_WINDOW_EDITS_H
#define BOIDS_APP_WINDOW_EDITS_H

#include "app/window/app.h"

/* Does nothing if they are the world's own. */
void edit_settings(App *app, const Settings *settings);

/* In world units. An index is into world_obstacles(). */
void edit_add_obstacle(App *app, BoidsObstacle obstacle);
void edit_move_obstacle(App *app, size_t index, BoidsObstacle obstacle);
void edit_remove_obstacle(App *app, size_t index);
void edit_clear_obstacles(App *app);

void edit_paint_boids(App *app, Disc disc, uint32_t count, uint32_t species);
void edit_erase_boids(App *app, Disc disc);

/* Replaces the world, and says so. A saved run keeps its own view, and anything else takes the
 * window's. */
void edit_load(App *app, const Document *document);

void edit_undo(App *app);
void edit_redo(App *app);

#endif
