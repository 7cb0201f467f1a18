#include "app/laboratory.h"

#include "app/progress_line.h"
#include "app/start.h"
#include "app/sweep_plot.h"
#include "platform/console.h"
#include "platform/system.h"

#include <inttypes.h>

/* In seconds: the longest that Ctrl-C goes unseen. */
static const double SLICE = 0.1;

typedef struct Laboratory {
    const Options *options;
    BoidsSweep *sweep;
    Silhouettes silhouettes;
    PlotRequest plot;
    bool has_begun; /* from then on, other threads complete scenes */
    Problem problem;
} Laboratory;

/* Keeps the reason of a call on the sweep, unless one of our own came first. */
static bool check(Laboratory *lab, BoidsStatus status, const char *lead) {
    if (status != BOIDS_OK && !lab->problem.text[0])
        problem_set(&lab->problem, "%s%s", lead, boids_sweep_error(lab->sweep));
    return status == BOIDS_OK;
}

/* Planning */

static bool give_text(Laboratory *lab, const char *name, const char *value) {
    return !value || check(lab, boids_sweep_option(lab->sweep, name, value), "boids: --");
}

static bool give_number(Laboratory *lab, const char *name, uint64_t value) {
    char text[24];
    snprintf(text, sizeof text, "%" PRIu64, value);
    return give_text(lab, name, text);
}

static BoidsStatus complete_scene(void *context, BoidsScene *scene) {
    Laboratory *lab = context;
    Problem later;
    if (!start_complete(lab->options, scene, &lab->silhouettes,
                        lab->has_begun ? &later : &lab->problem))
        return BOIDS_FILE_FAILED;
    if (!lab->has_begun) start_remark("note", boids_scene_note(scene));
    return BOIDS_OK;
}

static bool plan(Laboratory *lab) {
    const Options *options = lab->options;
    bool is_sound = true;
    for (const BoidsAssignment *axis = options->sweeps.list;
         is_sound && axis < options->sweeps.list + options->sweeps.count; axis++)
        is_sound =
            check(lab, boids_sweep_vary(lab->sweep, axis->name, axis->value), "boids: --sweep: ");
    for (const BoidsAssignment *fixed = options->settings.list;
         is_sound && fixed < options->settings.list + options->settings.count; fixed++)
        is_sound =
            check(lab, boids_sweep_set(lab->sweep, fixed->name, fixed->value), "boids: --set: ");
    return is_sound && (!options->has_steps || give_number(lab, "steps", options->steps)) &&
           give_number(lab, "discard", options->discard) &&
           give_number(lab, "every", options->every) &&
           give_number(lab, "threads", options->threads) && give_text(lab, "simd", options->simd) &&
           give_text(lab, "seeds", options->seeds) && give_text(lab, "shard", options->shard) &&
           give_text(lab, "measures", options->measures) &&
           give_text(lab, "carry", options->carries ? "on" : "off") &&
           check(lab,
                 boids_sweep_use_hooks(lab->sweep, &(BoidsSweepHooks){complete_scene, NULL, lab}),
                 "boids: ");
}

static bool begin(Laboratory *lab) {
    BoidsScene *scene = NULL;
    lab->has_begun = plan(lab) &&
                     (boids_scene_create(&scene) == BOIDS_OK ||
                      problem_set(&lab->problem, "boids: there is not enough memory to start")) &&
                     start_read_files(lab->options, scene, &lab->problem) &&
                     check(lab, boids_sweep_begin(lab->sweep, scene), "boids: ");
    boids_scene_destroy(scene);
    return lab->has_begun;
}

static bool read_trials(Laboratory *lab) {
    for (size_t i = 0; i < lab->options->summarized_count; i++) {
        if (!check(lab, boids_sweep_read_trials(lab->sweep, lab->options->summarized[i]), ""))
            return false;
    }
    return boids_sweep_row_count(lab->sweep) > 0 ||
           problem_set(&lab->problem,
                       "boids: --summarize: no trial in those files is finished yet");
}

static bool prepare_plot(Laboratory *lab) {
    const Options *options = lab->options;
    if (!options->plot_path) return true;
    lab->plot =
        (PlotRequest){options->measures, (double)NAN, options->window_width, options->window_height,
                      fonts_open(options->font_path, &lab->problem)};
    return (lab->plot.fonts && sweep_plot_check(lab->sweep, &lab->plot, &lab->problem)) ||
           problem_set(&lab->problem, "boids: --plot: %s", lab->problem.text);
}

/* The trials file comes last, so that a refusal leaves nothing behind. */
static bool prepare(Laboratory *lab) {
    const Options *options = lab->options;
    return start_check_outputs(options, &lab->problem) &&
           (options->mode == MODE_SWEEP ? begin : read_trials)(lab) && prepare_plot(lab) &&
           (!options->trials_path ||
            check(lab, boids_sweep_log_trials(lab->sweep, options->trials_path), ""));
}

/* Flying */

static bool is_done(const Laboratory *lab) {
    const BoidsSweepProgress progress = boids_sweep_progress(lab->sweep);
    return progress.done == progress.trials;
}

static void show_progress(ProgressLine *line, const BoidsSweep *sweep) {
    const BoidsSweepProgress progress = boids_sweep_progress(sweep);
    char words[64];
    snprintf(words, sizeof words, "%" PRIu64 " of %" PRIu64 " trials", progress.done,
             progress.trials);
    progress_line_show(line, words, progress.share);
}

/* Leaves the line that ends the run in `last_words`. */
static ExitStatus fly(Laboratory *lab, Problem *last_words) {
    const uint64_t earlier = boids_sweep_progress(lab->sweep).done;
    if (earlier > 0)
        fprintf(stderr, "boids: note: %s has %" PRIu64 " of the trials already\n",
                lab->options->trials_path, earlier);
    console_catch_interrupts();
    ProgressLine line = progress_line_start();
    bool is_sound = true;
    do {
        is_sound = check(lab, boids_sweep_advance(lab->sweep, SLICE), "boids: ");
        if (progress_line_is_due(&line)) show_progress(&line, lab->sweep);
    } while (is_sound && !is_done(lab) && !console_was_interrupted());
    progress_line_clear(&line);

    const BoidsSweepProgress progress = boids_sweep_progress(lab->sweep);
    if (!is_sound) fprintf(stderr, "%s\n", lab->problem.text);
    if (is_sound && !is_done(lab))
        fprintf(stderr, "boids: stopped after %" PRIu64 " of %" PRIu64 " trials; %s\n",
                progress.done, progress.trials,
                lab->options->trials_path ? "the same command goes on from there"
                                          : "with --trials FILE.csv, a sweep can go on later");
    problem_set(last_words, "trials=%" PRIu64 " ticks=%" PRIu64 " seconds=%.3f",
                progress.done - earlier, progress.ticks, system_seconds() - line.started);
    return !is_sound ? STATUS_FAILED : is_done(lab) ? STATUS_DONE : STATUS_INTERRUPTED;
}

/* One that fails does not keep the other from being written. */
static bool write_outputs(Laboratory *lab) {
    const Options *options = lab->options;
    const char *summary = options->summary_path || options->trials_path || options->plot_path
                              ? options->summary_path
                              : "-";
    const bool has_summary = !summary || boids_sweep_write_summary(lab->sweep, summary) == BOIDS_OK;
    if (!has_summary) fprintf(stderr, "boids: %s\n", boids_sweep_error(lab->sweep));
    const bool has_plot = !options->plot_path || sweep_plot_write(options->plot_path, lab->sweep,
                                                                  &lab->plot, &lab->problem);
    if (!has_plot) fprintf(stderr, "boids: %s\n", lab->problem.text);
    return has_summary && has_plot;
}

static ExitStatus run(Laboratory *lab) {
    if (!prepare(lab)) {
        fprintf(stderr, "%s\n", lab->problem.text);
        return STATUS_BAD_INPUT;
    }
    start_remark("note", lab->options->notice.text);
    for (size_t i = 0; boids_sweep_warning(lab->sweep, i); i++)
        start_remark("warning", boids_sweep_warning(lab->sweep, i));
    if (lab->options->shard && !lab->options->trials_path)
        start_remark("warning",
                     "without --trials FILE.csv, this shard cannot be joined to the others");
    if (lab->options->mode == MODE_SUMMARIZE) {
        start_remark("warning", boids_sweep_missing(lab->sweep));
        return write_outputs(lab) ? STATUS_DONE : STATUS_FAILED;
    }
    Problem last_words;
    const ExitStatus status = fly(lab, &last_words);
    /* A sweep that was stopped before any trial ended does not replace an older summary. */
    const bool has_nothing = status != STATUS_DONE && boids_sweep_progress(lab->sweep).done == 0;
    const bool is_written = has_nothing || write_outputs(lab);
    fprintf(stderr, "%s\n", last_words.text);
    return is_written ? status : STATUS_FAILED;
}

ExitStatus laboratory_run(const Options *options) {
    Laboratory lab = {.options = options};
    if (boids_sweep_create(&lab.sweep) != BOIDS_OK) {
        fputs("boids: there is not enough memory to start\n", stderr);
        return STATUS_FAILED;
    }
    const ExitStatus status = run(&lab);
    boids_sweep_destroy(lab.sweep);
    silhouettes_free(&lab.silhouettes);
    fonts_close(lab.plot.fonts);
    return status;
}
