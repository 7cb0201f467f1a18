/* Where the states of a flight come from. One kind of source is the simulation, with the
 * document's script, and the other is the document's tracks, frame by frame. The library and the
 * window's timeline both move a world on through this. */
#ifndef BOIDS_IO_SCENE_SOURCE_H
#define BOIDS_IO_SCENE_SOURCE_H

#include "io/scene/document.h"

typedef struct Source {
    /* Carries out a COMMAND_LOAD or a COMMAND_RESTART, and goes to the source's first state. */
    BoidsStatus (*start)(Document *document, BoidsWorld *world, Command command);

    /* As world_advance(). `model` is the world whose settings a recorded frame is shown with. It
     * may be `world` itself. */
    bool (*advance)(const Document *document, BoidsWorld *model, BoidsWorld *world,
                    Deadline deadline, BoidsStatus *status);

    /* Goes straight to a tick. NULL for a source that can get there only by flying. */
    BoidsStatus (*jump)(const Document *document, uint64_t tick, BoidsWorld *model,
                        BoidsWorld *world);

    /* UINT64_MAX if there is none. */
    uint64_t (*last_tick)(const Document *document);

    /* Whether a world with these settings may be given the command. */
    bool (*permits)(const Settings *settings, const Command *command);
} Source;

const Source *source_of(const Document *document);

/* Whether the states are a record, so that nothing steers the boids and nothing lies between two
 * ticks. */
static inline bool source_is_recorded(const Document *document) {
    return source_of(document)->jump != NULL;
}

/* A view for measuring, which says whose velocity is unknown. */
WorldView source_view(const Document *document, const BoidsWorld *world);

/* How many of the world's units make one of the source's own. */
typedef struct SourceUnits {
    double length, speed;
} SourceUnits;

SourceUnits source_units(const Document *document);
double source_unit_of(SourceUnits units, Measure measure);
void source_convert_measures(SourceUnits units, Measures *measures);

/* The time of the world's present state, by the source's own clock. */
double source_seconds(const Document *document, const BoidsWorld *world);

#endif
