/* The public calls that are commands or readings by another name. */
#include "base/number.h"
#include "sim/world/state.h"

#include <stdlib.h>

struct BoidsSnapshot {
    Scene scene;
};

const char *boids_version(void) {
    return BOIDS_VERSION;
}

uint64_t boids_tick(const BoidsWorld *world) {
    return world ? world->run.tick : 0;
}

size_t boids_count(const BoidsWorld *world) {
    return world ? world->boids.flock.count : 0;
}

void boids_size(const BoidsWorld *world, float *width, float *height) {
    if (width) *width = world ? world->size.width : 0;
    if (height) *height = world ? world->size.height : 0;
}

float boids_depth(const BoidsWorld *world) {
    return world ? world->settings.world.depth : 0;
}

double boids_seconds(const BoidsWorld *world) {
    return world ? world->run.seconds : 0;
}

BoidsStatus boids_restart(BoidsWorld *world) {
    return world ? world_apply(world, (Command){.kind = COMMAND_RESTART}) : BOIDS_BAD_VALUE;
}

/* Settings */

const char *boids_setting_name(size_t index) {
    return index < setting_count() ? setting_at(index)->name : NULL;
}

BoidsStatus boids_describe(BoidsWorld *world, const char *name, BoidsSettingInfo *info) {
    if (!world_has_argument(world, info, "info")) return BOIDS_BAD_VALUE;
    const Setting *setting = setting_find(name ? name : "", &world->problem);
    if (!setting) return BOIDS_UNKNOWN_SETTING;
    *info = (BoidsSettingInfo){setting->help, setting->unit ? setting->unit : "",
                               setting->default_text, ""};
    setting_describe_allowed(setting, info->allowed);
    return BOIDS_OK;
}

BoidsStatus boids_set(BoidsWorld *world, const char *name, const char *value) {
    if (!world) return BOIDS_BAD_VALUE;
    const Setting *setting = setting_find(name ? name : "", &world->problem);
    if (!setting) return BOIDS_UNKNOWN_SETTING;

    /* From a program, "500.000" is 500. From a person it could be half a million, and is refused.
     */
    Span text = span_trimmed(span_of(value ? value : ""));
    char plain[PROBLEM_SIZE];
    double number = 0;
    if (setting->kind == SETTING_INTEGER && span_copy(text, plain, sizeof plain) &&
        number_parse_double(plain, &number)) {
        number_format(number, 17, plain);
        text = span_of(plain);
    }
    /* Until the flight begins, obstacles are for whatever size the world comes to have. */
    Command command = {COMMAND_SETTINGS,
                       .settings = {world->settings, .holds_obstacles = world->run.is_fresh}};
    if (!setting_parse(setting, text, &command.settings.values, &world->problem))
        return BOIDS_BAD_VALUE;
    return world_apply(world, command);
}

BoidsStatus boids_get(BoidsWorld *world, const char *name, char value[BOIDS_VALUE_SIZE]) {
    if (!world_has_argument(world, value, "value")) return BOIDS_BAD_VALUE;
    const Setting *setting = setting_find(name ? name : "", &world->problem);
    if (!setting) return BOIDS_UNKNOWN_SETTING;
    setting_format(setting, &world->settings, value);
    return BOIDS_OK;
}

/* Boids, predators and obstacles */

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
    for (size_t i = 0; i < count; i++) obstacles[i] = world->obstacles[first + i];
    return count;
}

size_t boids_predator_count(const BoidsWorld *world) {
    return world ? world->predators.flock.count : 0;
}

size_t boids_obstacle_count(const BoidsWorld *world) {
    return world ? world->obstacle_count : 0;
}

const char *boids_column_name(const BoidsWorld *world, size_t index) {
    if (!world) return NULL;
    const ColumnList list = columns_in_use(world->boids.flock.extras);
    return index < list.count ? column_name(list.columns[index]) : NULL;
}

BoidsStatus boids_read_column(BoidsWorld *world, BoidsKind kind, const char *name, double *values) {
    if (!world) return BOIDS_BAD_VALUE;
    const Flock *flock = kind == BOIDS_PREDATORS ? &world->predators.flock : &world->boids.flock;
    if (flock->count > 0 && !world_has_argument(world, values, "values")) return BOIDS_BAD_VALUE;
    for (Column column = 0; name && column < COLUMN_COUNT; column++) {
        if (!words_equal(name, column_name(column))) continue;
        for (uint32_t i = 0; i < flock->count; i++) {
            const Boid boid = flock_get(flock, i);
            values[i] = boid_value(&boid, column);
        }
        return BOIDS_OK;
    }
    problem_set(&world->problem, "there is no column \"%s\"; boids_column_name() lists them",
                span_excerpt(span_of(name ? name : "")).text);
    return BOIDS_BAD_VALUE;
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
    const BoidsStatus status = world_apply(world, (Command){COMMAND_BOIDS, .boids = &flock});
    flock_free(&flock);
    return status;
}

BoidsStatus boids_write(BoidsWorld *world, const BoidsBoid *boids, size_t count) {
    return write_flock(world, boids, count, false);
}

BoidsStatus boids_write_deep(BoidsWorld *world, const BoidsDeepBoid *boids, size_t count) {
    return write_flock(world, boids, count, true);
}

BoidsStatus boids_set_obstacles(BoidsWorld *world, const BoidsObstacle *obstacles, size_t count) {
    if (!world || (count > 0 && !world_has_argument(world, obstacles, "obstacles")))
        return BOIDS_BAD_VALUE;
    return world_apply(world, (Command){COMMAND_OBSTACLES,
                                        .obstacles = {0, world->obstacle_count, obstacles, count}});
}

/* Snapshots */

BoidsStatus boids_snapshot(BoidsWorld *world, BoidsSnapshot **snapshot) {
    if (snapshot) *snapshot = NULL;
    if (!world_has_argument(world, snapshot, "snapshot")) return BOIDS_BAD_VALUE;
    *snapshot = calloc(1, sizeof **snapshot);
    if (*snapshot && world_capture(world, true, &(*snapshot)->scene) == BOIDS_OK) return BOIDS_OK;
    free(*snapshot);
    *snapshot = NULL;
    return world_fail(world, BOIDS_NO_MEMORY, "not enough memory for a snapshot");
}

BoidsStatus boids_restore(BoidsWorld *world, const BoidsSnapshot *snapshot) {
    if (!world_has_argument(world, snapshot, "snapshot")) return BOIDS_BAD_VALUE;
    return world_apply(world, (Command){COMMAND_RESTORE, .load.scene = &snapshot->scene});
}

void boids_snapshot_destroy(BoidsSnapshot *snapshot) {
    if (snapshot) scene_free(&snapshot->scene);
    free(snapshot);
}
