/* Which chains a sweep flies, and in what order. A shard has every N-th, so that shards are alike
 * in cost even when a swept setting changes that. */
#include "library/sweep.h"

/* A tick's fixed cost is about that of this many boids. */
enum { TICK_OVERHEAD = 50 };

/* Coarse first, the passes have every 16th value, every 8th, and so on. The last has the other
 * seeds. */
enum { WIDEST_STRIDE = 16, SEED_PASS = 5 };

double schedule_work_of(const BoidsSweep *sweep, uint32_t trial) {
    const Experiment *experiment = &sweep->results.experiment;
    const size_t axis = experiment_find_axis(experiment, "flock.count");
    if (axis == experiment->axis_count) return (double)sweep->count + TICK_OVERHEAD;
    const uint32_t index =
        experiment_index(experiment, (uint32_t)(trial / experiment->seeds), axis);
    return axis_number(&experiment->axes[axis], index) + TICK_OVERHEAD;
}

/* No state is kept between runs, so a chain with any trial missing is flown from its start. */
static uint32_t count_done(const Results *results, uint32_t chain) {
    uint32_t done = 0;
    for (uint32_t stage = 0; stage < experiment_chain_length(&results->experiment); stage++)
        done +=
            results_have(results, experiment_trial_of_chain(&results->experiment, chain, stage));
    return done;
}

void schedule_reset(BoidsSweep *sweep) {
    const Experiment *experiment = &sweep->results.experiment;
    const uint32_t length = experiment_chain_length(experiment),
                   chains = experiment_chains(experiment);
    Schedule *schedule = &sweep->schedule;
    *schedule = (Schedule){schedule->shard, schedule->shard_count,
                           .is_coarse_first = schedule->is_coarse_first};
    for (uint64_t chain = schedule->shard; chain < chains; chain += schedule->shard_count) {
        const uint32_t done =
            sweep->results.done_count > 0 ? count_done(&sweep->results, (uint32_t)chain) : 0;
        schedule->trials += length;
        schedule->done += done;
        schedule->chains_left += done < length;
        for (uint32_t stage = 0; done < length && stage < length; stage++)
            schedule->work += schedule_work_of(
                sweep, experiment_trial_of_chain(experiment, (uint32_t)chain, stage));
    }
}

static uint32_t pass_of(const Experiment *experiment, uint32_t chain) {
    if (chain % experiment->seeds != 0) return SEED_PASS;
    const uint32_t combination =
        (uint32_t)(experiment_trial_of_chain(experiment, chain, 0) / experiment->seeds);
    uint32_t indices = WIDEST_STRIDE;
    for (size_t axis = 0; axis < experiment->axis_count; axis++)
        indices |= experiment_index(experiment, combination, axis);
    return (uint32_t)(__builtin_ctz(WIDEST_STRIDE) - __builtin_ctz(indices));
}

bool schedule_take(BoidsSweep *sweep, uint32_t *chain) {
    const Experiment *experiment = &sweep->results.experiment;
    Schedule *schedule = &sweep->schedule;
    const uint32_t chains = experiment_chains(experiment), seeds = (uint32_t)experiment->seeds;
    while (schedule->chains_left > 0) {
        const uint64_t pass = schedule->cursor / chains;
        const uint32_t place = (uint32_t)(schedule->cursor++ % chains), rows = chains / seeds;
        *chain = schedule->is_coarse_first ? place % rows * seeds + place / rows : place;
        if (*chain % schedule->shard_count != schedule->shard ||
            (schedule->is_coarse_first && pass_of(experiment, *chain) != pass) ||
            count_done(&sweep->results, *chain) == experiment_chain_length(experiment))
            continue;
        schedule->chains_left--;
        return true;
    }
    return false;
}
