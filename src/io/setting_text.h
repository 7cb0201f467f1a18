/* Settings from what people type, in scenes and on the command line alike. */
#ifndef BOIDS_IO_SETTING_TEXT_H
#define BOIDS_IO_SETTING_TEXT_H

#include "io/span.h"
#include "sim/setting_table.h"

/* As setting_find() and setting_parse(), with numbers in any form of numeral.h. */
const Setting *setting_text_find(Span name, Problem *problem);
bool setting_text_parse(const Setting *setting, Span text, Settings *settings, Problem *problem);

/* Splits "WxH" at its x, X, * or multiplication sign. False when there is none. */
bool size_text_split(Span text, Span *width, Span *height);

/* The setting's place in the table. */
size_t setting_row(const Setting *setting);

enum { MAX_SETTINGS = 128 };

#endif
