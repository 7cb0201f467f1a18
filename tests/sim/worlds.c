#include "sim/worlds.h"

#include "base/random.h"
#include "sim/settings/setting_table.h"
#include "sim/view.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { TEXT_SIZE = 1024 };

void assert_ok(const BoidsWorld *world, BoidsStatus status) {
    if (status != BOIDS_OK) fail_msg("%s", boids_error(world));
}

static void apply_text(BoidsWorld *world, char *text) {
    Settings settings = *world_settings(world);
    for (char *name = strtok(text, "= "); name; name = strtok(NULL, "= ")) {
        Problem problem;
        const Setting *setting = setting_find(name, &problem);
        if (!setting || !setting_parse(setting, span_of(strtok(NULL, " ")), &settings, &problem)) {
            fail_msg("%s", problem.text);
        }
    }
    assert_ok(world, world_apply(world, command_settings(&settings)));
}

void set_all(BoidsWorld *world, const char *settings, ...) {
    char text[TEXT_SIZE];
    va_list arguments;
    va_start(arguments, settings);
    vsnprintf(text, sizeof text, settings, arguments);
    va_end(arguments);
    apply_text(world, text);
}

BoidsWorld *world_with(const char *settings, ...) {
    char text[TEXT_SIZE];
    va_list arguments;
    va_start(arguments, settings);
    vsnprintf(text, sizeof text, settings, arguments);
    va_end(arguments);
    BoidsWorld *world = NULL;
    assert_int_equal(boids_create(&world), BOIDS_OK);
    apply_text(world, text);
    return world;
}

void place_boids(BoidsWorld *world, const BoidsBoid *boids, size_t count) {
    assert_ok(world, boids_write(world, boids, count));
}

void place_deep_boids(BoidsWorld *world, const BoidsDeepBoid *boids, size_t count) {
    assert_ok(world, boids_write_deep(world, boids, count));
}

void place_obstacles(BoidsWorld *world, const BoidsObstacle *obstacles, size_t count) {
    assert_ok(world, boids_set_obstacles(world, obstacles, count));
}

void place_deep_obstacles(BoidsWorld *world, const BoidsDeepObstacle *obstacles, size_t count) {
    assert_ok(world, boids_set_deep_obstacles(world, obstacles, count));
}

Boid boid_with_id(const BoidsWorld *world, uint32_t id) {
    Boid boid = {0};
    assert_true(view_find_boid(VIEW(world), id, &boid));
    return boid;
}

static int compare_ids(const void *a, const void *b) {
    const uint32_t first = ((const Boid *)a)->id;
    const uint32_t second = ((const Boid *)b)->id;
    return (first > second) - (first < second);
}

Boid *boids_by_id(const BoidsWorld *world) {
    const size_t count = boids_count(world);
    Boid *boids = calloc(count + 1, sizeof *boids);
    if (!boids) abort();
    const WorldView view = world_view(world);
    for (uint32_t i = 0; i < count; i++) boids[i] = flock_view_get(&view.boids, i);
    qsort(boids, count, sizeof *boids, compare_ids);
    return boids;
}

static uint64_t hash_bytes(uint64_t hash, const void *bytes, size_t size) {
    for (size_t i = 0; i < size; i++) hash = (hash ^ ((const uint8_t *)bytes)[i]) * 0x100000001B3U;
    return random_mix(hash);
}

static uint64_t hash_flock(uint64_t hash, const Flock *flock) {
    for (uint32_t i = 0; i < flock->count; i++) {
        const Boid boid = flock_get(flock, i);
        hash = hash_bytes(hash, &boid, offsetof(Boid, yaw_rate));
        hash = hash_bytes(hash, &boid.energy, sizeof boid - offsetof(Boid, energy));
    }
    return hash;
}

uint64_t state_hash(BoidsWorld *world) {
    Scene scene;
    assert_ok(world, world_capture(world, true, &scene));
    /* All but is_fresh, which no file keeps. */
    uint64_t hash = hash_bytes(0, &scene.run.tick, sizeof scene.run.tick);
    const double run[] = {
        scene.run.seconds, (double)scene.run.view.width, (double)scene.run.view.height,
        scene.run.room,    (double)scene.run.next_id,    (double)scene.run.next_predator_id};
    hash = hash_bytes(hash, run, sizeof run);
    hash = hash_bytes(hash, scene.run.leads, sizeof scene.run.leads);
    for (size_t i = 0; i < figures_count(scene.figures); i++) {
        const Figure *figure = scene.figures->list[i];
        hash = hash_bytes(hash, figure->points, figure->count * sizeof *figure->points);
    }
    for (size_t i = 0; i < setting_count(); i++) {
        char text[BOIDS_VALUE_SIZE];
        setting_format(setting_at(i), &scene.settings, text);
        hash = hash_bytes(hash, text, strlen(text));
    }
    hash = hash_bytes(hash, scene.obstacles, scene.obstacle_count * sizeof *scene.obstacles);
    hash = hash_bytes(hash, scene.food.patches, food_patch_count(&scene.food) * sizeof(Patch));
    hash = hash_flock(hash_flock(hash, &scene.boids), &scene.predators);
    scene_free(&scene);
    return hash;
}

static void assert_flock_sound(const FlockView *flock, Size size, float depth) {
    for (uint32_t i = 0; i < flock->count; i++) {
        const Boid boid = flock_view_get(flock, i);
        if (boid.x >= 0 && boid.x < size.width && boid.y >= 0 && boid.y < size.height &&
            boid.z >= 0 && (boid.z < depth || boid.z == 0) && isfinite(boid.vz) &&
            isfinite(boid.vx) && isfinite(boid.vy)) {
            continue;
        }
        fail_msg("%u is at (%g, %g) with velocity (%g, %g)", boid.id, (double)boid.x,
                 (double)boid.y, (double)boid.vx, (double)boid.vy);
    }
}

void assert_all_finite_and_inside(const BoidsWorld *world) {
    const WorldView view = world_view(world);
    if (!view.food) assert_int_equal(view.boids.count, view.settings->flock.count);
    assert_int_equal(view.predators.count, view.settings->predators.count);
    assert_flock_sound(&view.boids, view.size, view.depth);
    assert_flock_sound(&view.predators, view.size, view.depth);
}

void check_near(double actual, double expected, double tolerance, const char *what, int line) {
    if (fabs(actual - expected) <= tolerance) return;
    fail_msg("line %d: %s is %.9g, not within %g of %.9g", line, what, actual, tolerance, expected);
}

double roll(Dice *dice, double low, double high) {
    return low + (high - low) * random_unit(random_mix(dice->state++), 0, 0);
}

uint32_t roll_below(Dice *dice, uint32_t limit) {
    return (uint32_t)roll(dice, 0, limit);
}

static float roll_float(Dice *dice, double low, double high) {
    return (float)roll(dice, low, high);
}

static void roll_rules(Dice *dice, Settings *settings) {
    const bool usual_falloffs = roll_below(dice, 2);
    const double longest_radius = roll_below(dice, 4) == 0 ? 500 : 60;
    for (Rule rule = 0; rule < RULE_COUNT; rule++) {
        RuleSettings *own = &settings->rules[rule];
        own->weight = roll_below(dice, 10) == 0 ? 0 : roll_float(dice, 0.1, 3);
        own->radius = roll_float(dice, 1, longest_radius);
        own->max_force = roll_below(dice, 4) == 0 ? 100000 : roll_float(dice, 10, 1000);
        own->muted = roll_below(dice, 12) == 0;
        if (!usual_falloffs) own->falloff = (Falloff)roll_below(dice, 4);
        for (uint32_t species = 0; species < MAX_SPECIES; species++) {
            const Setting *weight =
                override_at((size_t)((char *)&own->weight - (char *)settings), species);
            if (roll_below(dice, 6) == 0)
                setting_store_number(weight, roll(dice, -0.5, 3), settings);
        }
    }
}

static void roll_species(Dice *dice, Settings *settings) {
    settings->flock.zones = (Zones)roll_below(dice, 2);
    for (size_t i = 0; i < setting_count(); i++) {
        const Setting *setting = setting_at(i);
        const bool is_multiplier = setting->range.low == -4;
        if (!(setting->is_indexed || is_multiplier) || !setting_is_numeric(setting) ||
            strstr(setting->name, "noise") || roll_below(dice, 3) > 0)
            continue;
        double value = setting_number(setting, settings) * roll(dice, 0.5, 1.5);
        if (is_multiplier) value = roll_below(dice, 4) == 0 ? 0 : roll(dice, -4, 4);
        if (setting->kind == SETTING_SWITCH) value = roll_below(dice, 4) == 0;
        if (setting->kind == SETTING_INTEGER) value = 1 + roll_below(dice, 4);
        if (setting->kind != SETTING_CHOICE) setting_store_number(setting, value, settings);
    }
}

Figures *figures_for(const Settings *settings) {
    Figures *figures = NULL;
    for (int species = ALL_SPECIES; species < MAX_SPECIES; species++) {
        const Name name = species_guide(settings, species).figure;
        const float shift = 9 * (float)species;
        const Vector3 points[] = {{30, 20 + shift, MID_DEPTH},
                                  {400 - shift, 35, 10},
                                  {400 - shift, 35, 10},
                                  {250, 300, MID_DEPTH},
                                  {90 + shift, 200, 55}};
        const FigureData data = {name.text[0] ? name.text : "loop", points,
                                 .count = COUNT_OF(points)};
        assert_int_equal(figures_put(&figures, data, &(Problem){""}), BOIDS_OK);
    }
    return figures;
}

void set_with_figures(BoidsWorld *world, const Settings *settings) {
    Figures *figures = figures_for(settings);
    assert_ok(world, world_apply(world, command_figures(settings, figures)));
    figures_release(figures);
}

static void roll_guides(Dice *dice, Settings *settings) {
    settings->guide = (GuideSettings){(GuideKind)roll_below(dice, 5),
                                      roll_float(dice, 0, 5),
                                      roll_float(dice, 10, 1000),
                                      roll_float(dice, -360, 360),
                                      roll_float(dice, 0, 1),
                                      roll_float(dice, 0, 1),
                                      roll_float(dice, 0, 1),
                                      roll_float(dice, 5, 300),
                                      roll_below(dice, 2) ? 0 : roll_float(dice, 0, 60),
                                      roll_float(dice, 0, 300),
                                      roll_float(dice, 0, 1),
                                      {""}};
    for (uint32_t species = 0; species < MAX_SPECIES; species++) {
        const Name name = {{(char)('a' + species)}};
        if (roll_below(dice, 2)) continue;
        setting_store_number(override_at(offsetof(Settings, guide.kind), species),
                             roll_below(dice, 5), settings);
        setting_store(override_at(offsetof(Settings, guide.figure), species), &name, settings);
    }
}

BoidsWorld *random_world(Dice *dice, uint32_t most_boids) {
    BoidsWorld *world = world_with("flock.count=0");
    Settings settings = settings_default();
    settings.world.size.width = roll_float(dice, 40, 900);
    settings.world.size.height = roll_float(dice, 40, 700);
    settings.world.edges = roll_below(dice, 2) ? EDGES_WRAP : (Edges)roll_below(dice, 3);
    settings.world.margin = roll_float(dice, 0, 200);
    settings.world.tick_rate = roll_float(dice, 10, 120);
    settings.flock.model = roll_below(dice, 2) ? MODEL_REYNOLDS : (Model)roll_below(dice, 3);
    settings.flock.count = roll_below(dice, most_boids + 1);
    settings.flock.species = roll_below(dice, 2) ? 1 : 1 + roll_below(dice, MAX_SPECIES);
    settings.flock.seed = roll_below(dice, UINT32_MAX);
    settings.flock.min_speed = roll_float(dice, 0, 120);
    settings.flock.max_speed = roll_float(dice, 30, 300);
    settings.flock.field_of_view = roll_below(dice, 3) == 0 ? 360 : roll_float(dice, 0, 360);
    settings.flock.noise = roll_below(dice, 3) == 0 ? 0 : roll_float(dice, 0, 90);
    settings.flock.turn_rate = roll_float(dice, 0, 3000);
    roll_rules(dice, &settings);
    Dice second = {~dice->state};
    if (roll_below(&second, 3) == 0) roll_guides(&second, &settings);
    if (roll_below(&second, 2)) roll_species(&second, &settings);
    set_with_figures(world, &settings);
    return world;
}

void add_random_depth(BoidsWorld *world, Dice *dice) {
    Settings settings = *world_settings(world);
    if (roll_below(dice, 4) > 0)
        settings.world.depth = roll_float(dice, 1, roll_below(dice, 2) ? 60 : 400);
    if (roll_below(dice, 3) > 0)
        settings.flock.nearest = 1 + roll_below(dice, roll_below(dice, 2) ? 8 : MAX_NEAREST);
    if (roll_below(dice, 3) == 0) settings.flock.model = MODEL_STARLING;
    if (roll_below(dice, 3) == 0) settings.flock.spawn = roll_float(dice, 20, 150);
    if (roll_below(dice, 3) == 0) settings.flock.spawn_spread = roll_float(dice, 0, 360);
    if (roll_below(dice, 2) == 0) {
        settings.roost = (RoostSettings){roll_float(dice, 0, 2),
                                         roll_float(dice, 1, 200),
                                         roll_float(dice, 0, 100),
                                         roll_below(dice, 2) ? 0 : roll_float(dice, 0, 1),
                                         0.4F,
                                         0.5F,
                                         0.7F};
    }
    settings.flock.zone_sums = (ZoneSums)roll_below(dice, 2);
    assert_ok(world, world_apply(world, command_settings(&settings)));
}

void add_random_life(BoidsWorld *world, Dice *dice) {
    Settings settings = *world_settings(world);
    settings.flock.model = MODEL_REYNOLDS;
    settings.flock.nearest = roll_below(dice, 2) ? 0 : 1 + roll_below(dice, 12);
    settings.life = (LifeSettings){true,
                                   roll_float(dice, 0, 4000),
                                   roll_float(dice, 0, 6),
                                   roll_float(dice, 0.1, 2),
                                   roll_float(dice, 0.02, 0.3),
                                   roll_float(dice, 0.2, 2),
                                   roll_float(dice, 0, 1),
                                   roll_below(dice, 100),
                                   roll_below(dice, 500)};
    assert_ok(world, world_apply(world, command_settings(&settings)));
}

void add_random_obstacles(BoidsWorld *world, Dice *dice) {
    const Size size = world_view(world).size;
    const double depth = (double)boids_depth(world);
    const bool has_capsules = world_settings(world)->flock.seed % 3 > 0;
    BoidsDeepObstacle obstacles[12];
    for (size_t i = 0; i < COUNT_OF(obstacles); i++) {
        const float x = roll_float(dice, -20, (double)size.width + 20);
        const float y = roll_float(dice, -20, (double)size.height + 20);
        const float z = has_capsules && i % 3 < 2 ? roll_float(dice, 0, depth) : NAN;
        obstacles[i] =
            (BoidsDeepObstacle){x, y, z, x, y, z, roll_float(dice, 0, (double)size.width / 20)};
        if (i % 2 == 0) continue;
        obstacles[i].x2 += roll_float(dice, -150, 150);
        obstacles[i].y2 += roll_float(dice, -150, 150);
        obstacles[i].z2 += roll_float(dice, -depth / 2, depth / 2);
    }
    place_deep_obstacles(world, obstacles, 1 + roll_below(dice, COUNT_OF(obstacles)));
}

void add_random_surroundings(BoidsWorld *world, Dice *dice) {
    const Size size = world_view(world).size;
    add_random_obstacles(world, dice);
    set_all(world, "predators.count=%u", roll_below(dice, 20));
    set_all(world, "predators.fear_radius=%u", roll_below(dice, 300));
    set_all(world, "avoidance.radius=%u", roll_below(dice, 200));
    if (world_settings(world)->flock.seed % 2) set_all(world, "avoidance.heeds=all");
    if (roll_below(dice, 2) == 0) {
        set_all(world, "wind.force=%u", roll_below(dice, 300));
        set_all(world, "wind.heading=%u", roll_below(dice, 360));
        set_all(world, "wind.gusts=%u", roll_below(dice, 500));
        set_all(world, "wind.gust_size=%u", 1 + roll_below(dice, 1000));
    }
    world_apply(world,
                (Command){COMMAND_POINTER, .pointer = {size.width / 3, size.height / 3, 100, 700},
                          .sightline = {{0, 0, -500}, 20}});
}

void roll_setting(Dice *dice, const Setting *setting, double high, Settings *settings) {
    const Settings before = *settings;
    const double low = setting->range.low;
    while (setting_equal(setting, settings, &before)) {
        if (setting->kind == SETTING_SIZE) {
            const double side = fmin(high, setting->range.high);
            const Size size = {roll_float(dice, low, side), roll_float(dice, low, side)};
            setting_store(setting, &size, settings);
        } else if (setting->kind == SETTING_NAME) {
            Name name = {""};
            snprintf(name.text, sizeof name.text, "F\u00EEsh's %u%%s", roll_below(dice, 1000));
            setting_store(setting, &name, settings);
        } else if (setting->kind == SETTING_PALETTE) {
            Palette palette = {.count = 1 + roll_below(dice, MAX_SPECIES)};
            for (uint32_t i = 0; i < palette.count; i++)
                palette.colors[i] = roll_below(dice, 1 << 24);
            setting_store(setting, &palette, settings);
        } else {
            setting_store_number(setting, roll(dice, low, fmin(high, 1.1 * setting->range.high)),
                                 settings);
        }
    }
}
