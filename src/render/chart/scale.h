/* One direction of a chart: where a value lies, and which values get a tick. */
#ifndef BOIDS_RENDER_CHART_SCALE_H
#define BOIDS_RENDER_CHART_SCALE_H

#include "base/number.h"
#include "sim/view.h"

typedef struct Scale {
    Bounds range;   /* not empty, and above 0 if it is logarithmic */
    float from, to; /* the pixels of its ends */
    bool is_log;
} Scale;

float scale_pixel(const Scale *scale, double value);
double scale_value(const Scale *scale, float pixel);

/* Longer at each end by a share of its length, in the same pixels. */
Scale scale_widened(Scale scale, double low_share, double high_share);

enum { MAX_TICKS = 24 };

typedef struct TickMark {
    double value;
    char text[NUMBER_TEXT_SIZE];
} TickMark;

typedef struct TickMarks {
    TickMark list[MAX_TICKS];
    size_t count;
} TickMarks;

typedef enum TickSteps { STEPS_DECIMAL, STEPS_WHOLE, STEPS_DEGREES } TickSteps;

/* At round values, at least `spacing` pixels apart. */
TickMarks scale_ticks(const Scale *scale, TickSteps steps, float spacing);

#endif
