/* A world and settings that suit some tracks, whatever their units. */
#include "base/number.h"
#include "io/tracks/space.h"
#include "io/tracks/statistics.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_PAIRS = 50000000 };
/* A world's sides must be 1 to 100000, with room for a border. */
static const double LEAST_SPAN = 2, MOST_SPAN = 80000, BORDER = 0.06;
/* Of the default flock, whose settings are scaled to the animals'. */
static const double USUAL_SPACING = 14, USUAL_SPEED = 130;

/* The animals */

static double nearest_distance(const Tracks *tracks, uint32_t frame, uint32_t index) {
    const Vector3 position = tracks_position(tracks, index);
    float least = INFINITY;
    for (uint32_t i = tracks->starts[frame]; i < tracks->starts[frame + 1]; i++) {
        if (i != index)
            least = lesser(least,
                           vector3_length(vector3_between(position, tracks_position(tracks, i))));
    }
    return (double)least;
}

/* In the world's units, from rows spread evenly over the whole. */
static void sample_animals(const Tracks *tracks, Sample *spacings, Sample *speeds) {
    uint64_t pairs = 0;
    for (uint32_t i = 0, frame = 0; i < SAMPLES && tracks_seen_count(tracks) > 0; i++) {
        const uint32_t index = (uint32_t)((uint64_t)tracks_seen_count(tracks) * i / SAMPLES);
        while (tracks->starts[frame + 1] <= index) frame++;
        sample_add(speeds, (double)vector3_length(boid_velocity(tracks_boid(tracks, index))));
        if (pairs > MOST_PAIRS) continue;
        pairs += tracks->starts[frame + 1] - tracks->starts[frame];
        sample_add(spacings, nearest_distance(tracks, frame, index));
    }
}

/* Time */

static void fit_time(Tracks *tracks, Settings *settings) {
    enum { SLOWEST_SHOWN = 10, FASTEST = 1000, USUAL = 60 };
    Sample steps = {0};
    for (uint32_t i = 1; i < tracks->frame_count; i += 1 + tracks->frame_count / SAMPLES)
        sample_add(&steps, tracks->times[i] - tracks->times[i - 1]);
    const double rate = 1 / sample_quantile(&steps, 0.5, 1.0 / USUAL_FRAME_RATE);
    const double shown = rate < 0.999 ? SLOWEST_SHOWN : rate > FASTEST + 1 ? USUAL : rate;
    tracks->pace = shown / rate;
    setting_store_number(setting_find("world.tick_rate", NULL), round(shown * 1000) / 1000,
                         settings);
    if (shown < SLOWEST_SHOWN / 2.0) settings->display.speed = (float)round(SLOWEST_SHOWN / shown);
    if (tracks->pace != 1)
        problem_add(&tracks->notice, "; ", "a second here is %s of the file's",
                    float_text((float)tracks->pace).text);
}

/* Space */

/* Returns the side. Coordinates that start near 0, as pixels do, are left as they are. */
static float fit_axis(Tracks *tracks, uint32_t axis, Bounds bounds, double span) {
    const double width = bounds.high - bounds.low, step = pow(10, floor(log10(BORDER * span)));
    const double border = fmax(BORDER * span, (span / 3 - width) / 2);
    const bool stays = bounds.low >= 0 && bounds.low <= 2 * border;
    tracks->origin[axis] = stays ? 0 : floor((bounds.low - border) / step) * step;
    const double side = ceil((bounds.high + border - tracks->origin[axis]) / step) * step;
    return (float)fmax(1, fmin(side * tracks->scale, 100000));
}

static void tell_of_world(Tracks *tracks, bool is_deep) {
    Problem origin = {""};
    bool has_moved = false;
    for (uint32_t axis = 0; axis < (is_deep ? 3U : 2U); axis++) {
        char text[NUMBER_TEXT_SIZE];
        const double corner = tracks->origin[axis];
        number_format(axis == 1 && tracks->is_flipped ? tracks->mirror - corner : corner, 12, text);
        problem_add(&origin, ", ", "%s", text);
        has_moved |= tracks->origin[axis] != 0;
    }
    if (has_moved) problem_add(&tracks->notice, "; ", "the world's corner is at (%s)", origin.text);
    if (tracks->scale != 1)
        problem_add(&tracks->notice, "; ", "a unit here is %s of the file's",
                    float_text((float)(1 / tracks->scale)).text);
    if (tracks_are_own(tracks))
        problem_add(&tracks->notice, "; ",
                    "played in a world that does not wrap (give the run's preset, scene or "
                    "world.edges for its own)");
}

static void fit_world(Tracks *tracks, WorldSettings *world) {
    Bounds bounds[3];
    double span = 0;
    for (uint32_t axis = 0; axis < 3; axis++) {
        bounds[axis] = tracks_bounds(tracks, (Column)(COLUMN_x + axis));
        span = fmax(span, bounds[axis].high - bounds[axis].low);
    }
    if (span < 1e-30) span = 100;
    while (span * tracks->scale < LEAST_SPAN) tracks->scale *= 1000;
    while (span * tracks->scale > MOST_SPAN) tracks->scale /= 1000;
    world->size =
        (Size){fit_axis(tracks, 0, bounds[0], span), fit_axis(tracks, 1, bounds[1], span)};
    world->depth = bounds[2].high > bounds[2].low ? fit_axis(tracks, 2, bounds[2], span) : 0;
    world->edges = EDGES_STEER;
    tell_of_world(tracks, world->depth > 0);
}

static void keep_world(const Tracks *tracks, Scene *scene) {
    Scene deepened = *scene;
    WorldSettings *world = &deepened.settings.world;
    const Bounds z = tracks_bounds(tracks, COLUMN_z);
    if (world->depth == 0 && z.high > z.low)
        world->depth = (float)fmax(1, fmin(ceil(z.high), 100000));
    world->size = space_size_in_scene(tracks, &deepened);
    scene->has_boids = false;
    scene_change_settings(scene, &deepened.settings, &(Problem){""});
}

/* Settings */

/* Multiplies lengths and speeds, and forces to match, so that a flock flies alike at another scale.
 */
static void scale_settings(Settings *settings, double length, double speed) {
    for (size_t row = 0; row < setting_count(); row++) {
        const Setting *setting = setting_at(row);
        if (setting->kind != SETTING_NUMBER || !setting->unit || setting->unit[0] != 'u' ||
            setting_is_inherited(setting, settings))
            continue;
        const double value = setting_number(setting, settings);
        const double factor = strcmp(setting->unit, "u") == 0     ? length
                              : strcmp(setting->unit, "u/s") == 0 ? speed
                                                                  : speed * speed / length;
        if (value > 0 && factor != 1)
            setting_store_number(setting, round_to_digits(value * factor, 6), settings);
    }
}

static Settings fitted_settings(const Tracks *tracks, Settings settings,
                                const WorldSettings *world) {
    Sample spacings = {0}, speeds = {0};
    sample_animals(tracks, &spacings, &speeds);
    const double side =
        (double)greater(world->size.width, greater(world->size.height, world->depth));
    const double spacing = fmin(sample_quantile(&spacings, 0.5, side), side / 12);
    const double speed = sample_quantile(&speeds, 0.5, spacing * USUAL_SPEED / USUAL_SPACING);
    scale_settings(&settings, round_to_digits(spacing / USUAL_SPACING, 2),
                   round_to_digits(speed / USUAL_SPEED, 2));
    /* The top speed also says how long a step a trail will follow. */
    setting_store_number(setting_find("flock.max_speed", NULL),
                         fmax((double)settings.flock.max_speed,
                              round_to_digits(sample_quantile(&speeds, 0.95, 0), 2)),
                         &settings);
    setting_store_number(setting_find("display.boid_size", NULL),
                         round_to_digits(fmax(side / 300, fmin(0.7 * spacing, side / 45)), 2),
                         &settings);
    settings.flock.field_of_view = 360;
    settings.display.trails = lesser(settings.display.speed, 10);
    return settings;
}

static uint32_t species_in(const Tracks *tracks) {
    return (uint32_t)tracks_bounds(tracks, COLUMN_species).high + 1;
}

void tracks_stage(Tracks *tracks, Staging staging, Scene *scene) {
    if (tracks->is_in_scene) keep_world(tracks, scene);
    Settings given = scene->settings, settings = given;
    fit_time(tracks, &settings);
    WorldSettings world = settings.world;
    if (!tracks->is_in_scene) {
        fit_world(tracks, &world);
        scene->obstacle_count = 0;
    }
    scale_settings(&given, tracks->scale, tracks->scale * tracks->pace);
    if (staging.keeps_rules) {
        scale_settings(&settings, tracks->scale, tracks->scale * tracks->pace);
    } else {
        settings = fitted_settings(tracks, settings, &world);
    }
    if (!tracks->is_in_scene)
        settings.world.margin =
            lesser(settings.world.margin, lesser(world.size.width, world.size.height) / 6);
    settings.flock.species = species_in(tracks);
    if (!staging.keeps_rules && settings.flock.species > 1)
        settings.display.color = COLORING_SPECIES;
    for (size_t row = 0; staging.given && row < setting_count(); row++) {
        if (staging.given[row]) setting_copy(setting_at(row), &given, &settings);
    }
    settings.world.size = world.size;
    settings.world.depth = world.depth;
    settings.world.edges = world.edges;
    settings.predators.count = 0;
    settings.life.enabled = false;
    scene->settings = settings;
    scene_take_boids(scene, &(Flock){0});
}

void tracks_copy_free_settings(const Settings *from, Settings *to) {
    memcpy(to->rules, from->rules, sizeof to->rules);
    settings_copy_display(from, to);
    to->camera = from->camera;
}

void tracks_suit_model(Settings *settings) {
    enum { COARSEST_TICK_RATE = 30, USUAL_TICK_RATE = 60 };
    if (settings->world.tick_rate < COARSEST_TICK_RATE) settings->world.tick_rate = USUAL_TICK_RATE;
}
