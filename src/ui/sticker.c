#include "ui/sticker.h"

#include <string.h>

enum { SHADOW_REACH = 12 };

static bool take_film(Sticker *sticker, Box box) {
    Color *pixels = buffer_reserve(&sticker->pixels, canvas_band_pixel_count(box), sizeof *pixels);
    if (!pixels) return false;
    sticker->film = canvas_band(pixels, box);
    canvas_clear(&sticker->film, 0);
    return true;
}

void sticker_begin(Sticker *sticker, Ui *ui, Rect bounds, uint64_t look) {
    sticker->is_in_use = false;
    if (!ui->drawing) return;
    const Rect reach = rect_inset(bounds, -SHADOW_REACH);
    const float scale = ui->scale;
    const Box box = box_touched(ui->canvas.clip, (Rect){reach.x * scale, reach.y * scale,
                                                        reach.width * scale, reach.height * scale});
    if (look != sticker->look || memcmp(&box, &sticker->film.clip, sizeof box) != 0)
        sticker->is_drawn = false;
    if (box_is_empty(box) || (!sticker->is_drawn && !take_film(sticker, box))) return;
    sticker->look = look;
    sticker->is_in_use = true;
    sticker->under = ui->canvas;
    ui->canvas = sticker->film;
    ui->drawing = !sticker->is_drawn;
}

void sticker_end(Sticker *sticker, Ui *ui) {
    if (!sticker->is_in_use) return;
    sticker->is_drawn = ui->drawing = true;
    ui->canvas = sticker->under;
    canvas_overlay(&ui->canvas, &sticker->film);
}
