/* Reading a trials file, which may have been sorted, joined to others or saved by a spreadsheet. */
#include "base/number.h"
#include "io/sweep/trials_file.h"
#include "io/table/csv_cells.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_CELLS = 256 };

/* Two copies of a trial may differ by this share, as a spreadsheet may have rounded one. */
static const double ROUNDING = 1e-6;

typedef struct Row {
    Span cells[MAX_CELLS];
    size_t count;
} Row;

typedef struct Reading {
    TextReader *reader;
    Results *results;
    char delimiter;
    Excerpt titles[MAX_CELLS];
    size_t title_count;
    size_t trial_cell, experiment_cell;

    /* These are known once the experiment is. */
    char *experiment; /* its text */
    Name digest;
    FieldList list;
    size_t axis_cells[MAX_AXES], seed_cell, field_cells[MAX_FIELDS];
} Reading;

static void split(Span line, char delimiter, Row *row) {
    Cells cells = cells_of(line, delimiter);
    for (row->count = 0;
         row->count < MAX_CELLS && cells_next(&cells, false, &row->cells[row->count]);)
        row->count++;
}

/* The header */

static size_t find_title(const Reading *reading, const char *title) {
    size_t cell = 0;
    while (cell < reading->title_count && !words_equal(reading->titles[cell].text, title)) cell++;
    return cell;
}

static bool need_title(Reading *reading, const char *title, size_t *cell) {
    *cell = find_title(reading, title);
    return *cell < reading->title_count ||
           text_reader_fail_at(reading->reader, 0,
                               "it has no column \"%s\", so it is not the trials file of %s sweep",
                               title, reading->results->fields ? "this" : "a");
}

/* Blank lines, comments and a spreadsheet's "sep=;" hold no row. */
static bool next_line(TextReader *reader, Span *line) {
    while (text_reader_next(reader, line)) {
        Span rest = span_trimmed(*line);
        while (span_skip(&rest, ",") || span_skip(&rest, ";")) continue;
        if (!span_is_empty(rest) && !span_skip(&rest, "# ") && !span_skip(&rest, "sep="))
            return true;
    }
    return false;
}

static bool read_header(Reading *reading) {
    Span line;
    if (!next_line(reading->reader, &line))
        return !text_reader_failed(reading->reader) &&
               text_reader_fail_at(reading->reader, 0, "it is empty");
    const char *mark = span_before(line, ",;\t").end;
    reading->delimiter = *(mark < line.end ? mark : ",");
    Row row;
    split(line, reading->delimiter, &row);
    for (reading->title_count = 0; reading->title_count < row.count; reading->title_count++)
        reading->titles[reading->title_count] = span_excerpt(row.cells[reading->title_count]);
    return need_title(reading, "trial", &reading->trial_cell) &&
           need_title(reading, "experiment", &reading->experiment_cell);
}

static MeasureList measures_in_header(const Reading *reading) {
    MeasureList list = {.count = 0};
    for (size_t cell = 0; cell < reading->title_count && list.count < MAX_OBSERVABLES; cell++) {
        const char *title = reading->titles[cell].text;
        list.count +=
            !words_equal(title, "count") && find_title(reading, title) == cell &&
            observable_parse(span_of(title), &list.observables[list.count], &(Problem){""});
    }
    return list;
}

static bool find_columns(Reading *reading) {
    const Experiment *experiment = &reading->results->experiment;
    reading->experiment = experiment_to_text(experiment);
    if (!reading->experiment)
        return text_reader_fail_at(reading->reader, 0, "there is not enough memory to read it");
    reading->digest = trials_digest(reading->experiment);
    reading->list = trials_fields(experiment);
    bool is_found = need_title(reading, "seed", &reading->seed_cell);
    for (size_t axis = 0; is_found && axis < experiment->axis_count; axis++)
        is_found =
            need_title(reading, experiment->axes[axis].setting->name, &reading->axis_cells[axis]);
    for (size_t i = 0; is_found && i < reading->list.count; i++)
        is_found = need_title(reading, trials_field_name(experiment, reading->list.fields[i]).text,
                              &reading->field_cells[i]);
    return is_found && (measures_in_header(reading).count == experiment->measures.count ||
                        text_reader_fail_at(reading->reader, 0,
                                            "it is of a different experiment, with more measures"));
}

static bool adopt_experiment(Reading *reading, Span text) {
    Results *results = reading->results;
    Problem problem = {"there is no column of a measure"};
    results->experiment.measures = measures_in_header(reading);
    if (results->experiment.measures.count > 0 &&
        experiment_parse(&results->experiment, text, &problem) &&
        results_reserve(results, &problem))
        return find_columns(reading);
    results_free(results);
    return text_reader_fail(reading->reader, "the experiment \"%s\" cannot be read: %s",
                            span_excerpt(text).text, problem.text);
}

/* Rows */

/* Between semicolons or tabs, a comma is a decimal mark. */
static ValueText with_point(const Reading *reading, Span cell) {
    ValueText value;
    if (!span_copy(cell, value.text, sizeof value.text)) value.text[0] = '?';
    char *comma = reading->delimiter == ',' ? NULL : strchr(value.text, ',');
    if (comma) *comma = '.';
    return value;
}

static bool fail_cell(Reading *reading, const Row *row, size_t cell) {
    return text_reader_fail(reading->reader,
                            "this row is damaged: its %s cannot be \"%s\"; delete the row, and the "
                            "sweep will fly that trial again",
                            reading->titles[cell].text, span_excerpt(row->cells[cell]).text);
}

static bool read_number(Reading *reading, const Row *row, size_t cell, Bounds bounds,
                        double *value) {
    return (number_parse_double(with_point(reading, row->cells[cell]).text, value) &&
            *value >= bounds.low && *value <= bounds.high) ||
           fail_cell(reading, row, cell);
}

/* The row's settings and seed must be those that its number stands for. */
static bool identify(Reading *reading, const Row *row, uint32_t *trial) {
    const Experiment *experiment = &reading->results->experiment;
    double number = 0;
    if (!read_number(reading, row, reading->trial_cell,
                     (Bounds){0, experiment_trials(experiment) - 1}, &number))
        return false;
    *trial = (uint32_t)number;
    if (number != *trial) return fail_cell(reading, row, reading->trial_cell);
    for (size_t axis = 0; axis < experiment->axis_count; axis++) {
        const size_t cell = reading->axis_cells[axis];
        const uint32_t index =
            experiment_index(experiment, (uint32_t)(*trial / experiment->seeds), axis);
        if (!axis_has_at(&experiment->axes[axis], index,
                         span_of(with_point(reading, row->cells[cell]).text)))
            return fail_cell(reading, row, cell);
    }
    const double seed = (double)experiment_seed(experiment, *trial);
    return read_number(reading, row, reading->seed_cell, (Bounds){seed, seed}, &number);
}

static Bounds bounds_of(const Experiment *experiment, size_t field) {
    if (field == FIELD_SAMPLES) return (Bounds){1, (double)experiment->steps + 1};
    if (field == FIELD_COUNT) return (Bounds){0, MAX_BOIDS};
    const Measure measure = field < FIELD_MEASURES
                                ? MEASURE_POLARIZATION
                                : experiment->measures.observables[field - FIELD_MEASURES].measure;
    const bool is_unit =
        measure != MEASURE_COUNT && measure_info(measure)->quantity <= QUANTITY_COSINE;
    return is_unit ? (Bounds){-1.001, 1.001} : (Bounds){-HUGE_VAL, HUGE_VAL};
}

static bool read_fields(Reading *reading, const Row *row, double fields[MAX_FIELDS]) {
    const Experiment *experiment = &reading->results->experiment;
    const size_t polarization = trials_polarization_field(experiment);
    for (size_t i = 0; i < reading->list.count; i++) {
        const size_t field = reading->list.fields[i], cell = reading->field_cells[i];
        if (field >= FIELD_MEASURES && field != polarization && cell_is_missing(row->cells[cell])) {
            fields[field] = (double)NAN;
        } else if (!read_number(reading, row, cell, bounds_of(experiment, field), &fields[field])) {
            return false;
        }
    }
    fields[FIELD_POLARIZATION_1] = fields[polarization];
    return true;
}

static bool check_copy(Reading *reading, uint32_t trial, const double *fields) {
    const double *known = results_trial(reading->results, trial);
    for (size_t i = 0; i < results_field_count(reading->results); i++) {
        if (isnan(known[i]) != isnan(fields[i]) ||
            fabs(known[i] - fields[i]) > ROUNDING * (1 + fabs(known[i])))
            return text_reader_fail(
                reading->reader,
                "the trial %s came before with other results, so one of the two is damaged",
                experiment_name_trial(&reading->results->experiment, trial).text);
    }
    return true;
}

static bool is_ours(const Reading *reading, Span cell) {
    return span_is(cell, reading->experiment) || span_is(cell, reading->digest.text);
}

static bool read_row(Reading *reading, const Row *row) {
    if (row->count != reading->title_count)
        return text_reader_fail(
            reading->reader,
            "this row is damaged: it has %zu cells, and the header %zu; delete the "
            "row, and the sweep will fly that trial again",
            row->count, reading->title_count);
    const Span experiment = row->cells[reading->experiment_cell];
    if (!reading->experiment && !adopt_experiment(reading, experiment)) return false;
    if (!is_ours(reading, experiment))
        return text_reader_fail(
            reading->reader, "this is a different experiment: %s",
            experiment_difference(experiment, span_of(reading->experiment)).text);
    uint32_t trial = 0;
    double fields[MAX_FIELDS] = {0};
    if (!identify(reading, row, &trial) || !read_fields(reading, row, fields)) return false;
    if (results_have(reading->results, trial)) return check_copy(reading, trial, fields);
    results_add(reading->results, trial, fields);
    return true;
}

static bool is_cut_from(Span cell, const char *whole) {
    return span_length(cell) < strlen(whole) && memcmp(cell.start, whole, span_length(cell)) == 0;
}

/* A run that is killed as it writes leaves the start of a row. */
static bool is_torn(const Reading *reading, const Row *row) {
    if (!text_reader_ran_out(reading->reader) || row->count > reading->title_count) return false;
    if (row->count < reading->title_count) return true;
    const Span last = row->cells[row->count - 1];
    if (reading->experiment)
        return is_cut_from(last, reading->experiment) || is_cut_from(last, reading->digest.text);
    return reading->experiment_cell == row->count - 1 && !experiment_text_is_whole(last);
}

static bool read_rows(Reading *reading, TrialsShape *shape) {
    Row row;
    for (Span line; next_line(reading->reader, &line);) {
        split(line, reading->delimiter, &row);
        const bool is_header =
            row.count == reading->title_count && span_is(row.cells[reading->trial_cell], "trial");
        shape->is_torn = is_torn(reading, &row);
        if (!is_header && !shape->is_torn && !read_row(reading, &row)) return false;
    }
    size_t titled = 0;
    for (size_t cell = 0; cell < reading->title_count; cell++)
        titled += reading->titles[cell].text[0] != '\0';
    shape->has_other_columns =
        titled > reading->results->experiment.axis_count + reading->list.count + 3;
    return !text_reader_failed(reading->reader);
}

bool trials_read(TextReader *reader, Results *results, TrialsShape *shape) {
    Reading reading = {.reader = reader, .results = results};
    *shape = (TrialsShape){false, false};
    const bool is_read = read_header(&reading) && (!results->fields || find_columns(&reading)) &&
                         read_rows(&reading, shape);
    free(reading.experiment);
    return is_read;
}
