/* New settings for a scene, by way of a world if it has boids of its own. */
#include "sim/obstacles/obstacle_field.h"
#include "sim/world.h"

static void copy_guides(const Settings *from, Settings *to) {
    for (size_t row = 0; row < setting_count(); row++) {
        if (setting_is_of_guide(setting_at(row))) setting_copy(setting_at(row), from, to);
    }
}

static void drop_guides(Settings *settings) {
    const Settings defaults = settings_default();
    copy_guides(&defaults, settings);
}

static Vector3 extent_before(const Scene *scene, const Settings *settings) {
    Vector3 extent = settings_scene_extent(&scene->settings);
    if (extent.z == 0 && settings->world.depth > 0)
        extent.z = former_depth(scene->obstacles, scene->obstacle_count, scene->figures,
                                settings->world.depth);
    return extent;
}

static bool change_in_world(Scene *scene, const Settings *settings, Problem *problem) {
    BoidsWorld *world = NULL;
    if (world_create(&world) != BOIDS_OK) {
        return problem_set(problem, "there is not enough memory to apply these settings");
    }
    /* The figures may be unfinished yet, so the guides sit this out. */
    Scene bare = *scene, changed = scene_default();
    Settings unguided = *settings;
    bare.figures = NULL;
    drop_guides(&bare.settings);
    drop_guides(&unguided);
    Figures *figures = figures_hold(scene->figures);
    const bool done =
        world_apply(world, command_load(&bare)) == BOIDS_OK &&
        world_apply(world, command_settings(&unguided)) == BOIDS_OK &&
        world_capture(world, true, &changed) == BOIDS_OK &&
        figures_rescale(&figures, extent_before(scene, settings), settings_scene_extent(settings));
    changed.figures = figures;
    if (done) {
        copy_guides(settings, &changed.settings);
        scene_free(scene);
        *scene = changed;
    } else {
        problem_set(problem, "%s",
                    *boids_error(world) ? boids_error(world)
                                        : "there is not enough memory to apply these settings");
        scene_free(&changed);
    }
    world_destroy(world);
    return done;
}

bool scene_change_settings(Scene *scene, const Settings *settings, Problem *problem) {
    if (scene->has_boids && settings_difference(&scene->settings, settings) & EFFECT_SHAPE) {
        return change_in_world(scene, settings, problem);
    }
    const Vector3 from = extent_before(scene, settings), to = settings_scene_extent(settings);
    if (!figures_rescale(&scene->figures, from, to))
        return problem_set(problem, "there is not enough memory to apply these settings");
    for (size_t i = 0; i < scene->obstacle_count; i++) {
        scene->obstacles[i] = obstacle_rescale_within_limits(scene->obstacles[i], from, to);
    }
    scene->settings = *settings;
    return true;
}
