/* Options that need one another, or rule one another out. Each function returns the reason, or
 * NULL. */
#include "app/options.h"
#include "io/path.h"
#include "platform/files.h"

static const char *conflict_of_inputs(const Options *options) {
    if (options->import_path && options->play_path)
        return "--import takes one frame and --play shows all; give only one of them";
    const char *table = options_table_path(options);
    if (options->scene_path && path_is_standard(options->scene_path) && table &&
        path_is_standard(table)) {
        return options->play_path
                   ? "the scene and --play both come from standard input; give one of them a file"
                   : "the scene and --import both come from standard input; give one of them a "
                     "file";
    }
    if (options->table.count > 0 && !table)
        return "--frame, --columns, --frame-rate, --angles, --min-confidence, --smooth and "
               "--flip-y need --import FILE or --play FILE";
    return NULL;
}

static const char *conflict_of_run(const Options *options) {
    if (options->carries || options->shard || options->trials_path || options->summary_path ||
        options->plot_path)
        return "--carry, --shard, --trials, --summary and --plot need --sweep KEY=VALUES or "
               "--seeds N";
    if (options->headless && !options->has_steps && !options->play_path) {
        return "--headless needs --steps N, to know when to end";
    }
    if (options->headless && options->measures && !options->metrics_path) {
        return "--measures needs --metrics FILE.csv, whose columns it chooses";
    }
    if (options->every != 0 && !options->metrics_path && !options->tracks_path) {
        return "--every needs --metrics FILE.csv or --tracks FILE, whose rows it spaces";
    }
    if (options->discard > 0 && !options->metrics_path && !options->tracks_path &&
        !options->record_path)
        return "--discard needs --metrics, --tracks, --record or a sweep, whose first ticks it "
               "leaves out";
    if (options->has_steps && options->discard > options->steps)
        return "--discard is more than --steps, so nothing would be left";
    return NULL;
}

static bool has_outputs_of_run(const Options *options) {
    return options->save_path || options->export_path || options->screenshot_path ||
           options->metrics_path || options->tracks_path || options->record_path;
}

static const char *conflict_of_sweep(const Options *options) {
    const char *table = options_table_path(options);
    if (has_outputs_of_run(options))
        return "--save, --export, --screenshot, --metrics, --tracks and --record are for a single "
               "run; "
               "a sweep writes --trials, --summary and --plot";
    if (table && (path_is_standard(table) || file_kind(table) == FILE_STREAM))
        return "a sweep reads its table for each trial, so that cannot come down a pipe; give a "
               "file";
    return NULL;
}

static const char *conflict_of_summary(const Options *options) {
    if (options->preset || options->scene_path || options->link || options_table_path(options) ||
        options->settings.count > 0 || options->sweeps.count > 0 || options->seeds ||
        options->shard || options->carries || options->has_steps || options->discard > 0 ||
        options->every > 0 || options->trials_path || has_outputs_of_run(options))
        return "--summarize takes the experiment from its files and flies nothing; beside those, "
               "give only --summary and --plot";
    if (options->measures && !options->plot_path)
        return "with --summarize, --measures chooses what is plotted, and so needs --plot FILE.png";
    return NULL;
}

bool options_agree(const Options *options, Problem *problem) {
    const char *conflict = conflict_of_inputs(options);
    if (!conflict && options->mode == MODE_RUN) conflict = conflict_of_run(options);
    if (!conflict && options->mode == MODE_SWEEP) conflict = conflict_of_sweep(options);
    if (!conflict && options->mode == MODE_SUMMARIZE) conflict = conflict_of_summary(options);
    return !conflict || problem_set(problem, "%s", conflict);
}
