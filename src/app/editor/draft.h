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
    size_t serial; /* how many were made before it */
} TimedCue;

/* A change to a caption. Taking it back, or making it again, swaps the texts. */
typedef struct Rewording {
    size_t serial;
    size_t steps_done; /* of the undo history, among which it takes its turn */
    char text[CUE_TEXT_SIZE];
} Rewording;

/* Zeroed, there is none. */
typedef struct Draft {
    uint64_t run; /* as in a Moment */
    Scene start;
    TimedCue *cues; /* in the order of their moments */
    size_t count, capacity;
    Settings seen;     /* at the latest look */
    uint64_t seen_end; /* of the flight, then */
    Rewording *rewordings;
    size_t rewording_count, rewordings_done;
    bool is_unsaved;
} Draft;

void draft_free(Draft *draft);

static inline bool draft_is_open(const Draft *draft, const Timeline *timeline) {
    return draft->run == timeline->now.moment.run;
}

/* The timeline must be at the start of a run. It replaces any draft before. */
BoidsStatus draft_begin(Draft *draft, const Timeline *timeline);

/* Call it after every edit. False when memory runs out. */
bool draft_observe(Draft *draft, const Timeline *timeline, const Settings *settings);

/* The one that shows now; NULL if there is none. */
TimedCue *draft_caption(const Draft *draft, const Timeline *timeline);

/* Rewords `caption`, or adds one if that is NULL. One with no words is left out. False when memory
 * runs out. */
bool draft_say(Draft *draft, const Timeline *timeline, TimedCue *caption, const char *text,
               size_t steps_done);

/* Whether undo, or else redo, comes to a caption before it comes to any other step. */
bool draft_caption_is_next(const Draft *draft, bool back, size_t steps_done);
void draft_swap_caption(Draft *draft, bool back);

/* Fills a default document with the scene and the script that replay the present flight. */
bool draft_finish(const Draft *draft, const Timeline *timeline, Document *document,
                  Problem *problem);

#endif
