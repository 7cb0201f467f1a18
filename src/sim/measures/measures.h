/* Measures a flock in slices of time, on the world's workers. What takes long is done on a copy, so
 * the world may go on meanwhile. The same flock always gives the same bits. */
#ifndef BOIDS_SIM_MEASURES_MEASURES_H
#define BOIDS_SIM_MEASURES_MEASURES_H

#include "base/problem.h"
#include "base/span.h"
#include "platform/system.h"
#include "sim/settings/species.h"

#include <stdint.h>

typedef struct WorldView WorldView;

/* A row of the table in measure_table.c. Only those that a pass fills need a name here. */
typedef uint32_t Measure;
enum {
    MEASURE_POLARIZATION,
    MEASURE_ROTATION,
    MEASURE_MEAN_SPEED,
    MEASURE_MEAN_NEIGHBORS,
    MEASURE_GROUPS,
    MEASURE_NEAREST_DISTANCE,
    MEASURE_SPAN,
    MEASURE_CORRELATION_LENGTH,
    MEASURE_COUNT = 15, /* of the boids: it has no row, and is always taken */
    MAX_MEASURES = 16
};

/* Bit 1 << Measure for each. */
typedef uint32_t MeasureSet;
/* The usual ones are those of BoidsMeasures, and the columns of --metrics unless others are named.
 */
enum {
    USUAL_MEASURES = (1 << MEASURE_NEAREST_DISTANCE) - 1,
    ALL_MEASURES = (1 << MAX_MEASURES) - 1
};

static inline bool measure_is_in(Measure measure, MeasureSet set) {
    return set >> measure & 1;
}

typedef enum Quantity {
    QUANTITY_SHARE,  /* from 0 to 1 */
    QUANTITY_COSINE, /* from -1 to 1 */
    QUANTITY_NUMBER,
    QUANTITY_LENGTH,
    QUANTITY_SPEED
} Quantity;

/* Work that takes long, and that several measures may share. It is done in this order. */
typedef enum Pass {
    PASS_ORDER,
    PASS_LINKS,
    PASS_NEAREST,
    PASS_SPAN,
    PASS_CORRELATION,
    PASS_DONE
} Pass;

typedef struct MeasureInfo {
    const char *name, *label, *help;
    Quantity quantity;
    /* A measure either is filled by passes, with bit 1 << Pass for each, or takes one quick look.
     */
    uint32_t passes;
    double (*take)(const WorldView *view);
    bool needs_life;        /* it is NaN without */
    bool is_for_guides;     /* lists of all leave it out unless the scene has one */
    const char *life_title; /* if the default columns of a living flock have it, its name there */
} MeasureInfo;

Measure measure_count(void);
const MeasureInfo *measure_info(Measure measure);
/* Those that need no life, and that need no guide unless the settings have one. */
MeasureSet measures_of_flight(const Settings *settings);
/* A measure of the whole flock, or of one species as if the others were not there. */
typedef struct Observable {
    Measure measure; /* or MEASURE_COUNT */
    int species;     /* or ALL_SPECIES */
} Observable;

/* Reads NAME or NAME.N. When the name is unknown, `problem` lists them all. */
bool observable_parse(Span text, Observable *observable, Problem *problem);
/* Whether a flock with these settings has its species. */
bool observable_check(Observable observable, const Settings *settings, Problem *problem);
Name observable_name(Observable observable);

enum { MAX_OBSERVABLES = 64 };

/* What --measures asks for, in its order. */
typedef struct MeasureList {
    Observable observables[MAX_OBSERVABLES];
    size_t count;
    bool is_all;
} MeasureList;

/* Reads names with commas between them, or "all". */
bool measure_list_parse(Span text, MeasureList *list, Problem *problem);
/* The same for a text that is known to be sound. NULL gives an empty list. */
MeasureList measure_list_of(const char *text);
/* Makes an empty list the usual one, with the genes of a living flock, and "all" those that apply.
 */
MeasureList measure_list_settle(MeasureList list, bool has_life, bool has_guide);
/* Those of one species, or of ALL_SPECIES. */
MeasureSet measure_list_set(const MeasureList *list, int species);

/* Those that were not asked for may be left 0. */
typedef struct Measures {
    double values[MAX_MEASURES];
} Measures;

/* "swarm", "mill" or "aligned". */
const char *measures_state_name(double polarization, double rotation);

/* A flock of more boids gets its span and correlation length from a sample of about this many. */
enum { MOST_PAIRED = 2000 };

/* In rising order. */
typedef struct SortedIds {
    const uint32_t *ids;
    size_t count;
} SortedIds;

static inline bool sorted_ids_have(SortedIds list, uint32_t id) {
    size_t low = 0;
    for (size_t high = list.count; low < high;) {
        const size_t middle = low + (high - low) / 2;
        if (list.ids[middle] < id) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low < list.count && list.ids[low] == id;
}

typedef struct Measurer Measurer;

/* NULL when memory runs out. It holds little until it is first begun. */
Measurer *measurer_create(void);
void measurer_destroy(Measurer *measurer);

/* Takes the flock as it is now, dropping any unfinished work. False when memory runs out. */
bool measurer_begin(Measurer *measurer, const WorldView *view, MeasureSet wanted);
bool measurer_begin_species(Measurer *measurer, const WorldView *view, int species,
                            MeasureSet wanted);

/* Works until about the deadline, with the workers of the world that it was begun on. Once it
 * returns true, `measures` is filled. */
bool measurer_advance(Measurer *measurer, Deadline deadline, Measures *measures);

#endif
