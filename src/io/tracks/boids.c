/* A frame of tracks as a flock: to import, or to show. */
#include "base/random.h"
#include "io/tracks/tracks.h"

#include <inttypes.h>
#include <math.h>

static float value_or(double value, float otherwise) {
    return isnan(value) ? otherwise
                        : (float)fmax(-(double)MAX_BOID_VALUE, fmin(value, (double)MAX_BOID_VALUE));
}

Vector3 tracks_position(const Tracks *tracks, uint32_t index) {
    float position[3];
    for (uint32_t axis = 0; axis < 3; axis++) {
        const double value = table_value(&tracks->table, COLUMN_x + axis, tracks->rows[index]);
        position[axis] = value_or((value - tracks->origin[axis]) * tracks->scale, 0);
    }
    return (Vector3){position[0], position[1], position[2]};
}

Boid tracks_boid(const Tracks *tracks, uint32_t index) {
    const Table *table = &tracks->table;
    const uint32_t row = tracks->rows[index];
    const bool has_velocity = table_has_velocity(table, row);
    const Vector3 position = tracks_position(tracks, index);
    float velocity[3];
    for (uint32_t axis = 0; axis < 3; axis++) {
        const double speed = has_velocity ? table_value(table, COLUMN_vx + axis, row) : 0;
        velocity[axis] = value_or(speed * tracks->scale * tracks->pace, 0);
    }
    return (Boid){(uint32_t)table_value(table, COLUMN_id, row),
                  position.x,
                  position.y,
                  velocity[0],
                  velocity[1],
                  (uint32_t)value_or(table_value(table, COLUMN_species, row), 0),
                  .z = position.z,
                  .vz = velocity[2]};
}

static bool fill_frame(const Tracks *tracks, uint32_t frame, uint32_t extras, Flock *flock) {
    const uint32_t first = tracks->starts[frame], count = tracks->starts[frame + 1] - first;
    if (!flock_reserve(flock, count, extras)) return false;
    for (flock->count = 0; flock->count < count; flock->count++)
        flock_put(flock, flock->count, tracks_boid(tracks, first + flock->count));
    return true;
}

static uint32_t depth_in(const Tracks *tracks, const Settings *settings) {
    return settings->world.depth > 0 && tracks->table.columns[COLUMN_z] ? EXTRA_DEPTH : 0U;
}

BoidsStatus tracks_show_in(const Tracks *tracks, uint32_t frame, const Scene *stage,
                           BoidsWorld *world) {
    Scene scene = {.settings = stage->settings,
                   .obstacles = stage->obstacles,
                   .obstacle_count = stage->obstacle_count,
                   .has_boids = true,
                   .has_run = true,
                   .run = {frame, (tracks->times[frame] - tracks->times[0]) / tracks->pace,
                           stage->run.view, .next_id = tracks->end_of_ids}};
    if (!fill_frame(tracks, frame, depth_in(tracks, &scene.settings), &scene.boids))
        return world_fail(world, BOIDS_NO_MEMORY, "not enough memory to show this frame");
    scene.settings.flock.count = scene.boids.count;
    const BoidsStatus status = world_apply(world, (Command){COMMAND_RESTORE, .load.scene = &scene});
    flock_free(&scene.boids);
    return status;
}

BoidsStatus tracks_show(const Tracks *tracks, uint32_t frame, BoidsWorld *model,
                        BoidsWorld *world) {
    Scene stage;
    BoidsStatus status = world_capture(model, false, &stage);
    if (status == BOIDS_OK) status = tracks_show_in(tracks, frame, &stage, world);
    scene_free(&stage);
    return status;
}

/* Importing */

bool tracks_find_frame(const Tracks *tracks, int64_t wanted, uint32_t *frame, Problem *problem) {
    const uint32_t last = tracks->frame_count - 1;
    *frame = wanted == LAST_FRAME || wanted > last ? last : (uint32_t)wanted;
    return wanted <= last ||
           problem_set(problem,
                       "%s: there is no frame %" PRId64 "; counting from 0, the last is %" PRIu32,
                       tracks->name, wanted, last);
}

static Vector3 seeded_heading(uint32_t id, uint32_t seed, double speed, bool is_deep) {
    const uint64_t key = random_key(seed, 0, PURPOSE_BIRTH);
    for (uint32_t draw = 0;; draw += 2) {
        const double x = 2 * random_unit(key, id, draw) - 1;
        const double y = 2 * random_unit(key, id, draw + 1) - 1;
        const double z = is_deep ? 2 * random_unit(~key, id, draw) - 1 : 0;
        const double length = sqrt(x * x + y * y + z * z);
        if (length > 1 || length == 0) continue;
        return (Vector3){(float)(x / length * speed), (float)(y / length * speed),
                         (float)(z / length * speed)};
    }
}

/* Returns whether the heading had to be made up. */
static bool give_velocity(const Table *table, uint32_t row, const Settings *settings, bool is_deep,
                          Boid *boid) {
    if (table_has_velocity(table, row)) return false;
    const float speed = SPECIES_OWN(settings, boid->species, flock.max_speed);
    const double turns = table_value(table, ROLE_HEADING, row);
    const Vector way = vector_at_turns(isnan(turns) ? 0 : turns);
    const Vector3 velocity =
        isnan(turns) ? seeded_heading(boid->id, settings->flock.seed, (double)speed, is_deep)
                     : (Vector3){way.x * speed, way.y * speed, 0};
    boid->vx = velocity.x;
    boid->vy = velocity.y;
    boid->vz = velocity.z;
    return isnan(turns);
}

/* What the table lacks is as for the average founder. */
static void give_life(const Table *table, uint32_t row, const Settings *settings, Boid *boid) {
    boid->energy = value_or(table_value(table, COLUMN_energy, row), 1.5F);
    boid->alignment = value_or(table_value(table, COLUMN_alignment, row),
                               settings_weight(settings, boid->species, RULE_ALIGNMENT));
    boid->cohesion = value_or(table_value(table, COLUMN_cohesion, row),
                              settings_weight(settings, boid->species, RULE_COHESION));
}

static void tell_of_import(Tracks *tracks, uint32_t frame, uint32_t count, uint32_t made_up) {
    if (tracks->frame_count > 1) {
        problem_add(&tracks->notice, "; ",
                    "imported frame %" PRIu32 " of 0 to %" PRIu32
                    " (--frame takes another, and --play shows all)",
                    frame, tracks->frame_count - 1);
    }
    if (count == 0 && tracks->table.count > 0)
        problem_add(&tracks->warning, "; ", "no animal was seen in that frame");
    if (made_up > 0) {
        problem_add(&tracks->warning, "; ",
                    "%" PRIu32 " of %" PRIu32
                    " boids had no velocity, so their headings are made up from the seed",
                    made_up, count);
    }
}

bool tracks_import(Tracks *tracks, int64_t wanted, Scene *scene, Problem *problem) {
    const Table *table = &tracks->table;
    const Settings *settings = &scene->settings;
    uint32_t frame = 0, made_up = 0;
    if (!tracks_find_frame(tracks, wanted, &frame, problem)) return false;
    const bool has_life = table->columns[COLUMN_energy] || table->columns[COLUMN_alignment] ||
                          table->columns[COLUMN_cohesion];
    const uint32_t depth = depth_in(tracks, settings);
    Flock flock = {0};
    if (!fill_frame(tracks, frame, depth | (has_life ? EXTRA_LIFE : 0U), &flock))
        return problem_set(problem, "%s: there is not enough memory for this many boids",
                           tracks->name);

    scene->lost_depth = false;
    for (uint32_t i = 0; i < flock.count; i++) {
        const uint32_t row = tracks->rows[tracks->starts[frame] + i];
        Boid boid = flock_get(&flock, i);
        made_up += give_velocity(table, row, settings, depth != 0, &boid);
        give_life(table, row, settings, &boid);
        flock_put(&flock, i, boid);
        scene->lost_depth |= depth == 0 && fabs(table_value(table, COLUMN_z, row)) > 0;
    }
    tell_of_import(tracks, frame, flock.count, made_up);
    scene_take_boids(scene, &flock);
    return true;
}
