/* One line on a terminal that is written over and over. The cursor waits at its start, so that a
 * message or a row of data that comes meanwhile covers it. */
#ifndef BOIDS_APP_PROGRESS_LINE_H
#define BOIDS_APP_PROGRESS_LINE_H

#include <stdbool.h>

typedef struct ProgressLine {
    bool on;
    double started, shown; /* by system_seconds() */
    int width;
} ProgressLine;

ProgressLine progress_line_start(void);

/* Never, unless someone is watching. */
bool progress_line_is_due(const ProgressLine *line);

/* Shows the words, and the time left for a share of the work that is done. */
void progress_line_show(ProgressLine *line, const char *words, double share);
void progress_line_clear(const ProgressLine *line);

#endif
