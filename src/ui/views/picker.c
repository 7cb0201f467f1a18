/* The list of presets and saved scenes. */
#include "ui/views/dialog.h"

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

static bool begins_group(const UiModel *model, size_t index) {
    return index == 0 || model->scenes[index].heading ||
           (model->scenes[index].saved && !model->scenes[index - 1].saved);
}

static size_t column_of(const UiModel *model, size_t index, size_t columns) {
    size_t first = index;
    while (!begins_group(model, first)) first--;
    return (index - first) % columns;
}

/* The tile in the row above or below, in the same column or else the last of that row. */
static size_t tile_beyond(const UiModel *model, size_t at, int down, size_t columns) {
    const size_t column = column_of(model, at, columns), count = model->scene_count;
    size_t next = down > 0 ? at + 1 : at - column - 1;
    while (down > 0 && next < count && column_of(model, next, columns) > 0) next++;
    if (next >= count) return at;
    next -= column_of(model, next, columns);
    for (size_t i = 0; i < column && next + 1 < count && !begins_group(model, next + 1); i++)
        next++;
    return next;
}

/* The arrows move through the tiles as they are laid out, and not in Tab's order. */
static void take_arrows(Screen *screen, size_t columns) {
    Ui *ui = &screen->ui;
    const size_t count = screen->model->scene_count;
    const int across = ui_take_arrow(ui);
    const int down = ui_take_key(ui, KEY_DOWN) ? 1 : -(int)ui_take_key(ui, KEY_UP);
    if (across == 0 && down == 0) return;

    size_t at = 0;
    while (at < count && ui_id("scene", (uint32_t)at) != ui->focus) at++;
    const size_t next = at == count ? 0
                        : down != 0 ? tile_beyond(screen->model, at, down, columns)
                                    : at + (size_t)across;
    if (next < count) ui_move_focus(ui, ui_id("scene", (uint32_t)next));
}

void view_picker(Screen *screen) {
    Ui *ui = &screen->ui;
    const UiModel *model = screen->model;
    const DialogParts parts = dialog_open(screen, WIDEST, FITS_CONTENT, "Scenes");
    dialog_subtitle(ui, parts.header, "Undo brings back the flock that you have now");
    Rect area = dialog_begin(screen, parts.body);
    scroll_take_keys(ui, &screen->dialog_scroll, false);

    size_t first = 0;
    for (size_t end = 1; first < model->scene_count && !model->scenes[first].saved; end++) {
        if (end < model->scene_count && !begins_group(model, end)) continue;
        if (model->scenes[first].heading) list_heading(ui, &area, model->scenes[first].heading);
        run_tiles(screen, &area, first, end);
        first = end;
    }
    list_heading(ui, &area, "Saved");
    take_arrows(screen, run_tiles(screen, &area, first, model->scene_count));

    char text[MAX_TEXT_BYTES];
    snprintf(
        text, sizeof text,
        "Ctrl+S saves to %.800s. To open a scene, a table or tracks from elsewhere, drop it on "
        "this window.",
        model->save_folder);
    cut_top(&area, 4);
    paint_paragraph(ui, &area, TEXT_SMALL, ui->theme->text_dim, text);
    dialog_end(screen, area);
}
