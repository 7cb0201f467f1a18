#include "ui/views/dialog.h"

#include "ui/field.h"

static void run_close_button(Screen *screen, Rect rect) {
    Ui *ui = &screen->ui;
    const Response response = ui_target(ui, ui_id("close dialog", 0), rect);
    if (response.hovered) paint_fill(ui, rect, CORNER, ui->theme->hover);
    paint_icon(ui, rect, ICON_CLOSE, ui->theme->text);
    if (response.clicked) screen->requests.action = ACTION_BACK;
}

DialogParts dialog_open(Screen *screen, float width, float height, const char *title) {
    Ui *ui = &screen->ui;
    Rect room = rect_inset(ui->window, MARGIN - 4);
    cut_bottom(&room, screen_regions(screen).status.height);
    if (height == FITS_CONTENT)
        height = DIALOG_HEADER + ceilf(screen->dialog_scroll.content_height) + CARD_CORNER;
    Rect card = rect_centered(room, lesser(width, room.width), lesser(height, room.height));
    /* A phone's keyboard covers the lower half. */
    if (screen_is_narrow(screen)) card.y = room.y;

    paint_fill(ui, ui->window, 0, color_faded(COLOR_OPAQUE, ui->theme->light_ground ? 0.3F : 0.5F));
    ui_cover(ui, ui->window);
    paint_card(ui, card);
    /* A stray click must not lose what was typed at a prompt. */
    if (screen->dialog != DIALOG_PROMPT && ui->event.kind == EVENT_PRESS && ui->active == 0 &&
        !rect_contains(card, ui->pointer))
        screen->requests.action = ACTION_BACK;

    Rect header = cut_top(&card, DIALOG_HEADER);
    paint_fill(ui, cut_bottom(&header, 1), 0, ui->theme->line);
    cut_left(&header, DIALOG_PADDING);
    run_close_button(screen,
                     rect_centered(cut_right(&header, DIALOG_HEADER), BUTTON_SIZE, BUTTON_SIZE));
    paint_text_left(ui, &header, TEXT_HEADING, ui->theme->text, title);
    cut_left(&header, MARGIN);
    cut_bottom(&card, CARD_CORNER);
    return (DialogParts){header, card};
}

void dialog_subtitle(const Ui *ui, Rect header, const char *text) {
    cut_top(&header, 2); /* so that both sizes of text stand on one line */
    if (paint_text_width(ui, TEXT_BODY, text) <= header.width)
        paint_text(ui, header, TEXT_BODY, ALIGN_LEFT, ui->theme->text_dim, text);
}

Rect dialog_begin(Screen *screen, Rect body) {
    return rect_padded(scroll_begin(&screen->ui, &screen->dialog_scroll, ui_id("dialog", 0), body),
                       DIALOG_PADDING, 0);
}

void dialog_end(Screen *screen, Rect rest) {
    cut_top(&rest, DIALOG_PADDING - CARD_CORNER);
    scroll_end(&screen->ui, &screen->dialog_scroll, rest);
}

bool dialog_filter(Screen *screen, Rect header, const char *hint) {
    Ui *ui = &screen->ui;
    if (ui->field.id == 0) field_open(ui, ui_id("filter", 0), "", FIELD_SIZE);
    if (!field_edit(ui, rect_centered(header, header.width, FIELD_HEIGHT), hint)) return false;
    screen->chosen_row = 0;
    screen->dialog_scroll.offset = 0;
    return true;
}

void dialog_choose_row(Screen *screen, size_t count, float row_height) {
    Ui *ui = &screen->ui;
    Scroll *scroll = &screen->dialog_scroll;
    scroll_take_keys(ui, scroll, false);
    const bool down = ui_take_key(ui, KEY_DOWN), up = ui_take_key(ui, KEY_UP);
    if (count == 0 || !(down || up)) return;
    screen->chosen_row = (screen->chosen_row + (down ? 1 : count - 1)) % count;
    const float top = (float)screen->chosen_row * row_height;
    scroll->offset =
        lesser(greater(scroll->offset, top + 2 * row_height - scroll->view.height), top);
}

bool dialog_row(Screen *screen, Rect rect, size_t row) {
    Ui *ui = &screen->ui;
    const Response response = ui_target(ui, ui_id("row", (uint32_t)row), rect_padded(rect, -10, 0));
    if (response.hovered && (ui->event.kind == EVENT_MOVE || response.pressed))
        screen->chosen_row = row;
    if (row == screen->chosen_row) paint_fill(ui, response.rect, CORNER, ui->theme->hover);
    return response.clicked;
}

enum { MATCH_HEIGHT = 44 };

void dialog_show_match(Screen *screen, size_t row) {
    screen->chosen_row = row;
    screen->dialog_scroll.offset = greater(0, ((float)row - 4) * MATCH_HEIGHT);
}

bool dialog_list_matches(Screen *screen, Rect body,
                         void (*paint)(const Screen *screen, Rect rect, Item item)) {
    Ui *ui = &screen->ui;
    const Matches *matches = &screen->matches;
    dialog_choose_row(screen, matches->count, MATCH_HEIGHT);
    bool is_chosen = ui_take_key(ui, KEY_ENTER) && matches->count > 0;

    Rect area = dialog_begin(screen, body);
    cut_top(&area, 8);
    if (matches->count == 0)
        paint_text(ui, cut_top(&area, MATCH_HEIGHT), TEXT_BODY, ALIGN_LEFT, ui->theme->text_dim,
                   "Nothing has all of those words. Try fewer.");
    for (size_t i = 0; i < matches->count; i++) {
        const Rect row = cut_top(&area, MATCH_HEIGHT);
        is_chosen |= dialog_row(screen, row, i);
        if (paint_wanted(ui, row)) paint(screen, row, matches->items[i]);
    }
    dialog_end(screen, area);
    return is_chosen;
}
