/* One setting of a sweep, with the values that it takes. */
#ifndef BOIDS_IO_SWEEP_AXIS_H
#define BOIDS_IO_SWEEP_AXIS_H

#include "sim/view.h"

enum { MAX_TRIALS = 10000000 };

/* As setting_format() writes it. */
typedef struct ValueText {
    char text[BOIDS_VALUE_SIZE];
} ValueText;

/* One item of the list: a value, or a range of them, which is never spelled out. */
typedef struct AxisItem {
    double first, step;    /* the step is 0 for a single value; a word's number is NaN */
    uint32_t start, count; /* among the axis's values */
    ValueText value;       /* of a single one */
} AxisItem;

typedef struct Axis {
    const Setting *setting;
    AxisItem *items;
    uint32_t item_count, count;
} Axis;

/* Reads values and ranges A:B:STEP with `separator` between them, and checks every value. The axis
 * is to be freed either way. */
bool axis_parse(Axis *axis, const Setting *setting, Span text, const char *separator,
                Problem *problem);
void axis_free(Axis *axis);

/* Writes what axis_parse() reads back, with | as the separator. */
void axis_write(FILE *stream, const Axis *axis);

ValueText axis_text(const Axis *axis, uint32_t index);

/* NaN for a choice, a size or a word such as auto. */
double axis_number(const Axis *axis, uint32_t index);

/* Whether the text is that value, however it is spelled. */
bool axis_has_at(const Axis *axis, uint32_t index, Span text);

bool axis_check_distinct(const Axis *axis, Problem *problem);

#endif
