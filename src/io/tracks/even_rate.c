#include "io/tracks/even_rate.h"

#include "io/tracks/statistics.h"

#include <float.h>

/* Any few times are the rounded copies of some rate. */
enum { FEWEST_FRAMES = 5 };
enum { MOST_DECIMALS = 9, MOST_RATE_DIGITS = 9, FEWEST_SIGNIFICANT_DIGITS = 5 };

/* A guess at how the frames are numbered, and how finely their times were written. */
typedef struct Fit {
    FrameTimes frames;
    double gap_step;   /* if above 0, a frame's number follows from its time in steps this long */
    double resolution; /* seconds */
} Fit;

/* Goes through the frames that have a time. Zeroed, it is before the first. */
typedef struct Cursor {
    uint32_t next;
    double number, time;
} Cursor;

static bool advance(const Fit *fit, Cursor *cursor) {
    const FrameTimes *frames = &fit->frames;
    uint32_t i = cursor->next;
    while (i < frames->count && isnan(frames->times[i])) i++;
    if (i == frames->count) return false;
    double number = frames->numbers ? frames->numbers[i] : i;
    if (fit->gap_step > 0 && cursor->next > 0)
        number = cursor->number + fmax(1, round((frames->times[i] - cursor->time) / fit->gap_step));
    *cursor = (Cursor){i + 1, number, frames->times[i]};
    return true;
}

/* How finely the times were written */

/* The fewest decimal places that write the value; past MOST_DECIMALS if a double cannot tell. */
static int decimals_of(double value) {
    static const double POWERS[MOST_DECIMALS + 1] = {1,   1e1, 1e2, 1e3, 1e4,
                                                     1e5, 1e6, 1e7, 1e8, 1e9};
    for (int places = 0; places <= MOST_DECIMALS; places++) {
        const double scaled = value * POWERS[places];
        const double slack = 1e-5 + 4 * DBL_EPSILON * fabs(scaled);
        if (slack < 0.1 && fabs(scaled - round(scaled)) <= slack) return places;
    }
    return MOST_DECIMALS + 1;
}

/* A program writes either so many decimal places or so many significant digits. The second is the
 * coarser, at the greatest time. */
static double find_resolution(const Fit *fit) {
    int decimals = 0, digits = 0, greatest = -MOST_DECIMALS;
    for (Cursor at = {0}; advance(fit, &at);) {
        const double value = fabs(at.time / fit->frames.unit);
        if (value == 0) continue;
        const int places = decimals_of(value), whole = (int)floor(log10(value)) + 1;
        if (places > MOST_DECIMALS) return 0;
        decimals = places > decimals ? places : decimals;
        digits = whole + places > digits ? whole + places : digits;
        greatest = whole > greatest ? whole : greatest;
    }
    if (digits >= FEWEST_SIGNIFICANT_DIGITS && digits - greatest < decimals)
        decimals = digits - greatest;
    return pow(10, -decimals) * fit->frames.unit;
}

/* Trying rates */

/* By least squares. */
static double estimate_rate(const Fit *fit) {
    double count = 0, mean_number = 0, mean_time = 0, squares = 0, products = 0;
    for (Cursor at = {0}; advance(fit, &at);) {
        const double apart = at.number - mean_number;
        mean_number += apart / ++count;
        mean_time += (at.time - mean_time) / count;
        squares += apart * (at.number - mean_number);
        products += apart * (at.time - mean_time);
    }
    return count >= FEWEST_FRAMES && products > 0 ? squares / products : 0;
}

/* Whether the times differ from those of the rate by amounts no further apart than `width`. */
static bool stays_within(const Fit *fit, double rate, double width) {
    Cursor first = {0};
    advance(fit, &first);
    double low = 0, high = 0;
    for (Cursor at = first; advance(fit, &at);) {
        const double error = at.time - first.time - (at.number - first.number) / rate;
        low = error < low ? error : low;
        high = error > high ? error : high;
        if (high - low > width + 4 * DBL_EPSILON * fabs(at.time)) return false;
    }
    return true;
}

/* Steps of one and two units in the last place may as well be exact times with frames missing. */
static bool could_be_gaps(const Fit *fit, double rate, int digits) {
    const double places = 1 / (rate * fit->resolution);
    if (places < 1 || places > 2) return false;
    Cursor first = {0}, last = {0};
    advance(fit, &first);
    for (last = first; advance(fit, &last);) continue;
    const double long_steps =
        (last.time - first.time) / fit->resolution - (last.number - first.number);
    return long_steps < 1.5 || digits > 2 || fit->resolution >= 1;
}

static bool explains(const Fit *fit, double rate, int digits) {
    /* Such steps would have come through the rounding unchanged. */
    const double places = 1 / (rate * fit->resolution);
    if (fabs(places - round(places)) < 1e-9) return false;
    return stays_within(fit, rate, 1.02 * fit->resolution) && !could_be_gaps(fit, rate, digits);
}

/* The roundest rate that will do, or 0. */
static double find_rate(const Fit *fit, double estimate) {
    const double television = round(estimate * 1.001) / 1.001; /* such as 29.97 */
    for (int digits = 1; digits <= MOST_RATE_DIGITS; digits++) {
        const double rate = round_to_digits(estimate, digits);
        const double slow = 1 / round_to_digits(1 / estimate, digits);
        if (estimate < 1 && explains(fit, slow, digits)) return slow;
        if (explains(fit, rate, digits)) return rate;
        if (digits == 3 && estimate > 10 && explains(fit, television, 2)) return television;
    }
    return 0;
}

/* The mean step, leaving out those that are long enough to have lost a frame. */
static double usual_step(const Fit *fit) {
    Sample steps = {0};
    Cursor before = {0};
    advance(fit, &before);
    for (Cursor at = before; steps.count < SAMPLES && advance(fit, &at); before = at)
        sample_add(&steps, at.time - before.time);
    const double median = sample_quantile(&steps, 0.5, 0);
    double sum = 0, count = 0;
    for (size_t i = 0; i < steps.count && steps.values[i] < 1.49 * median; i++, count++)
        sum += steps.values[i];
    return count > 0 ? sum / count : 0;
}

/* Frame 0 is at time 0 if the rounding allows that. */
static void make_even(const Fit *fit, double rate) {
    Cursor first = {0};
    advance(fit, &first);
    double origin = first.time - first.number / rate;
    if (fabs(origin) < fit->resolution) origin = 0;
    for (Cursor at = {0}; advance(fit, &at);)
        fit->frames.times[at.next - 1] = origin + at.number / rate;
}

double even_rate_restore(FrameTimes frames) {
    Fit fit = {.frames = frames};
    for (int attempt = 0; attempt < 2; attempt++) {
        const double estimate = estimate_rate(&fit);
        if (estimate == 0 || stays_within(&fit, estimate, 1e-6 / estimate)) return 0;
        if (attempt == 0) fit.resolution = find_resolution(&fit);
        if (fit.resolution == 0) return 0;
        const double rate = find_rate(&fit, estimate);
        if (rate > 0) {
            make_even(&fit, rate);
            return rate;
        }
        fit.gap_step = usual_step(&fit);
    }
    return 0;
}
