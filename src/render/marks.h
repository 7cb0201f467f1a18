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

#define MARK_LINE 1.5F /* points */

/* The marks that have another shape in depth. */
typedef struct MarkStyle {
    void (*fill_block)(const Marks *marks, Cell cell, Color color);
    void (*light_block)(const Marks *marks, Cell cell, Color color);
    /* NULL where the blind spot is simply a gap in the zone. */
    void (*blind_spot)(const Marks *marks, Boid boid, float radius, Color color);
    void (*outline_obstacle)(const Canvas *canvas, const Frame *frame, Obstacle obstacle,
                             Color color);
} MarkStyle;

extern const MarkStyle DEEP_MARKS;

typedef struct CellSpan {
    int64_t first, end;
} CellSpan;

/* The cells along one axis of a block. On a wrapping grid they may lie one past either end. */
static inline CellSpan cells_around(uint32_t cell, uint32_t count, bool wraps) {
    if (wraps && count <= 3) return (CellSpan){0, count};
    if (wraps) return (CellSpan){(int64_t)cell - 1, (int64_t)cell + 2};
    return (CellSpan){cell > 0 ? cell - 1 : 0, cell + 2 < count ? cell + 2 : count};
}

Marks marks_around(const Canvas *canvas, const Frame *frame, Vector3 position);

/* Lights the 9 or 27 cells round a cell, each once, however few the grid has. */
void marks_cell_block(const Marks *marks, Cell cell, float strength);

void marks_fill_block(const Marks *marks, Cell cell, Color color);

/* A rule's radius on a boid: filled where the boid sees, and faint in its blind spot. */
void marks_rule_zone(const Marks *marks, Boid boid, Rule rule, float radius, float strength);

/* The radius in pixels of a ring that clears a boid. */
float marks_boid_radius(const Marks *marks);

#endif
