/* A cached picture of a part of the interface that floats over the moving world and seldom changes.
 * The part is drawn once on a transparent canvas. Until its look changes, each frame only blends
 * that canvas over the world.
 *
 *     cached_layer_begin(&layer, ui, bounds, look);
 *     run the controls as usual
 *     cached_layer_end(&layer, ui); */
#ifndef BOIDS_UI_CACHED_LAYER_H
#define BOIDS_UI_CACHED_LAYER_H

#include "base/buffer.h"
#include "ui/ui.h"

/* Zeroed, it is blank. */
typedef struct CachedLayer {
    Buffer pixels; /* to free() */
    Canvas canvas, under;
    uint64_t look;
    bool is_drawn, is_in_use;
} CachedLayer;

/* Everything but a card's shadow must be drawn within `bounds`. Pass a new `look` whenever the
 * drawing may have changed. */
void cached_layer_begin(CachedLayer *layer, Ui *ui, Rect bounds, uint64_t look);
void cached_layer_end(CachedLayer *layer, Ui *ui);

#endif
