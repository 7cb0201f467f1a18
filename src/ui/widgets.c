#include "ui/widgets.h"

#include <assert.h>

enum { KNOB_RADIUS = 6, MAX_CHOICES = 16 };

void widget_focus_ring(const Ui *ui, const Response *response) {
    if (response->focused && ui->focus_shown) {
        paint_outline(ui, rect_inset(response->rect, -2), CORNER + 2, 1, ui->theme->text);
    }
}

Response widget_button(Ui *ui, Id id, Rect rect, Look look) {
    const Theme *theme = ui->theme;
    Response response = ui_control(ui, id, rect);
    if (look == LOOK_DISABLED) {
        response.clicked = false;
    } else if (look == LOOK_CHOSEN) {
        paint_fill(ui, rect, CORNER,
                   color_mix(theme->accent, theme->text, response.hovered ? 0.15F : 0));
    } else if (response.hovered) {
        paint_fill(ui, rect, CORNER,
                   color_mix(theme->hover, theme->text, response.held ? 0.1F : 0));
    } else if (look == LOOK_RAISED || look == LOOK_ON) {
        paint_fill(ui, rect, CORNER, theme->control);
    }
    widget_focus_ring(ui, &response);
    return response;
}

static Color ink_for(const Ui *ui, Look look) {
    const Theme *theme = ui->theme;
    switch (look) {
    case LOOK_CHOSEN: return theme->on_accent;
    case LOOK_ON: return theme->accent;
    case LOOK_ALERT: return theme->danger;
    case LOOK_DISABLED: return color_mix(theme->panel, theme->text_dim, 0.5F);
    case LOOK_PLAIN: return color_mix(theme->text_dim, theme->text, 0.6F);
    default: return theme->text;
    }
}

Response widget_icon_button(Ui *ui, Id id, Rect rect, Look look, Icon icon) {
    const Response response = widget_button(ui, id, rect, look);
    paint_icon(ui, rect, icon, ink_for(ui, look));
    return response;
}

Response widget_text_button(Ui *ui, Id id, Rect rect, Look look, const char *text) {
    const Response response = widget_button(ui, id, rect, look);
    paint_text(ui, rect, TEXT_BODY, ALIGN_CENTER, ink_for(ui, look), text);
    return response;
}

Response widget_switch(Ui *ui, Id id, Rect rect, Color color, bool *on) {
    const Theme *theme = ui->theme;
    const Response response = ui_control(ui, id, rect);
    const int arrow = response.focused ? ui_take_arrow(ui) : 0;
    if (response.clicked) *on = !*on;
    if (arrow != 0) *on = arrow > 0;

    const Rect slot = rect_centered(cut_right(&rect, 28), 28, 16);
    const Color face = *on ? color : color_mix(theme->control, theme->text_dim, 0.25F);
    paint_fill(ui, slot, 8, color_mix(face, theme->text, response.hovered ? 0.15F : 0));
    paint_disc(ui, (Point){*on ? rect_right(slot) - 8 : slot.x + 8, slot.y + 8}, 5.5F,
               *on ? theme->panel : theme->text_dim);
    widget_focus_ring(ui, &response);
    return response;
}

/* Each choice gets its text's width and an equal share of what is left. Returns how many. */
static void lay_out_row(const Ui *ui, Rect rect, const char *const *names, int count, Rect *cells) {
    float spare = rect.width;
    for (int i = 0; i < count; i++) spare -= paint_text_width(ui, TEXT_SMALL, names[i]);
    for (int i = 0; i < count; i++)
        cells[i] =
            cut_left(&rect, paint_text_width(ui, TEXT_SMALL, names[i]) + spare / (float)count);
}

static void lay_out_choices(const Ui *ui, Rect rect, const char *const *names, int count,
                            Rect cells[MAX_CHOICES]) {
    const float height = rect.height / ceilf((float)count / CHOICES_A_ROW);
    for (int first = 0; first < count; first += CHOICES_A_ROW)
        lay_out_row(ui, cut_top(&rect, height), names + first,
                    count - first < CHOICES_A_ROW ? count - first : CHOICES_A_ROW, cells + first);
}

Response widget_choice(Ui *ui, Id id, Rect rect, const char *const *names, int count, int *chosen) {
    const Theme *theme = ui->theme;
    const Response response = ui_control(ui, id, rect);
    if (!response.hovered && !response.focused && !paint_wanted(ui, rect)) return response;

    Rect cells[MAX_CHOICES] = {0};
    assert(count <= MAX_CHOICES);
    lay_out_choices(ui, rect, names, count, cells);
    if (response.focused && count > 0) {
        const int step = response.clicked && !response.held ? 1 : ui_take_arrow(ui);
        *chosen = (*chosen + step + count) % count;
    }
    paint_fill(ui, rect, CORNER, theme->control);
    for (int i = 0; i < count; i++) {
        const bool hovered = response.hovered && ui_hovering(ui, cells[i]);
        if (response.pressed && hovered) *chosen = i;
        if (i == *chosen) {
            paint_fill(ui, rect_inset(cells[i], 2), CORNER - 2,
                       color_mix(theme->control, theme->accent, 0.3F));
        }
        paint_text(ui, cells[i], TEXT_SMALL, ALIGN_CENTER,
                   i == *chosen || hovered ? theme->text : theme->text_dim, names[i]);
    }
    widget_focus_ring(ui, &response);
    return response;
}

static float track_x(Rect track, float position) {
    return track.x + KNOB_RADIUS + position * (track.width - 2 * KNOB_RADIUS);
}

void widget_paint_track(const Ui *ui, const Track *track) {
    const Theme *theme = ui->theme;
    Rect groove = rect_centered(track->rect, track->rect.width, 4);
    const float middle = rect_center(groove).y;
    if (track->notch >= 0) {
        const Rect notch = {roundf(track_x(groove, track->notch)), middle - 5, 1, 10};
        paint_fill(ui, notch, 0, color_mix(theme->panel, theme->text_dim, 0.6F));
    }
    paint_fill(ui, groove, 2,
               color_mix(theme->control, theme->text_dim, track->lit ? 0.25F : 0.1F));
    if (track->knob < 0) return;

    const Point knob = {track_x(groove, track->knob), middle};
    paint_fill(ui, cut_left(&groove, knob.x - groove.x), 2, track->color);
    paint_disc(ui, knob, KNOB_RADIUS + 2, theme->panel);
    paint_disc(ui, knob, track->lit ? KNOB_RADIUS + 1 : KNOB_RADIUS, track->color);
}

float widget_track_position(const Ui *ui, Rect track) {
    const float left = track_x(track, 0);
    return clamped((ui->pointer.x - left) / (track_x(track, 1) - left), 0, 1);
}

void widget_key_cap(const Ui *ui, Rect *row, const char *name) {
    const float width = greater(18, paint_text_width(ui, TEXT_SMALL, name) + 10);
    const Rect cap = rect_centered(cut_right(row, width), width, 18);
    paint_fill(ui, cap, 4, ui->theme->control);
    paint_text(ui, cap, TEXT_SMALL, ALIGN_CENTER, ui->theme->text, name);
}
