/* A lesson in the making: the scene that it starts from, and what was set and said since.
 *
 * Each cue is kept with its moment, and counts while the present flight passes through that. So
 * rewinding, branching and undo need no care of their own. */
#ifndef BOIDS_APP_EDITOR_DRAFT_H
#define BOIDS_APP_EDITOR_DRAFT_H

#include "app/timeline/timeline.h"

typedef struct TimedCue {
    Moment moment;
    Cue cue;
} TimedCue;

/* Zeroed, there is none. */
typedef struct Draft {
    uint64_t run; /* as in a Moment */
    Scene start;
    TimedCue *cues; /* in the order of their moments */
    size_t count, capacity;
    Settings seen;     /* at the latest look */
    uint64_t seen_end; /* of the flight, then */
} Draft;

void draft_free(Draft *draft);

static inline bool draft_is_open(const Draft *draft, const Timeline *timeline) {
    return draft->run == timeline->now.moment.run;
}

/* The timeline must be at the start of a run. It replaces any draft before. */
BoidsStatus draft_begin(Draft *draft, const Timeline *timeline);

/* These two are false when memory runs out. Call the first after every edit. */
bool draft_observe(Draft *draft, const Timeline *timeline, const Settings *settings);
bool draft_add_caption(Draft *draft, const Timeline *timeline, const char *text);

/* The one that shows now, which may be reworded or emptied; NULL if there is none. */
TimedCue *draft_caption(const Draft *draft, const Timeline *timeline);

/* Fills a default document with the scene and the script that replay the present flight. */
bool draft_finish(const Draft *draft, const Timeline *timeline, Document *document,
                  Problem *problem);

#endif
