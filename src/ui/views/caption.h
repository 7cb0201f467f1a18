/* A script's words, at the foot of the stage or of a picture. */
#ifndef BOIDS_UI_VIEWS_CAPTION_H
#define BOIDS_UI_VIEWS_CAPTION_H

#include "ui/ui.h"

/* Cuts the room that it takes off the bottom of `area`. Empty text takes none. */
void paint_caption(const Ui *ui, Rect *area, const char *text);

/* The same on a picture that has no interface. The fonts must be at `scale`. */
void caption_draw(const Canvas *canvas, Fonts *fonts, float scale, const Settings *settings,
                  const char *text);

#endif
