/* A world to and from plain data. */
#include "sim/flock/population.h"
#include "sim/world/edit.h"

#include <assert.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static BoidsStatus lack_memory(BoidsWorld *world) {
    problem_set(&world->problem, "not enough memory to copy the world");
    return BOIDS_NO_MEMORY;
}

BoidsStatus world_capture(BoidsWorld *world, bool with_state, Scene *scene) {
    *scene = (Scene){.settings = world->settings,
                     .obstacles = calloc(world->obstacle_count + 1, sizeof *scene->obstacles),
                     .obstacle_count = world->obstacle_count,
                     .figures = figures_hold(world->figures.figures),
                     .has_boids = with_state,
                     .has_run = with_state,
                     .run = world->run};
    const bool has_food = with_state && world->life;
    if (has_food) scene->food = food_layout(world->size);
    if (!scene->obstacles ||
        (has_food && !food_fill(&scene->food, &world->life->food, &world->settings.life)) ||
        (with_state && (!flock_assign(&scene->boids, &world->boids.flock) ||
                        !flock_assign(&scene->predators, &world->predators.flock)))) {
        scene_free(scene);
        return lack_memory(world);
    }
    memcpy(scene->obstacles, world->obstacles, world->obstacle_count * sizeof *scene->obstacles);
    return BOIDS_OK;
}

size_t world_capture_bytes(const BoidsWorld *world) {
    const Flock *boids = &world->boids.flock, *predators = &world->predators.flock;
    return scene_bytes(
        &(Scene){.boids = {.capacity = boids->count, .extras = boids->extras},
                 .predators = {.capacity = predators->count, .extras = predators->extras},
                 .obstacle_count = world->obstacle_count,
                 .food = world->life ? world->life->food : (Food){0}});
}

static bool is_legal_boid(Boid boid) {
    for (Column column = 0; column < COLUMN_COUNT; column++) {
        if (column_is_real(column) && !(fabs(boid_value(&boid, column)) <= (double)MAX_BOID_VALUE))
            return false;
    }
    return boid.species < MAX_SPECIES;
}

static BoidsStatus check_boids(BoidsWorld *world, const Flock *boids, const char *kind) {
    for (uint32_t i = 0; i < boids->count; i++) {
        if (is_legal_boid(flock_get(boids, i))) continue;
        problem_set(&world->problem,
                    "%s %u needs a position and velocity within 1e9 of 0, and a species below %d",
                    kind, (unsigned)boids->id[i], MAX_SPECIES);
        return BOIDS_BAD_VALUE;
    }
    IdIndex index;
    if (!id_index_create(&index, boids)) return lack_memory(world);
    free(index.slots);
    if (index.repeat == boids->count) return BOIDS_OK;
    problem_set(&world->problem, "id %u is used twice; give each its own",
                (unsigned)boids->id[index.repeat]);
    return BOIDS_BAD_VALUE;
}

/* Flat boids are spread through the depth of the world. */
static void fill(const BoidsWorld *world, Flock *flock, const Flock *boids, uint64_t *next_id) {
    flock_copy(flock, boids, (Range){0, boids->count});
    flock->count = boids->count;
    const float depth = world->settings.world.depth;
    if (!boids->z) population_deepen(flock, 0, depth, world->settings.flock.seed);
    edit_bring_inside(world, flock);
    const uint64_t end = flock_end_of_ids(flock);
    if (*next_id < end) *next_id = end;
}

BoidsStatus edit_replace_boids(BoidsWorld *world, const Flock *boids) {
    Edit edit = edit_of(world);
    settings_fit_boids(&edit.settings, boids);
    edit.count = boids->count;
    /* Writing back a living flock leaves the number that it starts from, and so its world. */
    if (world->life) edit.settings.flock.count = world->settings.flock.count;
    /* Boids that never flew have used no ids. */
    if (edit.run.is_fresh) edit.run.next_id = 0;
    edit.run.is_fresh = false;
    BoidsStatus status = check_boids(world, boids, "boid");
    if (status == BOIDS_OK) status = edit_begin(world, &edit);
    if (status != BOIDS_OK) return status;

    edit_rescale(world, &edit);
    fill(world, &world->boids.flock, boids, &world->run.next_id);
    edit.changed_boids = true;
    edit_end(world, &edit);
    return BOIDS_OK;
}

static BoidsStatus replace_world(BoidsWorld *world, const Scene *scene, RunState run,
                                 bool is_exact) {
    Edit edit = {.settings = scene->settings,
                 .run = run,
                 .count = scene->has_boids ? scene->boids.count : scene->settings.flock.count,
                 .food = &scene->food,
                 .replaces_obstacles = true,
                 .obstacles = scene->obstacles,
                 .obstacle_count = scene->obstacle_count,
                 .figures = scene->figures,
                 .scene_extent = settings_scene_extent(&scene->settings),
                 .changed_boids = true,
                 .is_exact = is_exact};
    if (scene->has_boids) settings_fit_boids(&edit.settings, &scene->boids);
    if (scene->has_run) edit.settings.flock.count = scene->settings.flock.count;
    const BoidsStatus status = edit_begin(world, &edit);
    if (status != BOIDS_OK) return status;

    const Flock none = {0};
    fill(world, &world->boids.flock, scene->has_boids ? &scene->boids : &none, &world->run.next_id);
    fill(world, &world->predators.flock, scene->has_run ? &scene->predators : &none,
         &world->run.next_predator_id);
    edit.boids_size = world->size;
    edit.boids_depth = world->settings.world.depth;
    edit_end(world, &edit);
    return BOIDS_OK;
}

static BoidsStatus check_run(BoidsWorld *world, const Scene *scene) {
    if (scene->run.seconds >= 0 && scene->run.seconds < HUGE_VAL && scene->run.room <= MAX_BOIDS &&
        scene->predators.count <= MAX_PREDATORS) {
        return check_boids(world, &scene->predators, "predator");
    }
    problem_set(&world->problem,
                "a run needs a time of 0 seconds or more, and counts within the limits");
    return BOIDS_BAD_VALUE;
}

BoidsStatus edit_load(BoidsWorld *world, const Scene *scene, Size view) {
    BoidsStatus status = scene->has_run ? check_run(world, scene) : BOIDS_OK;
    if (status == BOIDS_OK && scene->has_boids) status = check_boids(world, &scene->boids, "boid");
    if (status != BOIDS_OK) return status;

    RunState run =
        scene->has_run ? scene->run : (RunState){.view = view.width > 0 ? view : world->run.view};
    run.is_fresh = !scene->has_boids && !scene->has_run;
    return replace_world(world, scene, run, false);
}

BoidsStatus edit_restore(BoidsWorld *world, const Scene *snapshot) {
    assert(snapshot->has_boids && snapshot->has_run);
    return replace_world(world, snapshot, snapshot->run, true);
}

/* Where a world's boids lie. */
typedef struct Space {
    Size size;
    float depth;
} Space;

/* The members of `past`, moved to another size; those that are in `present` too, as they are now.
 * They keep the depth that they had if there is none now. */
static bool merge(Flock *merged, const Flock *past, Space then, const Flock *present, Space space,
                  Size size) {
    Flock now = {0};
    IdIndex index = {0};
    const bool made =
        flock_assign(merged, past) && flock_assign(&now, present) && id_index_create(&index, &now);
    if (made) {
        flock_rescale(merged, then.size, size);
        flock_rescale(&now, space.size, size);
        if (space.depth > 0) population_deepen(&now, space.depth, then.depth, 0);
        for (uint32_t i = 0, place = 0; i < past->count; i++) {
            if (!id_index_find(&index, past->id[i], &place)) continue;
            const Boid flown = flock_get(&now, place);
            Boid boid = flock_get(past, i);
            boid.x = flown.x;
            boid.y = flown.y;
            boid.vx = flown.vx;
            boid.vy = flown.vy;
            boid.vz = flown.vz;
            if (space.depth > 0) boid.z = flown.z;
            if (flown.energy > 0) boid.energy = flown.energy;
            flock_put(merged, i, boid);
        }
    }
    free(index.slots);
    flock_free(&now);
    return made;
}

BoidsStatus edit_revert(BoidsWorld *world, const Scene *past) {
    RunState run = world->run;
    run.room = past->run.room;
    run.is_fresh = false;
    const Space then = {settings_world_size(&past->settings, past->run.view, run.room),
                        past->settings.world.depth};
    const Space now = {world->size, world->settings.world.depth};
    const Size size = settings_world_size(&past->settings, run.view, run.room);

    Scene merged = *past;
    merged.boids = merged.predators = (Flock){0};
    const bool made =
        merge(&merged.boids, &past->boids, then, &world->boids.flock, now, size) &&
        merge(&merged.predators, &past->predators, then, &world->predators.flock, now, size);
    const BoidsStatus status =
        made ? replace_world(world, &merged, run, false) : lack_memory(world);
    flock_free(&merged.boids);
    flock_free(&merged.predators);
    return status;
}
