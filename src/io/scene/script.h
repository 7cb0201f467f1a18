/* A scene's [script]: captions and changes of settings, each at a simulated second.
 *
 * A script has no cursor. What it does in a tick follows from the times at the tick's two ends, so
 * a run can be saved, rewound or branched anywhere. */
#ifndef BOIDS_IO_SCENE_SCRIPT_H
#define BOIDS_IO_SCENE_SCRIPT_H

#include "base/span.h"
#include "sim/world.h"

#include <stdatomic.h>

enum { MAX_CUES = 10000, CUE_TEXT_SIZE = 256 };

/* One line of a script. */
typedef struct Cue {
    double at, until;         /* simulated seconds; the same for a line with no "to" */
    const Setting *setting;   /* NULL for a caption */
    char text[CUE_TEXT_SIZE]; /* the caption, or the setting's value */
} Cue;

/* It never changes once it is read, so worlds on any threads may share it. */
typedef struct Script {
    atomic_uint holders;
    Cue *cues; /* in order of time, and then as they were written */
    size_t count;
    bool sets[MAX_SETTINGS]; /* by row of the setting table */
} Script;

/* Everywhere, NULL is a script with no lines. */
Script *script_hold(Script *script);
void script_release(Script *script);

/* It goes after the others of its time. A failure adds nothing. */
bool script_add(Script **script, const Cue *cue, Problem *problem);

/* Reads what follows "at =" and adds it. A failure adds nothing. */
bool script_read_line(Script **script, Span line, Problem *problem);

/* Copies the settings that the script ever changes. */
void script_copy_settings(const Script *script, const Settings *from, Settings *to);

/* Carries out what falls due after the simulated second `since`, up to the world's present. At the
 * start of a run, `since` is negative. If the world refuses, it returns BOIDS_SCRIPT_FAILED. */
BoidsStatus script_act(const Script *script, BoidsWorld *world, double since);

bool script_has_captions(const Script *script);
/* Empty when there is none. */
const char *script_caption(const Script *script, double seconds);

/* A lesson has a step for each time at which a caption begins. */
typedef struct Steps {
    size_t count, begun;
    double previous, next; /* when the steps round the latest begin; negative if there is none */
} Steps;
Steps script_steps(const Script *script, double seconds);

#endif
