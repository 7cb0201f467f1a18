/* What the boids' colors mean, for whoever draws a legend. */
#ifndef BOIDS_RENDER_COLORMAP_H
#define BOIDS_RENDER_COLORMAP_H

#include "render/theme.h"
#include "sim/view.h"

/* The values at the two ends of a coloring that is a ramp. */
typedef struct ColorRange {
    float low, high;
    const char *unit; /* such as "units/s" */
} ColorRange;
/* display.color, unless that needs life and there is none. */
Coloring colormap_coloring(const Settings *settings);

ColorRange colormap_range(const Settings *settings);

/* The color at `position`, 0 to 1, in the coloring in use. For speed and density that runs from
 * low to high. For heading it is one turn, clockwise on screen from the right. */
Color colormap_color(const Settings *settings, float position);

/* A species' color, whichever coloring is in use. */
Color colormap_species_color(const Settings *settings, uint32_t species);

/* One of eight that are easy to tell apart on the theme's ground. */
Color colormap_distinct_color(const Theme *theme, uint32_t index);

/* Of a heat map, from dark at 0 to bright at 1. */
Color colormap_heat_color(float position);

#endif
