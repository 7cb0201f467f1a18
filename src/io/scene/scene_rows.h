/* The values of a scene that are rows of numbers: obstacles, boids and predators. Each reader
 * fills `problem` with the cause alone. */
#ifndef BOIDS_IO_SCENE_SCENE_ROWS_H
#define BOIDS_IO_SCENE_SCENE_ROWS_H

#include "base/problem.h"
#include "base/span.h"
#include "sim/view.h"

#define PATCH_FIELDS "grown placed"
#define POINT_FIELDS "x y, or x y z"

/* How one kind of obstacle is written. */
typedef struct ObstacleForm {
    const char *key, *fields;
    ObstacleKind kind;
    bool is_round;
} ObstacleForm;

enum { OBSTACLE_FORM_COUNT = 4 };
extern const ObstacleForm OBSTACLE_FORMS[OBSTACLE_FORM_COUNT];

bool row_read_obstacle(Span key, Span text, Obstacle *obstacle, Problem *problem);
void row_write_obstacle(FILE *stream, Obstacle obstacle);

bool row_read_point(Span text, Vector3 *point, Problem *problem);
/* The extras of a row with this many fields; none if no flock has that many. */
uint32_t row_extras(Span text);
bool row_read_patch(Span text, Patch *patch, Problem *problem);
bool row_read_boid(Span text, uint32_t extras, Boid *boid, Problem *problem);

/* A line of the columns' names. */
void row_write_names(FILE *stream, const char *lead, uint32_t extras, char separator);

/* A line for each boid: `lead`, and then the columns for `extras` with `separator` between them. */
void row_write_boids(FILE *stream, const char *lead, const FlockView *boids, uint32_t extras,
                     char separator);

/* What is written in a column that a boid lacks: a flat one lies at z = 0, and has no genes. */
const char *row_lacking_value(Column column);

#endif
