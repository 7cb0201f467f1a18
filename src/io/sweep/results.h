/* The trials of an experiment that are done, and their summary. The summary is worked out in the
 * order of the trials' numbers, so the order in which they came does not show in it. */
#ifndef BOIDS_IO_SWEEP_RESULTS_H
#define BOIDS_IO_SWEEP_RESULTS_H

#include "io/sweep/experiment.h"

/* A trial's numbers. All but the first are means over its samples, and the experiment's measures
 * come last. A measure that never had a value is NaN. */
typedef enum TrialField {
    FIELD_SAMPLES, /* 0 until the trial is done */
    FIELD_COUNT,
    FIELD_POLARIZATION_1, /* the powers of the polarization */
    FIELD_POLARIZATION_2,
    FIELD_POLARIZATION_4,
    FIELD_MEASURES,
    MAX_FIELDS = FIELD_MEASURES + MAX_OBSERVABLES
} TrialField;

/* Of a trial's numbers, in a file and in memory alike. Spreadsheets keep this many. */
enum { TRIAL_DIGITS = 15 };

typedef struct Results {
    Experiment experiment;
    double *fields; /* trial after trial; NULL until reserved */
    uint32_t done_count;
} Results;

/* Once the experiment is settled. */
bool results_reserve(Results *results, Problem *problem);
void results_free(Results *results);

static inline size_t results_field_count(const Results *results) {
    return FIELD_MEASURES + results->experiment.measures.count;
}

static inline const double *results_trial(const Results *results, uint32_t trial) {
    return results->fields + trial * results_field_count(results);
}

static inline bool results_have(const Results *results, uint32_t trial) {
    return results_trial(results, trial)[FIELD_SAMPLES] > 0;
}

/* For a trial that is not done yet. */
void results_add(Results *results, uint32_t trial, const double *fields);

/* Makes every trial undone. */
void results_forget(Results *results);

/* Names the trials that are not done; empty if there are none. */
Problem results_name_missing(const Results *results);

/* The summary */

/* Over those of a combination's seeds that have a value. The mean of none and the error of one are
 * NaN. */
typedef struct Estimate {
    double mean, error; /* the standard error of the mean */
    uint32_t seeds;
} Estimate;

Estimate results_estimate(const Results *results, uint32_t combination, size_t field);

/* The columns after the swept settings: seeds, each measure and its error, susceptibility, binder.
 */
size_t summary_column_count(const Results *results);
Name summary_column_name(const Results *results, size_t column);
double summary_value(const Results *results, uint32_t combination, size_t column);

/* As CSV, without the combinations of which no trial is done. */
bool summary_write_file(const char *path, const Results *results, Problem *problem);

#endif
