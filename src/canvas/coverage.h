/* Exact antialiasing for a figure made of many polygons, such as a bird or a line of trees.
 *
 * Each edge adds to the pixels on its right the area that it hides from them, or takes it away, so
 * polygons that share an edge show no seam, and one that is seen edge on fades without flicker.
 * Where polygons overlap, their tones are averaged. */
#ifndef BOIDS_CANVAS_COVERAGE_H
#define BOIDS_CANVAS_COVERAGE_H

#include "canvas/canvas.h"
#include "canvas/depth_buffer.h"

/* How much the covered area, and that area times its tone, differ from the pixel to the left. */
typedef struct CoverStep {
    float area, tone;
} CoverStep;

typedef struct Coverage {
    CoverStep *steps; /* all zero between figures */
    Box box;          /* what lies outside it is left out */
    Box touched;      /* holds the steps that are not zero, counted from the corner of the box */
    const DepthBuffer *depths; /* of what may hide the figure, or NULL */
    float ahead;               /* of the figure, with those */
} Coverage;

static inline size_t coverage_step_count(Box box) {
    return (size_t)(box.right - box.left + 1) * (size_t)(box.bottom - box.top);
}

/* Twice the area, positive if the corners go clockwise on screen. */
float polygon_winding(const Point *corners, size_t count);

/* One edge of an outline that goes clockwise on screen. Level edges may be left out. */
void coverage_add_edge(Coverage *coverage, Point from, Point to, float tone);
/* The corners are in either order, and the edges do not cross. */
void coverage_add_polygon(Coverage *coverage, const Point *corners, size_t count, float tone);

/* Blends the figure onto the canvas, whose clip holds the box, and empties the coverage. Tone 0 is
 * `shaded` and 1 is `lit`. */
void coverage_paint(Coverage *coverage, const Canvas *canvas, Color shaded, Color lit,
                    float opacity);

#endif
