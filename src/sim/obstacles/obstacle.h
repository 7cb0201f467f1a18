/* One obstacle: every point within a radius of a segment. */
#ifndef BOIDS_SIM_OBSTACLES_OBSTACLE_H
#define BOIDS_SIM_OBSTACLES_OBSTACLE_H

#include "base/geometry.h"
#include "boids/boids.h"

typedef enum ObstacleKind {
    OBSTACLE_PRISM,  /* a circle or a wall, which runs through the whole depth; its z is 0 */
    OBSTACLE_CAPSULE /* a ball or a rod. A flat world takes it as a prism */
} ObstacleKind;

typedef struct Obstacle {
    Vector3 from, to;
    float radius;
    ObstacleKind kind;
} Obstacle;

static inline Obstacle prism_of(BoidsObstacle flat) {
    return (Obstacle){{flat.x1, flat.y1, 0}, {flat.x2, flat.y2, 0}, .radius = flat.radius};
}

/* As seen from the front. */
static inline BoidsObstacle obstacle_outline(Obstacle obstacle) {
    return (BoidsObstacle){obstacle.from.x, obstacle.from.y, obstacle.to.x, obstacle.to.y,
                           obstacle.radius};
}

static inline Obstacle obstacle_moved(Obstacle obstacle, Vector3 by) {
    if (obstacle.kind == OBSTACLE_PRISM) by.z = 0;
    obstacle.from = vector3_along(obstacle.from, by, 1);
    obstacle.to = vector3_along(obstacle.to, by, 1);
    return obstacle;
}

static inline Vector3 obstacle_middle(Obstacle obstacle) {
    return vector3_times(vector3_along(obstacle.from, obstacle.to, 1), 0.5F);
}

/* Whether its ends meet. */
static inline bool obstacle_is_round(Obstacle obstacle) {
    return vector3_equal(obstacle.from, obstacle.to);
}

#endif
