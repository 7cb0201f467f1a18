/* Changing a world's settings, and starting it again. */
#include "base/number.h"
#include "sim/edit.h"
#include "sim/settings/setting_table.h"

static BoidsStatus restart_as(BoidsWorld *world, Edit *edit) {
    const BoidsStatus status = edit_begin(world, edit);
    if (status != BOIDS_OK) return status;
    world->run = (RunState){.view = edit->view};
    world->boids.flock.count = 0;
    world->predators.flock.count = 0;
    world->is_fresh = true;
    edit->changed_boids = true;
    edit_end(world, edit);
    return BOIDS_OK;
}

BoidsStatus boids_restart(BoidsWorld *world) {
    Edit edit = edit_of(world);
    return restart_as(world, &edit);
}

/* Whether spawning anew would give the boids and predators that there are, in the same order. */
static bool spawns_the_same(const BoidsWorld *world, const Edit *edit) {
    const Settings *a = &world->settings;
    const Settings *b = &edit->settings;
    return !edit->replaces_obstacles && size_equal(edit->view, world->run.view) &&
           size_equal(a->world.size, b->world.size) && a->world.edges == b->world.edges &&
           a->flock.count == b->flock.count && a->flock.species == b->flock.species &&
           a->flock.seed == b->flock.seed && a->flock.spawn == b->flock.spawn &&
           a->flock.max_speed == b->flock.max_speed && settings_reach(a) == settings_reach(b) &&
           a->predators.count == b->predators.count && a->predators.speed == b->predators.speed &&
           a->predators.fear_radius == b->predators.fear_radius;
}

static BoidsStatus apply(BoidsWorld *world, Edit *edit) {
    if (world->is_fresh && !spawns_the_same(world, edit)) return restart_as(world, edit);
    const uint32_t old_species = world->settings.flock.species;
    const BoidsStatus status = edit_begin(world, edit);
    if (status != BOIDS_OK) return status;

    Flock *flock = &world->boids.flock;
    const uint32_t species = world->settings.flock.species;
    for (uint32_t i = 0; species != old_species && i < flock->count; i++) {
        flock->species[i] = (uint8_t)(flock->id[i] % species);
    }
    edit_end(world, edit);
    return BOIDS_OK;
}

static bool differ_beyond_display(const Settings *a, const Settings *b) {
    for (size_t i = 0; i < setting_count(); i++) {
        const Setting *setting = setting_at(i);
        const bool is_display = setting->offset >= offsetof(Settings, display);
        if (!is_display && !setting_equal(setting, a, b)) return true;
    }
    return false;
}

BoidsStatus world_configure(BoidsWorld *world, const Settings *settings) {
    if (differ_beyond_display(&world->settings, settings)) {
        Edit edit = edit_of(world);
        edit.settings = *settings;
        return apply(world, &edit);
    }
    if (!settings_check(settings, &world->problem)) return BOIDS_BAD_VALUE;
    world->settings.display = settings->display;
    return BOIDS_OK;
}

BoidsStatus world_set_view(BoidsWorld *world, Size view) {
    if (size_equal(view, world->run.view)) return BOIDS_OK;
    Edit edit = edit_of(world);
    edit.view = view;
    return apply(world, &edit);
}

BoidsStatus boids_set_obstacles(BoidsWorld *world, const BoidsObstacle *obstacles, size_t count) {
    if (!obstacles && count > 0) {
        problem_set(&world->problem, "the list of obstacles is NULL");
        return BOIDS_BAD_VALUE;
    }
    Edit edit = edit_of(world);
    edit.replaces_obstacles = true;
    edit.obstacles = obstacles;
    edit.obstacle_count = count;
    return apply(world, &edit);
}

BoidsStatus boids_set(BoidsWorld *world, const char *name, const char *value) {
    const Setting *setting = setting_find(name ? name : "", &world->problem);
    if (!setting) return BOIDS_UNKNOWN_SETTING;
    Settings settings = world->settings;
    /* From a program, "500.000" is 500. From a person it could be half a million, and is refused.
     */
    char plain[NUMBER_TEXT_SIZE];
    double number = 0;
    if (setting->kind == SETTING_INTEGER && value &&
        number_parse_double(span_excerpt(span_trimmed(span_of(value))).text, &number)) {
        number_format(number, 17, plain);
        value = plain;
    }
    if (!setting_parse(setting, span_of(value ? value : ""), &settings, &world->problem)) {
        return BOIDS_BAD_VALUE;
    }
    return world_configure(world, &settings);
}

BoidsStatus boids_get(BoidsWorld *world, const char *name, char value[BOIDS_VALUE_SIZE]) {
    const Setting *setting = setting_find(name ? name : "", &world->problem);
    if (!setting) return BOIDS_UNKNOWN_SETTING;
    setting_format(setting, &world->settings, value);
    return BOIDS_OK;
}
