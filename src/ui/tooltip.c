#include "ui/tooltip.h"

#include "ui/widgets.h"

#include <stdio.h>

enum { WIDEST = 264, PADDING = 10, TITLE_HEIGHT = 18, GAP = 4, DISTANCE = 10 };

static const double DELAY_SECONDS = 0.5;

Tip *tooltip_for(Ui *ui, const Response *response, const char *title, const char *body) {
    const bool rested_on =
        ui->pointer_leads ? response->hovered : response->focused && ui->focus_shown;
    if (!rested_on || ui->field.id != 0) return NULL;
    Tip *tip = &ui->tip;
    *tip = (Tip){.id = response->id, .anchor = response->rect};
    snprintf(tip->title, sizeof tip->title, "%s", title);
    snprintf(tip->body, sizeof tip->body, "%s", body ? body : "");
    return tip;
}

static Rect measure(const Ui *ui, const Tip *tip) {
    float width = paint_text_width(ui, TEXT_BOLD, tip->title);
    if (tip->keys[0] != '\0') width += paint_text_width(ui, TEXT_SMALL, tip->keys) + 24;
    width = greater(width, lesser(paint_text_width(ui, TEXT_BODY, tip->body) + 2, WIDEST));
    width = greater(width, lesser(paint_text_width(ui, TEXT_SMALL, tip->note) + 2, WIDEST));

    float height = TITLE_HEIGHT;
    if (tip->body[0] != '\0') {
        height += GAP + paint_paragraph_height(ui, width, TEXT_BODY, tip->body);
    }
    if (tip->note[0] != '\0') {
        height += GAP + paint_paragraph_height(ui, width, TEXT_SMALL, tip->note);
    }
    return (Rect){0, 0, width + 2 * PADDING, height + 2 * PADDING};
}

static Rect place(const Ui *ui, Rect card, Rect anchor, Rect aside) {
    const Rect room = rect_inset(ui->window, GAP);
    if (rect_contains(aside, rect_center(anchor))) {
        card.x = aside.x - DISTANCE - card.width;
        card.y = anchor.y;
    } else {
        card.x = rect_center(anchor).x - card.width / 2;
        card.y = rect_bottom(anchor) + DISTANCE;
        if (rect_bottom(card) > rect_bottom(room)) card.y = anchor.y - DISTANCE - card.height;
    }
    card.x = roundf(clamped(card.x, room.x, rect_right(room) - card.width));
    card.y = roundf(clamped(card.y, room.y, rect_bottom(room) - card.height));
    return card;
}

static void paint_tip(const Ui *ui, const Tip *tip, Rect card) {
    const Theme *theme = ui->theme;
    paint_card(ui, card);
    Rect area = rect_inset(card, PADDING);
    Rect top = cut_top(&area, TITLE_HEIGHT);
    if (tip->keys[0] != '\0') widget_key_cap(ui, &top, tip->keys);
    paint_text(ui, top, TEXT_BOLD, ALIGN_LEFT, theme->text, tip->title);
    if (tip->body[0] != '\0') cut_top(&area, GAP);
    paint_paragraph(ui, &area, TEXT_BODY, theme->text, tip->body);
    cut_top(&area, GAP);
    paint_paragraph(ui, &area, TEXT_SMALL, theme->text_dim, tip->note);
}

void tooltip_run(Ui *ui, Rect aside) {
    const Tip *tip = &ui->tip;
    if (tip->id != ui->tip_id) ui->tip_since = ui->now;
    if (ui->tip_is_spent) ui->tip_since = HUGE_VAL;
    ui->tip_id = tip->id;
    if (tip->id == 0 || ui->active != 0) return;
    if (ui->now < ui->tip_since + DELAY_SECONDS) {
        ui_wake_at(ui, ui->tip_since + DELAY_SECONDS);
    } else if (ui->drawing) {
        paint_tip(ui, tip, place(ui, measure(ui, tip), tip->anchor, aside));
    }
}
