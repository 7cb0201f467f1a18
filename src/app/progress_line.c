#include "app/progress_line.h"

#include "platform/console.h"
#include "platform/system.h"
#include "ui/digits.h"

#include <stdio.h>

static const double INTERVAL_SECONDS = 0.25;

ProgressLine progress_line_start(void) {
    const double now = system_seconds();
    return (ProgressLine){.on = console_is_watched(), .started = now, .shown = now};
}

bool progress_line_is_due(const ProgressLine *line) {
    return line->on && system_seconds() - line->shown >= INTERVAL_SECONDS;
}

void progress_line_show(ProgressLine *line, const char *words, double share) {
    line->shown = system_seconds();
    char text[160];
    int width = snprintf(text, sizeof text, "%.80s", words);
    if (share > 0)
        width += snprintf(text + width, sizeof text - (size_t)width, ", %.0f%%, %s left",
                          floor(100 * share),
                          digits_wait((line->shown - line->started) * (1 - share) / share).text);
    if (width > line->width) line->width = width;
    fprintf(stderr, "%-*s\r", line->width, text);
}

void progress_line_clear(const ProgressLine *line) {
    if (line->width > 0) fprintf(stderr, "\r%*s\r", line->width + (int)sizeof "^C", "");
}
