/* The dialog that asks for a line of text. */
#include "base/utf8.h"
#include "ui/field.h"
#include "ui/views/dialog.h"

#include <string.h>

enum { WIDTH = 480, HEIGHT = 196, NOTE_HEIGHT = 36 };

static const struct {
    const char *title, *hint, *note, *verb;
} QUESTIONS[] = {
    [QUESTION_SAVE] = {"Save", "A name", "It will be listed under Scenes.", "Save"},
    [QUESTION_RENAME] = {"Rename", "A name", "", "Rename"},
    [QUESTION_CAPTION] = {"Add a caption", "What to watch for",
                          "It shows from this moment until the next one.", "Add"},
    [QUESTION_REWORD] = {"Edit the caption", "", "With no words, it is removed.", "Done"},
    [QUESTION_WORD] = {"Spell a word", "A word",
                       "A short one reads best. For a picture, drop a PNG on the window.", "Spell"},
};

static void run_buttons(Screen *screen, Rect row) {
    Ui *ui = &screen->ui;
    const Prompt *prompt = &screen->prompt;
    const bool is_refused = prompt->verdict == VERDICT_REFUSED;
    const char *verb =
        prompt->verdict == VERDICT_REPLACES ? "Replace" : QUESTIONS[prompt->question].verb;
    if (text_button(ui, &row, is_refused ? LOOK_DISABLED : LOOK_CHOSEN, verb).clicked)
        screen->requests.answer = ANSWER_YES;
    if (text_button(ui, &row, LOOK_RAISED, "Cancel").clicked) screen->requests.action = ACTION_BACK;
    if (prompt->question == QUESTION_SAVE &&
        text_button(ui, &row, is_refused ? LOOK_DISABLED : LOOK_PLAIN,
                    host_has(HOST_DESKTOP) ? "In another folder" : "Download")
            .clicked)
        screen->requests.answer = ANSWER_ELSEWHERE;
    if (ui_take_key(ui, KEY_ENTER) && !is_refused) screen->requests.answer = ANSWER_YES;
}

void view_prompt(Screen *screen) {
    Ui *ui = &screen->ui;
    const Prompt *prompt = &screen->prompt;
    Rect area = dialog_open(screen, WIDTH, HEIGHT, QUESTIONS[prompt->question].title).body;
    area = rect_padded(area, DIALOG_PADDING, 6);
    cut_top(&area, MARGIN);
    field_edit(ui, cut_top(&area, FIELD_HEIGHT), QUESTIONS[prompt->question].hint);
    cut_top(&area, 6);
    const bool is_full = strlen(ui->field.text) + MAX_UTF8_LENGTH >= ui->field.size;
    const char *warning = prompt->verdict != VERDICT_FINE ? prompt->reason.text
                          : is_full                       ? "There is no room for more."
                                                          : NULL;
    paint_lines(ui, cut_top(&area, NOTE_HEIGHT), TEXT_SMALL,
                warning ? ui->theme->warning : ui->theme->text_dim,
                warning ? warning : QUESTIONS[prompt->question].note);
    run_buttons(screen, cut_bottom(&area, BUTTON_SIZE));
}
