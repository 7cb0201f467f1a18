/* Figures: the points that guides follow. */
#include "io/scene/silhouette.h"
#include "library/library.h"

#include <assert.h>

static_assert(sizeof(BoidsPoint) == sizeof(Vector3), "one is read as the other");

BoidsStatus boids_set_figure(BoidsWorld *world, const char *name, const BoidsPoint *points,
                             size_t count) {
    if (!library_has_argument(world, name, "name") ||
        (count > 0 && !library_has_argument(world, points, "points")))
        return BOIDS_BAD_VALUE;
    Figures *figures = figures_hold(world->figures.figures);
    BoidsStatus status = figures_put(
        &figures, (FigureData){name, (const Vector3 *)points, .count = count}, &world->problem);
    if (status == BOIDS_OK)
        status = library_apply(world, command_figures(&world->settings, figures));
    figures_release(figures);
    return status;
}

BoidsStatus boids_remove_figure(BoidsWorld *world, const char *name) {
    if (!library_has_argument(world, name, "name")) return BOIDS_BAD_VALUE;
    Figures *figures = figures_hold(world->figures.figures);
    BoidsStatus status = figures_remove(&figures, name, &world->problem);
    if (status == BOIDS_OK)
        status = library_apply(world, command_figures(&world->settings, figures));
    figures_release(figures);
    return status;
}

const char *boids_figure_name(const BoidsWorld *world, size_t index) {
    const Figures *figures = world ? world->figures.figures : NULL;
    return index < figures_count(figures) ? figures->list[index]->name.text : NULL;
}

size_t boids_read_figure(const BoidsWorld *world, const char *name, size_t most,
                         BoidsPoint *points) {
    const Figures *figures = world && name ? world->figures.figures : NULL;
    const size_t index = figures ? figures_find(figures, name) : 0;
    if (index == figures_count(figures)) return 0;
    const Figure *figure = figures->list[index];
    for (size_t i = 0; points && i < most && i < figure->count; i++)
        points[i] = (BoidsPoint){figure->points[i].x, figure->points[i].y, figure->points[i].z};
    return figure->count;
}

BoidsFigureSource boids_scene_unfilled_figure(const BoidsScene *scene) {
    const Figure *figure = scene ? figures_unfinished(scene->document.scene.figures) : NULL;
    return figure ? figure_source(figure) : (BoidsFigureSource){NULL, NULL, NULL};
}

BoidsStatus boids_scene_fill_figure(BoidsScene *scene, const char *name,
                                    const BoidsSilhouette *silhouette) {
    if (!scene || !argument_is_given(name, "name", &scene->problem) ||
        !argument_is_given(silhouette, "silhouette", &scene->problem) ||
        !argument_is_given(silhouette->coverage, "coverage", &scene->problem))
        return BOIDS_BAD_VALUE;
    Scene *own = &scene->document.scene;
    return silhouette_to_figure(silhouette, name, &own->settings,
                                settings_scene_size(&own->settings), &own->figures,
                                &scene->problem);
}
