/* Draws the world: ground, border, grid (when display.grid is on), obstacles, trails, boids and
 * predators. It needs no display and no font.
 *
 *     while (running) {
 *         boids_step(world, 1);
 *         const WorldView view = world_view(world);
 *         renderer_observe(renderer, &view);
 *     }
 *     const WorldView view = world_view(world);
 *     const Frame frame = frame_of_scene(&view, box_rect(canvas.clip), 1, 1);
 *     renderer_draw(renderer, &canvas, &frame, world_workers(world));
 *
 * The picture does not depend on the number of threads, and its cost is bounded whatever the
 * settings: where boids pile up many deep, only as many are drawn as can be told apart. */
#ifndef BOIDS_RENDER_RENDERER_H
#define BOIDS_RENDER_RENDERER_H

#include "base/workers.h"
#include "canvas/canvas.h"
#include "render/frame.h"

typedef struct Renderer Renderer;

/* NULL when memory runs out. */
Renderer *renderer_create(void);
void renderer_destroy(Renderer *renderer);

/* Call it after every tick, drawn or not: trails and smooth turning come from what it remembers.
 * It notices restarts, loads and edits by itself, and costs next to nothing for a large flock
 * without trails. */
void renderer_observe(Renderer *renderer, const WorldView *view);

/* How many ticks it must have observed for a frame to be as it is in unbroken flight. */
uint64_t renderer_memory(const Settings *settings);
/* For when time has jumped. */
void renderer_forget(Renderer *renderer);

/* Sets every pixel of the camera's viewport that is within the canvas's clip, and no other.
 * False when memory ran out; the picture then lacks something. */
bool renderer_draw(Renderer *renderer, const Canvas *canvas, const Frame *frame, Workers *workers);

/* The same with pixels twice as large, in a fraction of the time. The viewport starts at (0, 0). */
bool renderer_draw_coarsely(Renderer *renderer, const Canvas *canvas, const Frame *frame,
                            Workers *workers);

#endif
