#include "ui/views/views.h"

void bind_action(Screen *screen, const Response *response, Action action) {
    const ActionInfo *info = action_info(action);
    Tip *tip = tooltip_for(&screen->ui, response, info->label, info->help);
    if (tip) shortcut_format(action_shortcut(action), tip->keys);
    if (response->clicked) screen->requests.action = action;
}

void action_button(Screen *screen, Rect rect, Action action, Look look) {
    if (!action_is_offered(action)) return;
    const ActionInfo *info = action_info(action);
    const Response response =
        widget_icon_button(&screen->ui, ui_id(info->label, 0), rect, look, info->icon);
    bind_action(screen, &response, action);
}

void floating_card(Ui *ui, Rect rect) {
    paint_card(ui, rect);
    ui_cover(ui, rect);
}

void action_text_button(Screen *screen, Rect *row, Action action, Look look, const char *label) {
    if (!action_is_offered(action)) return;
    const Response response =
        text_button(&screen->ui, row, look, label ? label : action_info(action)->label);
    bind_action(screen, &response, action);
}

Response text_button(Ui *ui, Rect *row, Look look, const char *label) {
    const float width = greater(paint_text_width(ui, TEXT_BODY, label) + 2 * MARGIN, 56);
    const Rect rect = rect_centered(cut_right(row, width), width, BUTTON_SIZE);
    cut_right(row, 6);
    return widget_text_button(ui, ui_id(label, 1), rect, look, label);
}

void action_key_cap(const Ui *ui, Rect *row, Action action) {
    char key[SHORTCUT_TEXT_SIZE];
    shortcut_format(action_shortcut(action), key);
    if (key[0] != '\0') widget_key_cap(ui, row, key);
}

void panel_background(Screen *screen, Rect *rect, Action closing) {
    enum { HANDLE_HEIGHT = 24 };
    Ui *ui = &screen->ui;
    ui_cover(ui, *rect);
    if (!screen_is_narrow(screen)) {
        paint_fill(ui, *rect, 0, ui->theme->panel);
        paint_fill(ui, (Rect){rect->x, rect->y, 1, rect->height}, 0, ui->theme->line);
        return;
    }
    /* Its lower corners go under the status line. */
    const Rect sheet = {rect->x, rect->y, rect->width, rect->height + SHEET_CORNER};
    paint_fill(ui, rect_inset(sheet, -1), SHEET_CORNER + 1, ui->theme->line);
    paint_fill(ui, sheet, SHEET_CORNER, ui->theme->panel);
    const Response handle = ui_target(ui, ui_id("handle", 0), cut_top(rect, HANDLE_HEIGHT));
    paint_fill(ui, rect_centered(handle.rect, 36, 4), 2, ui->theme->text_dim);
    if (handle.held && ui->event.kind == EVENT_RELEASE && ui->pointer.y >= handle.rect.y)
        screen->requests.action = closing;
}

void panel_divide(const Ui *ui, Rect *area) {
    paint_fill(ui, rect_padded(cut_top(area, 1), -PANEL_PADDING, 0), 0, ui->theme->line);
}

void list_heading(const Ui *ui, Rect *area, const char *text) {
    cut_top(area, MARGIN);
    paint_text(ui, cut_top(area, 22), TEXT_SMALL_BOLD, ALIGN_LEFT, ui->theme->accent, text);
}
