/* Who draws the pictures that go into files. */
#ifndef BOIDS_APP_PAINTER_H
#define BOIDS_APP_PAINTER_H

#include "boids/boids.h"
#include "io/picture.h"

#include <stdbool.h>

/* Draws the world as it was `blend` of the way (0 to 1) from the tick before to the latest one.
 * The pixels must last until the next call. False when memory runs out. */
typedef bool Painter(void *context, float blend, Picture *picture);

/* Draws the whole world with no window. */
typedef struct Easel Easel;

/* NULL when memory runs out. */
Easel *easel_create(const BoidsWorld *world, int width, int height);

/* NULL is allowed. */
void easel_destroy(Easel *easel);

/* Call it after every tick: trails come from what it remembers. */
void easel_observe(Easel *easel);

/* Its context is an Easel. */
Painter easel_paint;

#endif
