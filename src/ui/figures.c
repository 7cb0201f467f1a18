#include "ui/figures.h"

#include "base/number.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

Figure figure_whole(double value) {
    char digits[24];
    snprintf(digits, sizeof digits, "%.0f", fmin(fabs(value), 1e18));
    Figure figure = {0};
    char *out = figure.text;
    if (value < -0.5) *out++ = '-';
    const size_t length = strlen(digits);
    for (size_t i = 0; i < length; i++) {
        if (i > 0 && (length - i) % 3 == 0) *out++ = ',';
        *out++ = digits[i];
    }
    return figure;
}

Figure figure_rounded(double value) {
    if (fabs(value) >= 100) return figure_whole(value);
    Figure figure;
    number_format(value, 3, figure.text);
    return figure;
}

static Figure with_unit(double value, int digits, const char *unit) {
    char number[NUMBER_TEXT_SIZE];
    if (value >= pow(10, digits - 1)) {
        snprintf(number, sizeof number, "%.0f", value);
    } else {
        number_format(value, digits, number);
    }
    Figure figure;
    snprintf(figure.text, sizeof figure.text, "%.24s %s", number, unit);
    return figure;
}

Figure figure_large(double value) {
    if (value >= 0.9995e12) return with_unit(value / 1e12, 3, "trillion");
    if (value >= 0.9995e9) return with_unit(value / 1e9, 3, "billion");
    if (value >= 1e6) return with_unit(value / 1e6, 3, "million");
    return figure_whole(value);
}

Figure figure_duration(double seconds) {
    if (seconds >= 1) return with_unit(seconds, 2, "s");
    return with_unit(round(seconds * 1e5) / 100, 2, "ms");
}

Figure figure_clock(double seconds) {
    const long long whole = (long long)fmin(fmax(seconds, 0) + 1e-3, 1e15);
    const int second = (int)(whole % 60), minute = (int)(whole / 60 % 60);
    Figure figure;
    if (whole < 3600) {
        snprintf(figure.text, sizeof figure.text, "%d:%02d", minute, second);
    } else {
        snprintf(figure.text, sizeof figure.text, "%lld:%02d:%02d", whole / 3600, minute, second);
    }
    return figure;
}
