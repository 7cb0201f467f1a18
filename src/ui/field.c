#include "ui/field.h"

#include "base/span.h"
#include "base/utf8.h"
#include "ui/paint.h"

#include <assert.h>
#include <stdio.h>
#include <string.h>

enum { PADDING = 6, CARET_ROOM = 12 };

void field_open(Ui *ui, Id id, const char *text, size_t size) {
    assert(size <= FIELD_SIZE);
    Field field = {.id = id, .size = size};
    field_insert(&field, text);
    field.selected = true;
    ui->field = field;
    ui->field_found = true;
}

/* The places of the characters before and after one; at either end, that end. */
static size_t place_before(const Field *field, size_t place) {
    return place > 0 ? utf8_boundary(field->text, place - 1) : 0;
}

static size_t place_after(const Field *field, size_t place) {
    const char *at = field->text + place;
    return *at != '\0' ? place + utf8_next(at, strlen(at)) : place;
}

/* Deletes the bytes [from, to), or else all of a text that is selected. */
static void delete_text(Field *field, size_t from, size_t to) {
    if (field->selected) {
        from = 0;
        to = strlen(field->text);
    }
    memmove(field->text + from, field->text + to, strlen(field->text + to) + 1);
    field->caret = from;
    field->first_shown = field->first_shown < from ? field->first_shown : from;
    field->selected = false;
    field->has_changed = true;
}

void field_insert(Field *field, const char *text) {
    delete_text(field, field->caret, field->caret);
    for (const char *end = strchr(text, '\0'); text < end;) {
        const size_t length = utf8_next(text, (size_t)(end - text));
        if (strlen(field->text) + length >= field->size) return;
        if (length > 0 && (uint8_t)*text >= ' ' && *text != '\x7F') {
            char *at = field->text + field->caret;
            memmove(at + length, at, strlen(at) + 1);
            memcpy(at, text, length);
            field->caret += length;
        }
        text += length > 0 ? length : 1;
    }
}

static void press_key(Field *field, const Event *event) {
    const size_t length = strlen(field->text), caret = field->caret;
    switch (event->key) {
    case KEY_BACKSPACE: delete_text(field, place_before(field, caret), caret); break;
    case KEY_DELETE: delete_text(field, caret, place_after(field, caret)); break;
    case KEY_LEFT: field->caret = field->selected ? 0 : place_before(field, caret); break;
    case KEY_RIGHT: field->caret = field->selected ? length : place_after(field, caret); break;
    case KEY_HOME: field->caret = 0; break;
    case KEY_END: field->caret = length; break;
    default: field->selected |= event->key == 'a' && event->modifiers == MODIFIER_CTRL; return;
    }
    field->selected = false;
}

static float caret_offset(const Ui *ui, const Field *field) {
    char before[FIELD_SIZE];
    span_copy((Span){field->text + field->first_shown, field->text + field->caret}, before,
              sizeof before);
    return paint_text_width(ui, TEXT_BODY, before);
}

/* Long text starts far enough along for the caret to be in sight. */
static void scroll_to_caret(const Ui *ui, Field *field, float width) {
    if (field->first_shown >= field->caret) field->first_shown = place_before(field, field->caret);
    while (field->first_shown < field->caret && caret_offset(ui, field) > width - CARET_ROOM)
        field->first_shown = place_after(field, field->first_shown);
}

static void paint_field(const Ui *ui, Rect rect, const char *hint) {
    const Theme *theme = ui->theme;
    const Field *field = &ui->field;
    const char *shown = field->text + field->first_shown;
    paint_fill(ui, rect, 4, theme->control);
    paint_outline(ui, rect, 4, 1, theme->accent);

    const Rect inside = rect_centered(rect, rect.width - 2 * PADDING, 16);
    Rect mark = inside;
    if (field->selected && *shown != '\0') {
        mark.width = lesser(inside.width, paint_text_width(ui, TEXT_BODY, shown));
        paint_fill(ui, mark, 0, color_faded(theme->accent, 0.4F));
    } else {
        cut_left(&mark, caret_offset(ui, field));
        paint_fill(ui, cut_left(&mark, 1), 0, theme->text);
    }
    if (*shown == '\0') paint_text(ui, mark, TEXT_BODY, ALIGN_LEFT, theme->text_dim, hint);
    paint_text(ui, inside, TEXT_BODY, ALIGN_LEFT, theme->text, shown);
}

static bool is_for_field(const Event *event) {
    if (event->kind != EVENT_KEY) return event->kind == EVENT_TEXT;
    if (event->key < KEY_ENTER) return event->key == 'a' || !(event->modifiers & MODIFIER_CTRL);
    return event->key == KEY_BACKSPACE || event->key == KEY_DELETE || event->key == KEY_LEFT ||
           event->key == KEY_RIGHT || event->key == KEY_HOME || event->key == KEY_END;
}

static void place_caret(const Ui *ui, Field *field, float x) {
    const float half_a_letter = 3;
    field->caret =
        field->first_shown + text_fit(ui->fonts, TEXT_BODY, field->text + field->first_shown,
                                      greater(x + half_a_letter, 0) * ui->scale);
    field->selected = false;
}

bool field_edit(Ui *ui, Rect rect, const char *hint) {
    Field *field = &ui->field;
    const Event *event = &ui->event;
    ui->field_found = true;
    field->rect = rect;
    if (event->kind == EVENT_PRESS && ui_hovering(ui, rect)) {
        place_caret(ui, field, ui->pointer.x - rect.x - PADDING);
        ui_use_event(ui);
    } else if (is_for_field(event)) {
        char character[MAX_UTF8_LENGTH + 1] = "";
        if (event->kind == EVENT_TEXT) {
            utf8_encode(event->key, character);
            field_insert(field, character);
        } else {
            press_key(field, event);
        }
        ui_use_event(ui);
    }
    scroll_to_caret(ui, field, rect.width - 2 * PADDING);
    if (paint_wanted(ui, rect)) paint_field(ui, rect, hint);
    const bool has_changed = field->has_changed;
    field->has_changed = false;
    return has_changed;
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
    field_edit(ui, rect, "");
    if (key && !(event->key == 'q' && event->modifiers == MODIFIER_CTRL)) ui_use_event(ui);
    return false;
}
