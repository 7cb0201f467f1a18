#include "sim/kernel/plan.h"

#include "base/random.h"

#include <math.h>

/* A predator's force in speeds a second: less than a fleeing boid has, so it overshoots. */
#define PREDATOR_AGILITY 1.5F

/* A predator sees three times as far as it is feared, and never less than this many units. */
#define SHORTEST_SIGHT 100.0F

/* With life, the weights of two of the rules are genes. */
static Parameter plan_weight(const Settings *settings, const Flock *flock, Rule rule) {
    const float *const genes[RULE_COUNT] = {
        [RULE_ALIGNMENT] = flock->alignment, [RULE_COHESION] = flock->cohesion};
    Parameter weight = {.column = genes[rule]};
    for (uint32_t species = 0; species < settings->flock.species; species++) {
        weight.values[species] = settings_weight(settings, species, rule);
        if (weight.values[species] != weight.values[0]) weight.species = flock->species;
    }
    return weight;
}

static RulePlan plan_rule(const Settings *settings, const Flock *flock, Rule rule) {
    const float radius = settings_radius_in_use(settings, rule);
    return (RulePlan){
        .steering = {plan_weight(settings, flock, rule), settings->rules[rule].max_force},
        .radius = radius,
        .radius2 = radius * radius,
        .inverse_radius = radius > 0 ? 1 / radius : 0};
}

static void plan_rules(Plan *plan, const Settings *settings) {
    const FlockSettings *flock = &settings->flock;
    plan->variant = (Variant){.model = flock->model, .has_species = flock->species > 1};
    plan->variant.has_blind_spot = flock->field_of_view < 360;
    for (Rule rule = 0; rule < RULE_COUNT; rule++) {
        plan->rules[rule] = plan_rule(settings, &plan->movers->flock, rule);
        plan->variant.falloffs[rule] =
            flock->model == MODEL_REYNOLDS ? settings->rules[rule].falloff : FALLOFF_CONSTANT;
    }
    plan->variant.shares_radius =
        plan->rules[RULE_ALIGNMENT].radius == plan->rules[RULE_COHESION].radius;
    plan->reach2 = settings_reach(settings) * settings_reach(settings);
    plan->nearest = flock->nearest;
    plan->has_unit_zones = flock->zone_sums == ZONE_SUMS_UNIT;
    plan->has_rules = settings_reach(settings) > 0;
    plan->separates_twins = plan->rules[RULE_SEPARATION].radius > 0;

    const float cosine = vector_at_turns((double)flock->field_of_view / 720).x;
    plan->view_cosine2 = cosine * fabsf(cosine);

    const double turns = fmin(0.5, (double)(flock->turn_rate * plan->dt) / 360);
    const float chord = 2 * vector_at_turns(turns / 2).y;
    plan->largest_turn = vector_at_turns(turns);
    plan->largest_turn_chord2 = turns < 0.5 ? chord * chord : INFINITY;
}

static void plan_motion(Plan *plan, const TickInput *input) {
    const Settings *settings = input->settings;
    plan->cruise_speed = (plan->min_speed + plan->max_speed) / 2;
    plan->avoidance =
        (Steering){parameter_of(settings->avoidance.weight), settings->avoidance.max_force};
    plan->look_ahead = settings_look_ahead(settings);
    plan->solid_reach = plan->max_speed * plan->dt * 1.001F + 2 * input->field->skin;
    plan->obstacle_reach =
        grid_padded_reach(input->field->shape.size, fmaxf(plan->look_ahead, plan->solid_reach));
}

static Plan plan_basics(const TickInput *input, const SortedFlock *movers, float max_speed) {
    const Settings *settings = input->settings;
    return (Plan){
        .input = *input,
        .movers = movers,
        .field = input->field,
        .size = {movers->grid.size.width, movers->grid.size.height, settings->world.depth},
        .dt = 1 / settings->world.tick_rate,
        .tick_rate = settings->world.tick_rate,
        .min_speed = max_speed,
        .max_speed = max_speed,
        .noise_key = random_key(settings->flock.seed, input->tick, PURPOSE_NOISE),
        .way_out_key = random_key(settings->flock.seed, input->tick, PURPOSE_WAY_OUT),
        .tilt_key = random_key(settings->flock.seed, input->tick, PURPOSE_TILT)};
}

Plan plan_for_boids(const TickInput *input) {
    const Settings *settings = input->settings;
    const FlockSettings *flock = &settings->flock;
    Plan plan = plan_basics(input, input->boids, flock->max_speed);
    if (model_steers(flock->model)) plan.min_speed = fminf(flock->min_speed, flock->max_speed);
    plan.noise_turns = flock->noise / 360 * sqrtf(60 / plan.tick_rate);
    plan_rules(&plan, settings);
    plan_motion(&plan, input);
    return plan;
}

Plan plan_for_predators(const TickInput *input) {
    Plan plan = plan_basics(input, input->predators, input->settings->predators.speed);
    const float force = input->settings->predators.max_force;
    plan.chase =
        (Steering){parameter_of(1), force >= 0 ? force : PREDATOR_AGILITY * plan.max_speed};
    plan.sight = fmaxf(3 * input->settings->predators.fear_radius, SHORTEST_SIGHT);
    plan_motion(&plan, input);
    return plan;
}
