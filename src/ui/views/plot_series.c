#include "ui/views/plot_series.h"

#include <string.h>

void plot_series_add(PlotSeries *series, PlotSample sample) {
    PlotSample *samples = series->samples;
    while (series->count > 0 && samples[series->count - 1].seconds >= sample.seconds)
        series->count--;

    size_t first = series->count == PLOT_CAPACITY ? 1 : 0;
    while (first < series->count && samples[first].seconds < sample.seconds - PLOT_SECONDS) first++;
    series->count -= first;
    memmove(samples, samples + first, series->count * sizeof *samples);
    samples[series->count++] = sample;
}
