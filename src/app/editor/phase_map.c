#include "app/editor/phase_map.h"

#include "app/editor/thumbnails.h"
#include "library/document.h"

#include <stdlib.h>
#include <string.h>

/* A slider that is being dragged begins the map anew no more often than this. */
static const double RESTART_SECONDS = 0.3;

/* Before this, the first trials' start-up would be most of an estimate. */
static const double ESTIMATE_SECONDS = 0.5;

/* In points, and in pixels a point. A map has 289 of them. */
static const float THUMBNAIL_SIDE = 150, SHARPEST_THUMBNAIL = 2;

static uint32_t cell_count(const PhaseMap *map) {
    return map->chart.chart.x.count * map->chart.chart.y.count;
}

static void drop_sweep(PhaseMap *map) {
    for (uint32_t i = 0; map->cells && i < cell_count(map); i++)
        canvas_free(&map->cells[i].thumbnail);
    free(map->cells);
    sweep_chart_free(&map->chart);
    boids_sweep_destroy(map->sweep);
    map->cells = NULL;
    map->sweep = NULL;
}

static void drop_scene(PhaseMap *map) {
    drop_sweep(map);
    boids_scene_destroy(map->scene);
    map->scene = NULL;
    map->problem.text[0] = '\0';
    map->is_outdated = map->has_saved_scene = false;
}

static void drop_tracks_mean(Comparison *tracks) {
    boids_sweep_destroy(tracks->sweep);
    tracks->sweep = NULL;
}

void phase_map_free(PhaseMap *map) {
    drop_scene(map);
    drop_tracks_mean(&map->tracks);
    boids_scene_destroy(map->tracks.scene);
    *map = (PhaseMap){.has_plan = false};
}

void phase_map_replan(PhaseMap *map, const MapPlan *plan, const Settings *settings) {
    drop_scene(map);
    if (plan->measure != map->plan.measure) drop_tracks_mean(&map->tracks);
    map->plan = *plan;
    map_plan_complete(&map->plan, settings);
    map->model = settings->flock.model;
    map->has_plan = true;
    map->is_stopped = false;
}

/* Beginning */

/* The sweep's rows have the second setting varying fastest, and the chart's the first. */
static void take_thumbnail(void *context, size_t row, size_t seed_index, const BoidsWorld *world) {
    PhaseMap *map = context;
    const Chart *chart = &map->chart.chart;
    Renderer *renderer = seed_index == 0 ? renderer_create() : NULL;
    if (renderer)
        thumbnail_take(
            &map->cells[row % chart->y.count * chart->x.count + row / chart->y.count].thumbnail,
            renderer, world, THUMBNAIL_SIDE, map->scale);
    renderer_destroy(renderer);
}

static BoidsScene *capture(BoidsWorld *world, const Document *document, bool plays) {
    BoidsScene *scene = NULL;
    if (boids_scene_create(&scene) != BOIDS_OK) return NULL;
    Document *captured = library_scene_document(scene);
    if (world_capture(world, false, &captured->scene) != BOIDS_OK) {
        boids_scene_destroy(scene);
        return NULL;
    }
    captured->caption = document->caption;
    if (plays) document_share_words(captured, document);
    if (!plays && document->tracks) tracks_suit_model(&captured->scene.settings);
    return scene;
}

static bool use_threads(BoidsSweep *sweep, uint32_t threads) {
    char text[16];
    snprintf(text, sizeof text, "%u", (unsigned)threads);
    return boids_sweep_option(sweep, "threads", text) == BOIDS_OK;
}

static bool begin_sweep(PhaseMap *map, uint32_t threads) {
    const MapOptions options = map_plan_options(&map->plan);
    bool is_sound = boids_sweep_create(&map->sweep) == BOIDS_OK;
    for (size_t i = 0; is_sound && i < options.count; i++)
        is_sound = (i < options.axis_count ? boids_sweep_vary : boids_sweep_option)(
                       map->sweep, options.list[i].name, options.list[i].value) == BOIDS_OK;
    return is_sound && use_threads(map->sweep, threads) &&
           boids_sweep_option(map->sweep, "coarse-first", "on") == BOIDS_OK &&
           boids_sweep_use_hooks(map->sweep, &(BoidsSweepHooks){NULL, take_thumbnail, map}) ==
               BOIDS_OK &&
           boids_sweep_begin(map->sweep, map->scene) == BOIDS_OK;
}

static void fail(PhaseMap *map, const char *reason) {
    problem_set(&map->problem, "%s", reason);
    drop_sweep(map);
}

static void begin(PhaseMap *map, BoidsWorld *world, const Document *document, uint32_t threads) {
    drop_scene(map);
    map->seconds = 0;
    map->charted = UINT64_MAX;
    map->scene = capture(world, document, false);
    if (map->scene && !begin_sweep(map, threads)) {
        fail(map, boids_sweep_error(map->sweep));
        return;
    }
    if (map->scene &&
        sweep_chart_create(&map->chart, &library_sweep_results(map->sweep)->experiment, 0,
                           CHART_FOR_WINDOW))
        map->cells = calloc(cell_count(map), sizeof *map->cells);
    if (map->cells) {
        map->command =
            map_plan_command(&map->plan, library_scene_document(map->scene), "SCENE.ini");
    } else {
        fail(map, "there is not enough memory for a map");
    }
}

/* Without memory, the map goes without the line. */
static void compare_with_tracks(Comparison *tracks, Measure measure, uint32_t threads) {
    if (boids_sweep_create(&tracks->sweep) == BOIDS_OK && use_threads(tracks->sweep, threads) &&
        boids_sweep_option(tracks->sweep, "measures", measure_info(measure)->name) == BOIDS_OK)
        (void)boids_sweep_begin(tracks->sweep, tracks->scene);
}

/* Keeping up */

/* The number of tracked animals changes from frame to frame, and is no change of scene. */
static bool is_outdated(const PhaseMap *map, const BoidsWorld *world, const Document *document) {
    const Scene *then = &library_scene_document(map->scene)->scene;
    const WorldView now = world_view(world);
    Settings settings = *now.settings;
    for (const MapAxis *axis = map->plan.axes; axis < map->plan.axes + MAP_AXES; axis++) {
        if (axis->setting) setting_copy(axis->setting, &then->settings, &settings);
    }
    if (document->tracks) tracks_suit_model(&settings);
    if (document->tracks) settings.flock.count = then->settings.flock.count;
    return settings_difference(&settings, &then->settings) & EFFECT_FLIGHT ||
           now.figures != then->figures || now.obstacle_count != then->obstacle_count ||
           (now.obstacle_count > 0 &&
            memcmp((const void *)now.obstacles, (const void *)then->obstacles,
                   now.obstacle_count * sizeof *now.obstacles) != 0);
}

/* In the world's units, which the model flies in; NaN until it is known. */
static double tracks_mean(const Comparison *tracks, Measure measure) {
    if (boids_sweep_progress(tracks->sweep).done == 0) return (double)NAN;
    return results_estimate(library_sweep_results(tracks->sweep), 0, FIELD_MEASURES).mean *
           source_unit_of(source_units(library_scene_document(tracks->scene)), measure);
}

static uint32_t nearest_multiple(uint32_t index, uint32_t stride, uint32_t count) {
    const uint32_t nearest = (index + (stride - 1) / 2) / stride * stride;
    return nearest < count ? nearest : (count - 1) / stride * stride;
}

/* A cell that is not flown yet takes the color of the nearest that a coarser pass had. */
static void borrow_from_coarser(PhaseMap *map) {
    Chart *chart = &map->chart.chart;
    const uint32_t width = chart->x.count;
    for (uint32_t cell = 0; cell < cell_count(map); cell++) {
        for (uint32_t stride = 2; map->cells[cell].seeds == 0 && isnan(chart->means[cell]) &&
                                  stride <= width + chart->y.count;
             stride *= 2) {
            const uint32_t coarser =
                nearest_multiple(cell / width, stride, chart->y.count) * width +
                nearest_multiple(cell % width, stride, width);
            if (map->cells[coarser].seeds > 0) chart->means[cell] = chart->means[coarser];
        }
    }
}

static void update_chart(PhaseMap *map) {
    const Results *results = library_sweep_results(map->sweep);
    const uint64_t done = results->done_count + boids_sweep_progress(map->tracks.sweep).done;
    if (done == map->charted) return;
    map->charted = done;
    Chart *chart = &map->chart.chart;
    chart->reference = tracks_mean(&map->tracks, map->plan.measure);
    sweep_chart_fill(&map->chart, results, 0);
    for (uint32_t cell = 0; cell < cell_count(map); cell++) {
        const uint32_t row = sweep_chart_combination(&map->chart, &results->experiment, 0,
                                                     cell % chart->x.count, cell / chart->x.count);
        map->cells[cell].seeds = results_estimate(results, row, FIELD_SAMPLES).seeds;
    }
    if (chart->is_map) borrow_from_coarser(map);
}

void phase_map_update(PhaseMap *map, BoidsWorld *world, const Document *document, uint32_t threads,
                      float scale, double seconds) {
    const Settings *settings = world_settings(world);
    if (map->tracks.scene && document->tracks &&
        document->tracks != library_scene_document(map->tracks.scene)->tracks)
        phase_map_free(map);
    if (!map->has_plan || map->model != settings->flock.model) {
        const MapPlan plan = map_plan_for(settings);
        phase_map_replan(map, &plan, settings);
    }
    if (document->tracks && !map->tracks.scene) map->tracks.scene = capture(world, document, true);
    if (map->tracks.scene && !map->tracks.sweep)
        compare_with_tracks(&map->tracks, map->plan.measure, threads);

    map->scale = lesser(scale, SHARPEST_THUMBNAIL);
    map->is_outdated = map->scene && is_outdated(map, world, document);
    map->outdated_for = map->is_outdated ? map->outdated_for + seconds : 0;
    if (phase_map_has_work(map)) map->seconds += seconds;
    if (!map->is_stopped &&
        ((!map->scene && !map->problem.text[0]) || map->outdated_for >= RESTART_SECONDS))
        begin(map, world, document, threads);
    if (map->sweep) update_chart(map);
}

static bool is_unfinished(const BoidsSweep *sweep) {
    const BoidsSweepProgress progress = boids_sweep_progress(sweep);
    return progress.done < progress.trials;
}

bool phase_map_has_work(const PhaseMap *map) {
    return !map->is_stopped &&
           (map->is_outdated ||
            (map->sweep && (is_unfinished(map->sweep) || is_unfinished(map->tracks.sweep))));
}

void phase_map_work(PhaseMap *map, double seconds) {
    if (!phase_map_has_work(map) || map->is_outdated) return;
    BoidsSweep *sweep = is_unfinished(map->tracks.sweep) ? map->tracks.sweep : map->sweep;
    if (boids_sweep_advance(sweep, seconds) == BOIDS_OK) {
        update_chart(map);
    } else {
        fail(map, boids_sweep_error(sweep));
    }
}

/* Readings */

MapReading phase_map_reading(const PhaseMap *map) {
    const BoidsSweepProgress progress = boids_sweep_progress(map->sweep);
    const bool can_tell = map->seconds >= ESTIMATE_SECONDS && progress.share > 0;
    return (MapReading){.plan = map->plan,
                        .chart = map->sweep ? &map->chart.chart : NULL,
                        .cells = map->cells,
                        .problem = map->problem.text,
                        .command = map->command.text,
                        .trials = progress.trials,
                        .done = progress.done,
                        .share = progress.share,
                        .seconds_left =
                            can_tell ? map->seconds * (1 - progress.share) / progress.share : -1,
                        .is_stopped = map->is_stopped,
                        .is_outdated = map->is_outdated};
}

void phase_map_read_cell(const PhaseMap *map, uint32_t cell, Settings *settings) {
    if (!map->sweep || cell >= cell_count(map)) return;
    const Experiment *experiment = &library_sweep_results(map->sweep)->experiment;
    const uint32_t width = map->chart.chart.x.count;
    const uint32_t row =
        sweep_chart_combination(&map->chart, experiment, 0, cell % width, cell / width);
    for (size_t axis = 0; axis < experiment->axis_count; axis++)
        setting_parse(experiment->axes[axis].setting,
                      span_of(experiment_value(experiment, row, axis).text), settings,
                      &(Problem){""});
}
