/* A part of the interface that floats over the moving world and seldom changes. It is drawn on
 * clear film, and while its look stays the same only the film is laid on.
 *
 *     sticker_begin(&sticker, ui, bounds, look);
 *     run the controls as usual
 *     sticker_end(&sticker, ui); */
#ifndef BOIDS_UI_STICKER_H
#define BOIDS_UI_STICKER_H

#include "base/buffer.h"
#include "ui/ui.h"

/* Zeroed, it is blank. */
typedef struct Sticker {
    Buffer pixels; /* to free() */
    Canvas film, under;
    uint64_t look;
    bool is_drawn, is_in_use;
} Sticker;

/* All that is drawn must lie within `bounds`, but for a card's shadow. `look` must differ from the
 * last whenever that might. */
void sticker_begin(Sticker *sticker, Ui *ui, Rect bounds, uint64_t look);
void sticker_end(Sticker *sticker, Ui *ui);

#endif
