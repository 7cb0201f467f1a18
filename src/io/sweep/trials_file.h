/* The trials file: CSV with a row for each trial, in the order in which they ended. Its columns are
 *
 *     each swept key, seed, samples, count, each measure, polarization_2, polarization_4,
 *     polarization_1 unless that is among the measures, trial, experiment
 *
 * The last has experiment_to_text(), and so shows too that a row is whole. Where that is long, only
 * the first row that a run writes has it, and the others have its digest. */
#ifndef BOIDS_IO_SWEEP_TRIALS_FILE_H
#define BOIDS_IO_SWEEP_TRIALS_FILE_H

#include "io/sweep/results.h"
#include "io/text/text_reader.h"
#include "platform/folders.h"

/* trials_format.c */

/* The fields that are columns, in their order. */
typedef struct FieldList {
    size_t fields[MAX_FIELDS];
    size_t count;
} FieldList;

FieldList trials_fields(const Experiment *experiment);
Name trials_field_name(const Experiment *experiment, size_t field);

/* Where polarization_1 is found: in itself, or in the measure. */
size_t trials_polarization_field(const Experiment *experiment);

Name trials_digest(const char *experiment_text);

/* With no line end. */
typedef struct TrialsLine {
    char text[(size_t)MAX_AXES * BOIDS_VALUE_SIZE + (MAX_FIELDS + 4) * sizeof(Name)];
} TrialsLine;

TrialsLine trials_header(const Experiment *experiment);

/* Without the column of the experiment, or its comma. */
TrialsLine trials_row(const Results *results, uint32_t trial);

/* trials_read.c */

typedef struct TrialsShape {
    bool is_torn;           /* it ends within a row, which was left out */
    bool has_other_columns; /* that have titles */
} TrialsShape;

/* Adds a file's trials to the results. Those that are not reserved yet take its experiment. On
 * failure it fails the reader, and the rows before the bad one stay. */
bool trials_read(TextReader *reader, Results *results, TrialsShape *shape);

/* trials_log.c */

/* Zeroed, it is closed. */
typedef struct TrialsLog {
    FILE *stream;
    char *experiment; /* its text */
    char path[PATH_SIZE];
    uint64_t kept; /* the bytes of whole rows */
    bool is_file;  /* and not a pipe */
    bool has_named_experiment;
} TrialsLog;

/* Begins the file, or adds the trials that it has to the results and goes on after them. A file
 * that is refused stays as it was. */
bool trials_log_open(TrialsLog *log, const char *path, Results *results, Problem *problem);

/* When this returns, the row outlives the program. A failure closes the log after the row before.
 */
bool trials_log_add(TrialsLog *log, const Results *results, uint32_t trial, Problem *problem);

bool trials_log_close(TrialsLog *log, Problem *problem);

#endif
