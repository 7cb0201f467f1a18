/* What the phase map shows, and what it may ask for. */
#ifndef BOIDS_UI_VIEWS_MAP_MODEL_H
#define BOIDS_UI_VIEWS_MAP_MODEL_H

#include "render/chart/chart.h"

enum { MAP_ACROSS, MAP_UP, MAP_AXES };

typedef struct MapAxis {
    const Setting *setting; /* NULL for none, which makes a curve of the other */
    Bounds range;           /* empty for a setting that has just been chosen */
} MapAxis;

typedef struct MapPlan {
    MapAxis axes[MAP_AXES];
    Measure measure;
    uint32_t steps; /* of a trial, whose second half is measured */
} MapPlan;

/* One place of the chart. */
typedef struct MapCell {
    Canvas thumbnail; /* of its first trial's end; no pixels until then */
    uint32_t seeds;   /* that are done; with none, its color is borrowed from a coarser cell */
} MapCell;

typedef struct MapReading {
    MapPlan plan;
    const Chart *chart;   /* NULL if there is none, and then `problem` may say why */
    const MapCell *cells; /* in the chart's order */
    const char *problem, *command;
    uint64_t trials, done;
    double share, seconds_left; /* the second is negative until it is known */
    bool is_shown, is_stopped;
    bool is_outdated; /* the flock's other settings have changed since it was begun */
} MapReading;

typedef struct MapRequests {
    MapPlan plan;
    bool has_plan, has_cell;
    uint32_t cell; /* to fly to */
} MapRequests;

#endif
