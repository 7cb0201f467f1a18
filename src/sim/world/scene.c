#include "sim/world/scene.h"

#include "sim/settings/setting_table.h"

#include <stdlib.h>

Scene scene_default(void) {
    return (Scene){.settings = settings_default()};
}

void scene_free(Scene *scene) {
    free(scene->obstacles);
    figures_release(scene->figures);
    free(scene->food.patches);
    flock_free(&scene->boids);
    flock_free(&scene->predators);
    *scene = scene_default();
}

bool scene_copy(Scene *copy, const Scene *scene) {
    const size_t patches = scene->food.patches ? food_patch_count(&scene->food) : 0;
    *copy = *scene;
    copy->boids = copy->predators = (Flock){0};
    copy->figures = figures_hold(scene->figures);
    copy->obstacles = calloc(scene->obstacle_count + 1, sizeof *copy->obstacles);
    copy->food.patches = patches > 0 ? calloc(patches, sizeof(Patch)) : NULL;
    if (!copy->obstacles || (patches > 0 && !copy->food.patches)) return false;
    for (size_t i = 0; i < scene->obstacle_count; i++) copy->obstacles[i] = scene->obstacles[i];
    for (size_t i = 0; i < patches; i++) copy->food.patches[i] = scene->food.patches[i];
    return (!scene->boids.memory || flock_assign(&copy->boids, &scene->boids)) &&
           (!scene->predators.memory || flock_assign(&copy->predators, &scene->predators));
}

size_t scene_bytes(const Scene *scene) {
    return flock_bytes(&scene->boids) + flock_bytes(&scene->predators) +
           scene->obstacle_count * sizeof *scene->obstacles +
           food_patch_count(&scene->food) * sizeof(Patch);
}

void settings_fit_boids(Settings *settings, const Flock *boids) {
    settings->flock.count = boids->count;
    for (uint32_t i = 0; i < boids->count; i++) {
        if (boids->species[i] >= settings->flock.species)
            settings->flock.species = boids->species[i] + 1U;
    }
}

void scene_take_boids(Scene *scene, Flock *boids) {
    flock_free(&scene->boids);
    flock_free(&scene->predators);
    free(scene->food.patches);
    scene->food = (Food){0};
    scene->has_run = false;
    scene->has_boids = true;
    scene->boids = *boids;
    *boids = (Flock){0};
    settings_fit_boids(&scene->settings, &scene->boids);
}

float former_depth(const Obstacle *obstacles, size_t count, const Figures *figures, float depth) {
    float front = INFINITY, back = 0;
    for (size_t i = 0; i < count; i++) {
        if (obstacles[i].kind == OBSTACLE_PRISM) continue;
        front = lesser(obstacle_middle(obstacles[i]).z, front);
        back = greater(obstacle_middle(obstacles[i]).z, back);
    }
    for (size_t i = 0; i < figures_count(figures); i++) {
        const Figure *figure = figures->list[i];
        for (uint32_t j = 0; j < figure->count; j++) {
            front = lesser(figure->points[j].z, front);
            back = greater(figure->points[j].z, back);
        }
    }
    return back <= depth ? depth : back + greater(front, 0);
}
