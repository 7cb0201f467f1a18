#include "app/silhouettes.h"

#include "io/media/picture.h"
#include "sim/view.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

uint8_t *silhouette_draw(BoidsFigureSource source, Fonts *fonts, BoidsSilhouette *silhouette,
                         Problem *problem) {
    int width = 0, height = 0;
    uint8_t *coverage = source.text ? text_silhouette(fonts, source.text, &width, &height, problem)
                                    : png_file_silhouette(source.image, &width, &height, problem);
    *silhouette = (BoidsSilhouette){coverage, (size_t)width, (size_t)height};
    return coverage;
}

static bool draw(Silhouettes *drawn, BoidsFigureSource source, Fonts *fonts, Problem *problem) {
    static_assert((int)MAX_SILHOUETTES == (int)MAX_FIGURES, "each figure has room");
    const size_t place = drawn->count;
    snprintf(drawn->names[place], sizeof drawn->names[place], "%s", source.name);
    drawn->coverages[place] = silhouette_draw(source, fonts, &drawn->list[place], problem);
    drawn->count += drawn->coverages[place] != NULL;
    return drawn->count > place;
}

static size_t find(const Silhouettes *drawn, const char *name) {
    size_t place = 0;
    while (place < drawn->count && strcmp(drawn->names[place], name) != 0) place++;
    return place;
}

bool silhouettes_fill_scene(Silhouettes *drawn, BoidsScene *scene, const char *font_path,
                            Problem *problem) {
    Fonts *fonts = NULL;
    bool is_sound = true;
    for (BoidsFigureSource source;
         is_sound && (source = boids_scene_unfilled_figure(scene)).name;) {
        const size_t place = find(drawn, source.name);
        const bool is_new = place == drawn->count;
        if (is_new && source.text && !fonts) fonts = fonts_open(font_path, problem);
        if (is_new && source.text && !fonts) return false;
        is_sound = (!is_new || draw(drawn, source, fonts, problem)) &&
                   (boids_scene_fill_figure(scene, source.name, &drawn->list[place]) == BOIDS_OK ||
                    problem_set(problem, "%s", boids_scene_error(scene)));
        if (!is_sound) problem_set(problem, "the figure \"%s\": %s", source.name, problem->text);
    }
    fonts_close(fonts);
    return is_sound;
}

void silhouettes_free(Silhouettes *drawn) {
    for (; drawn->count > 0; drawn->count--) free(drawn->coverages[drawn->count - 1]);
}
