/* The passing message at the foot of the stage. The pointer passes through all of it but its
 * button, so that it seldom steals a click from the world. */
#include "ui/views/setting_words.h"
#include "ui/views/views.h"

#include <stdio.h>
#include <string.h>

enum { WIDEST = 620, NARROWEST_TEXT = 200, PADDING = 10, MARK_WIDTH = 16, BUTTON_HEIGHT = 26 };

static double reading_seconds(const Message *message) {
    if (message->seconds > 0) return message->seconds;
    const double to_notice = message->tone == TONE_NEWS && !message_has_offer(message) ? 1.5 : 6;
    return to_notice + (double)strlen(message->words.text) / 16;
}

static Color tone_color(const Theme *theme, Tone tone) {
    if (tone == TONE_NEWS) return theme->accent;
    return tone == TONE_WARNING ? theme->warning : theme->danger;
}

static Words label_of(Offer offer) {
    Words label;
    snprintf(label.text, sizeof label.text, "%s%.64s", offer.setting ? "Go to " : "",
             offer.setting ? setting_title(offer.setting).text : action_info(offer.action)->label);
    return label;
}

void view_message_button(Screen *screen) {
    const Message *message = &screen->message;
    Ui *ui = &screen->ui;
    ui_cover(ui, screen_is_narrow(screen) ? message->card : message->button);
    const bool is_taken = ui_target(ui, ui_id("offer", 0), message->button).clicked;
    /* In a dialog or on a phone it may hide buttons, which must not be pressed blindly. */
    if ((screen->dialog != DIALOG_NONE || screen_is_narrow(screen)) &&
        ui_target(ui, ui_id("message", 0), message->card).clicked)
        screen_dismiss_message(screen);
    if (!is_taken) return;
    screen->requests.action = message->offer.action;
    screen->requests.sought = message->offer.setting;
    screen_dismiss_message(screen);
}

static void paint_button(const Ui *ui, Rect button, const char *label) {
    paint_fill(ui, button, CORNER, ui_hovering(ui, button) ? ui->theme->hover : ui->theme->control);
    paint_text(ui, button, TEXT_BODY, ALIGN_CENTER, ui->theme->accent, label);
}

static void run_card(Ui *ui, Message *message, Rect *area) {
    const char *text = message->words.text;
    const Words label = label_of(message->offer);
    const float button_width =
        message_has_offer(message) ? paint_text_width(ui, TEXT_BODY, label.text) + 2 * PADDING : 0;
    /* Beside a button, a narrow card would leave a word or two a line. */
    const float least_frame = 2 * PADDING + MARK_WIDTH + 4, room = lesser(WIDEST, area->width);
    const float wanted = paint_text_width(ui, TEXT_BODY, text) + 2;
    const bool is_stacked =
        button_width > 0 && room - least_frame - button_width < lesser(wanted / 2, NARROWEST_TEXT);
    const float frame = least_frame + (is_stacked ? 0 : button_width),
                foot = is_stacked ? BUTTON_HEIGHT + PADDING / 2.0F : 0;
    const float width = lesser(wanted, room - frame);
    const float height = paint_paragraph_height(ui, width, TEXT_BODY, text) + 2 * PADDING + foot;
    const Rect card = rect_centered(cut_bottom(area, height), width + frame, height);
    if (ui_hovering(ui, card)) message->until = fmax(message->until, ui->now + 1);

    message->card = card;
    paint_card(ui, card);
    Rect inside = rect_padded(card, PADDING / 2.0F, PADDING);
    Rect under =
        rect_padded(cut_bottom(&inside, is_stacked ? BUTTON_HEIGHT : 0), PADDING / 2.0F, 0);
    message->button = rect_centered(cut_right(is_stacked ? &under : &inside, button_width),
                                    button_width, BUTTON_HEIGHT);
    paint_button(ui, message->button, label.text);
    cut_left(&inside, PADDING / 2.0F);
    const Rect mark = cut_left(&inside, MARK_WIDTH);
    paint_disc(ui, (Point){mark.x + 5, mark.y + paint_line_height(ui, TEXT_BODY) / 2}, 3.5F,
               tone_color(ui->theme, message->tone));
    inside.width = width;
    paint_paragraph(ui, &inside, TEXT_BODY, ui->theme->text, text);
}

void view_message(Screen *screen, Rect *area) {
    Ui *ui = &screen->ui;
    Message *message = &screen->message;
    if (message->until == 0 && message->words.text[0] != '\0')
        message->until = ui->now + reading_seconds(message);
    if (ui->now >= message->until) {
        if (message->until > 0) *message = (Message){0};
        return;
    }
    ui_wake_at(ui, message->until);
    if (ui->drawing) run_card(ui, message, area);
}
