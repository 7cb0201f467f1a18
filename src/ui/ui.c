#include "ui/ui.h"

/* FNV-1a */
Id ui_id(const char *name, uint32_t scope) {
    const uint32_t prime = 16777619;
    uint32_t hash = (2166136261U ^ scope) * prime;
    for (const char *c = name; *c != '\0'; c++) hash = (hash ^ (uint8_t)*c) * prime;
    return hash != 0 ? hash : 1;
}

static void follow_pointer(Ui *ui, const Event *event) {
    if (event->kind == EVENT_LEAVE) ui->pointer_inside = false;
    if (event->kind == EVENT_MOVE || event->kind == EVENT_PRESS || event->kind == EVENT_RELEASE) {
        ui->pointer = (Point){event->x, event->y};
        ui->pointer_inside = rect_contains(ui->window, ui->pointer);
    }
    if (event->kind == EVENT_MOVE) ui->pointer_leads = true;
    if (event->kind == EVENT_PRESS) {
        ui->focus = 0;
        ui->focus_shown = false;
        if (event->button == BUTTON_LEFT) ui->active = 0;
    }
}

/* A tip that has been acted on would only be in the way, so it waits for the next control. */
static void notice_acting(Ui *ui, const Event *event) {
    if (event->kind == EVENT_NONE) return;
    const bool moves_focus =
        event->kind == EVENT_KEY &&
        (event->key == KEY_TAB || event->key == KEY_UP || event->key == KEY_DOWN);
    ui->tip_is_spent = ui->active != 0 || !(event->kind == EVENT_MOVE || moves_focus);
}

void ui_begin(Ui *ui, const Event *event, const Canvas *canvas) {
    ui->event = event != NULL ? *event : (Event){.kind = EVENT_NONE};
    ui->drawing = canvas != NULL;
    if (canvas) ui->canvas = *canvas;
    ui->inert = false;
    ui->pointer_covered = false;
    ui->order = (FocusOrder){0};
    ui->field_found = false;
    ui->tip.id = 0;
    ui->wake_at = HUGE_VAL;
    ui_set_clip(ui, ui->window);
    follow_pointer(ui, &ui->event);
    notice_acting(ui, &ui->event);
}

/* The arrows belong to the camera until something has the focus. */
static int take_focus_step(Ui *ui) {
    const bool shift = ui->event.modifiers & MODIFIER_SHIFT;
    if (ui_take_key(ui, KEY_TAB)) return shift ? -1 : 1;
    if (ui->focus != 0 && ui_take_key(ui, KEY_DOWN)) return 1;
    if (ui->focus != 0 && ui_take_key(ui, KEY_UP)) return -1;
    return 0;
}

static void move_focus(Ui *ui) {
    const FocusOrder *order = &ui->order;
    if (!order->found) ui->focus = 0;
    const int step = take_focus_step(ui);
    ui->focus_moved = step != 0 || order->wanted != 0;
    if (!ui->focus_moved) return;
    const Id next = step > 0 ? order->after : order->before;
    const Id wrapped = step > 0 ? order->first : order->last;
    ui->focus = order->found && next != 0 ? next : wrapped;
    if (order->wanted != 0) ui->focus = order->wanted;
    ui->focus_shown = true;
    ui->pointer_leads = false;
}

void ui_end(Ui *ui) {
    move_focus(ui);
    if (!ui->field_found) ui->field.id = 0;
    if (ui->event.kind == EVENT_RELEASE && ui->event.button == BUTTON_LEFT) ui->active = 0;
}

void ui_set_clip(Ui *ui, Rect clip) {
    ui->clip = clip;
    if (!ui->drawing) return;
    const Rect pixels = {clip.x * ui->scale, clip.y * ui->scale, clip.width * ui->scale,
                         clip.height * ui->scale};
    ui->canvas.clip = box_touched((Box){0, 0, ui->canvas.width, ui->canvas.height}, pixels);
}

void ui_cover(Ui *ui, Rect rect) {
    if (rect_contains(rect, ui->pointer)) ui->pointer_covered = true;
}

bool ui_hovering(const Ui *ui, Rect rect) {
    return !ui->inert && ui->pointer_inside && !ui->pointer_lent &&
           rect_contains(rect, ui->pointer) && rect_contains(ui->clip, ui->pointer);
}

Response ui_target(Ui *ui, Id id, Rect rect) {
    Response response = {.id = id, .rect = rect};
    if (ui->inert) return response;
    response.hovered = ui_hovering(ui, rect) && (ui->active == 0 || ui->active == id);

    const bool left = ui->event.button == BUTTON_LEFT;
    if (ui->event.kind == EVENT_PRESS && left && response.hovered) {
        ui->active = id;
        response.pressed = true;
    }
    response.held = ui->active == id;
    response.clicked = ui->event.kind == EVENT_RELEASE && left && response.held && response.hovered;
    return response;
}

static void join_focus_order(Ui *ui, Id id) {
    FocusOrder *order = &ui->order;
    if (order->first == 0) order->first = id;
    if (id == ui->focus) {
        order->found = true;
        order->before = order->last;
    } else if (order->found && order->after == 0) {
        order->after = id;
    }
    order->last = id;
}

Response ui_control(Ui *ui, Id id, Rect rect) {
    Response response = ui_target(ui, id, rect);
    if (ui->inert) return response;
    join_focus_order(ui, id);
    response.focused = ui->focus == id;
    if (response.focused) ui->focus_rect = rect;
    if (response.focused && ui->field.id != id && ui_take_key(ui, KEY_ENTER)) {
        response.clicked = true;
    }
    return response;
}

bool ui_take_key(Ui *ui, Key key) {
    if (ui->event.kind != EVENT_KEY || ui->event.key != key) return false;
    ui_use_event(ui);
    return true;
}

int ui_take_arrow(Ui *ui) {
    if (ui_take_key(ui, KEY_LEFT)) return -1;
    return ui_take_key(ui, KEY_RIGHT) ? 1 : 0;
}

void ui_use_event(Ui *ui) {
    ui->event.kind = EVENT_NONE;
}

void ui_give_focus(Ui *ui, Id id) {
    ui->focus = id;
    ui->order.found = true;
}

void ui_move_focus(Ui *ui, Id id) {
    ui->order.wanted = id;
}

void ui_seek_control(Ui *ui, Id id) {
    ui->focus = id;
    ui->focus_shown = ui->focus_moved = true;
    ui->pointer_leads = ui->tip_is_spent = false;
}

void ui_wake_at(Ui *ui, double time) {
    if (time < ui->wake_at) ui->wake_at = time;
}
