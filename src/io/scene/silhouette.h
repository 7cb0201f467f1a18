/* Turning the silhouette of a word or a picture into a figure. */
#ifndef BOIDS_IO_SCENE_SILHOUETTE_H
#define BOIDS_IO_SCENE_SILHOUETTE_H

#include "boids/scenes.h"
#include "sim/view.h"

static inline BoidsFigureSource figure_source(const Figure *figure) {
    return (BoidsFigureSource){figure->name.text,
                               figure->source == SOURCE_TEXT ? figure->text : NULL,
                               figure->source == SOURCE_IMAGE ? figure->text : NULL};
}

/* Puts in a figure whose points fill the silhouette evenly, as does any first part of them. It is
 * as large as fits the middle of a world of `size`, and has a point for each boid if there is room.
 */
BoidsStatus silhouette_to_figure(const BoidsSilhouette *silhouette, const char *name,
                                 const Settings *settings, Size size, Figures **figures,
                                 Problem *problem);

#endif
