/* The obstacles as they lie in the world, on a grid of their own. */
#ifndef BOIDS_SIM_OBSTACLES_OBSTACLE_FIELD_H
#define BOIDS_SIM_OBSTACLES_OBSTACLE_FIELD_H

#include "sim/flock/grid.h"
#include "sim/obstacles/obstacle.h"

/* An obstacle in world units. One on or near a wrapping edge is placed on both sides of it. */
typedef struct PlacedObstacle {
    Obstacle shape;
    uint32_t index;        /* into world_obstacles() */
    float inverse_length2; /* of its segment; 0 when the ends meet */
    float slope,
        slack;      /* at height y the segment is within slack of from.x + (y - from.y) * slope */
    float rounding; /* how far off a distance to it can be when worked out in floats */
} PlacedObstacle;

/* All that a field depends on, apart from the obstacles themselves. */
typedef struct FieldShape {
    Size size;
    Size scene_size; /* of the world for which the obstacles are written */
    float depth;     /* of both */
    float reach;     /* the furthest that anything looks or moves */
    bool wraps;
} FieldShape;

/* Each cell lists the placed obstacles that touch it. Cells run through the whole depth, and the
 * outer ones extend outward for ever. */
typedef struct ObstacleField {
    FieldShape shape;
    /* Boids keep this far from a surface. It is many times the rounding of a coordinate, so that
     * rounding never carries a boid into or through anything, even a wall of radius 0. */
    float skin;
    float depth; /* of the world if it has balls or rods, and else 0: z then plays no part */
    PlacedObstacle *placed;
    uint32_t placed_count;
    uint32_t columns, rows;
    float columns_per_unit, rows_per_unit;
    uint32_t *start;   /* for each cell its first entry, and then their number */
    uint32_t *entries; /* into `placed` */
} ObstacleField;

/* A walk over the obstacles that may touch an extent. It may meet one more than once. */
typedef struct FieldWalk {
    const ObstacleField *field;
    uint32_t first_column, end_column, row, end_row;
    Range entries;
} FieldWalk;

/* Moves an obstacle in proportion from a world of one extent to another. Its z stays if either
 * is flat. */
Obstacle obstacle_rescale(Obstacle obstacle, Vector3 from, Vector3 to);
Obstacle obstacle_rescale_within_limits(Obstacle obstacle, Vector3 from, Vector3 to);

bool field_create(ObstacleField *field, FieldShape shape, const Obstacle *obstacles, size_t count);
void field_free(ObstacleField *field);

/* The extent of an obstacle grown by `margin`, no wider than its part between two heights.
 * Its left and right mean nothing if it has no such part. */
static inline Extent obstacle_extent_in_band(const PlacedObstacle *obstacle, float top,
                                             float bottom, float margin) {
    const Obstacle *shape = &obstacle->shape;
    const float reach = shape->radius + margin;
    const float highest = lesser(shape->from.y, shape->to.y);
    const float lowest = greater(shape->from.y, shape->to.y);
    const float a = (greater(top - reach, highest) - shape->from.y) * obstacle->slope;
    const float b = (lesser(bottom + reach, lowest) - shape->from.y) * obstacle->slope;
    const float wider = reach + obstacle->slack;
    return (Extent){shape->from.x + lesser(a, b) - wider, highest - reach,
                    shape->from.x + greater(a, b) + wider, lowest + reach};
}

static inline uint32_t field_index(float position, float per_unit, uint32_t count) {
    return (uint32_t)(int32_t)lesser(greater(position * per_unit, 0), (float)(count - 1));
}

/* The field must have an obstacle. */
static inline FieldWalk field_walk(const ObstacleField *field, Extent extent) {
    return (FieldWalk){
        .field = field,
        .first_column = field_index(extent.left, field->columns_per_unit, field->columns),
        .end_column = field_index(extent.right, field->columns_per_unit, field->columns) + 1,
        .row = field_index(extent.top, field->rows_per_unit, field->rows),
        .end_row = field_index(extent.bottom, field->rows_per_unit, field->rows) + 1};
}

/* Asks for the first entry of each row at once. A large field does not fit in the cache, and the
 * walk would wait for them one after another. */
static inline void field_prefetch(FieldWalk walk) {
    const ObstacleField *field = walk.field;
    for (size_t row = walk.row; row < walk.end_row; row++)
        __builtin_prefetch(field->entries + field->start[row * field->columns + walk.first_column]);
}

/* NULL when there are no more. */
static inline const PlacedObstacle *field_next(FieldWalk *walk) {
    const ObstacleField *field = walk->field;
    while (walk->entries.begin == walk->entries.end) {
        if (walk->row == walk->end_row) return NULL;
        const uint32_t *start = field->start + (size_t)walk->row++ * field->columns;
        walk->entries = (Range){start[walk->first_column], start[walk->end_column]};
    }
    return &field->placed[field->entries[walk->entries.begin++]];
}

#endif
