#include "bench/trials.h"

#include "bench/workload.h"
#include "boids/sweeps.h"
#include "platform/system.h"

#include <stdio.h>
#include <stdlib.h>

enum { BOIDS = 400, PAGE_BYTES = 4096 };

static void check(BoidsStatus status) {
    if (status != BOIDS_OK) needed(NULL);
}

static void give(BoidsSweep *sweep, const char *name, uint32_t value) {
    char text[16];
    snprintf(text, sizeof text, "%u", (unsigned)value);
    check(boids_sweep_option(sweep, name, text));
}

/* The second number of statm is the resident pages. */
static void note_memory(void *context, size_t row, size_t seed_index, const BoidsWorld *world) {
    (void)world;
    FILE *file = row + seed_index == 0 ? fopen("/proc/self/statm", "r") : NULL;
    if (!file) return;
    char line[128], *rest = line;
    if (fgets(line, sizeof line, file) && strtod(line, &rest) > 0)
        *(double *)context = strtod(rest, NULL) * PAGE_BYTES;
    fclose(file);
}

SweepCost time_sweep(uint32_t seeds, uint32_t steps, uint32_t threads) {
    SweepCost cost = {0, 0};
    BoidsScene *scene = NULL;
    BoidsSweep *sweep = NULL;
    const double began = system_seconds();
    check(boids_scene_create(&scene));
    check(boids_scene_read_preset(scene, "vicsek"));
    check(boids_sweep_create(&sweep));
    give(sweep, "seeds", seeds);
    give(sweep, "steps", steps);
    give(sweep, "threads", threads);
    give(sweep, "every", 10);
    check(boids_sweep_option(sweep, "measures", "polarization"));
    check(
        boids_sweep_use_hooks(sweep, &(BoidsSweepHooks){NULL, note_memory, &cost.resident_bytes}));
    check(boids_sweep_begin(sweep, scene));
    check(boids_sweep_advance(sweep, HUGE_VAL));
    boids_sweep_destroy(sweep);
    boids_scene_destroy(scene);
    cost.seconds = (system_seconds() - began) / seeds / BOIDS;
    return cost;
}

double time_plain_runs(uint32_t seeds, uint32_t steps) {
    BoidsWorld *world = NULL;
    double seconds = 0;
    check(boids_create(&world));
    check(boids_use_threads(world, 0));
    for (uint32_t seed = 1; seed <= seeds; seed++) {
        check(boids_load_preset(world, "vicsek"));
        check(boids_set_number(world, "flock.seed", seed));
        if (boids_count(world) != BOIDS) needed(NULL);
        const double began = system_seconds();
        boids_step(world, steps);
        seconds += system_seconds() - began;
    }
    boids_destroy(world);
    return seconds / seeds / steps / BOIDS;
}
