/* The snapshots that a replay can start from, of the present flight and of others. */
#ifndef BOIDS_APP_TIMELINE_KEYFRAMES_H
#define BOIDS_APP_TIMELINE_KEYFRAMES_H

#include "app/timeline/log.h"

/* Zeroed, it is empty. */
typedef struct Keyframes {
    Snapshot **list; /* in order of tick and entry */
    size_t count, capacity;
} Keyframes;

void keyframes_free(Keyframes *keyframes);

/* Holds the snapshot, in place of any other of its moment. Without memory it does nothing. */
void keyframes_add(Keyframes *keyframes, Snapshot *snapshot);

/* The flight's latest at or before a tick, or else its first. NULL if it has none. */
const Snapshot *keyframes_find(const Keyframes *keyframes, const Log *log, uint64_t tick);

/* Lets go of the one that will be missed least, and returns false if there is none. Those of other
 * flights go first. Then the rest thin out, the more the further they are from `now`, until gaps
 * would be wider than `widest_gap` ticks. Then the oldest past goes. */
bool keyframes_drop_one(Keyframes *keyframes, Log *log, uint64_t now, uint64_t widest_gap);

#endif
