#include "io/sweep/axis.h"

#include "base/key_map.h"
#include "base/numeral.h"
#include "base/random.h"

#include <stdlib.h>
#include <string.h>

/* A share of a step that is only the rounding of decimals, as in 0:0.3:0.1. */
static const double ROUNDING = 1e-7;

static bool takes_ranges(const Setting *setting) {
    return setting->kind == SETTING_NUMBER || setting->kind == SETTING_INTEGER;
}

static ValueText number_text(double number) {
    ValueText value;
    number_format(number, 12, value.text);
    return value;
}

/* With the rounding of the sum taken out, so that it is the number that one would type. */
static ValueText range_text(const AxisItem *range, uint32_t index) {
    const double number = range->first + index * range->step;
    return number_text(fabs(number) < fabs(range->step) * ROUNDING ? 0 : number);
}

static bool read_value(const Setting *setting, Span text, AxisItem *item, Problem *problem) {
    Settings settings = {0};
    if (!setting_parse(setting, text, &settings, problem)) return false;
    *item = (AxisItem){.first = (double)NAN, .count = 1};
    setting_format(setting, &settings, item->value.text);
    if (takes_ranges(setting)) number_parse_double(item->value.text, &item->first);
    return true;
}

static bool read_number(const Setting *setting, Span *rest, double *number, Problem *doubt) {
    const Span text = span_before(*rest, ":");
    rest->start = text.end + (text.end < rest->end);
    Numeral numeral;
    return numeral_read(span_trimmed(text), &numeral) &&
           numeral_settle(span_trimmed(text),
                          setting->kind == SETTING_INTEGER ? NUMERAL_WHOLE : NUMERAL_REAL, &numeral,
                          doubt) &&
           number_parse_double(numeral.plain, number);
}

/* What a setting allows has no hole but next to 0, so the two values at each end stand for all. */
static bool check_range(const Setting *setting, const AxisItem *range, Problem *problem) {
    const uint32_t last = range->count - 1, probes[] = {0, last > 0, last - (last > 0), last};
    float largest = 0;
    for (size_t i = 0; i < sizeof probes / sizeof *probes; i++) {
        AxisItem probe;
        if (!read_value(setting, span_of(range_text(range, probes[i]).text), &probe, problem))
            return false;
        largest = greater(largest, fabsf((float)probe.first));
    }
    return last == 0 || setting->kind == SETTING_INTEGER ||
           fabs(range->step) >= (double)(nextafterf(largest, INFINITY) - largest) ||
           problem_set(problem, "%s keeps about 7 digits, so a step of %s is too fine for it",
                       setting->name, number_text(range->step).text);
}

static bool read_range(const Setting *setting, Span text, AxisItem *range, Problem *problem) {
    const Excerpt typed = span_excerpt(text);
    Problem doubt = {""};
    double last = 0;
    *range = (AxisItem){.count = 0};
    if (!read_number(setting, &text, &range->first, &doubt) ||
        !read_number(setting, &text, &last, &doubt) ||
        !read_number(setting, &text, &range->step, &doubt) || text.end[-1] == ':' ||
        !span_is_empty(text))
        return problem_set(problem, "%s: \"%s\" is not a range such as 0:360:20; %s", setting->name,
                           typed.text, doubt.text[0] ? doubt.text : "write FIRST:LAST:STEP");
    if (range->step == 0)
        return problem_set(problem, "%s: the range %s has a step of 0", setting->name, typed.text);
    const double steps = (last - range->first) / range->step;
    if (steps < 0)
        return problem_set(problem, "%s: the range %s steps away from its end; make the step %s",
                           setting->name, typed.text, number_text(-range->step).text);
    range->count = (uint32_t)fmin(steps + ROUNDING, MAX_TRIALS) + 1;
    return range->count > MAX_TRIALS || check_range(setting, range, problem);
}

static bool read_item(const Setting *setting, Span text, AxisItem *item, Problem *problem) {
    if (span_is_empty(text))
        return problem_set(problem, "%s: a value is missing; write V1,V2,... or FIRST:LAST:STEP",
                           setting->name);
    if (span_before(text, "|").end < text.end)
        return problem_set(problem, "%s: a value of a sweep cannot contain |", setting->name);
    if (!takes_ranges(setting)) return read_value(setting, text, item, problem);
    if (span_length(text) > 1 && text.start[0] == '0' && is_digit(text.start[1]))
        return problem_set(problem,
                           "%s: \"%s\" looks like part of a number; commas separate the values, so "
                           "write 1000 and 0.05 without them",
                           setting->name, span_excerpt(text).text);
    return (span_before(text, ":").end < text.end ? read_range : read_value)(setting, text, item,
                                                                             problem);
}

bool axis_parse(Axis *axis, const Setting *setting, Span text, const char *separator,
                Problem *problem) {
    size_t most = 1;
    for (const char *at = text.start; at < text.end; at++) most += *at == *separator;
    *axis = (Axis){setting, .items = calloc(most, sizeof *axis->items)};
    if (!axis->items)
        return problem_set(problem, "%s: there is not enough memory for its values", setting->name);
    do {
        const Span part = span_before(text, separator);
        AxisItem *item = &axis->items[axis->item_count++];
        if (!read_item(setting, span_trimmed(part), item, problem)) return false;
        item->start = axis->count;
        axis->count += item->count;
        if (axis->count > MAX_TRIALS)
            return problem_set(problem,
                               "%s has too many values; a sweep may have 10,000,000 trials",
                               setting->name);
        text.start = part.end;
    } while (span_skip(&text, separator));
    return true;
}

void axis_free(Axis *axis) {
    free(axis->items);
    *axis = (Axis){0};
}

void axis_write(FILE *stream, const Axis *axis) {
    for (const AxisItem *item = axis->items; item < axis->items + axis->item_count; item++) {
        fprintf(stream, "%s%s", item > axis->items ? "|" : "", item->value.text);
        if (item->step == 0) continue;
        char step[NUMBER_TEXT_SIZE];
        number_format(item->step, 15, step);
        fprintf(stream, "%s:%s:%s", range_text(item, 0).text,
                range_text(item, item->count - 1).text, step);
    }
}

static const AxisItem *item_at(const Axis *axis, uint32_t index) {
    uint32_t low = 0;
    for (uint32_t high = axis->item_count; high - low > 1;) {
        const uint32_t middle = low + (high - low) / 2;
        *(axis->items[middle].start <= index ? &low : &high) = middle;
    }
    return &axis->items[low];
}

ValueText axis_text(const Axis *axis, uint32_t index) {
    const AxisItem *item = item_at(axis, index);
    if (item->step == 0) return item->value;
    ValueText value = range_text(item, index - item->start);
    float real = 0;
    if (axis->setting->kind == SETTING_NUMBER && number_parse_float(value.text, &real))
        snprintf(value.text, sizeof value.text, "%s", float_text(real).text);
    return value;
}

double axis_number(const Axis *axis, uint32_t index) {
    const AxisItem *item = item_at(axis, index);
    return item->first + (index - item->start) * item->step;
}

bool axis_has_at(const Axis *axis, uint32_t index, Span text) {
    const ValueText wanted = axis_text(axis, index);
    AxisItem found;
    return span_is(text, wanted.text) || (read_value(axis->setting, text, &found, &(Problem){""}) &&
                                          strcmp(found.value.text, wanted.text) == 0);
}

/* One range cannot repeat itself. */
bool axis_check_distinct(const Axis *axis, Problem *problem) {
    KeyMap met = {0};
    bool is_sound = true;
    for (uint32_t i = 0, number = 0; is_sound && axis->item_count > 1 && i < axis->count; i++) {
        const ValueText value = axis_text(axis, i);
        is_sound =
            (key_map_number(&met, hash_text(0, value.text), &number) ||
             problem_set(problem, "there is not enough memory to check the values")) &&
            (number == i || problem_set(problem,
                                        "%s has the value %s twice; only the last sweep may repeat "
                                        "one, with --carry",
                                        axis->setting->name, value.text));
    }
    free(met.slots);
    return is_sound;
}
