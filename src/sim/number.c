/* The C library converts correctly but spells the decimal point as the locale does. So it is only
 * ever shown, and only ever asked for, digits and an exponent. */
#include "sim/number.h"

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Far more digits than decide a rounding in practice, and far past the range of a double. */
enum { KEPT_DIGITS = 120, EXPONENT_LIMIT = 1000000, PLAIN_SIZE = KEPT_DIGITS + 32 };

typedef struct Digits {
    char text[KEPT_DIGITS];
    int count;
    long exponent; /* of ten, for `text` read as a whole number */
} Digits;

static bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

/* Returns where the digits end, or NULL when there are none. */
static const char *read_digits(const char *at, Digits *digits) {
    bool any = false;
    bool in_fraction = false;
    for (; is_digit(*at) || (*at == '.' && !in_fraction); at++) {
        if (*at == '.') {
            in_fraction = true;
            continue;
        }
        any = true;
        if (in_fraction) digits->exponent--;
        if (digits->count == KEPT_DIGITS) {
            digits->exponent++;
        } else if (digits->count > 0 || *at != '0') {
            digits->text[digits->count++] = *at;
        }
    }
    return any ? at : NULL;
}

static const char *read_exponent(const char *at, Digits *digits) {
    if (*at != 'e' && *at != 'E') return at;
    const bool negative = *++at == '-';
    if (*at == '-' || *at == '+') at++;
    if (!is_digit(*at)) return NULL;
    long exponent = 0;
    for (; is_digit(*at); at++) {
        if (exponent < EXPONENT_LIMIT) exponent = exponent * 10 + (*at - '0');
    }
    digits->exponent += negative ? -exponent : exponent;
    return at;
}

/* Rewrites "-1.25" as "-0125e-2". */
static bool remove_point(const char *text, char plain[PLAIN_SIZE]) {
    Digits digits = {.count = 0};
    const bool has_sign = *text == '-' || *text == '+';
    const char *end = read_digits(has_sign ? text + 1 : text, &digits);
    if (end) end = read_exponent(end, &digits);
    if (!end || *end != '\0') return false;
    snprintf(plain, PLAIN_SIZE, "%c0%.*se%ld", has_sign ? *text : '+', digits.count, digits.text,
             digits.exponent);
    return true;
}

bool number_parse_double(const char *text, double *value) {
    char plain[PLAIN_SIZE];
    if (!remove_point(text, plain)) return false;
    const double parsed = strtod(plain, NULL);
    if (fabs(parsed) > DBL_MAX) return false;
    *value = parsed;
    return true;
}

bool number_parse_float(const char *text, float *value) {
    char plain[PLAIN_SIZE];
    if (!remove_point(text, plain)) return false;
    const float parsed = strtof(plain, NULL);
    if (!isfinite(parsed)) return false;
    *value = parsed;
    return true;
}

/* The digits of |value|, with no zeros at their end. */
static Digits digits_of(double value, int count) {
    char scientific[2 * NUMBER_TEXT_SIZE];
    snprintf(scientific, sizeof scientific, "%.*e", count - 1, fabs(value));
    Digits digits = {.count = 0};
    const char *at = scientific;
    for (; *at != '\0' && *at != 'e'; at++) {
        if (is_digit(*at)) digits.text[digits.count++] = *at;
    }
    while (digits.count > 1 && digits.text[digits.count - 1] == '0') digits.count--;
    digits.exponent = strtol(at + 1, NULL, 10) - (digits.count - 1);
    return digits;
}

/* Writes the digits with `whole` places before the point, filling with zeros. */
static char *write_positional(const Digits *digits, int whole, char *at) {
    for (int i = whole > 0 ? 0 : whole - 1; i < digits->count || i < whole; i++) {
        if (i == whole) *at++ = '.';
        *at++ = (char)(i >= 0 && i < digits->count ? digits->text[i] : '0');
    }
    *at = '\0';
    return at;
}

void number_format(double value, int digits, char text[NUMBER_TEXT_SIZE]) {
    if (!(fabs(value) <= DBL_MAX)) {
        snprintf(text, NUMBER_TEXT_SIZE, "%f", value);
        return;
    }
    const Digits found = digits_of(value, digits);
    const int whole = found.count + (int)found.exponent;
    char *at = text;
    if (copysign(1, value) < 0) *at++ = '-';
    if (whole > -6 && whole <= 17) {
        write_positional(&found, whole, at);
    } else {
        at = write_positional(&found, 1, at);
        snprintf(at, NUMBER_TEXT_SIZE - (size_t)(at - text), "e%d", whole - 1);
    }
}

void number_format_shortest(float value, char text[NUMBER_TEXT_SIZE]) {
    for (int digits = 1; digits <= 9; digits++) {
        number_format((double)value, digits, text);
        float read_back = 0;
        if (number_parse_float(text, &read_back) && read_back == value) return;
    }
}
