/* The pictures of the help page. */
#ifndef BOIDS_UI_VIEWS_DIAGRAMS_H
#define BOIDS_UI_VIEWS_DIAGRAMS_H

#include "ui/ui.h"

/* The first three match Rule. */
typedef enum Diagram {
    DIAGRAM_SEPARATION,
    DIAGRAM_ALIGNMENT,
    DIAGRAM_COHESION,
    DIAGRAM_GRID,
    DIAGRAM_COUNT
} Diagram;

enum { DIAGRAM_HEIGHT = 92 };

Color diagram_color(const Theme *theme, Diagram diagram);
void paint_diagram(const Ui *ui, Rect rect, Diagram diagram);

/* A triangle about 10 points long. `heading` is in turns, clockwise from the right. */
void paint_boid(const Ui *ui, Point center, float heading, Color color);

#endif
