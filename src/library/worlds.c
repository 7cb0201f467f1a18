/* Making a world, moving it on, and going back. */
#include "library/library.h"

#include <stdlib.h>

struct BoidsSnapshot {
    Document document;
    bool has_scene_obstacles;
};

const char *boids_version(void) {
    return BOIDS_VERSION;
}

BoidsStatus boids_create(BoidsWorld **world) {
    if (!world) return BOIDS_BAD_VALUE;
    const BoidsStatus status = world_create(world);
    if (status != BOIDS_OK) return status;
    (*world)->loaded = calloc(1, sizeof(Loaded));
    if ((*world)->loaded) return BOIDS_OK;
    world_destroy(*world);
    *world = NULL;
    return BOIDS_NO_MEMORY;
}

void boids_destroy(BoidsWorld *world) {
    if (!world) return;
    document_free(library_document(world));
    free(world->loaded);
    world_destroy(world);
}

const char *boids_simd_name(const BoidsWorld *world) {
    return world ? world->kernel.name : "";
}

uint32_t boids_thread_count(const BoidsWorld *world) {
    return world ? workers_thread_count(world->workers) : 0;
}

void boids_size(const BoidsWorld *world, float *width, float *height) {
    if (width) *width = world ? world->size.width : 0;
    if (height) *height = world ? world->size.height : 0;
}

float boids_depth(const BoidsWorld *world) {
    return world ? world->settings.world.depth : 0;
}

/* Time */

uint64_t boids_tick(const BoidsWorld *world) {
    return world ? world->run.tick : 0;
}

double boids_seconds(const BoidsWorld *world) {
    return world ? world->run.seconds : 0;
}

/* Returns whether the tick was finished. */
static bool advance(BoidsWorld *world, Deadline deadline, BoidsStatus *status) {
    const Document *document = library_document(world);
    return source_of(document)->advance(document, world, world, deadline, status);
}

void boids_step(BoidsWorld *world, uint64_t ticks) {
    BoidsStatus status = BOIDS_OK;
    for (uint64_t tick = 0; world && tick < ticks; tick++) {
        if (!advance(world, NO_DEADLINE, &status)) break;
    }
}

static bool check_accelerations(BoidsWorld *world, const float *values, const char *name) {
    const Flock *flock = &world->boids.flock;
    if (flock->count > 0 && !library_has_argument(world, values, name)) return false;
    const uint32_t bad =
        column_first_outside(values, flock->count, -MAX_BOID_VALUE, MAX_BOID_VALUE);
    return bad == flock->count ||
           problem_set(&world->problem,
                       "%s[%u], for the boid with id %u, must be a number within 1e9 of 0", name,
                       (unsigned)bad, (unsigned)flock->id[bad]);
}

BoidsStatus boids_accelerate(BoidsWorld *world, const float *ax, const float *ay, const float *az,
                             size_t count) {
    if (!world) return BOIDS_BAD_VALUE;
    if (source_is_recorded(library_document(world)))
        return world_fail(world, BOIDS_BAD_VALUE, "no force acts on tracks that are playing");
    if (count != world->boids.flock.count) {
        problem_set(&world->problem, "there are %zu accelerations, and %u boids", count,
                    (unsigned)world->boids.flock.count);
        return BOIDS_BAD_VALUE;
    }
    if (boids_depth(world) <= 0) az = NULL;
    if (!check_accelerations(world, ax, "ax") || !check_accelerations(world, ay, "ay") ||
        (az && !check_accelerations(world, az, "az")))
        return BOIDS_BAD_VALUE;
    world_drop_tick(world);
    world->accelerations = (Accelerations){ax, ay, az};
    return BOIDS_OK;
}

BoidsStatus boids_step_with(BoidsWorld *world, const float *ax, const float *ay, const float *az,
                            size_t count) {
    const BoidsStatus status = boids_accelerate(world, ax, ay, az, count);
    return status == BOIDS_OK ? boids_advance(world, HUGE_VAL) : status;
}

BoidsStatus boids_advance_ticks(BoidsWorld *world, uint64_t ticks, double real_seconds) {
    if (!world) return BOIDS_BAD_VALUE;
    if (isnan(real_seconds))
        return world_fail(world, BOIDS_BAD_VALUE, "real_seconds is not a number");
    const Deadline deadline = deadline_in(real_seconds);
    BoidsStatus status = BOIDS_OK;
    for (uint64_t tick = 0; tick < ticks && status == BOIDS_OK; tick++) {
        if (!advance(world, deadline, &status) || deadline_has_passed(deadline)) break;
    }
    return status;
}

BoidsStatus boids_advance(BoidsWorld *world, double real_seconds) {
    return boids_advance_ticks(world, 1, real_seconds);
}

uint64_t boids_ticks_left(const BoidsWorld *world) {
    if (!world) return 0;
    const Document *document = library_document(world);
    const uint64_t last = source_of(document)->last_tick(document);
    return last == UINT64_MAX ? last : last - world->run.tick;
}

BoidsStatus boids_restart(BoidsWorld *world) {
    if (!world) return BOIDS_BAD_VALUE;
    Document *document = library_document(world);
    return source_of(document)->start(document, world, (Command){.kind = COMMAND_RESTART});
}

/* Snapshots */

BoidsStatus boids_snapshot(BoidsWorld *world, BoidsSnapshot **snapshot) {
    if (snapshot) *snapshot = NULL;
    if (!library_has_argument(world, snapshot, "snapshot")) return BOIDS_BAD_VALUE;
    BoidsSnapshot *made = calloc(1, sizeof *made);
    if (!made || world_capture(world, true, &made->document.scene) != BOIDS_OK) {
        free(made);
        return world_fail(world, BOIDS_NO_MEMORY, "not enough memory for a snapshot");
    }
    document_share_words(&made->document, library_document(world));
    made->has_scene_obstacles = world->loaded->has_scene_obstacles;
    *snapshot = made;
    return BOIDS_OK;
}

BoidsStatus boids_restore(BoidsWorld *world, const BoidsSnapshot *snapshot) {
    if (!library_has_argument(world, snapshot, "snapshot")) return BOIDS_BAD_VALUE;
    const BoidsStatus status =
        world_apply(world, (Command){COMMAND_RESTORE, .load.scene = &snapshot->document.scene});
    if (status != BOIDS_OK) return status;
    document_share_words(library_document(world), &snapshot->document);
    world->loaded->has_scene_obstacles = snapshot->has_scene_obstacles;
    return BOIDS_OK;
}

void boids_snapshot_destroy(BoidsSnapshot *snapshot) {
    if (snapshot) document_free(&snapshot->document);
    free(snapshot);
}
