/* Counts of a living flock, for its plots: over every flight that there has been. */
#ifndef BOIDS_APP_EDITOR_CENSUSES_H
#define BOIDS_APP_EDITOR_CENSUSES_H

#include "app/timeline/timeline.h"
#include "ui/views/lineage.h"

enum { MOST_CENSUSES = 4096 };

/* Zeroed, it is empty. */
typedef struct Censuses {
    struct {
        Moment moment;
        Census census;
    } list[MOST_CENSUSES]; /* as they were taken. When it is full, every other one goes */
    size_t count;
    uint64_t first_tick; /* of the present flight's first */
} Censuses;

/* Call it after every tick. */
void censuses_observe(Censuses *censuses, const Timeline *timeline);
/* Fills the lineage with the flight up to the present. */
void censuses_sample(Censuses *censuses, const Timeline *timeline, Lineage *lineage);

#endif
