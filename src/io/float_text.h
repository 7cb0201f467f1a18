/* Floats to and from text, bit for bit. A million boids are four million floats, so everyday values
 * take a short cut past sim/number.h. */
#ifndef BOIDS_IO_FLOAT_TEXT_H
#define BOIDS_IO_FLOAT_TEXT_H

#include "sim/number.h"

/* Few digits, and enough to read back to the same bits. */
typedef struct FloatText {
    char text[NUMBER_TEXT_SIZE];
} FloatText;
FloatText float_text(float value);

/* As number_parse_float(). */
bool float_from_text(const char *text, float *value);

#endif
