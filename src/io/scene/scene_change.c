#include "io/scene/scene_change.h"

#include "sim/world.h"

/* Whether the boids and predators would no longer be what the settings say. */
static bool reshapes_flock(const Settings *from, const Settings *to) {
    return from->flock.count != to->flock.count || from->flock.species != to->flock.species ||
           from->predators.count != to->predators.count ||
           from->world.size.width != to->world.size.width ||
           from->world.size.height != to->world.size.height;
}

bool scene_change_settings(Scene *scene, const Settings *settings, Problem *problem) {
    if (!scene->has_boids || !reshapes_flock(&scene->settings, settings)) {
        scene->settings = *settings;
        return true;
    }
    BoidsWorld *world = NULL;
    if (boids_create(&world) != BOIDS_OK) {
        return problem_set(problem, "there is not enough memory to apply these settings");
    }
    Scene changed = scene_default();
    const bool done = world_load(world, scene, NULL) == BOIDS_OK &&
                      world_configure(world, settings) == BOIDS_OK &&
                      world_capture(world, true, &changed) == BOIDS_OK;
    if (done) {
        scene_free(scene);
        *scene = changed;
    } else {
        problem_set(problem, "%s", boids_error(world));
    }
    boids_destroy(world);
    return done;
}
