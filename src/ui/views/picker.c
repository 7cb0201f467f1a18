/* The list of presets and saved scenes. */
#include "ui/views/views.h"

#include <stdio.h>

enum {
    WIDEST = 1000,
    NARROWEST_COLUMN = 280,
    PADDING = 10,
    GAP = 8,
    TITLE_HEIGHT = 20,
    SAVED_HEIGHT = 48
};

static void run_tile(Screen *screen, Rect tile, size_t index) {
    Ui *ui = &screen->ui;
    const SceneChoice *choice = &screen->model->scenes[index];
    const Response response = widget_button(ui, ui_id("scene", (uint32_t)index), tile, LOOK_RAISED);
    if (response.clicked) screen->requests.scene = (int)index;
    if (!paint_wanted(ui, tile)) return;

    if (!choice->saved) {
        const Canvas *thumbnail = &screen->model->thumbnails[index];
        const Rect place = cut_left(&tile, THUMBNAIL_SIZE);
        paint_fill(ui, place, CORNER, ui->theme->hover);
        if (thumbnail->pixels) paint_picture(ui, place, CORNER, thumbnail);
    }
    Rect inside = rect_padded(tile, PADDING, 5);
    paint_text(ui, cut_top(&inside, TITLE_HEIGHT), TEXT_BOLD, ALIGN_LEFT, ui->theme->text,
               choice->title);
    paint_lines(ui, inside, TEXT_SMALL, ui->theme->text_dim, choice->description);
}

/* The scenes [first, end), row by row. Returns how many columns they are in. */
static size_t run_tiles(Screen *screen, Rect *area, size_t first, size_t end) {
    const size_t columns = (size_t)greater(1, area->width / NARROWEST_COLUMN);
    const float width = floorf((area->width + GAP) / (float)columns) - GAP;
    Rect row = {0};
    for (size_t i = first; i < end; i++) {
        const float height = screen->model->scenes[i].saved ? SAVED_HEIGHT : THUMBNAIL_SIZE;
        if ((i - first) % columns == 0) {
            row = rect_padded(cut_top(area, height + GAP), 0, GAP / 2.0F);
        }
        run_tile(screen, cut_left(&row, width), i);
        cut_left(&row, GAP);
    }
    return columns;
}

/* The arrows move through the tiles as they are laid out, and not in Tab's order. */
static void take_arrows(Screen *screen, size_t presets, size_t columns) {
    Ui *ui = &screen->ui;
    const size_t count = screen->model->scene_count;
    const int across = ui_take_arrow(ui);
    const int down = ui_take_key(ui, KEY_DOWN) ? 1 : -(int)ui_take_key(ui, KEY_UP);
    if (across == 0 && down == 0) return;

    size_t at = 0;
    while (at < count && ui_id("scene", (uint32_t)at) != ui->focus) at++;
    size_t next = at + (size_t)across + (size_t)down * columns;
    if (down > 0 && at < presets && next >= presets) next = presets < count ? presets : count - 1;
    if (down < 0 && at >= presets && at < presets + columns) next = presets - 1;
    if (at == count) next = 0;
    if (next < count) ui_move_focus(ui, ui_id("scene", (uint32_t)next));
}

void view_picker(Screen *screen) {
    Ui *ui = &screen->ui;
    const UiModel *model = screen->model;
    Rect area =
        dialog_begin(screen, WIDEST, "Scenes", "Undo brings back the flock that you have now");
    scroll_take_keys(ui, &screen->dialog_scroll, false);

    size_t presets = 0;
    while (presets < model->scene_count && !model->scenes[presets].saved) presets++;
    list_heading(ui, &area, "Presets");
    take_arrows(screen, presets, run_tiles(screen, &area, 0, presets));
    list_heading(ui, &area, "Saved");
    run_tiles(screen, &area, presets, model->scene_count);

    char text[MAX_TEXT_BYTES];
    snprintf(text, sizeof text,
             "Ctrl+S saves to %.800s. To open a scene or a CSV file from elsewhere, drop it on "
             "this window.",
             model->save_folder);
    cut_top(&area, 4);
    paint_paragraph(ui, &area, TEXT_SMALL, ui->theme->text_dim, text);
    dialog_end(screen, area);
}
