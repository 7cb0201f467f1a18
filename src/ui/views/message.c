/* The passing message at the foot of the stage. */
#include "ui/views/views.h"

#include <string.h>

enum { WIDEST = 560, PADDING = 10, MARK_WIDTH = 16 };

static double reading_seconds(const Message *message) {
    const double to_notice = message->tone == TONE_NEWS ? 1.5 : 6;
    return to_notice + (double)strlen(message->words.text) / 16;
}

static Color tone_color(const Theme *theme, Tone tone) {
    if (tone == TONE_NEWS) return theme->accent;
    return tone == TONE_WARNING ? theme->warning : theme->danger;
}

void view_message(Screen *screen, Rect *area) {
    Ui *ui = &screen->ui;
    Message *message = &screen->message;
    const char *text = message->words.text;
    if (message->until == 0 && text[0] != '\0') message->until = ui->now + reading_seconds(message);
    if (ui->now >= message->until) {
        *message = (Message){0};
        return;
    }
    ui_wake_at(ui, message->until);
    /* The pointer passes through it, so that a message never steals a click from the world. */
    if (!ui->drawing) return;

    const float frame = 2 * PADDING + MARK_WIDTH + 4;
    const float width =
        lesser(paint_text_width(ui, TEXT_BODY, text) + 2, lesser(WIDEST, area->width) - frame);
    const float height = paint_paragraph_height(ui, width, TEXT_BODY, text) + 2 * PADDING;
    const Rect card = rect_centered(cut_bottom(area, height), width + frame, height);
    if (ui_hovering(ui, card)) message->until = fmax(message->until, ui->now + 1);

    paint_card(ui, card);
    Rect inside = rect_inset(card, PADDING);
    const Rect mark = cut_left(&inside, MARK_WIDTH);
    paint_disc(ui, (Point){mark.x + 5, mark.y + paint_line_height(ui, TEXT_BODY) / 2}, 3.5F,
               tone_color(ui->theme, message->tone));
    inside.width = width;
    paint_paragraph(ui, &inside, TEXT_BODY, ui->theme->text, text);
}
