#include "io/float_text.h"

#include "io/span.h"

#include <math.h>
#include <stdint.h>
#include <string.h>

/* A double holds any whole number of this many digits, and these powers, exactly. */
enum { EXACT_DIGITS = 15 };
static const double powers_of_ten[EXACT_DIGITS + 1] = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};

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
        const double scaled = (double)size * powers_of_ten[places];
        const uint64_t digits = (uint64_t)llrint(scaled);
        if (fabs((double)digits - scaled) < reach * powers_of_ten[places]) {
            write_decimal(value < 0, digits, places, to);
            return true;
        }
    }
    return false;
}

FloatText float_text(float value) {
    FloatText result;
    if (!write_plainly(value, result.text)) number_format_shortest(value, result.text);
    return result;
}

/* Rounding to a double and then to a float differs from rounding once only when the double lies
 * just between two floats. */
static bool is_between_floats(double value) {
    enum { DROPPED_BITS = 52 - 23 };
    uint64_t bits = 0;
    memcpy(&bits, &value, sizeof bits);
    return bits % (UINT64_C(1) << DROPPED_BITS) == UINT64_C(1) << (DROPPED_BITS - 1);
}

static bool read_plainly(const char *text, float *value) {
    const bool negative = *text == '-';
    uint64_t digits = 0;
    size_t count = 0;
    size_t places = 0;
    bool in_fraction = false;
    for (const char *at = text + negative; *at; at++) {
        if (*at == '.' && !in_fraction) {
            in_fraction = true;
            continue;
        }
        if (!is_digit(*at) || ++count > EXACT_DIGITS) return false;
        digits = digits * 10 + (uint64_t)(*at - '0');
        places += in_fraction;
    }
    const double size = (double)digits / powers_of_ten[places];
    if (count == 0 || is_between_floats(size)) return false;
    *value = (float)(negative ? -size : size);
    return true;
}

bool float_from_text(const char *text, float *value) {
    return read_plainly(text, value) || number_parse_float(text, value);
}
