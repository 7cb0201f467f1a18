/* Sweeps: a scene flown over ranges of settings and seeds, with the means and errors of its
 * measures.
 *
 *     boids_sweep_vary(sweep, "flock.noise", "0:360:20");
 *     boids_sweep_option(sweep, "seeds", "10");
 *     boids_sweep_option(sweep, "steps", "2500");
 *     if (boids_sweep_begin(sweep, scene) != BOIDS_OK ||
 *         boids_sweep_advance(sweep, INFINITY) != BOIDS_OK ||
 *         boids_sweep_write_summary(sweep, "-") != BOIDS_OK)
 *         puts(boids_sweep_error(sweep));
 *
 * A trial is one combination of the values with one seed. It has the bits of the flight that those
 * settings would give the scene, and the summary is the same for any threads or shards.
 *
 * Use a sweep from one thread at a time. Trials are flown only within boids_sweep_advance(). */
#ifndef BOIDS_SWEEPS_H
#define BOIDS_SWEEPS_H

#include "boids/scenes.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct BoidsSweep BoidsSweep;

/* On failure *sweep is NULL. */
BOIDS_API BoidsStatus boids_sweep_create(BoidsSweep **sweep);

/* NULL is allowed. Unfinished trials are dropped. */
BOIDS_API void boids_sweep_destroy(BoidsSweep *sweep);

/* Why the latest failed call on this sweep failed. */
BOIDS_API const char *boids_sweep_error(const BoidsSweep *sweep);

/* Each warning in turn, such as that a swept setting has no effect, and then NULL. */
BOIDS_API const char *boids_sweep_warning(const BoidsSweep *sweep, size_t index);

/* Planning. These come before boids_sweep_begin(), and a failure changes nothing. */

/* Sweeps a setting over values and ranges with commas between them, such as "1,2,5" or "0:360:20".
 * A range is FIRST:LAST:STEP, and includes LAST. The setting that is added last varies fastest. */
BOIDS_API BoidsStatus boids_sweep_vary(BoidsSweep *sweep, const char *name, const char *values);

/* These have the names and values of the command line's options:
 *
 *     {"steps", "2500"}  {"discard", "1000"}  {"every", "10"}   {"measures", "rotation,span"}
 *     {"seeds", "10"}    {"carry", "on"}      {"shard", "2/8"}  {"threads", "4"}  {"simd", "sse2"}
 *
 * "steps" is needed, unless the scene plays tracks. There is a thread for each core by default.
 * With {"coarse-first", "on"}, the first trials are spread widely and later ones fill in between.
 */
BOIDS_API BoidsStatus boids_sweep_option(BoidsSweep *sweep, const char *name, const char *value);

/* A setting for every trial. It is set together with the swept ones, as several --set are, where
 * one in the scene would be a step before them. */
BOIDS_API BoidsStatus boids_sweep_set(BoidsSweep *sweep, const char *name, const char *value);

/* Either may be NULL. They are called on any of the sweep's threads, and on several at once. */
typedef struct BoidsSweepHooks {
    /* Gets each trial's own scene once that has its settings, to import boids or fill figures. */
    BoidsStatus (*complete)(void *context, BoidsScene *scene);
    /* Gets the world at the end of each trial, with the trial's row of the summary, and which of
     * that row's seeds it had, from 0. */
    void (*look)(void *context, size_t row, size_t seed_index, const BoidsWorld *world);
    void *context;
} BoidsSweepHooks;

BOIDS_API BoidsStatus boids_sweep_use_hooks(BoidsSweep *sweep, const BoidsSweepHooks *hooks);

/* Flying */

/* Checks every value against the scene, which it copies. */
BOIDS_API BoidsStatus boids_sweep_begin(BoidsSweep *sweep, const BoidsScene *scene);

/* Before the first trial: has each trial added to a CSV file as it ends. Trials that the file holds
 * already are not flown again. A file of a different experiment is refused, and left as it was. */
BOIDS_API BoidsStatus boids_sweep_log_trials(BoidsSweep *sweep, const char *path);

/* Flies trials until all are done, or about this long has passed. After a failure the sweep flies
 * no more, and keeps the trials that are done. */
BOIDS_API BoidsStatus boids_sweep_advance(BoidsSweep *sweep, double real_seconds);

typedef struct BoidsSweepProgress {
    uint64_t trials, done; /* of the shard; some may have come from a file */
    uint64_t ticks;        /* that this sweep has flown */
    double share;          /* of the work that it had to do, from 0 to 1 */
} BoidsSweepProgress;

BOIDS_API BoidsSweepProgress boids_sweep_progress(const BoidsSweep *sweep);

/* In place of planning and flying: adds the trials of a file, counting none twice. The first file
 * gives the experiment, and the others must be of the same. */
BOIDS_API BoidsStatus boids_sweep_read_trials(BoidsSweep *sweep, const char *path);

/* Names the trials of the whole experiment that are not done; empty if there are none. */
BOIDS_API const char *boids_sweep_missing(BoidsSweep *sweep);

/* The summary of the trials that are done. It has a row for each combination. */

BOIDS_API size_t boids_sweep_row_count(const BoidsSweep *sweep);

/* The name of each column in turn, and then NULL: the swept settings, "seeds", each measure and its
 * standard error NAME_se, "susceptibility" and "binder". Valid until the next call. */
BOIDS_API const char *boids_sweep_column_name(BoidsSweep *sweep, size_t index);

/* Copies a value for each row. One that is unknown, or is not a number, is NaN. */
BOIDS_API BoidsStatus boids_sweep_read_column(BoidsSweep *sweep, const char *name, double *values);

/* A swept setting's value in a row, as boids_get() gives it. */
BOIDS_API BoidsStatus boids_sweep_read_setting(BoidsSweep *sweep, const char *name, size_t row,
                                               char value[BOIDS_VALUE_SIZE]);

/* As CSV, without the rows that have no trial yet. The file is replaced whole, or left as it was.
 */
BOIDS_API BoidsStatus boids_sweep_write_summary(BoidsSweep *sweep, const char *path);

#ifdef __cplusplus
}
#endif

#endif
