#include "io/sweep/results.h"

#include "base/number.h"
#include "io/safe_file.h"

#include <assert.h>
#include <inttypes.h>
#include <stdlib.h>

enum { MOST_NAMED = 12, SUMMARY_DIGITS = 9 };

bool results_reserve(Results *results, Problem *problem) {
    const uint32_t trials = experiment_trials(&results->experiment);
    results->fields = calloc(trials, results_field_count(results) * sizeof *results->fields);
    return results->fields ||
           problem_set(problem, "there is not enough memory for the results of %" PRIu32 " trials",
                       trials);
}

void results_free(Results *results) {
    experiment_free(&results->experiment);
    free(results->fields);
    results->fields = NULL;
    results->done_count = 0;
}

void results_add(Results *results, uint32_t trial, const double *fields) {
    assert(!results_have(results, trial) && fields[FIELD_SAMPLES] > 0);
    const size_t count = results_field_count(results);
    for (size_t i = 0; i < count; i++) {
        char text[NUMBER_TEXT_SIZE] = "";
        if (isfinite(fields[i])) number_format(fields[i], TRIAL_DIGITS, text);
        double *kept = &results->fields[trial * count + i];
        if (!number_parse_double(text, kept)) *kept = (double)NAN;
    }
    results->done_count++;
}

void results_forget(Results *results) {
    for (uint32_t trial = 0; results->done_count > 0; trial++) {
        if (!results_have(results, trial)) continue;
        results->fields[trial * results_field_count(results) + FIELD_SAMPLES] = 0;
        results->done_count--;
    }
}

/* Missing trials */

static bool lacks_chain(const Results *results, uint32_t chain) {
    const Experiment *experiment = &results->experiment;
    return !results_have(results, experiment_trial_of_chain(
                                      experiment, chain, experiment_chain_length(experiment) - 1));
}

/* A job that never ran leaves every N-th chain undone. */
static void name_missing_shard(const Results *results, Problem *text) {
    const uint32_t chains = experiment_chains(&results->experiment);
    uint32_t first = 0, gap = 1;
    while (first < chains && !lacks_chain(results, first)) first++;
    while (first + gap < chains && !lacks_chain(results, first + gap)) gap++;
    if (first + gap >= chains || first >= gap || gap == 1) return;
    for (uint32_t chain = first; chain < chains; chain++) {
        if (lacks_chain(results, chain) != (chain % gap == first)) return;
    }
    problem_add(text, ", ", "those of --shard %" PRIu32 "/%" PRIu32, first + 1, gap);
}

Problem results_name_missing(const Results *results) {
    const uint32_t trials = experiment_trials(&results->experiment),
                   missing = trials - results->done_count;
    Problem text = {""};
    if (missing == 0) return text;
    problem_set(&text, "%" PRIu32 " of %" PRIu32 " trials %s missing", missing, trials,
                missing == 1 ? "is" : "are");
    name_missing_shard(results, &text);
    for (uint32_t trial = 0, named = 0; trial < trials && named < MOST_NAMED; trial++) {
        if (!results_have(results, trial))
            problem_add(&text, named++ == 0 ? ": " : ", ", "%s",
                        experiment_name_trial(&results->experiment, trial).text);
    }
    if (missing > MOST_NAMED) problem_add(&text, " ", "and %" PRIu32 " more", missing - MOST_NAMED);
    return text;
}

/* The summary */

Estimate results_estimate(const Results *results, uint32_t combination, size_t field) {
    const uint32_t seeds = (uint32_t)results->experiment.seeds;
    Estimate estimate = {(double)NAN, (double)NAN, 0};
    /* Welford's running mean, and sum of squares about it. */
    double mean = 0, squares = 0;
    for (uint32_t trial = combination * seeds; trial < (combination + 1) * seeds; trial++) {
        const double value = results_trial(results, trial)[field], before = mean;
        if (!results_have(results, trial) || isnan(value)) continue;
        mean += (value - before) / ++estimate.seeds;
        squares += (value - before) * (value - mean);
    }
    if (estimate.seeds > 0) estimate.mean = mean;
    if (estimate.seeds > 1) estimate.error = sqrt(squares / (estimate.seeds - 1) / estimate.seeds);
    return estimate;
}

size_t summary_column_count(const Results *results) {
    return 2 * results->experiment.measures.count + 3;
}

Name summary_column_name(const Results *results, size_t column) {
    const size_t last = summary_column_count(results) - 1;
    if (column == 0) return (Name){"seeds"};
    if (column == last) return (Name){"binder"};
    if (column == last - 1) return (Name){"susceptibility"};
    const Name measure =
        observable_name(results->experiment.measures.observables[(column - 1) / 2]);
    Name name;
    snprintf(name.text, sizeof name.text, "%.28s%s", measure.text, column % 2 ? "" : "_se");
    return name;
}

double summary_value(const Results *results, uint32_t combination, size_t column) {
    const size_t last = summary_column_count(results) - 1;
    if (column == 0) return results_estimate(results, combination, FIELD_SAMPLES).seeds;
    if (column < last - 1) {
        const Estimate estimate =
            results_estimate(results, combination, FIELD_MEASURES + (column - 1) / 2);
        return column % 2 ? estimate.mean : estimate.error;
    }
    double means[FIELD_MEASURES];
    for (size_t field = 0; field < FIELD_MEASURES; field++)
        means[field] = results_estimate(results, combination, field).mean;
    const double first = means[FIELD_POLARIZATION_1], second = means[FIELD_POLARIZATION_2];
    if (column == last)
        return second > 0 ? 1 - means[FIELD_POLARIZATION_4] / (3 * second * second) : (double)NAN;
    const double variance = second - first * first; /* below 0 only by rounding */
    return variance < 0 ? 0 : means[FIELD_COUNT] * variance;
}

static bool fill_summary(FILE *stream, const void *content, Problem *problem) {
    (void)problem;
    const Results *results = content;
    const Experiment *experiment = &results->experiment;
    const size_t columns = summary_column_count(results);
    for (size_t axis = 0; axis < experiment->axis_count; axis++)
        fprintf(stream, "%s,", experiment->axes[axis].setting->name);
    for (size_t column = 0; column < columns; column++)
        fprintf(stream, "%s%c", summary_column_name(results, column).text,
                column + 1 < columns ? ',' : '\n');
    for (uint32_t row = 0; row < experiment_combinations(experiment) && !ferror(stream); row++) {
        if (summary_value(results, row, 0) == 0) continue;
        for (size_t axis = 0; axis < experiment->axis_count; axis++)
            fprintf(stream, "%s,", experiment_value(experiment, row, axis).text);
        for (size_t column = 0; column < columns; column++) {
            const double value = summary_value(results, row, column);
            char text[NUMBER_TEXT_SIZE] = "";
            if (isfinite(value)) number_format(value, SUMMARY_DIGITS, text);
            fprintf(stream, "%s%c", text, column + 1 < columns ? ',' : '\n');
        }
    }
    return true;
}

bool summary_write_file(const char *path, const Results *results, Problem *problem) {
    return safe_file_write(path, fill_summary, results, problem);
}
