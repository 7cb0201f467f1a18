/* A world with its past. Every tick and every edit in the window goes through here.
 *
 * A flight is deterministic, so a log of commands and a few snapshots can bring back any tick of
 * it. Before the flight's end, ticks replay the log, and an edit starts another future. Display and
 * camera settings are the viewer's, and do not go back with time unless the script sets them.
 *
 * The ticks come from the document's source (io/scene/source.h). A recorded one needs no log. */
#ifndef BOIDS_APP_TIMELINE_TIMELINE_H
#define BOIDS_APP_TIMELINE_TIMELINE_H

#include "app/timeline/keyframes.h"
#include "io/scene/source.h"

/* For all snapshots and commands, undo's among them. */
enum { TIMELINE_BYTES = 512 << 20 };

/* A world that moves along the flight. */
typedef struct Playhead {
    BoidsWorld *world;
    Moment moment;
    Command pointer; /* the latest that the world was given */
} Playhead;

typedef struct Timeline {
    Playhead now;
    Document *document; /* whose script or tracks are in force */
    Log log;
    Keyframes keyframes;
    size_t budget;       /* bytes; with 0 there is no past */
    uint64_t kept_index; /* of the entry at the latest keyframe that was passed */
    int64_t flown;       /* ticks over all runs, less those that were rewound */

    /* What the user holds, which waits for the flight's end and for the tick under way. */
    Command pointer;
    Size view; /* 0 x 0 leaves the world's own */

    bool is_seeking;
    uint64_t origin, target; /* ticks */
    Problem problem;         /* why the latest call failed */
    bool has_failed;         /* in a tick: see timeline_advance() */
} Timeline;

/* It borrows both. Next comes timeline_begin(), or a COMMAND_LOAD. */
Timeline timeline_start(BoidsWorld *world, Document *document, size_t budget);
/* Begins a run with the world as it is. */
bool timeline_begin(Timeline *timeline);
void timeline_free(Timeline *timeline);

/* Edits */

/* Carries out a command and logs it. It ends a seek, and the future if there is one. A load or a
 * restart begins another run, and the script with it. */
bool timeline_apply(Timeline *timeline, Command command);
/* The same for a COMMAND_REVERT to `past`. */
bool timeline_revert(Timeline *timeline, Snapshot *past);
/* These two set what the user is holding: the pointer, and the size of the window. In the past they
 * wait until the flight's end, so they never discard its future. A document may keep its own view.
 */
void timeline_hold_pointer(Timeline *timeline, Command pointer);
void timeline_hold_view(Timeline *timeline, Size view);

/* Time */

/* As world_advance(). If memory runs out for the script or for a logged command, it sets
 * has_failed, and the flight goes on from there without its old future. */
bool timeline_advance(Timeline *timeline, Deadline deadline);

/* As world_work_ahead(). False, and nothing to stop, if ticks are played and not flown. */
bool timeline_work_ahead(Timeline *timeline);

uint64_t timeline_first_tick(const Timeline *timeline);

static inline bool timeline_is_recorded(const Timeline *timeline) {
    return source_is_recorded(timeline->document);
}

static inline bool timeline_is_at_end(const Timeline *timeline) {
    return timeline->now.moment.tick >= timeline->log.end;
}

/* Whether an edit would start another future. */
static inline bool timeline_is_in_past(const Timeline *timeline) {
    return !timeline_is_at_end(timeline) && !timeline_is_recorded(timeline);
}

/* Whether there can be no more ticks. */
static inline bool timeline_has_run_out(const Timeline *timeline) {
    return timeline_is_at_end(timeline) && timeline_is_recorded(timeline);
}

/* Starts going to a tick, or to the nearest one that the flight has. It replays at least `lead`
 * ticks on the way, so that trails can grow. Call timeline_advance() while is_seeking is set, or
 * clear that to stop at the tick that has been reached. */
bool timeline_seek(Timeline *timeline, uint64_t tick, uint64_t lead);

/* Other flights, for undo */

/* A snapshot of the present for the caller to release, or NULL. One with state is a keyframe too.
 */
Snapshot *timeline_snapshot(Timeline *timeline, bool with_state);
/* Switches to a flight that undo has kept, and seeks a tick of it. `known` is one of its snapshots.
 */
bool timeline_switch(Timeline *timeline, Flight flight, Snapshot *known, uint64_t tick);

/* Frees keyframes until the timeline is within its budget. Undo frees its own. */
void timeline_keep_to_budget(Timeline *timeline);

/* Other playheads, for looking at the past without going there */

/* Puts the playhead at a keyframe: the latest at or before the tick, or else the first. */
bool timeline_place(const Timeline *timeline, Playhead *playhead, uint64_t tick);
/* As world_advance(), from a moment that the log has. */
bool timeline_replay(const Timeline *timeline, Playhead *playhead, Deadline deadline,
                     BoidsStatus *status);

#endif
