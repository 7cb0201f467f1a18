/* Numbers to and from text, the same in every locale. */
#ifndef BOIDS_BASE_NUMBER_H
#define BOIDS_BASE_NUMBER_H

#include <stdbool.h>

enum { NUMBER_TEXT_SIZE = 32 };

/* Reads the whole of `text` as [sign] digits [. digits] [e [sign] digits], correctly rounded.
 * Anything else fails: spaces, commas, hex, NaN, infinity and overflow. */
bool number_parse_double(const char *text, double *value);
bool number_parse_float(const char *text, float *value);

/* For tables, which have many numbers. It is within a step or two of the nearest double, exact for
 * up to 15 digits, and rounds to the float that number_parse_float() gives. */
bool number_parse_cell(const char *start, const char *end, double *value);

/* Writes at most `digits` significant digits (1 to 17), with an exponent only for the very large
 * and very small. 9 digits bring a float back to the same bits, 17 a double. */
void number_format(double value, int digits, char text[NUMBER_TEXT_SIZE]);

/* Few digits, and enough to read back to the same bits. */
typedef struct FloatText {
    char text[NUMBER_TEXT_SIZE];
} FloatText;
FloatText float_text(float value);

#endif
