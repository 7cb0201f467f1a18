/* What the overlays share: drawing round a position in the world, once for each copy of it that a
 * wrapping edge brings into view. */
#ifndef BOIDS_RENDER_MARKS_H
#define BOIDS_RENDER_MARKS_H

#include "canvas/canvas.h"
#include "render/frame.h"
#include "render/theme.h"

typedef struct Marks {
    Canvas canvas; /* clipped to the stage */
    const Frame *frame;
    const Theme *theme;
    Vector3 position;
    float scale;               /* pixels a world unit, there */
    float point;               /* pixels a point of the interface */
    Point copies[MAX_ORIGINS]; /* where the position is on the canvas */
    size_t copy_count;
} Marks;

Marks marks_around(const Canvas *canvas, const Frame *frame, Vector3 position);

/* The pixels from the position to one that lies this far from it. */
Point marks_offset(const Marks *marks, Vector3 offset);

/* Lights the 9 or 27 cells round a cell, each once, however few the grid has. */
void marks_cell_block(const Marks *marks, Cell cell, float strength);

void marks_fill_block(const Marks *marks, Cell cell, Color color);

/* A rule's radius on a boid: filled where the boid sees, and faint in its blind spot. */
void marks_rule_zone(const Marks *marks, Boid boid, Rule rule, float radius, float strength);

/* The radius in pixels of a ring that clears a boid. */
float marks_boid_radius(const Marks *marks);

#endif
