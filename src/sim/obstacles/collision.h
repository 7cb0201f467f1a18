/* Obstacles as solid things. Between ticks every boid is at least half a skin from all of them. */
#ifndef BOIDS_SIM_OBSTACLES_COLLISION_H
#define BOIDS_SIM_OBSTACLES_COLLISION_H

#include "sim/flock/flock.h"
#include "sim/obstacles/capsule.h"
#include "sim/obstacles/obstacle_field.h"

/* The surface that a point is nearest to or deepest in. Only obstacles within a skin are sure to
 * be seen; with none about, the gap is infinite. */
Surface collision_nearest_surface(const ObstacleField *field, Vec3d point);

/* Flies a boid along its velocity for `dt` seconds, through or off the world's edges and glancing
 * off obstacles at the same speed. It leaves z and its velocity alone unless the field has depth.
 */
Boid collision_travel(const ObstacleField *field, Boid boid, float dt);

/* Moves the boids that are in an obstacle out of it. If the obstacles leave no room at all, the
 * boids stay where they are. */
void collision_evict(const ObstacleField *field, Flock *flock);

#endif
