/* The values along a chart's axis. */
#include "render/chart/chart.h"

ChartText chart_value_text(const ChartAxis *axis, uint32_t index) {
    if (axis->names) return axis->names[index];
    ChartText shown;
    number_format(axis->values[index], axis->steps == STEPS_WHOLE ? 10 : 7, shown.text);
    return shown;
}

uint32_t chart_nearest(const ChartAxis *axis, const Scale *scale, float pixel) {
    uint32_t nearest = 0;
    for (uint32_t i = 1; i < axis->count; i++) {
        if (fabsf(scale_pixel(scale, axis->values[i]) - pixel) <
            fabsf(scale_pixel(scale, axis->values[nearest]) - pixel))
            nearest = i;
    }
    return nearest;
}
