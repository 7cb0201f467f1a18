#include "app/start.h"

#include "app/silhouettes.h"
#include "boids/tracks.h"
#include "io/formats.h"
#include "io/media/video.h"
#include "io/path.h"
#include "io/safe_file.h"
#include "platform/console.h"
#include "platform/files.h"

#include <math.h>
#include <string.h>

static void show_progress(void *is_shown, double share) {
    fprintf(stderr, "reading, %2.0f%%\r", floor(100 * share));
    *(bool *)is_shown = true;
}

static bool is_same_file(const char *a, const char *b) {
    if (path_is_standard(a) || path_is_standard(b) || file_kind(a) == FILE_STREAM) return false;
    char resolved_a[PATH_SIZE];
    char resolved_b[PATH_SIZE];
    return file_resolve(a, resolved_a) && file_resolve(b, resolved_b) &&
           strcmp(resolved_a, resolved_b) == 0;
}

/* One frame may replace the table that it came from only if that has no other. */
static bool check_export(const Options *options, size_t frames, Problem *problem) {
    const char *source = options_table_path(options);
    if (frames == 1 || !options->export_path ||
        !is_same_file(options->export_path, path_is_standard(source) ? "/dev/stdin" : source))
        return true;
    return problem_set(
        problem,
        "%s: --export would replace its %zu frames of tracks with one; give it a file of its own",
        options->export_path, frames);
}

static bool check(BoidsStatus status, const BoidsScene *scene, Problem *problem) {
    return status == BOIDS_OK || problem_set(problem, "%s", boids_scene_error(scene));
}

static bool read_table(const Options *options, BoidsScene *scene, Problem *problem) {
    bool is_shown = false;
    if (console_is_watched() && options->mode != MODE_SWEEP)
        boids_scene_report_progress(scene, show_progress, &is_shown);
    const BoidsStatus status = (options->play_path ? boids_scene_play : boids_scene_import)(
        scene, options_table_path(options), options->table.list, options->table.count);
    boids_scene_report_progress(scene, NULL, NULL);
    if (is_shown) fputs("             \r", stderr);
    return check(status, scene, problem) &&
           check_export(options, boids_scene_frame_count(scene), problem);
}

bool start_read_files(const Options *options, BoidsScene *scene, Problem *problem) {
    if (options->preset && boids_scene_read_preset(scene, options->preset) != BOIDS_OK)
        return problem_set(problem, "--preset: %s", boids_scene_error(scene));
    if (options->link) return start_read_link(options->link, scene, problem);
    return !options->scene_path ||
           check(boids_scene_read_file(scene, options->scene_path), scene, problem);
}

bool start_complete(const Options *options, BoidsScene *scene, Silhouettes *drawn,
                    Problem *problem) {
    return (!options_table_path(options) || read_table(options, scene, problem)) &&
           silhouettes_fill_scene(drawn, scene, options->font_path, problem);
}

bool start_read(const Options *options, BoidsScene *scene, Problem *problem) {
    const Assignments *settings = &options->settings;
    Silhouettes drawn = {.count = 0};
    const bool is_read =
        start_read_files(options, scene, problem) &&
        check(boids_scene_set(scene, settings->list, settings->count), scene, problem) &&
        start_complete(options, scene, &drawn, problem);
    silhouettes_free(&drawn);
    return is_read;
}

typedef enum Content {
    SCENE,
    BOIDS,
    PLAYED,
    TRACKS,
    MEASURES,
    TRIALS,
    SUMMARY,
    PICTURE,
    VIDEO
} Content;

typedef struct FileUse {
    const char *role, *path;
    Content content;
} FileUse;

/* An output may replace an input of its own kind: that is how a run is carried on. */
static bool check_apart(const FileUse *output, const FileUse *other, bool other_is_output,
                        Problem *problem) {
    if (!other->path || other->content == output->content) return true;
    if (other_is_output && path_is_standard(output->path) && path_is_standard(other->path)) {
        return problem_set(problem, "%s and %s both go to standard output; give one of them a file",
                           other->role, output->role);
    }
    if (!is_same_file(output->path, other->path)) return true;
    return problem_set(problem, "%s: %s would overwrite the file of %s; give each its own",
                       output->path, output->role, other->role);
}

/* A video's ending picks its format. The others are written in one or two, whatever their names. */
static bool check_format(const FileUse *output, Problem *problem) {
    const bool is_array = output->content == TRACKS && path_has_ending(output->path, ".npy");
    const bool is_png = output->content == PICTURE && path_has_ending(output->path, ".png");
    if (output->content == VIDEO || is_array || is_png || !format_is_named(output->path))
        return true;
    return problem_set(problem, "%s: %s cannot write that format; it writes %s", output->path,
                       output->role,
                       output->content == SCENE     ? "a saved run as text (.ini)"
                       : output->content == PICTURE ? "PNG (.png)"
                       : output->content == TRACKS  ? "CSV (.csv) or a NumPy array (.npy)"
                                                    : "CSV (.csv)");
}

bool start_check_outputs(const Options *options, Problem *problem) {
    enum { INPUT_COUNT = 3 };
    const FileUse uses[] = {{"the scene", options->scene_path, SCENE},
                            {"--import", options->import_path, BOIDS},
                            {"--play", options->play_path, PLAYED},
                            {"--save", options->save_path, SCENE},
                            {"--export", options->export_path, BOIDS},
                            {"--metrics", options->metrics_path, MEASURES},
                            {"--tracks", options->tracks_path, TRACKS},
                            {"--trials", options->trials_path, TRIALS},
                            {"--summary", options->summary_path, SUMMARY},
                            {"--plot", options->plot_path, PICTURE},
                            {"--screenshot", options->screenshot_path, PICTURE},
                            {"--record", options->record_path, VIDEO}};
    for (size_t i = INPUT_COUNT; i < sizeof uses / sizeof *uses; i++) {
        const FileUse *output = &uses[i];
        if (!output->path) continue;
        if (!(output->content == VIDEO ? video_check : safe_file_check)(output->path, problem)) {
            return false;
        }
        for (size_t j = 0; j < i; j++) {
            if (!check_apart(output, &uses[j], j >= INPUT_COUNT, problem)) return false;
        }
        for (size_t j = 0; j < options->summarized_count; j++) {
            if (!check_apart(output, &(FileUse){"--summarize", options->summarized[j], TRIALS},
                             false, problem))
                return false;
        }
        if (!check_format(output, problem)) return false;
    }
    return true;
}

void start_remark(const char *kind, const char *message) {
    if (message[0]) fprintf(stderr, "boids: %s: %s\n", kind, message);
}
