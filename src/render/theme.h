/* The colors of each display.background, for the world and for the interface round it. */
#ifndef BOIDS_RENDER_THEME_H
#define BOIDS_RENDER_THEME_H

#include "canvas/color.h"
#include "sim/view.h"

/* All are opaque. */
typedef struct Theme {
    /* The world */
    bool light_ground;
    Color ground_top, ground_bottom;
    Color outside; /* beyond the world's border */
    Color veil;    /* laid thinly over the flock to quiet it, and round marks to set them off */
    Color ink;     /* the strongest contrast with the ground: marks, and the sum of the forces */
    Color boid;    /* display.color = plain */
    Color predator;
    Color obstacle, obstacle_rim;
    Color capsule_shaded, capsule_lit; /* the two sides of a ball or rod */
    Color food;                        /* a thin tint of it lies on the ground */
    Color haze;                        /* what the far side of a deep world fades toward */
    float haze_strength;               /* how far, 0 to 1 */

    /* The interface */
    Color panel;   /* the side panel, bars and cards */
    Color control; /* buttons, fields and slider tracks on a panel */
    Color hover;   /* a control under the pointer */
    Color line;    /* dividers and outlines */
    Color text, text_dim;
    Color accent, on_accent; /* slider fills, focus and selection; text on that */
    Color warning, danger;

    Color candidate; /* a boid that was looked at and not counted; it reads on a panel too */
} Theme;

const Theme *theme_of(Background background);

/* It reads on both the ground and a panel. A Rule is a Force too. */
Color force_color(const Theme *theme, Force force);

#endif
