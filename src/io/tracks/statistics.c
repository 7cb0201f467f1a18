#include "io/tracks/statistics.h"

#include "base/compare.h"

#include <stdlib.h>

void sample_add(Sample *sample, double value) {
    if (value > 0 && isfinite(value) && sample->count < SAMPLES)
        sample->values[sample->count++] = value;
}

double sample_quantile(Sample *sample, double share, double if_empty) {
    qsort(sample->values, sample->count, sizeof *sample->values, compare_doubles);
    return sample->count > 0 ? sample->values[(size_t)(share * (double)(sample->count - 1))]
                             : if_empty;
}

double round_to_digits(double value, int digits) {
    const double unit = value > 0 ? pow(10, floor(log10(value)) + 1 - digits) : 1;
    return round(value / unit) * unit;
}

Bounds tracks_bounds(const Tracks *tracks, Column column) {
    Bounds bounds = {HUGE_VAL, -HUGE_VAL};
    const double *values = tracks->table.columns[column];
    for (uint32_t i = 0; values && i < tracks_seen_count(tracks); i++) {
        const double value = values[tracks->rows[i]];
        if (value < bounds.low) bounds.low = value;
        if (value > bounds.high) bounds.high = value;
    }
    return bounds.low <= bounds.high ? bounds : (Bounds){0, 0};
}
