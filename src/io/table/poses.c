#include "io/table/poses.h"

#include <stdlib.h>
#include <string.h>

static bool is_seen(Part part) {
    return !isnan(part.axes[0] + part.axes[1] + part.axes[2]);
}

/* How far the mean of all the seen parts lies from the mean of those that `other` has too. */
static double off_center(const Part *parts, const Part *other, uint32_t count, size_t axis) {
    double all = 0, all_count = 0, shared = 0, shared_count = 0;
    for (uint32_t i = 0; i < count; i++) {
        if (!is_seen(parts[i])) continue;
        all += parts[i].axes[axis];
        all_count++;
        if (!is_seen(other[i])) continue;
        shared += parts[i].axes[axis];
        shared_count++;
    }
    return shared_count > 0 ? all / all_count - shared / shared_count : 0;
}

/* A new animal has no drift, and none of its parts has been seen. */
static Part *latest_of(Poses *poses, uint64_t key) {
    const size_t stride = (size_t)poses->most_parts + 1, known = poses->animals.count;
    uint32_t animal = 0;
    if (!key_map_number(&poses->animals, key, &animal)) return NULL;
    if (animal == poses->capacity) {
        Part *grown = realloc(poses->latest, (2 * poses->capacity + 1) * stride * sizeof *grown);
        if (!grown) return NULL;
        poses->latest = grown;
        poses->capacity = 2 * poses->capacity + 1;
    }
    Part *own = poses->latest + animal * stride;
    for (size_t i = 0; animal == known && i < stride; i++)
        own[i] = (Part){{i > 0 ? (double)NAN : 0, 0, 0}};
    return own;
}

/* Without an id, an animal goes by its place among the rows of its frame, as tracks do. */
static uint64_t key_of(Poses *poses, const Table *table, uint32_t row) {
    const Role role = table->columns[ROLE_FRAME] ? ROLE_FRAME : ROLE_TIME;
    if (row > 0 && table_value(table, role, row) != table_value(table, role, row - 1))
        poses->first_row = row;
    const double id = table_value(table, COLUMN_id, row);
    return isnan(id) ? (UINT64_C(1) << 40) + (row - poses->first_row) : (uint64_t)(int64_t)id;
}

bool poses_store_drift(Poses *poses, const Part *parts, uint32_t count, Table *table) {
    const uint32_t row = table->count - 1;
    const uint64_t key = key_of(poses, table, row);
    if (isnan(table_value(table, COLUMN_x, row))) return true;
    Part *drift = latest_of(poses, key);
    if (!drift) return false;
    Part *before = drift + 1;
    for (uint32_t axis = 0; axis < 3; axis++) {
        drift->axes[axis] +=
            off_center(parts, before, count, axis) - off_center(before, parts, count, axis);
        if (drift->axes[axis] != 0 && !table_set(table, ROLE_DRIFT + axis, row, drift->axes[axis]))
            return false;
    }
    memcpy(before, parts, count * sizeof *parts);
    return true;
}

void poses_free(Poses *poses) {
    free(poses->animals.slots);
    free(poses->latest);
}
