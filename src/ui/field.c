#include "ui/field.h"

#include "ui/paint.h"

#include <stdio.h>
#include <string.h>

void field_open(Ui *ui, Id id, const char *text) {
    ui->field = (Field){.id = id, .selected = true};
    snprintf(ui->field.text, sizeof ui->field.text, "%s", text);
    ui->field.caret = strlen(ui->field.text);
    ui->field_found = true;
}

/* Clears the text if it is selected, and says whether it was. */
static bool delete_selection(Field *field) {
    if (!field->selected) return false;
    *field = (Field){.id = field->id};
    return true;
}

static void delete_at_caret(Field *field) {
    char *at = field->text + field->caret;
    if (*at != '\0') memmove(at, at + 1, strlen(at));
}

void field_insert(Field *field, const char *text) {
    delete_selection(field);
    for (; *text != '\0' && strlen(field->text) + 1 < sizeof field->text; text++) {
        if (*text < ' ' || *text > '~') continue;
        char *at = field->text + field->caret++;
        memmove(at + 1, at, strlen(at) + 1);
        *at = *text;
    }
}

static void press_key(Field *field, const Event *event) {
    const size_t length = strlen(field->text), caret = field->caret;
    switch (event->key) {
    case KEY_BACKSPACE:
        if (delete_selection(field) || caret == 0) break;
        field->caret--;
        delete_at_caret(field);
        break;
    case KEY_DELETE:
        if (!delete_selection(field)) delete_at_caret(field);
        break;
    case KEY_LEFT: field->caret = field->selected || caret == 0 ? 0 : caret - 1; break;
    case KEY_RIGHT: field->caret = field->selected || caret == length ? length : caret + 1; break;
    case KEY_HOME: field->caret = 0; break;
    case KEY_END: field->caret = length; break;
    default: field->selected |= event->key == 'a' && event->modifiers == MODIFIER_CTRL; return;
    }
    field->selected = false;
}

static void paint_field(Ui *ui, Rect rect) {
    const Theme *theme = ui->theme;
    const Field *field = &ui->field;
    paint_fill(ui, rect, 4, theme->control);
    paint_outline(ui, rect, 4, 1, theme->accent);

    /* Long text starts far enough along for the caret to be in sight. */
    const Rect inside = rect_padded(rect, 6, 3);
    char before[FIELD_SIZE];
    snprintf(before, sizeof before, "%.*s", (int)field->caret, field->text);
    size_t first = 0;
    while (before[first] != '\0' &&
           paint_text_width(ui, TEXT_BODY, before + first) > inside.width - 12) {
        first++;
    }
    Rect mark = inside;
    if (field->selected) {
        mark.width = lesser(inside.width, paint_text_width(ui, TEXT_BODY, field->text + first));
        paint_fill(ui, mark, 0, color_faded(theme->accent, 0.4F));
    } else {
        cut_left(&mark, paint_text_width(ui, TEXT_BODY, before + first));
        paint_fill(ui, cut_left(&mark, 1), 0, theme->text);
    }
    paint_text(ui, inside, TEXT_BODY, ALIGN_LEFT, theme->text, field->text + first);
}

bool field_run(Ui *ui, Rect rect) {
    const Event *event = &ui->event;
    const bool key = event->kind == EVENT_KEY;
    const bool clicked_away = event->kind == EVENT_PRESS && !ui_hovering(ui, rect);
    /* The click, or the Tab, goes on to do what it usually does. */
    if (clicked_away || (key && event->key == KEY_TAB) || ui_take_key(ui, KEY_ENTER)) {
        ui->field.id = 0;
        return true;
    }
    if (ui->inert || ui_take_key(ui, KEY_ESCAPE)) {
        ui->field.id = 0;
        return false;
    }
    ui->field_found = true;
    if (event->kind == EVENT_TEXT) field_insert(&ui->field, (const char[]){(char)event->key, '\0'});
    if (key) press_key(&ui->field, event);
    if (event->kind == EVENT_PRESS) ui->field.selected = false;
    const bool quits = key && event->key == 'q' && event->modifiers == MODIFIER_CTRL;
    if (event->kind == EVENT_TEXT || event->kind == EVENT_PRESS || (key && !quits)) {
        ui_use_event(ui);
    }
    if (paint_wanted(ui, rect)) paint_field(ui, rect);
    return false;
}
