/* The columns of a trials file. */
#include "base/number.h"
#include "base/random.h"
#include "io/sweep/trials_file.h"

#include <inttypes.h>
#include <string.h>

size_t trials_polarization_field(const Experiment *experiment) {
    for (size_t i = 0; i < experiment->measures.count; i++) {
        const Observable observable = experiment->measures.observables[i];
        if (observable.measure == MEASURE_POLARIZATION && observable.species == ALL_SPECIES)
            return FIELD_MEASURES + i;
    }
    return FIELD_POLARIZATION_1;
}

FieldList trials_fields(const Experiment *experiment) {
    FieldList list = {{FIELD_SAMPLES, FIELD_COUNT}, 2};
    for (size_t i = 0; i < experiment->measures.count; i++)
        list.fields[list.count++] = FIELD_MEASURES + i;
    list.fields[list.count++] = FIELD_POLARIZATION_2;
    list.fields[list.count++] = FIELD_POLARIZATION_4;
    if (trials_polarization_field(experiment) == FIELD_POLARIZATION_1)
        list.fields[list.count++] = FIELD_POLARIZATION_1;
    return list;
}

Name trials_field_name(const Experiment *experiment, size_t field) {
    static const Name NAMES[FIELD_MEASURES] = {
        {"samples"}, {"count"}, {"polarization_1"}, {"polarization_2"}, {"polarization_4"}};
    return field < FIELD_MEASURES
               ? NAMES[field]
               : observable_name(experiment->measures.observables[field - FIELD_MEASURES]);
}

Name trials_digest(const char *experiment_text) {
    Name digest;
    snprintf(digest.text, sizeof digest.text, "digest=%016" PRIx64, hash_text(0, experiment_text));
    return digest;
}

static void add_cell(TrialsLine *line, const char *text) {
    const size_t length = strlen(line->text);
    snprintf(line->text + length, sizeof line->text - length, "%s%s", length > 0 ? "," : "", text);
}

static void add_number(TrialsLine *line, double number) {
    char text[NUMBER_TEXT_SIZE] = "";
    if (!isnan(number)) number_format(number, TRIAL_DIGITS, text);
    add_cell(line, text);
}

TrialsLine trials_header(const Experiment *experiment) {
    const FieldList list = trials_fields(experiment);
    TrialsLine line = {""};
    for (size_t axis = 0; axis < experiment->axis_count; axis++)
        add_cell(&line, experiment->axes[axis].setting->name);
    add_cell(&line, "seed");
    for (size_t i = 0; i < list.count; i++)
        add_cell(&line, trials_field_name(experiment, list.fields[i]).text);
    add_cell(&line, "trial,experiment");
    return line;
}

TrialsLine trials_row(const Results *results, uint32_t trial) {
    const Experiment *experiment = &results->experiment;
    const FieldList list = trials_fields(experiment);
    TrialsLine line = {""};
    for (size_t axis = 0; axis < experiment->axis_count; axis++)
        add_cell(&line,
                 experiment_value(experiment, (uint32_t)(trial / experiment->seeds), axis).text);
    add_number(&line, (double)experiment_seed(experiment, trial));
    for (size_t i = 0; i < list.count; i++)
        add_number(&line, results_trial(results, trial)[list.fields[i]]);
    add_number(&line, trial);
    return line;
}
