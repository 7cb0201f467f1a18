/* Typing a line of text. Only one field is open at a time, and it gets every key. */
#ifndef BOIDS_UI_FIELD_H
#define BOIDS_UI_FIELD_H

#include "ui/ui.h"

/* `size` is that of the array which the text is for, and at most FIELD_SIZE. */
void field_open(Ui *ui, Id id, const char *text, size_t size);

/* Types as much of `text` as fits, without its control characters. */
void field_insert(Field *field, const char *text);

/* Runs the open field, and leaves Enter, Esc, Tab, up and down to the caller. `hint` shows while it
 * is empty. Returns whether the text is new or has changed. */
bool field_edit(Ui *ui, Rect rect, const char *hint);

/* The same for a field that closes by itself. True when the user is done, by Enter, Tab or a click
 * elsewhere, and ui->field.text is to be read; Esc closes it without that. */
bool field_run(Ui *ui, Rect rect);

#endif
