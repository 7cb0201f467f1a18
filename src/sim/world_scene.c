/* A world to and from plain data. */
#include "base/random.h"
#include "sim/edit.h"
#include "sim/flock/edges.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static bool is_legal_boid(BoidsBoid boid) {
    return fabsf(boid.x) <= MAX_BOID_VALUE && fabsf(boid.y) <= MAX_BOID_VALUE &&
           fabsf(boid.vx) <= MAX_BOID_VALUE && fabsf(boid.vy) <= MAX_BOID_VALUE &&
           boid.species < MAX_SPECIES;
}

/* Through a hash table of positions in the list, counted from 1 so that 0 is a free slot. */
static BoidsStatus check_ids(const BoidsBoid *boids, size_t count, Problem *problem) {
    const size_t slot_count = 2 * count + 1;
    uint32_t *slots = calloc(slot_count, sizeof *slots);
    if (!slots) {
        problem_set(problem, "not enough memory to check %zu boids; try fewer", count);
        return BOIDS_NO_MEMORY;
    }
    BoidsStatus status = BOIDS_OK;
    for (uint32_t i = 0; i < count && status == BOIDS_OK; i++) {
        size_t slot = (size_t)((random_mix(boids[i].id) >> 32) * slot_count >> 32);
        while (slots[slot] != 0 && boids[slots[slot] - 1].id != boids[i].id) {
            slot = (slot + 1) % slot_count;
        }
        if (slots[slot] != 0) {
            problem_set(problem, "id %u is used twice; give each its own", (unsigned)boids[i].id);
            status = BOIDS_BAD_VALUE;
        }
        slots[slot] = i + 1;
    }
    free(slots);
    return status;
}

static BoidsStatus check_boids(const BoidsBoid *boids, size_t count, size_t limit, const char *kind,
                               Problem *problem) {
    if (count > limit || (!boids && count > 0)) {
        problem_set(problem, "a list of at most %zu %ss is needed", limit, kind);
        return BOIDS_BAD_VALUE;
    }
    for (size_t i = 0; i < count; i++) {
        if (is_legal_boid(boids[i])) continue;
        problem_set(problem,
                    "%s %u needs a place and velocity within 1e9 of 0, and a species below %d",
                    kind, (unsigned)boids[i].id, MAX_SPECIES);
        return BOIDS_BAD_VALUE;
    }
    return check_ids(boids, count, problem);
}

/* Makes the settings agree with the boids that the world is about to get. */
static BoidsStatus expect_boids(BoidsWorld *world, Edit *edit, const BoidsBoid *boids,
                                size_t count) {
    const BoidsStatus status = check_boids(boids, count, MAX_BOIDS, "boid", &world->problem);
    if (status != BOIDS_OK) return status;
    FlockSettings *flock = &edit->settings.flock;
    flock->count = (uint32_t)count;
    for (size_t i = 0; i < count; i++) {
        if (boids[i].species >= flock->species) flock->species = boids[i].species + 1;
    }
    return BOIDS_OK;
}

/* Returns how many were outside the world. */
static size_t fill(const BoidsWorld *world, Flock *flock, const BoidsBoid *boids, size_t count) {
    const bool wraps = world->settings.world.edges == EDGES_WRAP;
    size_t outside = 0;
    flock->count = (uint32_t)count;
    for (uint32_t i = 0; i < count; i++) {
        flock_put(flock, i, boids[i]);
        if (edges_contain(world->size, boids[i].x, boids[i].y)) continue;
        const BoidsBoid inside = edges_apply(world->size, wraps, boids[i]);
        flock->x[i] = inside.x;
        flock->y[i] = inside.y;
        outside++;
    }
    return outside;
}

BoidsStatus boids_write(BoidsWorld *world, const BoidsBoid *boids, size_t count) {
    Edit edit = edit_of(world);
    BoidsStatus status = expect_boids(world, &edit, boids, count);
    if (status == BOIDS_OK) status = edit_begin(world, &edit);
    if (status != BOIDS_OK) return status;
    edit_rescale(world, &edit);
    fill(world, &world->boids.flock, boids, count);
    world->is_fresh = false;
    edit.changed_boids = true;
    edit_end(world, &edit);
    return BOIDS_OK;
}

static BoidsStatus check_run(const Scene *scene, Problem *problem) {
    if (!(scene->run.seconds >= 0 && scene->run.seconds < HUGE_VAL)) {
        problem_set(problem, "the time of a run must be a number of seconds, 0 or more");
        return BOIDS_BAD_VALUE;
    }
    return check_boids(scene->predators, scene->predator_count, MAX_PREDATORS, "predator", problem);
}

BoidsStatus world_load(BoidsWorld *world, const Scene *scene, size_t *outside) {
    Edit edit = {.settings = scene->settings,
                 .view = scene->has_run ? scene->run.view : world->run.view,
                 .replaces_obstacles = true,
                 .obstacles = scene->obstacles,
                 .obstacle_count = scene->obstacle_count,
                 .obstacles_size = settings_scene_size(&scene->settings),
                 .changed_boids = true};
    BoidsStatus status = scene->has_run ? check_run(scene, &world->problem) : BOIDS_OK;
    if (status == BOIDS_OK && scene->has_boids) {
        status = expect_boids(world, &edit, scene->boids, scene->boid_count);
    }
    if (status == BOIDS_OK) status = edit_begin(world, &edit);
    if (status != BOIDS_OK) return status;

    world->run = scene->has_run ? scene->run : (RunState){.view = edit.view};
    world->is_fresh = !scene->has_boids && !scene->has_run;
    const size_t brought_in =
        fill(world, &world->boids.flock, scene->boids, scene->has_boids ? scene->boid_count : 0);
    if (outside) *outside = brought_in;
    fill(world, &world->predators.flock, scene->predators,
         scene->has_run ? scene->predator_count : 0);
    edit.boids_size = world->size;
    edit_end(world, &edit);
    return BOIDS_OK;
}

static BoidsBoid *list_of(const Flock *flock) {
    BoidsBoid *boids = calloc((size_t)flock->count + 1, sizeof *boids);
    for (uint32_t i = 0; boids && i < flock->count; i++) boids[i] = flock_get(flock, i);
    return boids;
}

BoidsStatus world_capture(BoidsWorld *world, bool with_state, Scene *scene) {
    *scene = (Scene){.settings = world->settings, .obstacle_count = world->obstacle_count};
    scene->obstacles = calloc(world->obstacle_count + 1, sizeof *scene->obstacles);
    if (with_state) {
        scene->has_boids = scene->has_run = true;
        scene->run = world->run;
        scene->boids = list_of(&world->boids.flock);
        scene->boid_count = world->boids.flock.count;
        scene->predators = list_of(&world->predators.flock);
        scene->predator_count = world->predators.flock.count;
    }
    if (!scene->obstacles || (with_state && (!scene->boids || !scene->predators))) {
        scene_free(scene);
        problem_set(&world->problem, "not enough memory to copy the world");
        return BOIDS_NO_MEMORY;
    }
    memcpy(scene->obstacles, world->obstacles, world->obstacle_count * sizeof *scene->obstacles);
    return BOIDS_OK;
}
