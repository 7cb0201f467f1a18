/* Which dialog and which message the screen shows. */
#include "ui/field.h"
#include "ui/views/views.h"

#include <stdarg.h>
#include <stdio.h>

void screen_show_dialog(Screen *screen, Dialog dialog) {
    screen->dialog = dialog;
    screen->dialog_scroll = (Scroll){0};
    screen->chosen_row = 0;
    screen->ui.focus = screen->ui.active = screen->ui.field.id = 0;
}

void screen_ask(Screen *screen, Question question, const char *text, size_t size) {
    screen->prompt =
        (Prompt){question, .dialog_under = screen->dialog, .scroll_under = screen->dialog_scroll};
    screen_show_dialog(screen, DIALOG_PROMPT);
    screen_dismiss_message(screen);
    field_open(&screen->ui, ui_id("answer", 0), text, size);
}

void screen_close_dialog(Screen *screen) {
    const bool is_prompt = screen->dialog == DIALOG_PROMPT;
    screen_show_dialog(screen, is_prompt ? screen->prompt.dialog_under : DIALOG_NONE);
    if (is_prompt) screen->dialog_scroll = screen->prompt.scroll_under;
}

void screen_say(Screen *screen, Tone tone, const char *format, ...) {
    char text[2 * PROBLEM_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    screen->message = (Message){.tone = tone};
    problem_set(&screen->message.words, "%s", text);
}

void screen_offer(Screen *screen, Action action) {
    screen->message.offer.action = action;
}

void screen_say_lack(Screen *screen, const char *title, const Lack *lack) {
    screen_say(screen, TONE_NEWS, "\u201C%s\u201D needs %s", title, lack->text);
    screen->message.offer = lack->remedy;
}

void screen_withdraw(Screen *screen, Action action) {
    if (screen->message.offer.action == action) screen_dismiss_message(screen);
}

void screen_hurry_news(Screen *screen) {
    Message *message = &screen->message;
    if (message->tone == TONE_NEWS && !message_has_offer(message))
        message->until = fmin(message->until, screen->ui.now + 1.5);
}

bool screen_dismiss_message(Screen *screen) {
    const bool shown = screen->message.words.text[0] != '\0';
    screen->message = (Message){0};
    return shown;
}

bool message_has_offer(const Message *message) {
    return message->offer.action != ACTION_NONE || message->offer.setting;
}
