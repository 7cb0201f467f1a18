/* Planning a sweep, and reading its results. */
#include "base/numeral.h"
#include "library/sweep.h"

#include <stdlib.h>
#include <string.h>

BoidsStatus boids_sweep_create(BoidsSweep **sweep) {
    if (!sweep) return BOIDS_BAD_VALUE;
    BoidsSweep *made = *sweep = calloc(1, sizeof *made);
    if (!made) return BOIDS_NO_MEMORY;
    made->results.experiment = experiment_default();
    made->schedule.shard_count = 1;
    made->threads = (uint32_t)fmin(system_core_count(), MAX_THREADS);
    made->simd = (Name){"auto"};
    made->lock = (pthread_mutex_t)PTHREAD_MUTEX_INITIALIZER;
    return BOIDS_OK;
}

void boids_sweep_destroy(BoidsSweep *sweep) {
    if (!sweep) return;
    sweep_free_runners(sweep);
    (void)trials_log_close(&sweep->log, &sweep->problem);
    results_free(&sweep->results);
    document_free(&sweep->scene.document);
    pthread_mutex_destroy(&sweep->lock);
    free(sweep);
}

const char *boids_sweep_error(const BoidsSweep *sweep) {
    return sweep ? sweep->problem.text
                 : "there is no sweep: boids_sweep_create() failed, or was not called";
}

const char *boids_sweep_warning(const BoidsSweep *sweep, size_t index) {
    return sweep && index < sweep->warning_count ? sweep->warnings[index].text : NULL;
}

const Results *library_sweep_results(const BoidsSweep *sweep) {
    return &sweep->results;
}

/* Planning */

static bool is_planning(BoidsSweep *sweep, const void *pointer, const char *name) {
    return sweep && argument_is_given(pointer, name, &sweep->problem) &&
           (!sweep->results.fields ||
            problem_set(&sweep->problem, "the sweep has begun, so its plan cannot change"));
}

BoidsStatus boids_sweep_vary(BoidsSweep *sweep, const char *name, const char *values) {
    if (!is_planning(sweep, values, "values")) return BOIDS_BAD_VALUE;
    const Setting *setting = setting_find(name ? name : "", &sweep->problem);
    if (!setting) return BOIDS_UNKNOWN_SETTING;
    return experiment_add_axis(&sweep->results.experiment, setting, span_of(values), ",",
                               &sweep->problem)
               ? BOIDS_OK
               : BOIDS_BAD_VALUE;
}

BoidsStatus boids_sweep_set(BoidsSweep *sweep, const char *name, const char *value) {
    if (!is_planning(sweep, value, "value")) return BOIDS_BAD_VALUE;
    const Setting *setting = NULL;
    const BoidsStatus status = library_parse_setting((BoidsAssignment){name, value}, &sweep->fixed,
                                                     &setting, &sweep->problem);
    if (status == BOIDS_OK) sweep->is_fixed[setting_row(setting)] = true;
    return status;
}

BoidsStatus boids_sweep_use_hooks(BoidsSweep *sweep, const BoidsSweepHooks *hooks) {
    if (!is_planning(sweep, hooks, "hooks")) return BOIDS_BAD_VALUE;
    sweep->hooks = *hooks;
    return BOIDS_OK;
}

static bool take_whole(Span text, uint64_t least, uint64_t most, uint64_t *kept, Problem *problem) {
    uint64_t number = 0;
    const bool is_read = numeral_parse_whole(text, least, most, &number, problem);
    if (is_read) *kept = number;
    return is_read;
}

static bool take_shard(Span text, Schedule *schedule, Problem *problem) {
    const Span before = span_before(text, "/");
    Span after = {before.end, text.end};
    uint64_t shard = 0, count = 0;
    if (!span_skip(&after, "/") || !take_whole(after, 1, MAX_TRIALS, &count, problem) ||
        !take_whole(before, 1, count, &shard, problem))
        return problem_set(problem, "\"%s\" is not K/N, the K-th of N parts, with K from 1 to N",
                           span_excerpt(text).text);
    schedule->shard = shard - 1;
    schedule->shard_count = count;
    return true;
}

static bool take_threads(Span text, uint32_t *threads, Problem *problem) {
    uint64_t count = 0;
    if (!take_whole(text, 0, MAX_THREADS, &count, problem)) return false;
    *threads = (uint32_t)(count > 0 ? (double)count : fmin(system_core_count(), MAX_THREADS));
    return true;
}

static bool take_measures(Span text, MeasureList *kept, Problem *problem) {
    MeasureList list;
    const bool is_read = measure_list_parse(text, &list, problem);
    if (is_read) *kept = list;
    return is_read;
}

static bool take_simd(const char *name, Name *kept, Problem *problem) {
    Kernel kernel;
    return kernel_choose(name, &kernel, problem) == BOIDS_OK &&
           span_copy(span_of(name), kept->text, sizeof kept->text);
}

static bool take_option(BoidsSweep *sweep, Span name, const char *value) {
    Experiment *experiment = &sweep->results.experiment;
    Problem *problem = &sweep->problem;
    const Span text = span_of(value);
    if (span_is(name, "steps"))
        return take_whole(text, 0, INT64_MAX, &experiment->steps, problem) &&
               (sweep->has_steps = true);
    if (span_is(name, "discard"))
        return take_whole(text, 0, INT64_MAX, &experiment->discard, problem);
    if (span_is(name, "every")) return take_whole(text, 1, UINT32_MAX, &experiment->every, problem);
    if (span_is(name, "seeds")) return take_whole(text, 1, MAX_TRIALS, &experiment->seeds, problem);
    if (span_is(name, "measures")) return take_measures(text, &experiment->measures, problem);
    if (span_is(name, "carry")) return switch_take(text, &experiment->carries, problem);
    if (span_is(name, "coarse-first"))
        return switch_take(text, &sweep->schedule.is_coarse_first, problem);
    if (span_is(name, "shard")) return take_shard(text, &sweep->schedule, problem);
    if (span_is(name, "threads")) return take_threads(text, &sweep->threads, problem);
    if (span_is(name, "simd")) return take_simd(value, &sweep->simd, problem);
    return problem_set(problem,
                       "there is no such option; use steps, discard, every, seeds, measures, "
                       "carry, coarse-first, shard, threads or simd");
}

BoidsStatus boids_sweep_option(BoidsSweep *sweep, const char *name, const char *value) {
    if (!is_planning(sweep, value, "value")) return BOIDS_BAD_VALUE;
    const Span word = span_of(name ? name : "");
    if (take_option(sweep, word, value)) return BOIDS_OK;
    problem_set(&sweep->problem, "%s: %s", span_excerpt(word).text, sweep->problem.text);
    return BOIDS_BAD_VALUE;
}

/* Files of trials */

static BoidsStatus hash_scene(BoidsSweep *sweep) {
    BoidsScene first;
    const BoidsStatus status = trial_make_scene(sweep, 0, &first);
    if (status == BOIDS_OK) {
        sweep->results.experiment.scene_hash = document_flight_hash(&first.document);
    } else {
        sweep->problem = first.problem;
    }
    document_free(&first.document);
    return status;
}

BoidsStatus boids_sweep_log_trials(BoidsSweep *sweep, const char *path) {
    if (!sweep || !path_suits_text(path, &sweep->problem)) return BOIDS_BAD_VALUE;
    if (!sweep->has_scene || sweep->schedule.cursor > 0 || sweep->log.stream)
        return sweep_refuse(
            sweep, "a sweep takes one file of trials, after it is begun and before it advances");
    const BoidsStatus status = hash_scene(sweep);
    if (status != BOIDS_OK) return status;
    const bool is_open = trials_log_open(&sweep->log, path, &sweep->results, &sweep->problem);
    if (!is_open) results_forget(&sweep->results);
    schedule_reset(sweep);
    return file_status(is_open);
}

BoidsStatus boids_sweep_read_trials(BoidsSweep *sweep, const char *path) {
    if (!sweep || !argument_is_given(path, "path", &sweep->problem)) return BOIDS_BAD_VALUE;
    if (sweep->has_scene)
        return sweep_refuse(sweep, "this sweep flies its own trials; read them into another");
    if (!sweep->results.fields) experiment_free(&sweep->results.experiment);
    TextReader *reader = text_reader_open(path, &sweep->problem);
    TrialsShape shape = {false, false};
    const bool is_read = reader && trials_read(reader, &sweep->results, &shape);
    if (is_read && shape.is_torn) {
        Problem warning;
        problem_set(&warning, "%s: its last row was cut short, and is left out",
                    text_reader_name(reader));
        sweep_warn(sweep, warning.text);
    }
    if (reader) text_reader_close(reader);
    sweep->schedule.trials =
        sweep->results.fields ? experiment_trials(&sweep->results.experiment) : 0;
    sweep->schedule.done = sweep->results.done_count;
    return file_status(is_read);
}

const char *boids_sweep_missing(BoidsSweep *sweep) {
    if (!sweep || !sweep->results.fields) return "";
    sweep->missing = results_name_missing(&sweep->results);
    return sweep->missing.text;
}

/* The summary */

size_t boids_sweep_row_count(const BoidsSweep *sweep) {
    return sweep && sweep->results.fields ? experiment_combinations(&sweep->results.experiment) : 0;
}

const char *boids_sweep_column_name(BoidsSweep *sweep, size_t index) {
    if (boids_sweep_row_count(sweep) == 0) return NULL;
    const Experiment *experiment = &sweep->results.experiment;
    if (index < experiment->axis_count) return experiment->axes[index].setting->name;
    if (index - experiment->axis_count >= summary_column_count(&sweep->results)) return NULL;
    sweep->column_name = summary_column_name(&sweep->results, index - experiment->axis_count);
    return sweep->column_name.text;
}

/* `name` may be what boids_sweep_column_name() gave. */
static bool find_column(BoidsSweep *sweep, const char *name, size_t *index) {
    const Excerpt wanted = span_excerpt(span_of(name ? name : ""));
    for (*index = 0; boids_sweep_column_name(sweep, *index); ++*index) {
        if (words_equal(wanted.text, boids_sweep_column_name(sweep, *index))) return true;
    }
    return problem_set(&sweep->problem, "the summary has no column \"%s\"", wanted.text);
}

BoidsStatus boids_sweep_read_column(BoidsSweep *sweep, const char *name, double *values) {
    size_t column = 0;
    if (!sweep || !argument_is_given(values, "values", &sweep->problem) ||
        !find_column(sweep, name, &column))
        return BOIDS_BAD_VALUE;
    const Experiment *experiment = &sweep->results.experiment;
    for (uint32_t row = 0; row < experiment_combinations(experiment); row++) {
        if (column >= experiment->axis_count) {
            values[row] = summary_value(&sweep->results, row, column - experiment->axis_count);
        } else if (!number_parse_double(experiment_value(experiment, row, column).text,
                                        &values[row])) {
            values[row] = (double)NAN;
        }
    }
    return BOIDS_OK;
}

BoidsStatus boids_sweep_read_setting(BoidsSweep *sweep, const char *name, size_t row,
                                     char value[BOIDS_VALUE_SIZE]) {
    size_t column = 0;
    if (!sweep || !argument_is_given(value, "value", &sweep->problem) ||
        !find_column(sweep, name, &column))
        return BOIDS_BAD_VALUE;
    const Experiment *experiment = &sweep->results.experiment;
    if (column >= experiment->axis_count)
        return sweep_refuse(sweep, "that column is not a swept setting");
    if (row >= boids_sweep_row_count(sweep))
        return sweep_refuse(sweep, "the summary has no such row");
    memcpy(value, experiment_value(experiment, (uint32_t)row, column).text, BOIDS_VALUE_SIZE);
    return BOIDS_OK;
}

BoidsStatus boids_sweep_write_summary(BoidsSweep *sweep, const char *path) {
    if (!sweep || !path_suits_text(path, &sweep->problem)) return BOIDS_BAD_VALUE;
    if (!sweep->results.fields) return sweep_refuse(sweep, "there are no trials to summarize");
    return file_status(summary_write_file(path, &sweep->results, &sweep->problem));
}
