/* The values of a scene that are rows of numbers: obstacles, boids and predators. Each reader
 * fills `problem` with the cause alone. */
#ifndef BOIDS_IO_SCENE_SCENE_ROWS_H
#define BOIDS_IO_SCENE_SCENE_ROWS_H

#include "base/problem.h"
#include "base/span.h"
#include "sim/scene.h"

#define CIRCLE_FIELDS "x y radius"
#define WALL_FIELDS "x1 y1 x2 y2 radius"
#define BOID_FIELDS "id x y vx vy species"

bool row_read_circle(Span text, BoidsObstacle *obstacle, Problem *problem);
bool row_read_wall(Span text, BoidsObstacle *obstacle, Problem *problem);
bool row_read_boid(Span text, BoidsBoid *boid, Problem *problem);

/* A line of `lead` and then BOID_FIELDS, with `separator` between them. */
void row_write_boid(FILE *stream, const char *lead, BoidsBoid boid, char separator);

#endif
