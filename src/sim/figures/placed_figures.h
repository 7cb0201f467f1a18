/* The figures as they lie in the world, measured so that a goal is found on one in a few steps. */
#ifndef BOIDS_SIM_FIGURES_PLACED_FIGURES_H
#define BOIDS_SIM_FIGURES_PLACED_FIGURES_H

#include "sim/figures/figures.h"

/* A point, and the leg of the closed line that starts there. */
typedef struct Leg {
    Vector3 start;
    Vector3 direction; /* a unit vector, or 0 */
    float share;       /* of the line's length that lies before it */
    uint32_t hint;     /* for the i-th of n: the last leg that starts before the share i/n */
} Leg;

typedef struct PlacedFigure {
    const Leg *legs; /* and one more, which has only a hint */
    uint32_t count;
    float length;
} PlacedFigure;

/* Zeroed, there are none. */
typedef struct PlacedFigures {
    Figures *figures; /* held */
    Vector3 scene_extent, extent;
    Leg *legs;
    PlacedFigure list[MAX_FIGURES];
} PlacedFigures;

/* A point of a figure in world units. */
Vector3 point_placed(Vector3 point, Vector3 scene_extent, Vector3 extent);

bool placed_figures_create(PlacedFigures *placed, Figures *figures, Vector3 scene_extent,
                           Vector3 extent);
void placed_figures_free(PlacedFigures *placed);

/* The leg that holds a share of the length, from 0 to 1. */
static inline const Leg *figure_leg_at(const PlacedFigure *figure, float share) {
    const uint32_t index = (uint32_t)(int32_t)((double)share * figure->count);
    const Leg *near = &figure->legs[index < figure->count ? index : figure->count - 1];
    uint32_t low = near[0].hint, high = near[1].hint;
    while (high - low > 1) {
        const uint32_t middle = (low + high) / 2;
        *(figure->legs[middle].share <= share ? &low : &high) = middle;
    }
    /* By arithmetic, since no CPU can guess which of the two it is. */
    return &figure->legs[low + (high - low) * (figure->legs[high].share <= share)];
}

#endif
