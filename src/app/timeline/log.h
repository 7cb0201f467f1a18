/* The commands of a flight, in the order that they were given.
 *
 * An entry never changes, and points to the one before it. So flights that branch share their past,
 * and an entry with a tick names one state of the world for good. */
#ifndef BOIDS_APP_TIMELINE_LOG_H
#define BOIDS_APP_TIMELINE_LOG_H

#include "sim/world.h"

/* A state of the world, by name. Zeroed, it is on no flight. */
typedef struct Moment {
    uint64_t run;          /* a restart or a load begins another */
    uint64_t entry, index; /* the latest entry's serial number, and its place in the run */
    uint64_t tick;
} Moment;

/* A captured world, shared by the timeline and undo. It never changes either. */
typedef struct Snapshot {
    uint32_t holders;
    size_t *account; /* counts its bytes while it lives */
    Scene scene;     /* with no run, if only the settings and obstacles were wanted */
    Moment moment;
    Command pointer; /* the latest, since a scene has none */
} Snapshot;

/* NULL on failure. */
Snapshot *snapshot_take(BoidsWorld *world, bool with_state, size_t *account);
/* These two accept NULL. */
Snapshot *snapshot_hold(Snapshot *snapshot);
void snapshot_release(Snapshot *snapshot);

typedef struct Entry {
    uint32_t holders;
    struct Entry *parent; /* NULL for the first that is remembered, which is never carried out */
    Moment moment;        /* that it leads to */
    Command command;
    Snapshot *snapshot;   /* what a COMMAND_REVERT points to */
    Obstacle obstacles[]; /* what a COMMAND_OBSTACLES points to */
} Entry;

/* A flight that is kept for later. */
typedef struct Flight {
    Entry *last;
    uint64_t end; /* the latest tick that it has reached */
} Flight;

/* The present flight. Zeroed, it is ready for log_prepare(). */
typedef struct Log {
    Entry **entries; /* oldest first; the log holds the last */
    size_t count, capacity;
    uint64_t end;
    uint64_t serials;
    size_t bytes; /* of all entries and snapshots, on any flight */
} Log;

void log_free(Log *log);

/* Makes an entry with its own copy of the command, and room for it, so that adding it cannot fail.
 * NULL when memory runs out. */
Entry *log_prepare(Log *log, Command command, Snapshot *snapshot);
void log_discard(Log *log, Entry *entry);
/* Puts the entry after a moment of this flight, in place of all that came later. */
void log_branch(Log *log, Entry *entry, Moment after);
/* Starts another run with it. */
void log_begin(Log *log, Entry *entry, uint64_t tick);

Flight log_hold(const Log *log);
void log_release(Log *log, Flight *flight);
/* Makes a held flight the present one. */
void log_switch(Log *log, Flight flight);

/* Forgets the entries before a moment of this flight. */
void log_forget_before(Log *log, Moment moment);

/* Whether the flight passes through it, or may have in the past that is forgotten. */
bool log_has_passed(const Log *log, Moment moment);
/* The same, with no doubt: the flight can be replayed from there. */
bool log_has(const Log *log, Moment moment);
/* The entry after a moment of this flight, or NULL. */
const Entry *log_next(const Log *log, Moment moment);
/* Whether the user changed anything in the ticks [first, end). */
bool log_has_edit(const Log *log, uint64_t first, uint64_t end);

#endif
