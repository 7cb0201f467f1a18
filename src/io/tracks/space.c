#include "io/tracks/space.h"

#include "io/tracks/statistics.h"

/* Of a side: how much of it animals must cover to have crossed its ends. */
static const double CROSSED_SHARE = 0.95;

Size space_size_in_scene(const Tracks *tracks, const Scene *scene) {
    const Settings *settings = &scene->settings;
    if (scene->has_run) return settings_world_size(settings, scene->run.view, scene->run.room);
    const uint32_t room = settings_have_life(settings) ? settings->flock.count : tracks->starts[1];
    return settings_world_size(settings, STANDARD_VIEW, room);
}

/* An array does not say where it came from, but animals that stay within a wrapping world and reach
 * two opposite edges of it are hardly from elsewhere. */
static bool fill_world(const Tracks *tracks, const double sides[3]) {
    bool is_crossed = false;
    for (uint32_t axis = 0; axis < 3 && sides[axis] > 0; axis++) {
        const Bounds bounds = tracks_bounds(tracks, (Column)(COLUMN_x + axis));
        if (bounds.low < 0 || bounds.high > sides[axis]) return false;
        is_crossed |= bounds.high - bounds.low >= CROSSED_SHARE * sides[axis];
    }
    return is_crossed;
}

void space_find_world(Tracks *tracks, const TableRequest *request) {
    if (!request->scene) return;
    const WorldSettings *world = &request->scene->settings.world;
    const Size size = space_size_in_scene(tracks, request->scene);
    const double sides[] = {(double)size.width, (double)size.height, (double)world->depth};
    const bool wraps = world->edges == EDGES_WRAP;
    tracks->is_in_scene = request->is_scene_certain || tracks_are_own(tracks) ||
                          (wraps && tracks->frame_count > 1 && fill_world(tracks, sides));
    for (uint32_t axis = 0; axis < 3 && tracks->is_in_scene && wraps; axis++)
        tracks->periods[axis] = sides[axis];
}

static double drift_at(const Table *table, uint32_t axis, uint32_t row) {
    const double drift = table_value(table, ROLE_DRIFT + axis, row);
    return isnan(drift) ? 0 : drift;
}

double space_row_step(const Tracks *tracks, uint32_t axis, uint32_t from, uint32_t to) {
    const Table *table = &tracks->table;
    const double *positions = table->columns[COLUMN_x + axis];
    return space_step(tracks, axis, positions[from], positions[to]) -
           (drift_at(table, axis, to) - drift_at(table, axis, from));
}

static void subtract_from(double minuend, double *values, uint32_t count) {
    for (uint32_t i = 0; values && i < count; i++) values[i] = minuend - values[i];
}

void space_flip_y(Tracks *tracks, const TableRequest *request) {
    Table *table = &tracks->table;
    const Bounds bounds = tracks_bounds(tracks, COLUMN_y);
    tracks->is_flipped = true;
    tracks->mirror = tracks->is_in_scene
                         ? (double)space_size_in_scene(tracks, request->scene).height
                         : bounds.low + bounds.high;
    subtract_from(tracks->mirror, table->columns[COLUMN_y], table->count);
    subtract_from(0, table->columns[COLUMN_vy], table->count);
    subtract_from(0, table->columns[ROLE_HEADING], table->count);
}
