/* A script's words, at the foot of a picture that has no interface. */
#ifndef BOIDS_UI_VIEWS_CAPTION_H
#define BOIDS_UI_VIEWS_CAPTION_H

#include "ui/ui.h"

/* The fonts must be at `scale`. */
void caption_draw(const Canvas *canvas, Fonts *fonts, float scale, const Settings *settings,
                  const char *text);

#endif
