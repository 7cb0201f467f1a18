/* Flying a sweep's trials side by side, in slices of time. */
#include "library/sweep.h"

#include <assert.h>
#include <stdlib.h>

/* Called with the lock held. The first failure is the one that is reported. */
static void fail(BoidsSweep *sweep, BoidsStatus status, const char *reason) {
    if (sweep->failure != BOIDS_OK) return;
    problem_set(&sweep->problem, "%s", reason);
    sweep->failure = status;
}

static void keep_result(BoidsSweep *sweep, uint32_t trial, const double *fields) {
    results_add(&sweep->results, trial, fields);
    sweep->schedule.done++;
    if (!sweep->log.experiment) return;
    Problem problem;
    if (sweep->log.stream && trials_log_add(&sweep->log, &sweep->results, trial, &problem)) return;
    if (sweep->failure == BOIDS_OK) {
        if (sweep->log.is_file)
            problem_add(&problem, ". ",
                        "The rows so far are kept, and the same sweep goes on after them");
        fail(sweep, BOIDS_FILE_FAILED, problem.text);
    }
    problem_add(&sweep->problem, ". ", "This one did not fit: %s",
                trials_row(&sweep->results, trial).text);
}

static void end_trial(BoidsSweep *sweep, Runner *runner) {
    const Experiment *experiment = &sweep->results.experiment;
    const uint32_t trial = runner_trial(sweep, runner);
    double fields[MAX_FIELDS];
    trial_means(sweep, runner, fields);
    pthread_mutex_lock(&sweep->lock);
    if (!results_have(&sweep->results, trial)) keep_result(sweep, trial, fields);
    sweep->schedule.work_done += schedule_work_of(sweep, trial);
    pthread_mutex_unlock(&sweep->lock);
    if (sweep->hooks.look)
        sweep->hooks.look(sweep->hooks.context, (size_t)(trial / experiment->seeds),
                          (size_t)(trial % experiment->seeds), runner->world);
    runner->is_busy = ++runner->stage < experiment_chain_length(experiment);
}

static bool take_chain(BoidsSweep *sweep, Runner *runner) {
    pthread_mutex_lock(&sweep->lock);
    runner->is_busy = schedule_take(sweep, &runner->chain);
    pthread_mutex_unlock(&sweep->lock);
    runner->stage = 0;
    return runner->is_busy;
}

static BoidsStatus take_step(BoidsSweep *sweep, Runner *runner) {
    if (runner->is_busy && !trial_is_done(sweep, runner)) return trial_advance(sweep, runner);
    if (runner->is_busy) end_trial(sweep, runner);
    return runner->is_busy || take_chain(sweep, runner) ? trial_begin(sweep, runner) : BOIDS_OK;
}

/* A trial that is done is kept before the slice ends, so that stopping then does not lose it. */
static void run(void *context, uint32_t index) {
    BoidsSweep *sweep = context;
    Runner *runner = &sweep->runners[index];
    BoidsStatus status = BOIDS_OK;
    do {
        status = take_step(sweep, runner);
    } while (status == BOIDS_OK && runner->is_busy && sweep->failure == BOIDS_OK &&
             (!deadline_has_passed(sweep->deadline) ||
              (runner->ticks > 0 && trial_is_done(sweep, runner))));
    if (status == BOIDS_OK) return;
    Problem problem =
        experiment_name_trial(&sweep->results.experiment, runner_trial(sweep, runner));
    problem_add(&problem, ": ", "%s", boids_error(runner->world));
    pthread_mutex_lock(&sweep->lock);
    fail(sweep, status, problem.text);
    pthread_mutex_unlock(&sweep->lock);
}

/* Threads */

void sweep_free_runners(BoidsSweep *sweep) {
    workers_destroy(sweep->workers);
    sweep->workers = NULL;
    for (uint32_t i = 0; i < sweep->runner_count; i++) {
        list_measurer_free(&sweep->runners[i].measurer);
        boids_destroy(sweep->runners[i].world);
    }
    free(sweep->runners);
    sweep->runners = NULL;
    sweep->runner_count = 0;
}

/* The worlds together have no more boids than the largest that can fly alone. */
static BoidsStatus create_runners(BoidsSweep *sweep) {
    const double room = floor((double)MAX_BOIDS / fmax(sweep->most_count, 1));
    const uint32_t count =
        (uint32_t)fmax(1, fmin(fmin(sweep->threads, sweep->schedule.chains_left), room));
    sweep->runners = calloc(count, sizeof *sweep->runners);
    BoidsStatus status = sweep->runners ? workers_create(count, &sweep->workers) : BOIDS_NO_MEMORY;
    if (status == BOIDS_NO_MEMORY)
        problem_set(&sweep->problem, "there is not enough memory for a trial");
    if (status == BOIDS_NO_THREAD)
        problem_set(&sweep->problem, "the system would not start %u threads; try fewer",
                    (unsigned)count);
    while (status == BOIDS_OK && sweep->runner_count < count)
        status = trial_create_world(sweep, &sweep->runners[sweep->runner_count++].world,
                                    &sweep->problem);
    if (status != BOIDS_OK) sweep_free_runners(sweep);
    return status;
}

/* Threads that have no trial of their own help with the others. A world that cannot have more does
 * as well with those it has. */
static void share_threads(BoidsSweep *sweep) {
    const bool all_work = sweep->schedule.chains_left > 0;
    uint32_t sharers = 0;
    for (uint32_t i = 0; i < sweep->runner_count; i++)
        sharers += all_work || sweep->runners[i].is_busy;
    for (uint32_t i = 0, place = 0; sharers > 0 && i < sweep->runner_count; i++) {
        const Runner *runner = &sweep->runners[i];
        if (!all_work && !runner->is_busy) continue;
        const uint32_t threads = (sweep->threads + place++) / sharers;
        if (threads > boids_thread_count(runner->world))
            (void)boids_use_threads(runner->world, threads);
    }
}

static bool is_over(const BoidsSweep *sweep) {
    return sweep->schedule.done == sweep->schedule.trials || sweep->failure != BOIDS_OK;
}

BoidsStatus boids_sweep_advance(BoidsSweep *sweep, double real_seconds) {
    static const double LONGEST_SLICE = 0.1; /* seconds; threads are shared anew after each */
    if (!sweep || !sweep->has_scene) return sweep_refuse(sweep, "the sweep has not been begun");
    if (isnan(real_seconds)) return sweep_refuse(sweep, "real_seconds is not a number");
    const Deadline end = deadline_in(real_seconds);
    const BoidsStatus status = sweep->runners || is_over(sweep) ? BOIDS_OK : create_runners(sweep);
    assert(sweep->runners || sweep->runner_count == 0);
    for (bool goes_on = status == BOIDS_OK; goes_on && !is_over(sweep);
         goes_on = !deadline_has_passed(end)) {
        share_threads(sweep);
        sweep->deadline = (Deadline){fmin(end.at, deadline_in(LONGEST_SLICE).at)};
        workers_run(sweep->workers, sweep->runner_count, run, sweep);
    }
    if (!is_over(sweep)) return status;
    for (uint32_t i = 0; i < sweep->runner_count; i++) sweep->ticks += sweep->runners[i].all_ticks;
    sweep_free_runners(sweep);
    Problem problem;
    if (!trials_log_close(&sweep->log, &problem)) fail(sweep, BOIDS_FILE_FAILED, problem.text);
    return sweep->failure;
}

BoidsSweepProgress boids_sweep_progress(const BoidsSweep *sweep) {
    if (!sweep) return (BoidsSweepProgress){0};
    const Schedule *schedule = &sweep->schedule;
    BoidsSweepProgress progress = {schedule->trials, schedule->done, sweep->ticks, 1};
    double work_done = schedule->work_done;
    for (const Runner *runner = sweep->runners;
         runner && runner < sweep->runners + sweep->runner_count; runner++) {
        progress.ticks += runner->all_ticks;
        if (!runner->is_busy) continue;
        const double ticks = (double)runner->ticks + boids_tick_progress(runner->world);
        work_done += schedule_work_of(sweep, runner_trial(sweep, runner)) * ticks /
                     fmax((double)sweep->results.experiment.steps, 1);
    }
    if (schedule->done < schedule->trials)
        progress.share = schedule->work > 0 ? work_done / schedule->work : 0;
    return progress;
}
