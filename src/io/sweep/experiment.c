#include "io/sweep/experiment.h"

#include <inttypes.h>
#include <string.h>

void experiment_free(Experiment *experiment) {
    for (size_t i = 0; i < experiment->axis_count; i++) axis_free(&experiment->axes[i]);
    *experiment = experiment_default();
}

size_t experiment_find_axis(const Experiment *experiment, const char *name) {
    size_t axis = 0;
    while (axis < experiment->axis_count && strcmp(experiment->axes[axis].setting->name, name) != 0)
        axis++;
    return axis;
}

bool experiment_add_axis(Experiment *experiment, const Setting *setting, Span values,
                         const char *separator, Problem *problem) {
    if (experiment_find_axis(experiment, setting->name) < experiment->axis_count)
        return problem_set(problem, "%s is swept twice; give all its values in one list",
                           setting->name);
    if (experiment->axis_count == MAX_AXES)
        return problem_set(problem, "at most %d settings can be swept at once", MAX_AXES);
    Axis *axis = &experiment->axes[experiment->axis_count];
    const bool is_read = axis_parse(axis, setting, values, separator, problem);
    if (!is_read) axis_free(axis);
    experiment->axis_count += is_read;
    return is_read;
}

static double highest_first_seed(const Experiment *experiment) {
    const size_t axis = experiment_find_axis(experiment, "flock.seed");
    if (axis == experiment->axis_count) return (double)experiment->first_seed;
    double highest = 0;
    for (uint32_t i = 0; i < experiment->axes[axis].count; i++)
        highest = fmax(highest, axis_number(&experiment->axes[axis], i));
    return highest;
}

bool experiment_check_size(const Experiment *experiment, Problem *problem) {
    double trials = (double)experiment->seeds;
    for (size_t i = 0; i < experiment->axis_count; i++) trials *= experiment->axes[i].count;
    if (trials > MAX_TRIALS)
        return problem_set(problem,
                           "%.0f trials are too many; a sweep may have 10,000,000, so take larger "
                           "steps or fewer seeds",
                           trials);
    if (experiment->carries && experiment->axis_count == 0)
        return problem_set(problem, "--carry needs a --sweep, whose values follow one another");
    return highest_first_seed(experiment) + (double)experiment->seeds - 1 <= UINT32_MAX ||
           problem_set(problem,
                       "%" PRIu64 " seeds would pass the last, %" PRIu32 "; start from a lower one",
                       experiment->seeds, UINT32_MAX);
}

uint32_t experiment_combinations(const Experiment *experiment) {
    uint32_t count = 1;
    for (size_t i = 0; i < experiment->axis_count; i++) count *= experiment->axes[i].count;
    return count;
}

uint32_t experiment_trials(const Experiment *experiment) {
    return experiment_combinations(experiment) * (uint32_t)experiment->seeds;
}

uint32_t experiment_chain_length(const Experiment *experiment) {
    return experiment->carries ? experiment->axes[experiment->axis_count - 1].count : 1;
}

uint32_t experiment_chains(const Experiment *experiment) {
    return experiment_trials(experiment) / experiment_chain_length(experiment);
}

uint32_t experiment_trial_of_chain(const Experiment *experiment, uint32_t chain, uint32_t stage) {
    const uint32_t seeds = (uint32_t)experiment->seeds;
    return (chain / seeds * experiment_chain_length(experiment) + stage) * seeds + chain % seeds;
}

uint32_t experiment_index(const Experiment *experiment, uint32_t combination, size_t axis) {
    for (size_t later = axis + 1; later < experiment->axis_count; later++)
        combination /= experiment->axes[later].count;
    return combination % experiment->axes[axis].count;
}

ValueText experiment_value(const Experiment *experiment, uint32_t combination, size_t axis) {
    return axis_text(&experiment->axes[axis], experiment_index(experiment, combination, axis));
}

uint64_t experiment_seed(const Experiment *experiment, uint32_t trial) {
    const size_t axis = experiment_find_axis(experiment, "flock.seed");
    const uint64_t offset = trial % experiment->seeds;
    if (axis == experiment->axis_count) return experiment->first_seed + offset;
    const uint32_t index =
        experiment_index(experiment, (uint32_t)(trial / experiment->seeds), axis);
    return (uint64_t)axis_number(&experiment->axes[axis], index) + offset;
}

Problem experiment_name_combination(const Experiment *experiment, uint32_t combination) {
    Problem name = {""};
    for (size_t axis = 0; axis < experiment->axis_count; axis++)
        problem_add(&name, " ", "%s=%s", experiment->axes[axis].setting->name,
                    experiment_value(experiment, combination, axis).text);
    return name;
}

Problem experiment_name_trial(const Experiment *experiment, uint32_t trial) {
    Problem name = experiment_name_combination(experiment, (uint32_t)(trial / experiment->seeds));
    problem_add(&name, " ", "seed=%" PRIu64, experiment_seed(experiment, trial));
    return name;
}
