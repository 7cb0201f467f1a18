/* Boids and predators that are large enough to have a shape: listed once for the frame, then
 * drawn band by band. */
#ifndef BOIDS_RENDER_SPRITES_H
#define BOIDS_RENDER_SPRITES_H

#include "base/buffer.h"
#include "render/history.h"
#include "render/outlines.h"
#include "render/shading.h"

typedef struct Sprites {
    Buffer list, tiles;
    Buffer rows; /* those that each group of consecutive sprites has its middles in */
    uint32_t count, capacity;
    Shape shapes[MAX_SPECIES];
    float lengths[MAX_SPECIES], length; /* pixels: of each species, and the longest */
    float opacities[MAX_SPECIES];       /* what is left to a splat is missing */
    double seconds;                     /* simulated, for the beat of wings and tails */
} Sprites;

void sprites_free(Sprites *sprites);

/* Both are false, and list none, when memory runs out. */
bool sprites_list_boids(Sprites *sprites, const Frame *frame, const History *history,
                        const Shading *shading);
bool sprites_list_predators(Sprites *sprites, const Frame *frame, const History *history);

/* `inks` is indexed by shade, which is 0 for predators. `inset` is as in Fit. */
void sprites_draw(const Sprites *sprites, Accumulator *accumulator, const Ink *inks, float inset);

#endif
