/* What the files of a sweep share. */
#ifndef BOIDS_LIBRARY_SWEEP_H
#define BOIDS_LIBRARY_SWEEP_H

#include "boids/sweeps.h"
#include "io/sweep/trials_file.h"
#include "library/library.h"

enum { MAX_SWEEP_WARNINGS = 12 };

/* One world that flies a chain of trials at a time. Each has a thread of the sweep's pool. */
typedef struct Runner {
    BoidsWorld *world;
    ListMeasurer measurer;
    uint32_t chain, stage;
    uint64_t ticks, all_ticks;                    /* of this trial, and of all that it has flown */
    double sums[MAX_FIELDS], samples[MAX_FIELDS]; /* over the samples that had a value */
    bool is_busy, is_measuring;
} Runner;

/* Hands out the chains that are still to be flown. */
typedef struct Schedule {
    uint64_t shard, shard_count; /* from 0 */
    bool is_coarse_first;
    uint64_t cursor;
    uint32_t chains_left;   /* that no runner has taken */
    uint32_t trials, done;  /* of the shard */
    double work, work_done; /* in boids, summed over trials */
} Schedule;

struct BoidsSweep {
    Results results;
    Schedule schedule;
    BoidsScene scene; /* without the settings below */
    bool has_scene, has_steps;
    Settings fixed; /* those that are given */
    bool is_fixed[MAX_SETTINGS];
    uint32_t count, most_count; /* of boids: in the first trial, and in the largest */
    BoidsSweepHooks hooks;
    uint32_t threads;
    Name simd;

    Workers *workers; /* NULL before the first trial, and after the last */
    Runner *runners;
    uint32_t runner_count;
    uint64_t ticks; /* of runners that are gone */
    Deadline deadline;
    pthread_mutex_t lock; /* while runners work, it guards the results, schedule, log and problem */
    TrialsLog log;
    _Atomic BoidsStatus failure;

    Problem problem, missing, warnings[MAX_SWEEP_WARNINGS];
    size_t warning_count;
    Name column_name;
};

static inline BoidsStatus sweep_refuse(BoidsSweep *sweep, const char *reason) {
    if (sweep) problem_set(&sweep->problem, "%s", reason);
    return BOIDS_BAD_VALUE;
}

/* sweep_trial.c */

/* A new world with the sweep's instruction set. */
BoidsStatus trial_create_world(const BoidsSweep *sweep, BoidsWorld **world, Problem *problem);

/* Makes a trial's scene, whose document is to be freed either way. The scene has the problem. */
BoidsStatus trial_make_scene(const BoidsSweep *sweep, uint32_t trial, BoidsScene *scene);

static inline uint32_t runner_trial(const BoidsSweep *sweep, const Runner *runner) {
    return experiment_trial_of_chain(&sweep->results.experiment, runner->chain, runner->stage);
}

/* The first stage of a chain loads the scene, and a later one changes the last swept setting. The
 * runner's world has the problem. */
BoidsStatus trial_begin(const BoidsSweep *sweep, Runner *runner);
BoidsStatus trial_advance(const BoidsSweep *sweep, Runner *runner);
bool trial_is_done(const BoidsSweep *sweep, const Runner *runner);
void trial_means(const BoidsSweep *sweep, const Runner *runner, double fields[MAX_FIELDS]);

/* sweep_schedule.c */

/* Counts what is left to do, and starts from the beginning. */
void schedule_reset(BoidsSweep *sweep);
bool schedule_take(BoidsSweep *sweep, uint32_t *chain);
double schedule_work_of(const BoidsSweep *sweep, uint32_t trial);

/* sweep_run.c */

void sweep_free_runners(BoidsSweep *sweep);

/* sweep_checks.c */

/* Keeps each text once. */
void sweep_warn(BoidsSweep *sweep, const char *text);

#endif
