#include "sim/world/edit.h"

#include "sim/flock/edges.h"
#include "sim/flock/population.h"
#include "sim/obstacles/collision.h"
#include "sim/settings/setting_table.h"

#include <assert.h>
#include <math.h>
#include <stdlib.h>

/* A few cells serve 1,000 predators, and the boids around look through all the rings they need.
 * Their grid is flat in any world. */
#define PREDATOR_CELLS_A_SIDE 32.0F

Edit edit_of(const BoidsWorld *world) {
    return (Edit){.settings = world->settings,
                  .run = world->run,
                  .count = world->boids.flock.count,
                  .food = world->life ? &world->life->food : NULL,
                  .obstacles = world->obstacles,
                  .obstacle_count = world->obstacle_count,
                  .figures = world->figures.figures,
                  .scene_extent = settings_scene_extent(&world->settings),
                  .boids_size = world->size,
                  .boids_depth = world->settings.world.depth};
}

static bool wraps(const Settings *settings) {
    return settings->world.edges == EDGES_WRAP;
}

/* It goes by the settings alone, so a living flock keeps its grid as it grows and shrinks. */
static Grid boid_layout(const Settings *settings, Size size) {
    const bool may_grow =
        settings_have_life(settings) && settings->life.max_count > settings->flock.count;
    return grid_layout((GridNeeds){size, settings->world.depth, wraps(settings),
                                   settings_reach(settings), settings->flock.nearest,
                                   may_grow ? settings->life.max_count : settings->flock.count});
}

static Grid predator_layout(const Settings *settings, Size size) {
    const float side = sqrtf(size.width * size.height) / PREDATOR_CELLS_A_SIDE;
    return grid_layout((GridNeeds){size, .wraps = wraps(settings),
                                   .reach = fmaxf(side, settings->predators.fear_radius)});
}

static bool is_legal_obstacle(Obstacle obstacle) {
    const float values[] = {obstacle.from.x, obstacle.from.y, obstacle.from.z, obstacle.to.x,
                            obstacle.to.y,   obstacle.to.z,   obstacle.radius};
    for (size_t i = 0; i < sizeof values / sizeof values[0]; i++) {
        if (!(fabsf(values[i]) <= MAX_OBSTACLE_VALUE)) return false;
    }
    return obstacle.radius >= 0;
}

static bool check_obstacles(const Edit *edit, Problem *problem) {
    if (!obstacle_count_check(edit->obstacle_count, problem)) return false;
    for (size_t i = 0; i < edit->obstacle_count; i++) {
        if (is_legal_obstacle(edit->obstacles[i])) continue;
        return problem_set(
            problem,
            "obstacle %zu needs coordinates within %d of 0, and a radius from 0 to that same limit",
            i + 1, (int)MAX_OBSTACLE_VALUE);
    }
    return true;
}

static bool check_edit(const Edit *edit, Problem *problem) {
    return view_size_check(edit->run.view, problem) && settings_check(&edit->settings, problem) &&
           figures_check_filled(edit->figures, problem) &&
           figures_suit_settings(edit->figures, &edit->settings, problem) &&
           (!edit->replaces_obstacles || check_obstacles(edit, problem));
}

static Obstacle *copy_obstacles(const Edit *edit) {
    const Vector3 scene_extent = settings_scene_extent(&edit->settings);
    Obstacle *copy = calloc(edit->obstacle_count + 1, sizeof *copy);
    for (size_t i = 0; copy && i < edit->obstacle_count; i++)
        copy[i] =
            obstacle_rescale_within_limits(edit->obstacles[i], edit->scene_extent, scene_extent);
    return copy;
}

static bool same_field_shape(FieldShape a, FieldShape b) {
    return size_equal(a.size, b.size) && size_equal(a.scene_size, b.scene_size) &&
           a.depth == b.depth && a.reach == b.reach && a.wraps == b.wraps;
}

/* The last step that can fail, so it changes the world as soon as it succeeds. */
static bool update_obstacles(BoidsWorld *world, Edit *edit, Size size) {
    const Settings *settings = &edit->settings;
    const FieldShape shape = {
        .size = size,
        .scene_size = settings_scene_size(settings),
        .depth = settings->world.depth,
        .reach = fmaxf(settings_look_ahead(settings), settings_longest_step(settings)) * 1.01F,
        .wraps = wraps(settings)};
    if (!edit->replaces_obstacles && same_field_shape(shape, world->field.shape)) return true;

    Obstacle *obstacles = copy_obstacles(edit);
    ObstacleField field;
    if (!obstacles || !field_create(&field, shape, obstacles, edit->obstacle_count)) {
        free(obstacles);
        return false;
    }
    free(world->obstacles);
    field_free(&world->field);
    world->obstacles = obstacles;
    world->obstacle_count = edit->obstacle_count;
    world->field = field;
    edit->changed_boids |= field.placed_count > 0;
    return true;
}

/* Leaves `placed` empty, with `*are_new` false, if the world's own will do. */
static bool place_figures(const BoidsWorld *world, const Edit *edit, Size size,
                          PlacedFigures *placed, bool *are_new) {
    const PlacedFigures *old = &world->figures;
    const Vector3 scene_extent = settings_scene_extent(&edit->settings),
                  extent = {size.width, size.height, scene_extent.z};
    Figures *figures = figures_hold(edit->figures);
    const bool is_scaled = figures_rescale(&figures, edit->scene_extent, scene_extent);
    *are_new = figures != old->figures || !vector3_equal(scene_extent, old->scene_extent) ||
               !vector3_equal(extent, old->extent);
    const bool is_done =
        is_scaled && (!*are_new || placed_figures_create(placed, figures, scene_extent, extent));
    figures_release(figures);
    return is_done;
}

/* Keeps just the columns that the settings need. */
static void drop_extras(BoidsWorld *world) {
    sorted_flock_keep_extras(&world->boids, extras_for(&world->settings));
    sorted_flock_keep_extras(&world->predators, extras_for(&world->settings) & EXTRA_DEPTH);
}

/* The world's own, if that will do. */
static Life *life_for(const BoidsWorld *world, const Edit *edit, Size size) {
    const bool keeps = world->life && edit->food == &world->life->food &&
                       life_suits(world->life, &edit->settings, size);
    return keeps ? world->life : life_create(&edit->settings, size, edit->food);
}

BoidsStatus edit_begin(BoidsWorld *world, Edit *edit) {
    const bool lives = settings_have_life(&edit->settings);
    if (!lives) edit->settings.flock.count = edit->count;
    if (!check_edit(edit, &world->problem)) return BOIDS_BAD_VALUE;
    world_drop_tick(world);

    const Settings *settings = &edit->settings;
    if (edit->scene_extent.z == 0 && settings->world.depth > 0)
        edit->scene_extent.z = former_depth(edit->obstacles, edit->obstacle_count, edit->figures,
                                            settings->world.depth);
    if (edit->run.room < settings->flock.count) edit->run.room = settings->flock.count;
    const Size size = settings_world_size(settings, edit->run.view, edit->run.room);
    const Grid boid_grid = boid_layout(settings, size);
    const Grid predator_grid = predator_layout(settings, size);
    const uint32_t capacity = lives ? life_capacity(&settings->life, edit->count) : edit->count;
    Life *life = lives ? life_for(world, edit, size) : NULL;
    PlacedFigures figures = {0};
    bool has_new_figures = false;
    if ((lives && !(life && life_reserve(life, capacity))) ||
        !place_figures(world, edit, size, &figures, &has_new_figures) ||
        !sorted_flock_reserve(&world->boids, capacity, extras_for(settings), &boid_grid) ||
        !sorted_flock_reserve(&world->predators, MAX_PREDATORS, extras_for(settings) & EXTRA_DEPTH,
                              &predator_grid) ||
        !update_obstacles(world, edit, size)) {
        if (life != world->life) life_destroy(life);
        placed_figures_free(&figures);
        drop_extras(world);
        problem_set(&world->problem, "not enough memory for %u boids and %zu obstacles; try fewer",
                    (unsigned)capacity, edit->obstacle_count);
        return BOIDS_NO_MEMORY;
    }
    if (life != world->life) life_destroy(world->life);
    world->life = life;
    if (has_new_figures) {
        placed_figures_free(&world->figures);
        world->figures = figures;
    }
    world->settings = *settings;
    world->run = edit->run;
    world->size = size;
    return BOIDS_OK;
}

void flock_rescale(Flock *flock, Size from, Size to) {
    if (size_equal(from, to)) return;
    const double x_scale = (double)to.width / (double)from.width;
    const double y_scale = (double)to.height / (double)from.height;
    for (uint32_t i = 0; i < flock->count; i++) {
        flock->x[i] = edges_clamp((double)flock->x[i] * x_scale, to.width);
        flock->y[i] = edges_clamp((double)flock->y[i] * y_scale, to.height);
    }
}

void edit_rescale(BoidsWorld *world, Edit *edit) {
    const float depth = world->settings.world.depth;
    if (size_equal(edit->boids_size, world->size) && edit->boids_depth == depth) return;
    population_deepen(&world->boids.flock, edit->boids_depth, depth, world->settings.flock.seed);
    population_deepen(&world->predators.flock, edit->boids_depth, depth,
                      ~world->settings.flock.seed);
    edit->boids_depth = depth;
    flock_rescale(&world->boids.flock, edit->boids_size, world->size);
    flock_rescale(&world->predators.flock, edit->boids_size, world->size);
    edit->boids_size = world->size;
    edit->changed_boids = true;
}

void edit_bring_inside(const BoidsWorld *world, Flock *flock) {
    const float depth = world->settings.world.depth;
    for (uint32_t i = 0; i < flock->count; i++) {
        if (depth > 0)
            flock->z[i] = edges_apply_depth(depth, wraps(&world->settings), flock_get(flock, i)).z;
        if (edges_contain(world->size, flock->x[i], flock->y[i])) continue;
        const Boid inside = edges_apply(world->size, wraps(&world->settings), flock_get(flock, i));
        flock->x[i] = inside.x;
        flock->y[i] = inside.y;
    }
}

/* Returns whether the flock changed, other than in its order. */
static bool settle(BoidsWorld *world, const Edit *edit, SortedFlock *sorted, const Grid *layout,
                   bool resized) {
    const bool changed = resized || edit->changed_boids;
    if (changed && !edit->is_exact) collision_evict(&world->field, &sorted->flock);
    if (changed || !grid_layouts_equal(&sorted->grid, layout)) {
        sorted_flock_rebuild(sorted, layout, world->workers);
    }
    return changed;
}

void edit_end(BoidsWorld *world, Edit *edit) {
    const Settings *settings = &world->settings;
    RunState *run = &world->run;
    assert(!world->tick_is_under_way);
    edit_rescale(world, edit);

    drop_extras(world);

    const SpawnArea boids = spawn_area_for_boids(settings, world->size, run->tick);
    const Grid boid_grid = boid_layout(settings, world->size);
    bool resized =
        population_resize(&world->boids, edit->count, &run->next_id, &boids, world->workers);
    if (world->life) life_endow(&world->boids.flock, settings, run->tick, run->seconds);
    world->edits += settle(world, edit, &world->boids, &boid_grid, resized);

    const SpawnArea predators = spawn_area_for_predators(settings, world->size, run->tick);
    const Grid predator_grid = predator_layout(settings, world->size);
    resized = population_resize(&world->predators, settings->predators.count,
                                &run->next_predator_id, &predators, world->workers);
    settle(world, edit, &world->predators, &predator_grid, resized);
    if (!world->life) sorted_flock_trim(&world->boids);
}
