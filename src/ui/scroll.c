#include "ui/scroll.h"

#include "ui/paint.h"

enum { LINE = 48, BAR_WIDTH = 10, SHORTEST_THUMB = 24, FOCUS_MARGIN = 24 };

static const float ENDLESS = 1e6F;

static float farthest(const Scroll *scroll) {
    return greater(0, scroll->content_height - scroll->view.height);
}

static void scroll_by(Scroll *scroll, float distance) {
    scroll->offset = clamped(scroll->offset + distance, 0, farthest(scroll));
}

static void run_bar(Ui *ui, Scroll *scroll, Id id) {
    Rect view = scroll->view;
    const Rect bar = rect_padded(cut_right(&view, BAR_WIDTH), 0, 4);
    const float length = greater(SHORTEST_THUMB, bar.height * view.height / scroll->content_height);
    const float travel = bar.height - length;
    const float top = bar.y + travel * scroll->offset / farthest(scroll);

    const Response response = ui_target(ui, id, bar);
    if (response.pressed) {
        const float within = ui->pointer.y - top;
        scroll->grip = within >= 0 && within <= length ? within : length / 2;
    }
    if (response.held) {
        const float share = (ui->pointer.y - scroll->grip - bar.y) / travel;
        scroll->offset = clamped(share, 0, 1) * farthest(scroll);
    }
    scroll->thumb = (Rect){bar.x + 3, top, 4, length};
    scroll->thumb_lit = response.hovered || response.held;
}

/* It comes before the content, and so takes a swipe from the controls there. */
static void run_swipe(Ui *ui, Scroll *scroll, Id id) {
    if (ui->event.kind == EVENT_PRESS && ui->event.is_swipe && ui_hovering(ui, scroll->view)) {
        ui->active = id;
        scroll->grip = scroll->offset + ui->pointer.y;
        ui_use_event(ui);
    }
    if (ui->active == id)
        scroll->offset = clamped(scroll->grip - ui->pointer.y, 0, farthest(scroll));
}

Rect scroll_begin(Ui *ui, Scroll *scroll, Id id, Rect view) {
    scroll->view = view;
    scroll->focus_came_before = ui->order.found;
    const bool wheeled = ui->event.kind == EVENT_WHEEL && ui->active == 0 && ui_hovering(ui, view);
    scroll_by(scroll, wheeled ? -ui->event.notches * LINE : 0);
    scroll->thumb = (Rect){0};
    run_swipe(ui, scroll, ui_id("swipe", id));
    if (farthest(scroll) > 0) run_bar(ui, scroll, id);
    ui_set_clip(ui, view);
    return (Rect){view.x, view.y - roundf(scroll->offset), view.width, ENDLESS};
}

void scroll_end(Ui *ui, Scroll *scroll, Rect rest) {
    const Rect view = scroll->view;
    const float height = rest.y + roundf(scroll->offset) - view.y;
    paint_fill(ui, scroll->thumb, 2,
               color_mix(ui->theme->panel, ui->theme->text_dim, scroll->thumb_lit ? 0.9F : 0.45F));

    scroll->content_height = height;
    if (ui->focus_moved && ui->order.found && !scroll->focus_came_before) {
        const Rect wanted = rect_inset(ui->focus_rect, -FOCUS_MARGIN);
        scroll_by(scroll,
                  lesser(wanted.y - view.y, greater(0, rect_bottom(wanted) - rect_bottom(view))));
    }
    ui_set_clip(ui, ui->window);
}

void scroll_take_keys(Ui *ui, Scroll *scroll, bool arrows) {
    const float page = scroll->view.height - LINE;
    if (ui_take_key(ui, KEY_PAGE_UP)) scroll_by(scroll, -page);
    if (ui_take_key(ui, KEY_PAGE_DOWN)) scroll_by(scroll, page);
    if (ui_take_key(ui, KEY_HOME)) scroll_by(scroll, -ENDLESS);
    if (ui_take_key(ui, KEY_END)) scroll_by(scroll, ENDLESS);
    if (arrows && ui_take_key(ui, KEY_UP)) scroll_by(scroll, -LINE);
    if (arrows && ui_take_key(ui, KEY_DOWN)) scroll_by(scroll, LINE);
}
