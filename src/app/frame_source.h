/* Who draws the pictures that go into files. */
#ifndef BOIDS_APP_FRAME_SOURCE_H
#define BOIDS_APP_FRAME_SOURCE_H

#include "boids/boids.h"
#include "io/media/picture.h"

#include <stdbool.h>

/* Draws the world as it was `blend` of the way (0 to 1) from the tick before to the latest one.
 * The pixels must last until the next call. False when memory runs out. */
typedef bool FramePainter(void *context, float blend, Picture *picture);

/* Draws the whole world with no window. */
typedef struct Offscreen Offscreen;

/* NULL when memory runs out. */
Offscreen *offscreen_create(const BoidsWorld *world, int width, int height);

/* For the captions of the world's script, if it has any. `path` is as for fonts_open(). */
bool offscreen_find_font(Offscreen *offscreen, const char *path, Problem *problem);

/* NULL is allowed. */
void offscreen_destroy(Offscreen *offscreen);

/* Call it after every tick: trails come from what it remembers. */
void offscreen_observe(Offscreen *offscreen);

/* Its context is an Offscreen. */
FramePainter offscreen_paint;

#endif
