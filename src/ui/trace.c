#include "ui/trace.h"

#include <string.h>

void trace_add(Trace *trace, Sample sample) {
    Sample *samples = trace->samples;
    while (trace->count > 0 && samples[trace->count - 1].seconds >= sample.seconds) trace->count--;

    size_t first = trace->count == TRACE_CAPACITY ? 1 : 0;
    while (first < trace->count && samples[first].seconds < sample.seconds - TRACE_SECONDS) first++;
    trace->count -= first;
    memmove(samples, samples + first, trace->count * sizeof *samples);
    samples[trace->count++] = sample;
}
