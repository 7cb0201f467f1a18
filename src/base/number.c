/* The C library converts correctly but spells the decimal point as the locale does. So it is only
 * ever shown, and only ever asked for, digits and an exponent. */
#include "base/number.h"
#include "base/span.h"

#include <float.h>
#include <math.h>
#include <stdint.h>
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

/* A million boids are four million floats, so everyday values take a short cut. */

/* A double holds any whole number of this many digits, and these powers, exactly. */
enum { EXACT_DIGITS = 15, EXACT_POWER = 22 };
static const double POWERS_OF_TEN[EXACT_POWER + 1] = {
    1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,  1e8,  1e9,  1e10, 1e11,
    1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};

/* Writes `digits` with a point before the last `places` of them. */
static void write_decimal(bool negative, uint64_t digits, size_t places, char *to) {
    char backward[NUMBER_TEXT_SIZE];
    size_t length = 0;
    for (size_t i = 0; digits > 0 || i <= places; i++, digits /= 10) {
        if (i == places && i > 0) backward[length++] = '.';
        backward[length++] = (char)('0' + digits % 10);
    }
    if (negative) *to++ = '-';
    while (length > 0) *to++ = backward[--length];
    *to = '\0';
}

/* Adds decimal places until the number lies well within half a step of the float. The step down is
 * never the larger one. */
static bool write_plainly(float value, char *to) {
    const float size = fabsf(value);
    if (!(size >= 1e-5F && size <= 1e9F)) return false;
    const double reach = 0.499 * (double)(size - nextafterf(size, 0));
    for (size_t places = 0; places <= EXACT_DIGITS; places++) {
        const double scaled = (double)size * POWERS_OF_TEN[places];
        const uint64_t digits = (uint64_t)llrint(scaled);
        if (fabs((double)digits - scaled) < reach * POWERS_OF_TEN[places]) {
            write_decimal(value < 0, digits, places, to);
            return true;
        }
    }
    return false;
}

/* Rounding to a double and then to a float differs from rounding once only when the double lies
 * just between two floats, give or take the error of read_plainly(). */
static bool is_between_floats(double value) {
    enum { DROPPED_BITS = 52 - 23, SLACK = 4 };
    uint64_t bits = 0;
    memcpy(&bits, &value, sizeof bits);
    return bits % (UINT64_C(1) << DROPPED_BITS) - (UINT64_C(1) << (DROPPED_BITS - 1)) + SLACK <=
           (uint64_t)2 * SLACK;
}

/* Takes up to 19 digits, and leaves trailing zeros to the exponent. NULL if there are more or none.
 */
static const char *take_mantissa(const char *at, const char *end, uint64_t *digits, int *exponent) {
    int count = 0, zeros = 0;
    bool any = false, in_fraction = false;
    for (; at < end && (is_digit(*at) || (*at == '.' && !in_fraction)); at++) {
        if (*at == '.') {
            in_fraction = true;
            continue;
        }
        any = true;
        *exponent -= in_fraction;
        zeros += *at == '0' && count > 0;
        if (*at == '0') continue;
        count += zeros + 1;
        if (count > 19) return NULL;
        for (; zeros > 0; zeros--) *digits *= 10;
        *digits = *digits * 10 + (uint64_t)(*at - '0');
    }
    *exponent += zeros;
    return any ? at : NULL;
}

static bool read_plainly(const char *at, const char *end, double *value) {
    const bool negative = at < end && *at == '-';
    uint64_t digits = 0;
    int exponent = 0, power = 0;
    at = take_mantissa(at + negative, end, &digits, &exponent);
    if (!at) return false;
    if (end - at == 4 && (*at == 'e' || *at == 'E') && (at[1] == '+' || at[1] == '-') &&
        is_digit(at[2]) && is_digit(at[3])) {
        power = (at[2] - '0') * 10 + (at[3] - '0');
        exponent += at[1] == '-' ? -power : power;
        at = end;
    }
    if (at != end || abs(exponent) > EXACT_POWER) return false;
    const double size = exponent < 0 ? (double)digits / POWERS_OF_TEN[-exponent]
                                     : (double)digits * POWERS_OF_TEN[exponent];
    *value = negative ? -size : size;
    return size <= (double)FLT_MAX && !is_between_floats(size);
}

bool number_parse_float(const char *text, float *value) {
    double quick = 0;
    if (read_plainly(text, text + strlen(text), &quick)) {
        *value = (float)quick;
        return true;
    }

    char plain[PLAIN_SIZE];
    if (!remove_point(text, plain)) return false;
    const float parsed = strtof(plain, NULL);
    if (!isfinite(parsed)) return false;
    *value = parsed;
    return true;
}

bool number_parse_cell(const char *start, const char *end, double *value) {
    if (read_plainly(start, end, value)) return true;
    char text[2 * KEPT_DIGITS + NUMBER_TEXT_SIZE];
    if (!span_copy((Span){start, end}, text, sizeof text) || !number_parse_double(text, value))
        return false;
    float rounded_once = 0;
    if (is_between_floats(*value) && number_parse_float(text, &rounded_once) &&
        rounded_once != (float)*value)
        *value = nextafter(*value, (double)rounded_once);
    return true;
}

FloatText float_text(float value) {
    FloatText result;
    if (write_plainly(value, result.text)) return result;
    for (int digits = 1; digits <= 9; digits++) {
        number_format((double)value, digits, result.text);
        float read_back = 0;
        if (number_parse_float(result.text, &read_back) && read_back == value) break;
    }
    return result;
}
