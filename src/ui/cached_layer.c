#include "ui/cached_layer.h"

#include <string.h>

enum { SHADOW_REACH = 12 };

static bool clear_layer(CachedLayer *layer, Box box) {
    Color *pixels = buffer_reserve(&layer->pixels, canvas_band_pixel_count(box), sizeof *pixels);
    if (!pixels) return false;
    layer->canvas = canvas_band(pixels, box);
    canvas_clear(&layer->canvas, 0);
    return true;
}

void cached_layer_begin(CachedLayer *layer, Ui *ui, Rect bounds, uint64_t look) {
    layer->is_in_use = false;
    if (!ui->drawing) return;
    const Rect reach = rect_inset(bounds, -SHADOW_REACH);
    const float scale = ui->scale;
    const Box box = box_touched(ui->canvas.clip, (Rect){reach.x * scale, reach.y * scale,
                                                        reach.width * scale, reach.height * scale});
    if (look != layer->look || memcmp(&box, &layer->canvas.clip, sizeof box) != 0)
        layer->is_drawn = false;
    if (box_is_empty(box) || (!layer->is_drawn && !clear_layer(layer, box))) return;
    layer->look = look;
    layer->is_in_use = true;
    layer->under = ui->canvas;
    ui->canvas = layer->canvas;
    ui->drawing = !layer->is_drawn;
}

void cached_layer_end(CachedLayer *layer, Ui *ui) {
    if (!layer->is_in_use) return;
    layer->is_drawn = ui->drawing = true;
    ui->canvas = layer->under;
    canvas_overlay(&ui->canvas, &layer->canvas);
}
