/* The box of a deep world and the obstacles that run through it, drawn behind the flock. */
#ifndef BOIDS_RENDER_DEEP_WALLS_H
#define BOIDS_RENDER_DEEP_WALLS_H

#include "canvas/coverage.h"
#include "render/frame.h"

/* The part of a line in the world that is in front of the lens. */
void line_in_depth(const Canvas *canvas, const Lens *lens, Vector3 from, Vector3 to, float width,
                   Color color);

/* The twelve edges of a box. */
void box_in_depth(const Canvas *canvas, const Lens *lens, Vector3 low, Vector3 high, float width,
                  Color color);

/* The edges of the world and lines on its floor; under display.grid, the cells on its far walls. */
void walls_draw(const Canvas *canvas, const Frame *frame);

/* A prism's outline at both ends of the world, and the two lines that join them. */
void prism_outline(const Canvas *canvas, const Frame *frame, Obstacle obstacle, float width,
                   Color color);

/* All circles and walls, as glass that the flock shows through. `steps` is as for
 * near_boids_draw(). */
void prisms_draw(const Canvas *canvas, const Frame *frame, CoverStep *steps);

#endif
