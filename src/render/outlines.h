/* The outlines of boids, antialiased onto an accumulator. */
#ifndef BOIDS_RENDER_OUTLINES_H
#define BOIDS_RENDER_OUTLINES_H

#include "canvas/accumulator.h"
#include "sim/view.h"

typedef struct Pose {
    Point at;
    Point heading; /* unit */
    float beat;    /* -1 to 1: where the wings or the tail are in their stroke */
} Pose;

/* No shape reaches further than this from its middle, in lengths. */
#define SHAPE_REACH 0.8F
float shape_reach(Shape shape); /* the same for one */

#define PREDATOR_LENGTHS 3.0F /* of a boid */

static inline Shape shape_of_predators(Shape of_boids) {
    return of_boids == SHAPE_BIRD || of_boids == SHAPE_FISH ? of_boids : SHAPE_DART;
}

/* In square lengths. */
float shape_area(Shape shape);

/* How long it takes to draw, in triangles of the same length. */
float shape_effort(Shape shape);

/* `phase`, 0 to 1, keeps boids from beating in step. */
float shape_beat(Shape shape, double seconds, float phase);

typedef struct Fit {
    float length; /* pixels from nose to tail */
    float inset;  /* pixels taken off all round */
} Fit;

void shape_draw(Accumulator *accumulator, Shape shape, Pose pose, Fit fit, Ink ink);

#endif
