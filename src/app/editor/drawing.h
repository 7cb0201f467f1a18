/* Puts the picture together: the world, the marks over it, and the interface. It moves
 * neither the world, the selection, the camera nor the clock. */
#ifndef BOIDS_APP_EDITOR_DRAWING_H
#define BOIDS_APP_EDITOR_DRAWING_H

#include "app/editor/state.h"

/* Sets every pixel of a canvas of the window's size. */
void drawing_paint_window(Editor *editor, const Canvas *canvas);

/* The same over the latest picture, whose panel is left if it would look no different. The canvas
 * is narrowed to what was drawn. */
void drawing_repaint_window(Editor *editor, Canvas *canvas);

/* The stage with no interface and no pointer, on a canvas that is made or remade to fit. False
 * when memory runs out. */
bool drawing_snapshot(const Editor *editor, float fraction, Canvas *canvas);

/* A FramePainter whose context is the Editor. */
bool drawing_paint_for_session(void *context, float blend, Picture *picture);

#endif
