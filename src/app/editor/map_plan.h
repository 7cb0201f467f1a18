/* What a phase map flies: the settings that it offers, their values, and the same as a command. */
#ifndef BOIDS_APP_EDITOR_MAP_PLAN_H
#define BOIDS_APP_EDITOR_MAP_PLAN_H

#include "boids/sweeps.h"
#include "io/scene/document.h"
#include "ui/views/map_model.h"

/* The one that shows most of the flock's model. */
MapPlan map_plan_for(const Settings *settings);

/* Gives a setting that has just been chosen a range round its present value. */
void map_plan_complete(MapPlan *plan, const Settings *settings);

/* The options of its sweep. */
typedef struct MapOptions {
    struct {
        const char *name;
        char value[256];
    } list[MAP_AXES + 5];
    size_t axis_count, count; /* the first are settings to sweep */
} MapOptions;

MapOptions map_plan_options(const MapPlan *plan);

/* A command line that flies the same trials. */
typedef struct MapCommand {
    char text[2 * PROBLEM_SIZE];
    bool needs_file; /* no preset with a few --set is this scene */
} MapCommand;

/* `path` stands for the scene if it needs a file. */
MapCommand map_plan_command(const MapPlan *plan, const Document *document, const char *path);

#endif
