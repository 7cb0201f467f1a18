#include "render/chart/scale.h"

static double straightened(const Scale *scale, double value) {
    return scale->is_log ? log(fmax(value, 1e-300)) : value;
}

static double value_at(const Scale *scale, double share) {
    const double low = straightened(scale, scale->range.low),
                 high = straightened(scale, scale->range.high);
    return scale->is_log ? exp(low + share * (high - low)) : low + share * (high - low);
}

float scale_pixel(const Scale *scale, double value) {
    const double low = straightened(scale, scale->range.low),
                 high = straightened(scale, scale->range.high);
    return scale->from +
           (scale->to - scale->from) * (float)((straightened(scale, value) - low) / (high - low));
}

double scale_value(const Scale *scale, float pixel) {
    return value_at(scale, (double)((pixel - scale->from) / (scale->to - scale->from)));
}

Scale scale_widened(Scale scale, double low_share, double high_share) {
    scale.range = (Bounds){value_at(&scale, -low_share), value_at(&scale, 1 + high_share)};
    return scale;
}

static void add_tick(TickMarks *ticks, const Scale *scale, double value) {
    const double slack = 1e-9 * (scale->range.high - scale->range.low);
    if (ticks->count == MAX_TICKS || value < scale->range.low - slack ||
        value > scale->range.high + slack)
        return;
    TickMark *tick = &ticks->list[ticks->count++];
    tick->value = value;
    number_format(value + 0.0, 10, tick->text);
}

static double round_step(double least, TickSteps steps) {
    static const double ANGLES[] = {15, 30, 60, 90, 180};
    for (size_t i = 0; steps == STEPS_DEGREES && least > 10 && i < sizeof ANGLES / sizeof *ANGLES;
         i++) {
        if (ANGLES[i] >= least) return ANGLES[i];
    }
    if (steps == STEPS_WHOLE && least < 1) return 1;
    const double power = pow(10, floor(log10(least)));
    return power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
}

/* At 1, 2 and 5 times each power of ten. With less room, at 1 and 3, or at the powers alone. */
static TickMarks log_ticks(const Scale *scale, double room) {
    const double decades = log10(scale->range.high / scale->range.low);
    const bool is_fine = room >= 3 * decades;
    const int stride = (int)fmax(1, ceil(decades / room));
    TickMarks ticks = {.count = 0};
    for (int exponent = (int)floor(log10(scale->range.low)); exponent <= log10(scale->range.high);
         exponent += stride) {
        add_tick(&ticks, scale, pow(10, exponent));
        if (is_fine) add_tick(&ticks, scale, 2 * pow(10, exponent));
        if (!is_fine && room >= 2 * decades) add_tick(&ticks, scale, 3 * pow(10, exponent));
        if (is_fine) add_tick(&ticks, scale, 5 * pow(10, exponent));
    }
    return ticks;
}

TickMarks scale_ticks(const Scale *scale, TickSteps steps, float spacing) {
    const double room = (double)clamped(fabsf(scale->to - scale->from) / spacing, 2, MAX_TICKS - 2);
    if (scale->is_log) return log_ticks(scale, room);
    const double step = round_step((scale->range.high - scale->range.low) / room, steps);
    const double first = floor(scale->range.low / step);
    TickMarks ticks = {.count = 0};
    for (int i = 0; i <= MAX_TICKS; i++) add_tick(&ticks, scale, (first + i) * step);
    return ticks;
}
