/* The silhouettes of the words and pictures that figures are made from. */
#ifndef BOIDS_APP_SILHOUETTES_H
#define BOIDS_APP_SILHOUETTES_H

#include "boids/scenes.h"
#include "canvas/text.h"

/* Fills `silhouette`, and returns its coverage to free(); NULL on failure. A picture needs no
 * fonts. */
uint8_t *silhouette_draw(BoidsFigureSource source, Fonts *fonts, BoidsSilhouette *silhouette,
                         Problem *problem);

enum { MAX_SILHOUETTES = 64 };

/* Those of one scene, by the names of its figures. Zeroed, none is drawn yet. */
typedef struct Silhouettes {
    char names[MAX_SILHOUETTES][BOIDS_VALUE_SIZE];
    BoidsSilhouette list[MAX_SILHOUETTES];
    uint8_t *coverages[MAX_SILHOUETTES];
    size_t count;
} Silhouettes;

/* Fills all of a scene's figures. `font_path` is as for fonts_open(), which is called only if need
 * be. For a copy of a scene that it has filled, it only reads `drawn`. */
bool silhouettes_fill_scene(Silhouettes *drawn, BoidsScene *scene, const char *font_path,
                            Problem *problem);
void silhouettes_free(Silhouettes *drawn);

#endif
