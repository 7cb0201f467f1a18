/* Whole columns of the flock. */
#include "library/library.h"

const char *boids_column_name(const BoidsWorld *world, size_t index) {
    if (!world) return NULL;
    const ColumnList list = columns_in_use(world->boids.flock.extras);
    return index < list.count ? column_name(list.columns[index]) : NULL;
}

BoidsStatus boids_read_column(BoidsWorld *world, BoidsKind kind, const char *name, double *values) {
    if (!world) return BOIDS_BAD_VALUE;
    const Flock *flock = kind == BOIDS_PREDATORS ? &world->predators.flock : &world->boids.flock;
    if (flock->count > 0 && !library_has_argument(world, values, "values")) return BOIDS_BAD_VALUE;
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
