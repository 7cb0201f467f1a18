/* The program's icon, as in assets/boids.svg. */
#ifndef BOIDS_RENDER_ICON_H
#define BOIDS_RENDER_ICON_H

#include "canvas/canvas.h"

/* Fills a square canvas. Unlike all other drawing it leaves the corners transparent. */
void icon_draw(const Canvas *canvas);

#endif
