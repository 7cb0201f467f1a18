/* New settings for a scene, by way of a world if it has boids of its own. */
#include "sim/obstacles/obstacle_field.h"
#include "sim/world.h"

static bool change_in_world(Scene *scene, const Settings *settings, Problem *problem) {
    BoidsWorld *world = NULL;
    if (world_create(&world) != BOIDS_OK) {
        return problem_set(problem, "there is not enough memory to apply these settings");
    }
    Scene changed = scene_default();
    const bool done = world_apply(world, command_load(scene)) == BOIDS_OK &&
                      world_apply(world, command_settings(settings)) == BOIDS_OK &&
                      world_capture(world, true, &changed) == BOIDS_OK;
    if (done) {
        scene_free(scene);
        *scene = changed;
    } else {
        problem_set(problem, "%s", boids_error(world));
    }
    world_destroy(world);
    return done;
}

bool scene_change_settings(Scene *scene, const Settings *settings, Problem *problem) {
    if (scene->has_boids && settings_difference(&scene->settings, settings) & EFFECT_SHAPE) {
        return change_in_world(scene, settings, problem);
    }
    const Size from = settings_scene_size(&scene->settings), to = settings_scene_size(settings);
    for (size_t i = 0; i < scene->obstacle_count; i++) {
        scene->obstacles[i] = obstacle_rescale_within_limits(scene->obstacles[i], from, to);
    }
    scene->settings = *settings;
    return true;
}
