/* The silhouettes of the words and pictures that figures are made from. */
#ifndef BOIDS_APP_SILHOUETTES_H
#define BOIDS_APP_SILHOUETTES_H

#include "boids/scenes.h"
#include "canvas/text.h"

/* Fills `silhouette`, and returns its coverage to free(); NULL on failure. A picture needs no
 * fonts. */
uint8_t *silhouette_draw(BoidsFigureSource source, Fonts *fonts, BoidsSilhouette *silhouette,
                         Problem *problem);

/* Fills all of a scene's figures. `font_path` is as for fonts_open(), which is called only if need
 * be. */
bool silhouettes_fill_scene(BoidsScene *scene, const char *font_path, Problem *problem);

#endif
