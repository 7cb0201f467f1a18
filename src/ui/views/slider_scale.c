#include "ui/views/slider_scale.h"

#include <math.h>

enum { STEPS_PER_SLIDER = 100 };

/* A logarithmic scale cannot reach 0, so one that starts there is shifted by this much. It is
 * then close to linear below the shift. */
static double log_shift(const Setting *setting) {
    if (setting->slider.low > 0) return 0;
    return setting->kind == SETTING_INTEGER ? fmin(10, setting->slider.high / 20)
                                            : setting->slider.high / 100;
}

static double clamp(double value, Bounds range) {
    return fmin(fmax(value, range.low), range.high);
}

double slider_position(const Setting *setting, double value) {
    const Bounds range = setting->slider;
    const double within = clamp(value, range);
    if (!setting->logarithmic) return (within - range.low) / (range.high - range.low);
    const double shift = log_shift(setting);
    return log((within + shift) / (range.low + shift)) /
           log((range.high + shift) / (range.low + shift));
}

static double exact_value(const Setting *setting, double position) {
    const Bounds range = setting->slider;
    if (!setting->logarithmic) return range.low + position * (range.high - range.low);
    const double shift = log_shift(setting);
    return (range.low + shift) * pow((range.high + shift) / (range.low + shift), position) - shift;
}

/* The largest of 1, 2 and 5 times a power of ten that is no more than `most`. */
static double round_unit(double most) {
    const double power = pow(10, floor(log10(most)));
    if (most >= 5 * power) return 5 * power;
    return most >= 2 * power ? 2 * power : power;
}

/* Two significant digits on a logarithmic scale, and one step throughout on a linear one. */
static double unit_near(const Setting *setting, double value) {
    const Bounds range = setting->slider;
    if (!setting->logarithmic) return round_unit((range.high - range.low) / STEPS_PER_SLIDER);
    return pow(10, floor(log10(fmax(value, log_shift(setting)))) - 1);
}

double slider_value(const Setting *setting, double position) {
    if (position <= 0) return setting->slider.low;
    if (position >= 1) return setting->slider.high;
    const double value = exact_value(setting, position);
    double unit = unit_near(setting, value);
    if (setting->kind == SETTING_INTEGER) unit = fmax(unit, 1);
    return clamp(round(value / unit) * unit, setting->slider);
}

double slider_nudge(const Setting *setting, double value, int steps) {
    const double direction = steps > 0 ? 1 : -1;
    double position = slider_position(setting, value) + (double)steps / STEPS_PER_SLIDER;
    for (;;) {
        /* Settings hold floats, so a change that only a double can tell is none. */
        const double next = (double)(float)slider_value(setting, position);
        if ((next - value) * direction > 0) return next;
        if (steps > 0 ? position >= 1 : position <= 0) return value;
        position += direction / STEPS_PER_SLIDER;
    }
}
