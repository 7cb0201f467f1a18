/* A part of the interface that floats over the moving world and seldom changes. It is drawn on
 * clear film, and while its look stays the same only the film is laid on.
 *
 *     cached_layer_begin(&sticker, ui, bounds, look);
 *     run the controls as usual
 *     cached_layer_end(&sticker, ui); */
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

/* All that is drawn must lie within `bounds`, but for a card's shadow. `look` must differ from the
 * last whenever that might. */
void cached_layer_begin(CachedLayer *layer, Ui *ui, Rect bounds, uint64_t look);
void cached_layer_end(CachedLayer *layer, Ui *ui);

#endif
