#include "ui/views/views.h"

enum { DIALOG_PADDING = 24, DIALOG_HEADER = 56 };

void bind_action(Screen *screen, const Response *response, Action action) {
    const ActionInfo *info = action_info(action);
    Tip *tip = tooltip_for(&screen->ui, response, info->label, info->help);
    if (tip) shortcut_format(info->shortcuts[0], tip->keys);
    if (response->clicked) screen->requests.action = action;
}

void action_button(Screen *screen, Rect rect, Action action, Look look) {
    const ActionInfo *info = action_info(action);
    const Response response =
        widget_icon_button(&screen->ui, ui_id(info->label, 0), rect, look, info->icon);
    bind_action(screen, &response, action);
}

void floating_card(Ui *ui, Rect rect) {
    paint_card(ui, rect);
    ui_cover(ui, rect);
}

static void run_dialog_header(Screen *screen, Rect header, const char *title,
                              const char *subtitle) {
    Ui *ui = &screen->ui;
    paint_fill(ui, cut_bottom(&header, 1), 0, ui->theme->line);
    cut_left(&header, DIALOG_PADDING);
    const Rect close = rect_centered(cut_right(&header, DIALOG_HEADER), BUTTON_SIZE, BUTTON_SIZE);
    const Response response = ui_target(ui, ui_id("close dialog", 0), close);
    if (response.hovered) paint_fill(ui, close, CORNER, ui->theme->hover);
    paint_icon(ui, close, ICON_CLOSE, ui->theme->text);
    if (response.clicked) screen->requests.action = ACTION_BACK;

    paint_text_left(ui, &header, TEXT_HEADING, ui->theme->text, title);
    cut_left(&header, MARGIN);
    cut_top(&header, 2); /* so that both sizes of text stand on one line */
    paint_text(ui, header, TEXT_BODY, ALIGN_LEFT, ui->theme->text_dim, subtitle);
}

Rect dialog_begin(Screen *screen, float width, const char *title, const char *subtitle) {
    Ui *ui = &screen->ui;
    Scroll *scroll = &screen->dialog_scroll;
    Rect room = rect_inset(ui->window, MARGIN - 4);
    cut_bottom(&room, STATUS_HEIGHT);
    const float height = DIALOG_HEADER + ceilf(scroll->content_height) + CARD_CORNER;
    Rect card = rect_centered(room, lesser(width, room.width), lesser(height, room.height));

    paint_fill(ui, ui->window, 0, color_faded(COLOR_OPAQUE, ui->theme->light_ground ? 0.3F : 0.5F));
    ui_cover(ui, ui->window);
    paint_card(ui, card);
    if (ui->event.kind == EVENT_PRESS && ui->active == 0 && !rect_contains(card, ui->pointer)) {
        screen->requests.action = ACTION_BACK;
    }
    run_dialog_header(screen, cut_top(&card, DIALOG_HEADER), title, subtitle);
    cut_bottom(&card, CARD_CORNER);
    return rect_padded(scroll_begin(ui, scroll, ui_id("dialog", 0), card), DIALOG_PADDING, 0);
}

void dialog_end(Screen *screen, Rect rest) {
    cut_top(&rest, DIALOG_PADDING - CARD_CORNER);
    scroll_end(&screen->ui, &screen->dialog_scroll, rest);
}

void panel_divide(const Ui *ui, Rect *area) {
    paint_fill(ui, rect_padded(cut_top(area, 1), -PANEL_PADDING, 0), 0, ui->theme->line);
}

void list_heading(const Ui *ui, Rect *area, const char *text) {
    cut_top(area, MARGIN);
    paint_text(ui, cut_top(area, 22), TEXT_SMALL_BOLD, ALIGN_LEFT, ui->theme->accent, text);
}
