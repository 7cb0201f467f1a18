#include "app/start.h"

#include "base/number.h"
#include "io/formats.h"
#include "io/media/video.h"
#include "io/path.h"
#include "io/safe_file.h"
#include "io/scene/presets.h"
#include "platform/console.h"
#include "platform/files.h"
#include "sim/world.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

static bool apply_overrides(const Overrides *overrides, Scene *scene, Problem *problem) {
    Settings settings = scene->settings;
    for (size_t row = 0; row < setting_count(); row++) {
        if (overrides->given[row]) setting_copy(setting_at(row), &overrides->values, &settings);
    }
    return scene_change_settings(scene, &settings, problem);
}

static bool is_given(const Options *options, const char *name) {
    return options->overrides.given[setting_row(setting_find(name, NULL))];
}

static bool has_scene(const Options *options) {
    return options->preset || options->scene_path;
}

static Staging staging_for(const Options *options, const Tracks *tracks) {
    return (Staging){has_scene(options) || tracks_are_own(tracks), options->overrides.given};
}

static TableRequest request_for(const Options *options, const Scene *scene) {
    TableRequest request =
        options->play_path ? options->table : tracks_request_for(scene, options->table);
    request.is_scene_certain = is_given(options, "world.size") || is_given(options, "world.edges");
    if (request.is_scene_certain || has_scene(options)) request.scene = scene;
    return request;
}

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
static bool check_export(const Options *options, const Tracks *tracks, Problem *problem) {
    const char *source = options_table_path(options);
    if (tracks->frame_count == 1 || !options->export_path ||
        !is_same_file(options->export_path, path_is_standard(source) ? "/dev/stdin" : source))
        return true;
    return problem_set(problem,
                       "%s: --export would replace its %" PRIu32
                       " frames of tracks with one; give it a file of its own",
                       options->export_path, tracks->frame_count);
}

static bool read_table(const Options *options, Document *document, Problem *problem) {
    bool is_shown = false;
    TableRequest request = request_for(options, &document->scene);
    request.report = console_is_watched() ? show_progress : NULL;
    request.context = &is_shown;
    Tracks *tracks = tracks_read_file(options_table_path(options), &request, problem);
    if (is_shown) fputs("             \r", stderr);
    const bool done =
        tracks && check_export(options, tracks, problem) &&
        (options->play_path ? document_play(document, tracks, options->frame,
                                            staging_for(options, tracks), problem)
                            : document_import(document, tracks, options->frame, problem));
    tracks_release(tracks);
    return done;
}

bool start_read(const Options *options, Document *document, Problem *problem) {
    if (options->preset && !preset_read(options->preset, document, problem)) {
        return problem_set(problem, "--preset: %s", problem->text);
    }
    return (!options->scene_path || document_read_file(options->scene_path, document, problem)) &&
           apply_overrides(&options->overrides, &document->scene, problem) &&
           (!options_table_path(options) || read_table(options, document, problem));
}

static bool all_were_inside(const Flock *boids, Size size, float depth, Problem *warning) {
    size_t outside = 0;
    for (uint32_t i = 0; i < boids->count; i++) {
        outside += !(boids->x[i] >= 0 && boids->x[i] < size.width && boids->y[i] >= 0 &&
                     boids->y[i] < size.height &&
                     (!boids->z || depth == 0 || (boids->z[i] >= 0 && boids->z[i] < depth)));
    }
    return outside == 0 ||
           problem_set(warning,
                       "%zu %s outside the %sx%s world and %s brought in by the edge rule; set "
                       "world.size%s "
                       "to give the flock more room",
                       outside, outside == 1 ? "boid lay" : "boids lay",
                       float_text(size.width).text, float_text(size.height).text,
                       outside == 1 ? "was" : "were", depth > 0 ? " and world.depth" : "");
}

size_t start_warnings(const Document *document, const WorldView *loaded,
                      Problem warnings[MAX_LOAD_WARNINGS]) {
    size_t count = 0;
    if (document->warning.text[0]) warnings[count++] = document->warning;
    count += !settings_suit_floats(loaded->settings, loaded->size, &warnings[count]);
    count +=
        !all_were_inside(&document->scene.boids, loaded->size, loaded->depth, &warnings[count]);
    const char *bar = settings_bar_to_life(loaded->settings);
    if (loaded->settings->life.enabled && bar)
        problem_set(&warnings[count++], "life.enabled has no effect. %s", bar);
    if (document->scene.lost_depth)
        problem_set(&warnings[count++],
                    "the column z was left out, as the world is flat; set world.depth to keep it");
    return count;
}

bool start_overruled_count(const Options *options, const Document *document) {
    const Overrides *overrides = &options->overrides;
    return !document->tracks && is_given(options, "flock.count") &&
           overrides->values.flock.count != document->scene.settings.flock.count;
}

typedef enum Content { SCENE, BOIDS, PLAYED, TRACKS, MEASURES, PICTURE, VIDEO } Content;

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
        if (!check_format(output, problem)) return false;
    }
    return true;
}
