#include "app/silhouettes.h"

#include "io/media/picture.h"

#include <stdlib.h>

uint8_t *silhouette_draw(BoidsFigureSource source, Fonts *fonts, BoidsSilhouette *silhouette,
                         Problem *problem) {
    int width = 0, height = 0;
    uint8_t *coverage = source.text ? text_silhouette(fonts, source.text, &width, &height, problem)
                                    : png_file_silhouette(source.image, &width, &height, problem);
    *silhouette = (BoidsSilhouette){coverage, (size_t)width, (size_t)height};
    return coverage;
}

static bool fill(BoidsScene *scene, BoidsFigureSource source, Fonts *fonts, Problem *problem) {
    BoidsSilhouette silhouette;
    uint8_t *coverage = silhouette_draw(source, fonts, &silhouette, problem);
    const bool is_done =
        coverage && (boids_scene_fill_figure(scene, source.name, &silhouette) == BOIDS_OK ||
                     problem_set(problem, "%s", boids_scene_error(scene)));
    free(coverage);
    return is_done || problem_set(problem, "the figure \"%s\": %s", source.name, problem->text);
}

bool silhouettes_fill_scene(BoidsScene *scene, const char *font_path, Problem *problem) {
    Fonts *fonts = NULL;
    bool is_sound = true;
    for (BoidsFigureSource source;
         is_sound && (source = boids_scene_unfilled_figure(scene)).name;) {
        if (source.text && !fonts) fonts = fonts_open(font_path, problem);
        is_sound = (fonts || !source.text) && fill(scene, source, fonts, problem);
    }
    fonts_close(fonts);
    return is_sound;
}
