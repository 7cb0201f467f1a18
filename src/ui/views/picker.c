/* The list of presets, saved scenes and deleted ones. */
#include "ui/views/dialog.h"

enum {
    WIDEST = 1000,
    NARROWEST_COLUMN = 280,
    PADDING = 10,
    GAP = 8,
    TITLE_HEIGHT = 20,
    SAVED_HEIGHT = 48
};

static void run_verb(Screen *screen, Rect *tile, size_t index, SceneVerb verb) {
    Ui *ui = &screen->ui;
    const char *name = verb == VERB_RENAME ? "Rename" : "Delete";
    const Rect rect = rect_centered(cut_right(tile, BUTTON_SIZE), BUTTON_SIZE, BUTTON_SIZE);
    const Response response = widget_icon_button(ui, ui_id(name, (uint32_t)index), rect, LOOK_PLAIN,
                                                 verb == VERB_RENAME ? ICON_RENAME : ICON_DELETE);
    tooltip_for(ui, &response, name, NULL);
    if (!response.clicked) return;
    screen->requests.scene = (int)index;
    screen->requests.verb = verb;
}

static void run_tile(Screen *screen, Rect tile, size_t index) {
    Ui *ui = &screen->ui;
    const SceneChoice *choice = &screen->model->scenes[index];
    paint_fill(ui, tile, CORNER, ui->theme->control);
    Rect verbs = cut_right(&tile, choice->kind == SCENE_SAVED ? 2 * BUTTON_SIZE + GAP : 0);
    const Response response = widget_button(ui, ui_id("scene", (uint32_t)index), tile, LOOK_PLAIN);
    if (response.clicked) screen->requests.scene = (int)index;
    if (choice->kind == SCENE_SAVED) {
        cut_right(&verbs, GAP / 2.0F);
        Rect last = cut_right(&verbs, BUTTON_SIZE);
        run_verb(screen, &verbs, index, VERB_RENAME);
        run_verb(screen, &last, index, VERB_DELETE);
    }
    if (!paint_wanted(ui, tile)) return;

    if (choice->kind == SCENE_PRESET) {
        const Canvas *thumbnail = &screen->model->thumbnails[index];
        const Rect place = cut_left(&tile, THUMBNAIL_SIZE);
        paint_fill(ui, place, CORNER, ui->theme->hover);
        if (thumbnail->pixels) paint_picture(ui, place, CORNER, thumbnail);
    }
    Rect inside = rect_padded(tile, PADDING, 5);
    if (choice->kind == SCENE_DELETED)
        paint_text_right(ui, &inside, TEXT_BODY, ui->theme->accent, "Restore");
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
        const float height =
            screen->model->scenes[i].kind == SCENE_PRESET ? THUMBNAIL_SIZE : SAVED_HEIGHT;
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
           model->scenes[index].kind != model->scenes[index - 1].kind;
}

static size_t column_of(const UiModel *model, size_t index, size_t columns) {
    size_t first = index;
    while (!begins_group(model, first)) first--;
    return (index - first) % columns;
}

/* The tile in the row above or below, in the same column or else the last of that row. */
static size_t tile_beyond(const UiModel *model, size_t count, size_t at, int down, size_t columns) {
    const size_t column = column_of(model, at, columns);
    size_t next = down > 0 ? at + 1 : at - column - 1;
    while (down > 0 && next < count && column_of(model, next, columns) > 0) next++;
    if (next >= count) return at;
    next -= column_of(model, next, columns);
    for (size_t i = 0; i < column && next + 1 < count && !begins_group(model, next + 1); i++)
        next++;
    return next;
}

/* The arrows move through the tiles as they are laid out, and not in Tab's order. */
static void take_arrows(Screen *screen, size_t count, size_t columns) {
    Ui *ui = &screen->ui;
    const int across = ui_take_arrow(ui);
    const int down = ui_take_key(ui, KEY_DOWN) ? 1 : -(int)ui_take_key(ui, KEY_UP);
    if (across == 0 && down == 0) return;

    size_t at = 0;
    while (at < count && ui_id("scene", (uint32_t)at) != ui->focus) at++;
    const size_t next = at == count ? 0
                        : down != 0 ? tile_beyond(screen->model, count, at, down, columns)
                                    : at + (size_t)across;
    if (next < count) ui_move_focus(ui, ui_id("scene", (uint32_t)next));
}

static size_t end_of(const UiModel *model, SceneKind kind) {
    size_t end = 0;
    while (end < model->scene_count && model->scenes[end].kind <= kind) end++;
    return end;
}

static void run_presets(Screen *screen, Rect *area) {
    const UiModel *model = screen->model;
    for (size_t first = 0, end = 1, count = end_of(model, SCENE_PRESET); first < count; end++) {
        if (end < count && !begins_group(model, end)) continue;
        if (model->scenes[first].heading)
            list_heading(&screen->ui, area, model->scenes[first].heading);
        run_tiles(screen, area, first, end);
        first = end;
    }
}

static void run_footer(Screen *screen, Rect row, size_t deleted) {
    Ui *ui = &screen->ui;
    action_text_button(screen, &row, ACTION_SHOW_FOLDER, LOOK_RAISED, NULL);
    if (screen_is_narrow(screen))
        action_text_button(screen, &row, ACTION_MAKE_LESSON, LOOK_RAISED, NULL);
    const Look look = screen->shows_deleted ? LOOK_ON : LOOK_RAISED;
    if (deleted > 0 && text_button(ui, &row, look, "Deleted").clicked) {
        screen->shows_deleted ^= true;
        screen->dialog_scroll.offset += row.y - GAP - screen->dialog_scroll.view.y;
    }
    if (screen_is_narrow(screen)) return;
    paint_text(ui, row, TEXT_SMALL, ALIGN_LEFT, ui->theme->text_dim,
               host_has(HOST_DESKTOP) ? screen->model->save_folder
                                      : "They are kept in this browser.");
}

static void run_saved(Screen *screen, Rect *area) {
    const Ui *ui = &screen->ui;
    const UiModel *model = screen->model;
    const size_t first = end_of(model, SCENE_PRESET), end = end_of(model, SCENE_SAVED);
    list_heading(ui, area, "Saved");
    if (first == end)
        paint_paragraph(ui, area, TEXT_BODY, ui->theme->text_dim, "What you save will be here.");
    const size_t columns = run_tiles(screen, area, first, end);
    cut_top(area, GAP);
    run_footer(screen, cut_top(area, BUTTON_SIZE), model->scene_count - end);
    const size_t shown = screen->shows_deleted ? model->scene_count : end;
    if (shown > end) list_heading(ui, area, "Deleted");
    run_tiles(screen, area, end, shown);
    take_arrows(screen, shown, columns);
}

void view_picker(Screen *screen) {
    Ui *ui = &screen->ui;
    Scroll *scroll = &screen->dialog_scroll;
    DialogParts parts = dialog_open(screen, WIDEST, FITS_CONTENT, "Scenes");
    Rect area = dialog_begin(screen, parts.body);
    const float top = area.y;
    scroll_take_keys(ui, scroll, false);
    run_presets(screen, &area);
    const float saved_offset = area.y - top;
    run_saved(screen, &area);
    dialog_end(screen, area);

    action_text_button(screen, &parts.header, ACTION_OPEN_FILE, LOOK_RAISED, NULL);
    if (!screen_is_narrow(screen))
        action_text_button(screen, &parts.header, ACTION_MAKE_LESSON, LOOK_RAISED, NULL);
    if (text_button(ui, &parts.header, LOOK_RAISED, "Saved").clicked) scroll->offset = saved_offset;
    dialog_subtitle(ui, parts.header, "Undo brings back the flock that you have now");
}
