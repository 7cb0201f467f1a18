/* Adding to a trials file, so that however the program ends, it can go on from there. */
#include "io/path.h"
#include "io/safe_file.h"
#include "io/sweep/trials_file.h"
#include "platform/files.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

/* Of the experiment's text, in bytes. Only a long list of values comes near either. */
enum { LONGEST_REPEATED = 512, LONGEST_TEXT = MAX_LINE_LENGTH / 2 };

static void write_row(FILE *stream, const char *experiment, bool *has_named, const Results *results,
                      uint32_t trial) {
    const bool is_spelled = !*has_named || strlen(experiment) <= LONGEST_REPEATED;
    fprintf(stream, "%s,%s\n", trials_row(results, trial).text,
            is_spelled ? experiment : trials_digest(experiment).text);
    *has_named = true;
}

static bool close_stream(TrialsLog *log) {
    FILE *stream = log->stream;
    log->stream = NULL;
    return !stream || stream == stdout || fclose(stream) == 0;
}

static bool keep(TrialsLog *log, Problem *problem) {
    if (!ferror(log->stream) && fflush(log->stream) == 0) {
        log->kept = file_size(log->stream);
        return true;
    }
    safe_file_blame(log->path, errno, problem);
    (void)close_stream(log);
    if (log->is_file) file_truncate(log->path, log->kept);
    return false;
}

static bool open_stream(TrialsLog *log, Problem *problem) {
    log->stream = path_is_standard(log->path) ? stdout
                  : log->is_file              ? file_open_log(log->path)
                                              : file_open_to_append(log->path);
    if (log->stream) return true;
    if (errno != EWOULDBLOCK) return safe_file_blame(log->path, errno, problem);
    return problem_set(problem, "%s: another sweep is writing to it; give each its own file",
                       log->path);
}

/* Going on */

/* How many of the file's first bytes are those of our header and its line end. */
static size_t match_header(FILE *stream, const char *header) {
    size_t matched = 0;
    if (!file_seek(stream, 0)) return 0;
    while (header[matched] && fgetc(stream) == (unsigned char)header[matched]) matched++;
    return matched;
}

/* The bytes up to the last line end. */
static uint64_t whole_lines(FILE *stream) {
    uint64_t size = file_size(stream);
    while (size > 0 && file_seek(stream, size - 1) && fgetc(stream) != '\n') size--;
    return size;
}

typedef struct Rewriting {
    const TrialsLog *log;
    const Results *results;
} Rewriting;

static bool fill_trials(FILE *stream, const void *content, Problem *problem) {
    (void)problem;
    const Rewriting *rewriting = content;
    const Results *results = rewriting->results;
    bool has_named = false;
    fprintf(stream, "%s\n", trials_header(&results->experiment).text);
    for (uint32_t trial = 0; trial < experiment_trials(&results->experiment); trial++) {
        if (results_have(results, trial))
            write_row(stream, rewriting->log->experiment, &has_named, results, trial);
    }
    return true;
}

static bool read_earlier(const TrialsLog *log, Results *results, TrialsShape *shape,
                         Problem *problem) {
    TextReader *reader = text_reader_open(log->path, problem);
    const bool is_read = reader && trials_read(reader, results, shape);
    if (reader) text_reader_close(reader);
    if (is_read && shape->has_other_columns)
        problem_set(problem, "%s: it has gained columns that new rows would lack", log->path);
    if (is_read && !shape->has_other_columns) return true;
    return problem_set(problem,
                       "%s. The file was left alone; another name would start the sweep anew",
                       problem->text);
}

/* A row that was cut short is dropped, and a file that another program has saved gets our form. */
static bool go_on(TrialsLog *log, Results *results, Problem *problem) {
    char header[sizeof(TrialsLine) + 1];
    snprintf(header, sizeof header, "%s\n", trials_header(&results->experiment).text);
    const uint64_t size = file_size(log->stream);
    const size_t matched = match_header(log->stream, header);
    TrialsShape shape = {.is_torn = true};
    if (matched < size && !read_earlier(log, results, &shape, problem)) return false;

    const uint64_t whole = whole_lines(log->stream);
    const bool is_own = matched == size || header[matched] == '\0';
    if (!is_own || whole < size) {
        (void)close_stream(log);
        if (is_own && shape.is_torn) {
            file_truncate(log->path, whole);
        } else if (!safe_file_write(log->path, fill_trials, &(Rewriting){log, results}, problem)) {
            return false;
        }
        if (!open_stream(log, problem)) return false;
    }
    log->kept = file_size(log->stream);
    return file_seek(log->stream, log->kept) || safe_file_blame(log->path, errno, problem);
}

static bool begin(TrialsLog *log, Results *results, Problem *problem) {
    if (!log->experiment)
        return problem_set(problem, "%s: there is not enough memory to write it", log->path);
    if (strlen(log->experiment) > LONGEST_TEXT)
        return problem_set(problem,
                           "%s: the lists of values are too long to be kept in it; use ranges",
                           log->path);
    if (!open_stream(log, problem) || (log->is_file && !go_on(log, results, problem))) return false;
    if (log->kept == 0) fprintf(log->stream, "%s\n", trials_header(&results->experiment).text);
    return keep(log, problem);
}

bool trials_log_open(TrialsLog *log, const char *path, Results *results, Problem *problem) {
    *log = (TrialsLog){.is_file = !path_is_standard(path) && file_kind(path) != FILE_STREAM};
    if (!span_copy(span_of(path), log->path, sizeof log->path))
        return safe_file_blame(log->path, ENAMETOOLONG, problem);
    log->experiment = experiment_to_text(&results->experiment);
    if (begin(log, results, problem)) return true;
    (void)trials_log_close(log, &(Problem){""});
    return false;
}

bool trials_log_add(TrialsLog *log, const Results *results, uint32_t trial, Problem *problem) {
    write_row(log->stream, log->experiment, &log->has_named_experiment, results, trial);
    return keep(log, problem);
}

bool trials_log_close(TrialsLog *log, Problem *problem) {
    const bool is_synced = !log->stream || !log->is_file || file_sync(log->stream);
    const bool is_done =
        (close_stream(log) && is_synced) || safe_file_blame(log->path, errno, problem);
    free(log->experiment);
    log->experiment = NULL;
    return is_done;
}
