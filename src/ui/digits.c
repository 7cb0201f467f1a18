#include "ui/digits.h"

#include "base/number.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

Digits digits_whole(double value) {
    char digits[24];
    snprintf(digits, sizeof digits, "%.0f", fmin(fabs(value), 1e18));
    Digits shown = {0};
    char *out = shown.text;
    if (value < -0.5) *out++ = '-';
    const size_t length = strlen(digits);
    for (size_t i = 0; i < length; i++) {
        if (i > 0 && (length - i) % 3 == 0) *out++ = ',';
        *out++ = digits[i];
    }
    return shown;
}

Digits digits_rounded(double value) {
    if (fabs(value) >= 100) return digits_whole(value);
    Digits shown;
    number_format(value, 3, shown.text);
    return shown;
}

static Digits with_unit(double value, int digits, const char *unit) {
    char number[NUMBER_TEXT_SIZE];
    if (value >= pow(10, digits - 1)) {
        snprintf(number, sizeof number, "%.0f", value);
    } else {
        number_format(value, digits, number);
    }
    Digits shown;
    snprintf(shown.text, sizeof shown.text, "%.24s %s", number, unit);
    return shown;
}

Digits digits_large(double value) {
    if (value >= 0.9995e12) return with_unit(value / 1e12, 3, "trillion");
    if (value >= 0.9995e9) return with_unit(value / 1e9, 3, "billion");
    if (value >= 1e6) return with_unit(value / 1e6, 3, "million");
    return digits_whole(value);
}

Digits digits_duration(double seconds) {
    if (seconds >= 1) return with_unit(seconds, 2, "s");
    return with_unit(round(seconds * 1e5) / 100, 2, "ms");
}

Digits digits_wait(double seconds) {
    if (seconds >= 3 * 86400) return with_unit(ceil(seconds / 86400), 1, "days");
    if (seconds >= 3 * 3600) return with_unit(ceil(seconds / 3600), 1, "h");
    return seconds >= 120 ? with_unit(ceil(seconds / 60), 1, "min")
                          : with_unit(ceil(seconds), 1, "s");
}

Digits digits_clock(double seconds) {
    const long long whole = (long long)fmin(fmax(seconds, 0) + 1e-3, 1e15);
    const int second = (int)(whole % 60), minute = (int)(whole / 60 % 60);
    Digits shown;
    if (whole < 3600) {
        snprintf(shown.text, sizeof shown.text, "%d:%02d", minute, second);
    } else {
        snprintf(shown.text, sizeof shown.text, "%lld:%02d:%02d", whole / 3600, minute, second);
    }
    return shown;
}
