/* Overwriting whole columns of the flock. */
#include "sim/world/edit.h"

#include <float.h>
#include <string.h>

typedef struct Limits {
    float low, high;
    const char *text; /* NULL for a column that cannot be written */
} Limits;

#define ANY_VALUE                                                                                  \
    { -MAX_BOID_VALUE, MAX_BOID_VALUE, "within 1e9 of 0" }
#define ANY_GENE                                                                                   \
    { 0, MAX_GENE, "from 0 to 2" }

static const Limits LIMITS[COLUMN_COUNT] = {
    [COLUMN_x] = ANY_VALUE,
    [COLUMN_y] = ANY_VALUE,
    [COLUMN_z] = ANY_VALUE,
    [COLUMN_vx] = ANY_VALUE,
    [COLUMN_vy] = ANY_VALUE,
    [COLUMN_vz] = ANY_VALUE,
    [COLUMN_species] = {0, 0, "below flock.species"},
    [COLUMN_energy] = {FLT_TRUE_MIN, MAX_BOID_VALUE, "above 0, and at most 1e9"},
    [COLUMN_alignment] = ANY_GENE,
    [COLUMN_cohesion] = ANY_GENE};

static uint32_t first_unknown_species(const uint8_t *species, uint32_t count, uint32_t known) {
    uint32_t i = 0;
    while (i < count && species[i] < known) i++;
    return i;
}

static bool check_column(BoidsWorld *world, Column column, const void *values) {
    const Flock *flock = &world->boids.flock;
    const Limits limits = LIMITS[column];
    if (!limits.text)
        return problem_set(&world->problem, "the column %s cannot be written", column_name(column));
    const uint32_t bad =
        column == COLUMN_species
            ? first_unknown_species(values, flock->count, world->settings.flock.species)
            : column_first_outside(values, flock->count, limits.low, limits.high);
    return bad == flock->count ||
           problem_set(&world->problem, "%s[%u], for the boid with id %u, must be a number %s",
                       column_name(column), (unsigned)bad, (unsigned)flock->id[bad], limits.text);
}

static size_t column_bytes(const Flock *flock, Column column) {
    return flock->count * (column == COLUMN_species ? sizeof *flock->species : sizeof(float));
}

/* A column may be one that the flock lent, as when vx and vy are swapped. Such a one is kept in the
 * spare flock before anything is overwritten. */
static void overwrite(SortedFlock *boids, const void *const columns[COLUMN_COUNT]) {
    const Flock *flock = &boids->flock;
    const void *sources[COLUMN_COUNT];
    for (Column column = 0; column < COLUMN_COUNT; column++) {
        const bool is_lent =
            (uintptr_t)columns[column] - (uintptr_t)flock->memory < flock_bytes(flock);
        sources[column] = is_lent ? memcpy(flock_column(&boids->unsorted, column), columns[column],
                                           column_bytes(flock, column))
                                  : columns[column];
    }
    for (Column column = 0; column < COLUMN_COUNT; column++) {
        if (sources[column])
            memcpy(flock_column(flock, column), sources[column], column_bytes(flock, column));
    }
}

BoidsStatus edit_write_columns(BoidsWorld *world, const void *const columns[COLUMN_COUNT]) {
    for (Column column = 0; column < COLUMN_COUNT; column++) {
        if (columns[column] && !check_column(world, column, columns[column]))
            return BOIDS_BAD_VALUE;
    }
    /* Nothing changes its size, so there is nothing for edit_begin() to allocate. */
    world_drop_tick(world);
    overwrite(&world->boids, columns);
    world->run.is_fresh = false;
    world->edits++;
    if (columns[COLUMN_x] || columns[COLUMN_y] || columns[COLUMN_z]) {
        Edit edit = edit_of(world);
        edit_bring_inside(world, &world->boids.flock);
        edit.changed_boids = true;
        edit_end(world, &edit);
    }
    return BOIDS_OK;
}
