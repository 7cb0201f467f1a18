/* What the boids' colors mean, for whoever draws a legend. */
#ifndef BOIDS_RENDER_LEGEND_H
#define BOIDS_RENDER_LEGEND_H

#include "render/color.h"
#include "sim/settings.h"

/* The values at the two ends of the speed or the density coloring. */
typedef struct LegendRange {
    float low, high;
    const char *unit; /* "units/s" or "boids a cell" */
} LegendRange;
LegendRange legend_range(const Settings *settings);

/* The color at `position`, 0 to 1, in the coloring in use. For speed and density that runs from
 * low to high. For heading it is one turn, clockwise on screen from the right. */
Color legend_color(const Settings *settings, float position);

/* A species' color, whichever coloring is in use. */
Color legend_species_color(const Settings *settings, uint32_t species);

#endif
