/* Marks drawn over the world, after renderer_draw(). Each stays on the camera's stage and shows
 * on both sides of a wrapping edge. Positions and lengths are world units. */
#ifndef BOIDS_RENDER_OVERLAY_H
#define BOIDS_RENDER_OVERLAY_H

#include "canvas/canvas.h"
#include "render/frame.h"
#include "sim/view.h"

/* Lights the 9 or 27 cells round a position; nothing when it is outside the world. */
void overlay_grid_block(const Canvas *canvas, const Frame *frame, Vector3 position);

/* A ring round a boid, such as the one that a click would pick. */
void overlay_boid_mark(const Canvas *canvas, const Frame *frame, Boid boid, Color color);

/* One rule's radius and field of view on a boid, muted or not. */
void overlay_rule_radius(const Canvas *canvas, const Frame *frame, Boid boid, Rule rule);

/* How far a tool reaches. */
void overlay_reach(const Canvas *canvas, const Frame *frame, Vector3 position, float radius,
                   Color color);

void overlay_line(const Canvas *canvas, const Frame *frame, Vector3 from, Vector3 to, Color color);

/* The closed line through a figure's points. */
void overlay_path(const Canvas *canvas, const Frame *frame, const Figure *figure, Color color);

/* Highlights an obstacle, or previews one that is being placed. */
void overlay_obstacle(const Canvas *canvas, const Frame *frame, Obstacle obstacle, Color color);

/* The steps of one boid's tick, in order, and then all of them at once. */
typedef enum WalkStep {
    WALK_CELLS,
    WALK_NEIGHBORS,
    WALK_SEPARATION,
    WALK_ALIGNMENT,
    WALK_COHESION,
    WALK_SUM,
    WALK_MOVE,
    WALK_WHOLE
} WalkStep;

/* Rules and forces have Theme.forces, the sum has Theme.ink, and boids that were only looked at
 * have Theme.candidate. A single step also dims the rest of the world. */
void overlay_inspection(const Canvas *canvas, const Frame *frame, const Inspection *inspection,
                        WalkStep step);

#endif
