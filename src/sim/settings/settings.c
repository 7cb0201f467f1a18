#include "sim/settings/settings.h"
#include "base/number.h"
#include "sim/settings/species.h"

#include <math.h>

static bool model_has_rule(Model model, Rule rule) {
    return model != MODEL_VICSEK || rule == RULE_ALIGNMENT;
}

const char *settings_bar_to_life(const Settings *settings) {
    if (settings->flock.model != MODEL_REYNOLDS)
        return "the reynolds model, whose weights are the genes";
    return settings->world.depth > 0 ? "a flat world, as its food grows on the ground" : NULL;
}

bool settings_have_roost(const Settings *settings) {
    const bool has_level = settings->roost.level > 0 && settings->world.depth > 0;
    return model_steers(settings->flock.model) && (settings->roost.weight > 0 || has_level);
}

float settings_radius_in_use(const Settings *settings, uint32_t species, Rule rule) {
    const Model model = settings->flock.model;
    const bool is_gene = rule != RULE_SEPARATION && settings_have_life(settings);
    const bool powerless =
        (model_steers(model) && settings_weight(settings, species, rule) == 0 && !is_gene) ||
        (model == MODEL_REYNOLDS && SPECIES_OWN(settings, species, rules[rule].max_force) == 0);
    if (!model_has_rule(model, rule) || powerless ||
        SPECIES_OWN(settings, species, rules[rule].muted))
        return 0;
    return SPECIES_OWN(settings, species, rules[rule].radius);
}

float settings_top_speed(const Settings *settings) {
    float most = 0;
    for (uint32_t species = 0; species < settings->flock.species; species++)
        most = greater(most, SPECIES_OWN(settings, species, flock.max_speed));
    return most;
}

float settings_reach(const Settings *settings) {
    float reach = 0;
    for (uint32_t species = distinct_species_count(settings); species-- > 0;) {
        for (Rule rule = 0; rule < RULE_COUNT; rule++)
            reach = greater(reach, settings_radius_in_use(settings, species, rule));
    }
    return reach;
}

float settings_largest_radius(const Settings *settings) {
    float largest = 0;
    for (Rule rule = 0; rule < RULE_COUNT; rule++) {
        if (!model_has_rule(settings->flock.model, rule)) continue;
        for (uint32_t species = 0; species < settings->flock.species; species++)
            largest = greater(largest, SPECIES_OWN(settings, species, rules[rule].radius));
    }
    return largest;
}

float settings_look_ahead(const Settings *settings) {
    const AvoidanceSettings *avoidance = &settings->avoidance;
    const bool steers =
        model_steers(settings->flock.model) && avoidance->weight > 0 && avoidance->max_force > 0;
    return steers ? avoidance->radius : 0;
}

float settings_longest_step(const Settings *settings) {
    const float predator_speed = settings->predators.count > 0 ? settings->predators.speed : 0;
    return fmaxf(settings_top_speed(settings), predator_speed) / settings->world.tick_rate;
}

bool view_size_check(Size view, Problem *problem) {
    return (view.width >= 1 && view.width <= 100000 && view.height >= 1 && view.height <= 100000) ||
           problem_set(problem, "each side of the view must be from 1 to 100000");
}

Size settings_world_size(const Settings *settings, Size view, uint32_t room) {
    if (settings->world.size.width > 0) return settings->world.size;
    const double depth = (double)settings->world.depth;
    const double wanted_area =
        (depth > 0 ? AUTO_VOLUME_PER_BOID / depth : AUTO_AREA_PER_BOID) * room;
    const double scale = sqrt(fmax(1, wanted_area / ((double)view.width * (double)view.height)));
    return (Size){(float)((double)view.width * scale), (float)((double)view.height * scale)};
}

Size settings_scene_size(const Settings *settings) {
    return settings->world.size.width > 0 ? settings->world.size : STANDARD_VIEW;
}

float settings_noise_turns(const Settings *settings, uint32_t species) {
    const float turns = SPECIES_OWN(settings, species, flock.noise) / 360;
    return settings->flock.noise_kind == NOISE_TURN ? turns * sqrtf(60 / settings->world.tick_rate)
                                                    : turns;
}

static void warn_of_noise(const Settings *settings, Problem *warning) {
    if (settings_noise_kind(settings) != settings->flock.noise_kind)
        problem_add(warning, "; ",
                    "only the vicsek model has vectorial noise, so this flock's is uniform");
    for (uint32_t species = 0; species < settings->flock.species; species++) {
        const float turns = settings_noise_turns(settings, species);
        if (turns <= 1) continue;
        problem_add(
            warning, "; ",
            "a noise of %s is scaled to %.0f degrees a tick when world.tick_rate is %s, which is "
            "more "
            "than a full turn; to have it unscaled, as papers do, set flock.noise_kind to uniform",
            float_text(SPECIES_OWN(settings, species, flock.noise)).text,
            fmax(361, 360 * (double)turns), float_text(settings->world.tick_rate).text);
        return;
    }
}

static void warn_of_rounding(const Settings *settings, Size size, Problem *warning) {
    /* With fewer floats than this to a step, rounding can change it by an eighth. */
    const float fewest = 4;
    const float side = fmaxf(fmaxf(size.width, size.height), settings->world.depth),
                spacing = side - nextafterf(side, 0);
    const float step = settings_top_speed(settings) / settings->world.tick_rate;
    if (step == 0 || step >= fewest * spacing) return;

    char step_text[NUMBER_TEXT_SIZE], spacing_text[NUMBER_TEXT_SIZE];
    number_format((double)step, 2, step_text);
    number_format((double)spacing, 2, spacing_text);
    problem_add(
        warning, "; ",
        "boids move at most %s a tick, but positions far from the origin are 32-bit "
        "floats %s apart, so boids there crawl or freeze; lower world.size or world.tick_rate",
        step_text, spacing_text);
}

bool settings_fly_as_meant(const Settings *settings, Size size, Problem *warning) {
    warning->text[0] = '\0';
    warn_of_rounding(settings, size, warning);
    warn_of_noise(settings, warning);
    return warning->text[0] == '\0';
}
