/* Boids, predators and obstacles, row by row. */
#include "library/library.h"

#include <stdlib.h>

static size_t how_many(size_t count, size_t first, size_t most, const void *list) {
    return !list || first >= count ? 0 : count - first < most ? count - first : most;
}

static size_t read_flock(const Flock *flock, size_t first, size_t most, BoidsBoid *boids) {
    const size_t count = how_many(flock->count, first, most, boids);
    for (size_t i = 0; i < count; i++) {
        const Boid boid = flock_get(flock, (uint32_t)(first + i));
        boids[i] = (BoidsBoid){boid.id, boid.x, boid.y, boid.vx, boid.vy, boid.species};
    }
    return count;
}

size_t boids_read(const BoidsWorld *world, size_t first, size_t most, BoidsBoid *boids) {
    return world ? read_flock(&world->boids.flock, first, most, boids) : 0;
}

size_t boids_read_deep(const BoidsWorld *world, size_t first, size_t most, BoidsDeepBoid *boids) {
    const size_t count = how_many(boids_count(world), first, most, boids);
    for (size_t i = 0; i < count; i++) {
        const Boid b = flock_get(&world->boids.flock, (uint32_t)(first + i));
        boids[i] = (BoidsDeepBoid){b.id, b.x, b.y, b.z, b.vx, b.vy, b.vz, b.species};
    }
    return count;
}

size_t boids_read_predators(const BoidsWorld *world, size_t first, size_t most,
                            BoidsBoid *predators) {
    return world ? read_flock(&world->predators.flock, first, most, predators) : 0;
}

size_t boids_read_obstacles(const BoidsWorld *world, size_t first, size_t most,
                            BoidsObstacle *obstacles) {
    const size_t count = how_many(boids_obstacle_count(world), first, most, obstacles);
    for (size_t i = 0; i < count; i++) obstacles[i] = obstacle_outline(world->obstacles[first + i]);
    return count;
}

size_t boids_read_deep_obstacles(const BoidsWorld *world, size_t first, size_t most,
                                 BoidsDeepObstacle *obstacles) {
    const size_t count = how_many(boids_obstacle_count(world), first, most, obstacles);
    for (size_t i = 0; i < count; i++) {
        Obstacle o = world->obstacles[first + i];
        if (o.kind == OBSTACLE_PRISM) o.from.z = o.to.z = NAN;
        obstacles[i] =
            (BoidsDeepObstacle){o.from.x, o.from.y, o.from.z, o.to.x, o.to.y, o.to.z, o.radius};
    }
    return count;
}

size_t boids_count(const BoidsWorld *world) {
    return world ? world->boids.flock.count : 0;
}

size_t boids_predator_count(const BoidsWorld *world) {
    return world ? world->predators.flock.count : 0;
}

size_t boids_obstacle_count(const BoidsWorld *world) {
    return world ? world->obstacle_count : 0;
}

BoidsScale boids_obstacle_scale(const BoidsWorld *world) {
    if (!world) return (BoidsScale){0, 0, 0};
    const WorldView view = world_view(world);
    const Obstacle unit = view_obstacle_to_world(&view, prism_of((BoidsObstacle){1, 1, 1, 1, 1}));
    return (BoidsScale){(double)unit.from.x, (double)unit.from.y, (double)unit.radius};
}

static Boid flat_boid_at(const void *boids, uint32_t i) {
    const BoidsBoid b = ((const BoidsBoid *)boids)[i];
    return (Boid){b.id, b.x, b.y, b.vx, b.vy, .species = b.species};
}

static Boid deep_boid_at(const void *boids, uint32_t i) {
    const BoidsDeepBoid b = ((const BoidsDeepBoid *)boids)[i];
    return (Boid){b.id, b.x, b.y, b.vx, b.vy, b.species, .z = b.z, .vz = b.vz};
}

static BoidsStatus write_flock(BoidsWorld *world, const void *boids, size_t count, bool is_deep) {
    if (!world) return BOIDS_BAD_VALUE;
    if (count > MAX_BOIDS || (!boids && count > 0)) {
        problem_set(&world->problem, "a list of at most %d boids is needed", MAX_BOIDS);
        return BOIDS_BAD_VALUE;
    }
    Flock flock = {0};
    if (!flock_reserve(&flock, (uint32_t)count, is_deep ? EXTRA_DEPTH : 0))
        return world_fail(world, BOIDS_NO_MEMORY, "not enough memory for these boids; try fewer");
    for (; flock.count < count; flock.count++) {
        Boid boid = (is_deep ? deep_boid_at : flat_boid_at)(boids, flock.count);
        /* So that it is still too large as a byte. */
        if (boid.species > MAX_SPECIES) boid.species = MAX_SPECIES;
        flock_put(&flock, flock.count, boid);
    }
    const BoidsStatus status = library_apply(world, (Command){COMMAND_BOIDS, .boids = &flock});
    flock_free(&flock);
    return status;
}

BoidsStatus boids_write(BoidsWorld *world, const BoidsBoid *boids, size_t count) {
    return write_flock(world, boids, count, false);
}

BoidsStatus boids_write_deep(BoidsWorld *world, const BoidsDeepBoid *boids, size_t count) {
    return write_flock(world, boids, count, true);
}

static Obstacle flat_obstacle_at(const void *obstacles, size_t i) {
    return prism_of(((const BoidsObstacle *)obstacles)[i]);
}

static Obstacle deep_obstacle_at(const void *obstacles, size_t i) {
    const BoidsDeepObstacle o = ((const BoidsDeepObstacle *)obstacles)[i];
    if (isnan(o.z1) && isnan(o.z2))
        return prism_of((BoidsObstacle){o.x1, o.y1, o.x2, o.y2, o.radius});
    return (Obstacle){{o.x1, o.y1, o.z1}, {o.x2, o.y2, o.z2}, o.radius, OBSTACLE_CAPSULE};
}

static BoidsStatus set_obstacles(BoidsWorld *world, const void *obstacles, size_t count,
                                 Obstacle (*obstacle_at)(const void *obstacles, size_t i)) {
    if (!world || (count > 0 && !library_has_argument(world, obstacles, "obstacles")) ||
        !obstacle_count_check(count, &world->problem))
        return BOIDS_BAD_VALUE;
    Obstacle *list = calloc(count + 1, sizeof *list);
    if (!list) return world_fail(world, BOIDS_NO_MEMORY, "not enough memory for these obstacles");
    for (size_t i = 0; i < count; i++) list[i] = obstacle_at(obstacles, i);
    const BoidsStatus status = library_apply(
        world, (Command){COMMAND_OBSTACLES, .obstacles = {0, world->obstacle_count, list, count}});
    free(list);
    if (status == BOIDS_OK) world->loaded->has_scene_obstacles = false;
    return status;
}

BoidsStatus boids_set_obstacles(BoidsWorld *world, const BoidsObstacle *obstacles, size_t count) {
    return set_obstacles(world, obstacles, count, flat_obstacle_at);
}

BoidsStatus boids_set_deep_obstacles(BoidsWorld *world, const BoidsDeepObstacle *obstacles,
                                     size_t count) {
    return set_obstacles(world, obstacles, count, deep_obstacle_at);
}
