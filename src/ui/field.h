/* Typing a value. Only one field is open at a time, and it gets every key. */
#ifndef BOIDS_UI_FIELD_H
#define BOIDS_UI_FIELD_H

#include "ui/ui.h"

void field_open(Ui *ui, Id id, const char *text);

/* Types the printable ASCII of `text`, as much as fits. */
void field_insert(Field *field, const char *text);

/* Runs the open field. True when the user is done, by Enter, Tab or a click elsewhere, and
 * ui->field.text is to be read; Esc closes it without that. */
bool field_run(Ui *ui, Rect rect);

#endif
