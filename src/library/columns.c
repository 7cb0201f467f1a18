/* Whole columns of the flock. */
#include "library/library.h"

const char *boids_column_name(const BoidsWorld *world, size_t index) {
    if (!world) return NULL;
    const ColumnList list = columns_in_use(world->boids.flock.extras);
    return index < list.count ? column_name(list.columns[index]) : NULL;
}

static const Flock *flock_of(const BoidsWorld *world, BoidsKind kind) {
    return kind == BOIDS_PREDATORS ? &world->predators.flock : &world->boids.flock;
}

static BoidsColumnType type_of(Column column) {
    return column == COLUMN_id        ? BOIDS_UINT32
           : column == COLUMN_species ? BOIDS_UINT8
                                      : BOIDS_FLOAT;
}

/* It must be one that a flock with these extras has. */
static bool find_column(BoidsWorld *world, const char *name, uint32_t extras, Column *column) {
    if (!name || !column_find(name, column)) {
        problem_set(&world->problem, "there is no column \"%s\"; boids_column_name() lists them",
                    span_excerpt(span_of(name ? name : "")).text);
        return false;
    }
    return column_is_in(*column, extras) ||
           problem_set(&world->problem, "there is no column \"%s\" here; it is for %s",
                       column_name(*column),
                       column_is_in(*column, EXTRA_DEPTH) ? "a world with depth"
                                                          : "boids with life");
}

BoidsStatus boids_read_column(BoidsWorld *world, BoidsKind kind, const char *name, double *values) {
    if (!world) return BOIDS_BAD_VALUE;
    const Flock flock = *flock_of(world, kind);
    Column column = COLUMN_id;
    if ((flock.count > 0 && !library_has_argument(world, values, "values")) ||
        !find_column(world, name, UINT32_MAX, &column))
        return BOIDS_BAD_VALUE;
    const void *own = flock_column(&flock, column);
    const BoidsColumnType type = type_of(column);
    for (size_t i = 0; i < flock.count; i++) {
        values[i] = !own                   ? 0
                    : type == BOIDS_FLOAT  ? (double)((const float *)own)[i]
                    : type == BOIDS_UINT32 ? (double)((const uint32_t *)own)[i]
                                           : (double)((const uint8_t *)own)[i];
    }
    return BOIDS_OK;
}

BoidsStatus boids_borrow_column(BoidsWorld *world, BoidsKind kind, const char *name,
                                BoidsColumn *column) {
    if (!library_has_argument(world, column, "column")) return BOIDS_BAD_VALUE;
    if (kind != BOIDS_FLOCK && kind != BOIDS_PREDATORS)
        return world_fail(world, BOIDS_BAD_VALUE,
                          "the kind must be BOIDS_FLOCK or BOIDS_PREDATORS");
    const Flock flock = *flock_of(world, kind);
    Column found = COLUMN_id;
    if (!find_column(world, name, flock.extras, &found)) return BOIDS_BAD_VALUE;
    *column =
        (BoidsColumn){column_name(found), type_of(found), flock_column(&flock, found), flock.count};
    return BOIDS_OK;
}

static bool take_column(BoidsWorld *world, const BoidsColumn *given,
                        const void *values[COLUMN_COUNT]) {
    static const char *const TYPE_NAMES[] = {"BOIDS_FLOAT", "BOIDS_UINT32", "BOIDS_UINT8"};
    const Flock *flock = &world->boids.flock;
    Problem *problem = &world->problem;
    Column column = COLUMN_id;
    if (!find_column(world, given->name, flock->extras, &column)) return false;
    const char *name = column_name(column);
    if (values[column]) return problem_set(problem, "the column %s is given twice", name);
    if (given->type != type_of(column))
        return problem_set(problem, "the column %s must be of %s", name,
                           TYPE_NAMES[type_of(column)]);
    if (given->count != flock->count)
        return problem_set(problem, "the column %s has %zu values, and there are %u boids", name,
                           given->count, (unsigned)flock->count);
    values[column] = given->values;
    return given->count == 0 || argument_is_given(given->values, "values", problem);
}

BoidsStatus boids_write_columns(BoidsWorld *world, const BoidsColumn *columns, size_t count) {
    if (!world || (count > 0 && !library_has_argument(world, columns, "columns")))
        return BOIDS_BAD_VALUE;
    const void *values[COLUMN_COUNT] = {NULL};
    for (size_t i = 0; i < count; i++) {
        if (!take_column(world, &columns[i], values)) return BOIDS_BAD_VALUE;
    }
    return count == 0 ? BOIDS_OK
                      : library_apply(world, (Command){COMMAND_COLUMNS, .columns = values});
}
