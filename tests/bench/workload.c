#include "bench/workload.h"

#include "app/timeline/timeline.h"
#include "base/random.h"
#include "bench/baselines.h"
#include "io/scene/presets.h"
#include "platform/process.h"
#include "platform/system.h"
#include "render/framing.h"
#include "render/renderer.h"
#include "sim/world.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    FRESH_TICKS = 100,
    CLUMPED_TICKS = 10,
    CLUMPING_TICKS = 3600,
    SMALL_FLOCK_TICKS = 5000,
    SETTLING_TICKS = 900,
    LIVING_TICKS = 900
};
#define VAST 100000.0F
enum { FRAMES = 20, WIDTH = 1280, HEIGHT = 800 };

static _Noreturn void give_up(const char *reason) {
    fprintf(stderr, "bench: %s\n", reason);
    exit(1);
}

void *needed(void *memory) {
    if (!memory) give_up("not enough memory");
    return memory;
}

static void check(const BoidsWorld *world, BoidsStatus status) {
    if (status != BOIDS_OK) give_up(boids_error(world));
}

static BoidsWorld *new_world(void) {
    BoidsWorld *world = NULL;
    boids_create(&world);
    return needed(world);
}

static BoidsWorld *world_of(const Scene *scene, Way way) {
    BoidsWorld *world = new_world();
    check(world, boids_use_simd(world, way.simd));
    check(world, boids_use_threads(world, way.threads));
    check(world, world_apply(world, command_load(scene)));
    return world;
}

bool simd_is_available(const char *simd) {
    BoidsWorld *world = new_world();
    const bool available = boids_use_simd(world, simd) == BOIDS_OK;
    boids_destroy(world);
    return available;
}

/* Circles of radius 10 to 30, and walls up to 140 long. */
static void scatter_obstacles(BoidsWorld *world) {
    const WorldView view = world_view(world);
    const Size size = view.size;
    const uint32_t count = (uint32_t)boids_count(world) / 100;
    BoidsObstacle *obstacles = needed(calloc(count + 1, sizeof *obstacles));
    for (uint32_t i = 0; i < count; i++) {
        const float x = (float)random_unit(0, i, 0) * size.width;
        const float y = (float)random_unit(0, i, 1) * size.height;
        const float a = (float)random_unit(0, i, 2) * 2 - 1;
        const float b = (float)random_unit(0, i, 3) * 2 - 1;
        const BoidsObstacle circle = {x, y, x, y, 20 + 10 * a};
        const BoidsObstacle wall = {x, y, x + 100 * a, y + 100 * b, 4};
        obstacles[i] =
            obstacle_outline(view_obstacle_to_scene(&view, prism_of(i % 2 ? circle : wall)));
    }
    check(world, boids_set_obstacles(world, obstacles, count));
    free(obstacles);
}

static void plant_forest(BoidsWorld *world, uint32_t count) {
    const Size size = world_view(world).size;
    BoidsObstacle *circles = needed(calloc(count, sizeof *circles));
    for (uint32_t i = 0; i < count; i++) {
        const float x = (float)random_unit(0, i, 0) * size.width;
        const float y = (float)random_unit(0, i, 1) * size.height;
        circles[i] = (BoidsObstacle){x, y, x, y, 5};
    }
    check(world, boids_set_obstacles(world, circles, count));
    free(circles);
}

static void move_half_away(BoidsWorld *world) {
    const size_t count = boids_count(world);
    BoidsBoid *boids = needed(calloc(count, sizeof *boids));
    boids_read(world, 0, count, boids);
    for (size_t i = 0; i < count; i++) {
        if (boids[i].x < VAST / 2) boids[i].x -= 0.4F * VAST;
    }
    check(world, boids_write(world, boids, count));
    free(boids);
}

/* Keeps a murmuration's density and its shapes for a flock that is so many times as long. */
static void enlarge(Settings *settings, float times) {
    float *const lengths[] = {&settings->world.size.width, &settings->world.size.height,
                              &settings->world.depth,      &settings->world.margin,
                              &settings->flock.spawn,      &settings->roost.radius,
                              &settings->roost.wander,     &settings->predators.fear_radius};
    for (size_t i = 0; i < sizeof lengths / sizeof *lengths; i++) *lengths[i] *= times;
    /* The level squeezes a flock in proportion to the square of its height. */
    settings->roost.level /= times * times;
}

/* For a flock that stays near `count`, with as much room and food for each boid as the preset
 * starts with. */
static void multiply_life(Settings *settings, uint32_t count) {
    const float times = (float)count / (float)settings->flock.count;
    settings->world.size = (Size){settings->world.size.width * sqrtf(times),
                                  settings->world.size.height * sqrtf(times)};
    settings->life.food *= times;
    settings->life.min_count = settings->life.max_count = count;
    settings->life.min_count -= count / 100;
    settings->predators.count =
        (uint32_t)lesser((float)settings->predators.count * times, MAX_PREDATORS);
}

static void end_life(BoidsWorld *world) {
    const WorldView view = world_view(world);
    const Genes genes = view_mean_genes(&view);
    Settings settings = *view.settings;
    settings.life.enabled = false;
    settings.rules[RULE_ALIGNMENT].weight = (float)genes.alignment;
    settings.rules[RULE_COHESION].weight = (float)genes.cohesion;
    check(world, world_apply(world, command_settings(&settings)));
}

/* NULL for the default settings. */
static const char *preset_for(Recipe recipe) {
    switch (recipe) {
    case RECIPE_FRESH:
    case RECIPE_CLUMPED:
    case RECIPE_OBSTACLES:
    case RECIPE_SPECIES:
    case RECIPE_DIRECTED:
    case RECIPE_SHAPE:
    case RECIPE_DEEP: return "benchmark";
    case RECIPE_STARLINGS: return "starlings";
    case RECIPE_TORUS: return "torus";
    case RECIPE_MILL: return "mill";
    case RECIPE_HUNTED:
    case RECIPE_LIFELESS:
    case RECIPE_EVOLUTION:
    case RECIPE_VAST_EVOLUTION: return "evolution";
    default: return NULL;
    }
}

static void adjust_settings(Settings *settings, Recipe recipe, uint32_t count) {
    const float snug = sqrtf((float)count * AUTO_AREA_PER_BOID);
    switch (recipe) {
    case RECIPE_SPECIES:
    case RECIPE_DIRECTED: settings->flock.species = 3; break;
    case RECIPE_DEEP: settings->world.depth = 1000; break;
    case RECIPE_STARLINGS:
        enlarge(settings, cbrtf((float)count / (float)settings->flock.count));
        break;
    case RECIPE_HUNTED:
    case RECIPE_LIFELESS: multiply_life(settings, count); break;
    case RECIPE_SNUG:
    case RECIPE_VAST:
    case RECIPE_APART:
        settings->flock.spawn = snug;
        settings->world.size = recipe == RECIPE_SNUG ? (Size){snug, snug} : (Size){VAST, VAST};
        break;
    case RECIPE_FOREST:
    case RECIPE_FOREST_FLOCK:
        settings->world.size = (Size){20000, 20000};
        if (recipe == RECIPE_FOREST_FLOCK) settings->flock.spawn = 1000;
        break;
    case RECIPE_PREDATORS:
    case RECIPE_DEEP_PREDATORS:
        settings->predators.count = MAX_PREDATORS;
        settings->world.depth = recipe == RECIPE_DEEP_PREDATORS ? 800 : 0;
        break;
    case RECIPE_VAST_EVOLUTION: settings->world.size = (Size){VAST, VAST}; break;
    default: break;
    }
    settings->flock.count = count;
}

static Document document_for(Recipe recipe, uint32_t count) {
    Document document = document_default();
    Problem problem;
    const char *preset = preset_for(recipe);
    if (preset && !preset_read(preset, &document, &problem)) give_up(problem.text);
    adjust_settings(&document.scene.settings, recipe, count);
    return document;
}

static void add_ring(BoidsWorld *world, size_t count) {
    const Size size = settings_scene_size(world_settings(world));
    BoidsPoint *points = needed(calloc(count, sizeof *points));
    for (size_t i = 0; i < count; i++) {
        const Vector way = vector_at_turns((double)i / (double)count);
        points[i] = (BoidsPoint){(0.5F + 0.4F * way.x) * size.width,
                                 (0.5F + 0.4F * way.y) * size.height, NAN};
    }
    check(world, boids_set_figure(world, "ring", points, count));
    free(points);
}

/* The radii are no larger and the guide is faint, so that the flock is as dense as a plain one. */
static void direct(BoidsWorld *world, Recipe recipe) {
    static const char *const OWN[][2] = {
        {"species.0.flock.max_speed", "120"},  {"species.1.flock.max_speed", "200"},
        {"species.0.separation.radius", "12"}, {"species.1.alignment.radius", "22"},
        {"species.2.cohesion.radius", "40"},   {"species.0.cohesion.with.1", "1"},
        {"species.1.cohesion.with.0", "-2"},   {"alignment.others", "0.5"},
        {"species.2.guide.kind", "path"},      {"guide.spread", "300"}};
    add_ring(world, recipe == RECIPE_SHAPE ? boids_count(world) : 200);
    check(world, boids_set(world, "guide.weight", "0.1"));
    if (recipe == RECIPE_SHAPE) check(world, boids_set(world, "guide.kind", "shape"));
    for (size_t i = 0; recipe == RECIPE_DIRECTED && i < sizeof OWN / sizeof *OWN; i++)
        check(world, boids_set(world, OWN[i][0], OWN[i][1]));
}

Workload workload_make(Recipe recipe, uint32_t count, uint32_t shrink) {
    Document document = document_for(recipe, count);
    BoidsWorld *world = world_of(&document.scene, (Way){"auto", 0, 0});
    document_free(&document);
    if (recipe == RECIPE_OBSTACLES) scatter_obstacles(world);
    if (recipe == RECIPE_DIRECTED || recipe == RECIPE_SHAPE) direct(world, recipe);
    if (recipe == RECIPE_APART) move_half_away(world);
    if (recipe == RECIPE_FOREST || recipe == RECIPE_FOREST_FLOCK)
        plant_forest(world, MAX_OBSTACLES / shrink);
    if (recipe == RECIPE_CLUMPED) boids_step(world, CLUMPING_TICKS / shrink);
    const bool is_small = recipe == RECIPE_TORUS || recipe == RECIPE_MILL;
    if (recipe == RECIPE_STARLINGS || is_small) boids_step(world, SETTLING_TICKS / shrink);
    if (settings_have_life(world_settings(world))) boids_step(world, LIVING_TICKS / shrink);
    if (recipe == RECIPE_LIFELESS) end_life(world);
    const bool has_flown = recipe == RECIPE_CLUMPED || recipe == RECIPE_STARLINGS;
    Workload workload = {.size = world_view(world).size,
                         .ticks = (has_flown ? CLUMPED_TICKS : FRESH_TICKS) / shrink};
    if (is_small) workload.ticks = SMALL_FLOCK_TICKS / shrink;
    if (workload.ticks == 0) workload.ticks = 1;
    check(world, world_capture(world, true, &workload.scene));
    boids_destroy(world);
    return workload;
}

static double time_measures(Measurer *measurer, const BoidsWorld *world, MeasureSet wanted) {
    const double began = system_seconds();
    const WorldView view = world_view(world);
    if (!measurer_begin(measurer, &view, wanted)) needed(NULL);
    while (!measurer_advance(measurer, NO_DEADLINE, &(Measures){{0}})) {
    }
    return system_seconds() - began;
}

Phases time_ticks(const Workload *workload, Way way) {
    BoidsWorld *world = world_of(&workload->scene, way);
    const double work = (double)workload->ticks * (double)boids_count(world);
    Measurer *measurer = needed(measurer_create());
    Phases phases = {0};
    for (uint32_t tick = 0; tick < workload->ticks; tick++) {
        boids_step(world, 1);
        const TickCost cost = world_tick_cost(world);
        phases.sort += cost.sort_seconds / work;
        phases.steering += cost.steer_seconds / work;
        phases.distance_checks += (double)cost.distance_checks / work;
        if (way.measures != 0)
            phases.measuring += time_measures(measurer, world, way.measures) / work;
    }
    measurer_destroy(measurer);
    boids_destroy(world);
    return phases;
}

static Timeline timeline_of(const Scene *scene, Way way) {
    static Document no_script;
    Timeline timeline = timeline_start(world_of(scene, way), &no_script, TIMELINE_BYTES);
    if (!timeline_apply(&timeline, command_load(scene))) give_up(timeline.problem.text);
    return timeline;
}

static void close_timeline(Timeline *timeline) {
    timeline_free(timeline);
    boids_destroy(timeline->now.world);
}

double time_history(const Workload *workload, Way way) {
    Timeline timeline = timeline_of(&workload->scene, way);
    double all = -system_seconds(), ticks = 0;
    for (uint32_t tick = 0; tick < workload->ticks; tick++) {
        timeline_advance(&timeline, NO_DEADLINE);
        const TickCost cost = world_tick_cost(timeline.now.world);
        ticks += cost.sort_seconds + cost.steer_seconds;
    }
    all += system_seconds();
    close_timeline(&timeline);
    return all / ticks;
}

Seeks time_seeks(uint64_t ticks) {
    enum { SEEKS = 500 };
    const Scene scene = scene_default();
    Timeline timeline = timeline_of(&scene, (Way){"auto", 0, 0});
    for (uint64_t tick = 0; tick < ticks; tick++) timeline_advance(&timeline, NO_DEADLINE);
    Seeks seeks = {.bytes = timeline.log.bytes, .first_tick = timeline_first_tick(&timeline)};
    for (uint32_t i = 0; i < SEEKS && i < ticks / 100; i++) {
        const double began = system_seconds();
        const uint64_t target = (uint64_t)(random_unit(0, i, 0) * (double)ticks);
        if (!timeline_seek(&timeline, target, renderer_memory(&scene.settings)))
            give_up(timeline.problem.text);
        while (timeline.is_seeking) timeline_advance(&timeline, NO_DEADLINE);
        const double seconds = system_seconds() - began;
        seeks.mean += (seconds - seeks.mean) / (i + 1);
        seeks.longest = fmax(seeks.longest, seconds);
    }
    close_timeline(&timeline);
    return seeks;
}

double time_drawing(const Workload *workload, uint32_t threads) {
    BoidsWorld *world = world_of(&workload->scene, (Way){"auto", threads, 0});
    Renderer *renderer = needed(renderer_create());
    uint32_t *pixels = needed(calloc((size_t)WIDTH * HEIGHT, sizeof *pixels));
    const Canvas canvas = canvas_over(pixels, WIDTH, HEIGHT, WIDTH);
    const WorldView view = world_view(world);
    const Frame frame = frame_of_scene(&view, box_rect(canvas.clip), 1, 0.5F);
    renderer_observe(renderer, &frame.view);
    double began = 0;
    for (int drawn = 0; drawn <= FRAMES; drawn++) {
        if (drawn == 1) began = system_seconds(); /* the first frame fills the caches of shapes */
        if (!renderer_draw(renderer, &canvas, &frame, world_workers(world))) needed(NULL);
    }
    const double seconds = system_seconds() - began;
    free(pixels);
    renderer_destroy(renderer);
    boids_destroy(world);
    return seconds / FRAMES;
}

double time_yardstick(const Workload *workload, const char *path) {
    Process *yardstick = process_start((const char *const[]){path, NULL}, ERRORS_IN_OUTPUT);
    if (!yardstick) give_up("the yardstick would not start");
    char text[128];
    for (uint32_t i = 0; i < workload->scene.boids.count; i++) {
        const Boid boid = flock_get(&workload->scene.boids, i);
        const size_t size =
            (size_t)snprintf(text, sizeof text, "%u,%.9g,%.9g,%.9g\n", (unsigned)boid.id,
                             (double)boid.x, (double)boid.y, (double)boid.z);
        size_t taken = 0;
        if (!process_feed(yardstick, text, size, deadline_in(60), &taken) || taken < size)
            give_up("the yardstick stopped reading");
    }
    process_close_input(yardstick);
    int status = 0;
    if (!process_wait(yardstick, deadline_in(600), &status) || status != 0)
        give_up("the yardstick failed");
    process_read_output(yardstick, text, sizeof text);
    process_destroy(yardstick);
    const char *figure = strchr(text, '=');
    if (!figure) give_up("the yardstick gave no time");
    return strtod(figure + 1, NULL) * 1e-9;
}

static void check_agrees(const BoidsWorld *world, Boid boid) {
    Boid expected = {0};
    const WorldView view = world_view(world);
    view_find_boid(&view, boid.id, &expected);
    if (hypotf(boid.vx - expected.vx, boid.vy - expected.vy) < 0.01F) return;
    give_up("a baseline and the library disagree, so their times cannot be compared");
}

void time_baselines(const Workload *workload, double *all_pairs, double *plain_grid) {
    BoidsWorld *world = world_of(&workload->scene, (Way){"auto", 0, 0});
    boids_step(world, 1);
    Boid after = {0};
    *plain_grid = time_plain_grid(&workload->scene, workload->size, workload->ticks, &after);
    check_agrees(world, after);
    *all_pairs = time_all_pairs(&workload->scene, workload->size, workload->ticks, &after);
    check_agrees(world, after);
    boids_destroy(world);
}
