/* Carrying out commands. */
#include "sim/flock/population.h"
#include "sim/world/edit.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

static BoidsStatus restart_as(BoidsWorld *world, Edit *edit) {
    edit->run = (RunState){.view = edit->run.view, .is_fresh = true};
    edit->count = edit->settings.flock.count;
    edit->food = NULL;
    const BoidsStatus status = edit_begin(world, edit);
    if (status != BOIDS_OK) return status;
    world->boids.flock.count = 0;
    world->predators.flock.count = 0;
    edit->changed_boids = true;
    edit_end(world, edit);
    return BOIDS_OK;
}

/* Whether spawning anew would give the boids and predators that there are, in the same order. */
static bool spawns_the_same(const BoidsWorld *world, const Edit *edit) {
    return !edit->replaces_obstacles && size_equal(edit->run.view, world->run.view) &&
           !(settings_difference(&world->settings, &edit->settings) & EFFECT_SPAWN) &&
           settings_reach(&world->settings) == settings_reach(&edit->settings);
}

static BoidsStatus apply(BoidsWorld *world, Edit *edit) {
    if (world->run.is_fresh && !spawns_the_same(world, edit)) return restart_as(world, edit);

    const Settings before = world->settings;
    if (edit->settings.flock.count != before.flock.count) {
        edit->run.room = 0;
        edit->count = edit->settings.flock.count;
    }
    const BoidsStatus status = edit_begin(world, edit);
    if (status != BOIDS_OK) return status;

    Flock *flock = &world->boids.flock;
    if (species_shares_differ(&before, &world->settings)) {
        const Shares shares = species_shares(&world->settings);
        for (uint32_t i = 0; i < flock->count; i++)
            flock->species[i] = (uint8_t)shares_deal(&shares, flock->id[i]);
    }
    if (world->life) world->edits += life_set_genes(flock, &before, &world->settings);
    edit_end(world, edit);
    return BOIDS_OK;
}

static bool brings_figures(const Command *command, const BoidsWorld *world) {
    return command->settings.sets_figures && command->settings.figures != world->figures.figures;
}

bool command_bears_on_flight(const Command *command, const BoidsWorld *world) {
    return command->kind != COMMAND_SETTINGS || command->settings.sets_count ||
           brings_figures(command, world) ||
           settings_difference(&world->settings, &command->settings.values) & EFFECT_FLIGHT;
}

static BoidsStatus change_settings(BoidsWorld *world, const Command *command) {
    const Settings *settings = &command->settings.values;
    if (command_bears_on_flight(command, world)) {
        Edit edit = edit_of(world);
        edit.settings = *settings;
        if (brings_figures(command, world)) edit.figures = command->settings.figures;
        if (command->settings.sets_count) edit.count = settings->flock.count;
        if (command->settings.holds_obstacles) edit.scene_extent = settings_scene_extent(settings);
        return apply(world, &edit);
    }
    if (!settings_check(settings, &world->problem)) return BOIDS_BAD_VALUE;
    world->settings = *settings;
    return BOIDS_OK;
}

static BoidsStatus change_view(BoidsWorld *world, Size view) {
    Edit edit = edit_of(world);
    edit.run.view = view;
    return size_equal(view, world->run.view) ? BOIDS_OK : apply(world, &edit);
}

static BoidsStatus set_obstacles(BoidsWorld *world, const Settings *settings, Figures *figures,
                                 const Obstacle *obstacles, size_t count) {
    Edit edit = edit_of(world);
    edit.settings = *settings;
    edit.replaces_obstacles = true;
    edit.obstacles = obstacles;
    edit.obstacle_count = count;
    edit.figures = figures;
    edit.scene_extent = settings_scene_extent(settings);
    return apply(world, &edit);
}

static BoidsStatus splice_obstacles(BoidsWorld *world, size_t first, size_t removed,
                                    const Obstacle *added, size_t added_count) {
    assert(first + removed <= world->obstacle_count);
    const size_t kept = world->obstacle_count - removed;
    if (kept == 0)
        return set_obstacles(world, &world->settings, world->figures.figures, added, added_count);

    Obstacle *list = calloc(kept + added_count, sizeof *list);
    if (!list) {
        problem_set(&world->problem, "not enough memory to change the obstacles");
        return BOIDS_NO_MEMORY;
    }
    memcpy(list, world->obstacles, first * sizeof *list);
    for (size_t i = 0; i < added_count; i++) list[first + i] = added[i];
    memcpy(list + first + added_count, world->obstacles + first + removed,
           (kept - first) * sizeof *list);
    const BoidsStatus status =
        set_obstacles(world, &world->settings, world->figures.figures, list, kept + added_count);
    free(list);
    return status;
}

static BoidsStatus revert(BoidsWorld *world, const Scene *past) {
    if (past->has_boids) return edit_revert(world, past);
    const size_t count = past->obstacle_count;
    if (count == world->obstacle_count &&
        memcmp((const void *)past->obstacles, (const void *)world->obstacles,
               count * sizeof *past->obstacles) == 0) {
        Command command = command_figures(&past->settings, past->figures);
        command.settings.holds_obstacles = true;
        return change_settings(world, &command);
    }
    return set_obstacles(world, &past->settings, past->figures, past->obstacles, count);
}

static void set_pointer(BoidsWorld *world, Pointer pointer, Sightline sightline) {
    const Disc disc = {pointer.x, pointer.y, pointer.radius};
    world->sightline = sightline;
    const bool was_on = world->pointer.force != 0;
    if (is_legal_disc(disc) && disc.radius > 0 && fabsf(pointer.force) <= MAX_BOID_VALUE) {
        const Disc home = brought_home(world, disc);
        world->pointer = (Pointer){home.x, home.y, home.radius, pointer.force};
    } else {
        world->pointer = (Pointer){.force = 0};
    }
    world->revision += !world->tick_is_under_way && (was_on || world->pointer.force != 0);
}

static BoidsStatus paint(BoidsWorld *world, Disc disc, float z, uint32_t count, uint32_t species) {
    if (!is_legal_disc(disc) || species >= MAX_SPECIES ||
        count > MAX_BOIDS - world->boids.flock.count) {
        problem_set(&world->problem,
                    "a flock holds at most %d boids of %d species, at finite positions", MAX_BOIDS,
                    MAX_SPECIES);
        return BOIDS_BAD_VALUE;
    }
    Edit edit = edit_of(world);
    edit.count += count;
    if (species >= edit.settings.flock.species) edit.settings.flock.species = species + 1;
    const BoidsStatus status = edit_begin(world, &edit);
    if (status != BOIDS_OK) return status;

    SpawnArea area = spawn_area_for_boids(&world->settings, edit.boids_size, world->run.tick);
    area.center = (Vector3){disc.x, disc.y, area.depth > 0 ? clamped(z, 0, area.depth) : 0};
    area.thickness = area.depth > 0 ? 2 * disc.radius : 0;
    area.extent = (Size){2 * disc.radius, 2 * disc.radius};
    area.is_round = true;
    area.first_species = species;
    area.shares = ONE_SPECIES;
    population_resize(&world->boids, edit.count, &world->run.next_id, &area, world->workers);
    world->run.is_fresh = false;
    edit.changed_boids = true;
    edit_end(world, &edit);
    return BOIDS_OK;
}

/* In a deep world it goes by how near they look, along the cone through the disc. */
static bool disc_holds(const SortedFlock *boids, Disc disc, const Cone *cone, uint32_t i) {
    const Vector3 position = flock_position(&boids->flock, i);
    if (boids->grid.depth > 0) return cone_distance2(cone, position) <= disc.radius * disc.radius;
    const Vector3 offset = search_offset(&boids->grid, (Vector3){disc.x, disc.y, 0}, position);
    return vector3_dot(offset, offset) <= disc.radius * disc.radius;
}

static BoidsStatus erase(BoidsWorld *world, Disc disc, Sightline sightline) {
    if (!is_legal_disc(disc)) return BOIDS_OK; /* it holds no boid */
    disc = brought_home(world, disc);
    Flock *flock = &world->boids.flock;
    const Cone cone = cone_through(sightline, disc.x, disc.y);
    uint32_t erased = 0;
    for (uint32_t i = 0; i < flock->count; i++) erased += disc_holds(&world->boids, disc, &cone, i);
    if (erased == 0) return BOIDS_OK;

    Edit edit = edit_of(world);
    edit.count -= erased;
    const BoidsStatus status = edit_begin(world, &edit);
    if (status != BOIDS_OK) return status;
    uint32_t kept = 0;
    for (uint32_t i = 0; i < flock->count; i++) {
        if (!disc_holds(&world->boids, disc, &cone, i))
            flock_put(flock, kept++, flock_get(flock, i));
    }
    flock->count = kept;
    world->run.is_fresh = false;
    edit.changed_boids = true;
    edit_end(world, &edit);
    return BOIDS_OK;
}

static BoidsStatus feed(BoidsWorld *world, Disc disc, float meals) {
    if (!world->life || !is_legal_disc(disc) || !(meals >= 0 && meals <= MAX_BOID_VALUE)) {
        problem_set(&world->problem,
                    "food needs life.enabled, a finite position and an amount of 0 or more");
        return BOIDS_BAD_VALUE;
    }
    food_place(&world->life->food, world->size, brought_home(world, disc), meals);
    world->run.is_fresh = false;
    return BOIDS_OK;
}

BoidsStatus world_apply(BoidsWorld *world, Command command) {
    Edit edit = edit_of(world);
    switch (command.kind) {
    case COMMAND_SETTINGS: return change_settings(world, &command);
    case COMMAND_VIEW: return change_view(world, command.view);
    case COMMAND_POINTER: set_pointer(world, command.pointer, command.sightline); break;
    case COMMAND_PAINT:
        return paint(world, command.brush.disc, command.sightline.z, command.brush.count,
                     command.brush.species);
    case COMMAND_ERASE: return erase(world, command.brush.disc, command.sightline);
    case COMMAND_FEED: return feed(world, command.brush.disc, command.brush.meals);
    case COMMAND_OBSTACLES:
        return splice_obstacles(world, command.obstacles.first, command.obstacles.removed,
                                command.obstacles.added, command.obstacles.added_count);
    case COMMAND_BOIDS: return edit_replace_boids(world, command.boids);
    case COMMAND_COLUMNS: return edit_write_columns(world, command.columns);
    case COMMAND_RESTART: return restart_as(world, &edit);
    case COMMAND_LOAD: return edit_load(world, command.load.scene, command.load.view);
    case COMMAND_RESTORE: return edit_restore(world, command.load.scene);
    case COMMAND_REVERT: return revert(world, command.load.scene);
    }
    return BOIDS_OK;
}
