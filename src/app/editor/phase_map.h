/* The window's sweep: short flights of the present scene, each from a fresh start, flown in the
 * time that frames leave over. */
#ifndef BOIDS_APP_EDITOR_PHASE_MAP_H
#define BOIDS_APP_EDITOR_PHASE_MAP_H

#include "app/editor/map_plan.h"
#include "app/sweep_chart.h"

/* The tracks that a map is compared with. */
typedef struct Comparison {
    BoidsScene *scene; /* that plays them; NULL if there are none */
    BoidsSweep *sweep; /* one trial of that, or NULL */
} Comparison;

/* Zeroed, it has no plan. */
typedef struct PhaseMap {
    MapPlan plan;
    Model model; /* that the plan is for */
    bool has_plan, is_stopped, is_outdated;

    BoidsScene *scene; /* as it was when the map was begun; NULL if it is yet to be */
    BoidsSweep *sweep; /* NULL if that failed, and then `problem` says why */
    Comparison tracks;
    SweepChart chart;
    MapCell *cells;
    MapCommand command;
    bool has_saved_scene; /* and the command names its file */
    Problem problem;
    float scale;         /* of the thumbnails */
    uint64_t charted;    /* the trials that the chart has */
    double seconds;      /* of real time that it has been running for */
    double outdated_for; /* the same, since it was last up to date */
} PhaseMap;

/* Forgets the plan and the tracks too. */
void phase_map_free(PhaseMap *map);

/* Begins anew with the next update, even if it was stopped. */
void phase_map_replan(PhaseMap *map, const MapPlan *plan, const Settings *settings);

/* Call it each frame while the map is shown. It begins anew once the scene is another. `document`
 * is the world's. */
void phase_map_update(PhaseMap *map, BoidsWorld *world, const Document *document, uint32_t threads,
                      float scale, double seconds);

bool phase_map_has_work(const PhaseMap *map);
void phase_map_work(PhaseMap *map, double seconds);

MapReading phase_map_reading(const PhaseMap *map);

/* Gives the settings a cell's values. */
void phase_map_read_cell(const PhaseMap *map, uint32_t cell, Settings *settings);

#endif
