#include "sim/kernel/plan.h"

#include "base/random.h"

#include <math.h>

/* A predator's force in speeds a second: less than a fleeing boid has, so it overshoots. */
#define PREDATOR_AGILITY 1.5F

/* A predator sees three times as far as it is feared, and never less than this many units. */
#define SHORTEST_SIGHT 100.0F

/* Below any cosine, so that it sees all round even where rounding would leave a sliver. */
#define ALL_ROUND (-2.0F)

static void plan_rule(Plan *plan, uint32_t species, Rule rule) {
    const Settings *settings = plan->input.settings;
    const Flock *flock = &plan->movers->flock;
    RulePlan *own = &plan->rules[rule];
    const float radius = settings_radius_in_use(settings, species, rule);
    parameter_set(&own->steering.weight, flock, species, settings_weight(settings, species, rule));
    parameter_set(&own->steering.max_force, flock, species,
                  SPECIES_OWN(settings, species, rules[rule].max_force));
    parameter_set(&own->radius, flock, species, radius);
    parameter_set(&own->inverse_radius, flock, species, radius > 0 ? 1 / radius : 0);
    plan->reach2 = greater(plan->reach2, radius * radius);
    plan->has_rules |= radius > 0;
    plan->separates_twins |= rule == RULE_SEPARATION && radius > 0;
    plan->variant.is_mixed |= own->radius.species != NULL;
}

static void plan_view_and_turn(Plan *plan, uint32_t species) {
    const Settings *settings = plan->input.settings;
    const Flock *flock = &plan->movers->flock;
    const float degrees = SPECIES_OWN(settings, species, flock.field_of_view);
    const float cosine = vector_at_turns((double)degrees / 720).x;
    parameter_set(&plan->view_cosine2, flock, species,
                  degrees < 360 ? cosine * fabsf(cosine) : ALL_ROUND);
    plan->variant.has_blind_spot |= degrees < 360;
    plan->variant.is_mixed |= plan->view_cosine2.species != NULL;
    if (settings->flock.model != MODEL_COUZIN) return;

    const double turns =
        fmin(0.5, (double)(SPECIES_OWN(settings, species, flock.turn_rate) * plan->dt) / 360);
    const float chord = 2 * vector_at_turns(turns / 2).y;
    const Vector turn = vector_at_turns(turns);
    parameter_set(&plan->turn_cosine, flock, species, turn.x);
    parameter_set(&plan->turn_sine, flock, species, turn.y);
    parameter_set(&plan->turn_chord2, flock, species, turns < 0.5 ? chord * chord : INFINITY);
}

static void plan_speeds(Plan *plan, uint32_t species, float least, float most) {
    const Flock *flock = &plan->movers->flock;
    parameter_set(&plan->min_speed, flock, species, least);
    parameter_set(&plan->max_speed, flock, species, most);
    parameter_set(&plan->cruise_speed, flock, species, (least + most) / 2);
    plan->top_speed = greater(plan->top_speed, most);
}

static void plan_species(Plan *plan, uint32_t species) {
    const Settings *settings = plan->input.settings;
    const float most = SPECIES_OWN(settings, species, flock.max_speed);
    const float least = fminf(SPECIES_OWN(settings, species, flock.min_speed), most);
    plan_speeds(plan, species, model_steers(settings->flock.model) ? least : most, most);
    const float turns = settings_noise_turns(settings, species);
    parameter_set(&plan->noise_turns, &plan->movers->flock, species, turns);
    plan->most_noise_turns = greater(plan->most_noise_turns, turns);
    for (Rule rule = 0; rule < RULE_COUNT; rule++) plan_rule(plan, species, rule);
    plan_view_and_turn(plan, species);
}

/* The usual loops keep clear of all, and flock with their own kind. */
static void plan_regards(Plan *plan, Rule rule) {
    const Settings *settings = plan->input.settings;
    for (uint32_t other = 0; other < settings->flock.species; other++) {
        for (uint32_t species = 0; species < settings->flock.species; species++) {
            const float regard = *species_regard(settings, species, rule, other);
            plan->rules[rule].regards[other][species] = regard;
            plan->variant.is_mixed |=
                regard != (float)(rule == RULE_SEPARATION || other == species);
        }
    }
}

static void plan_avoidance(Plan *plan) {
    const Settings *settings = plan->input.settings;
    const ObstacleField *field = plan->field;
    plan->avoidance = (Steering){parameter_of(settings->avoidance.weight),
                                 parameter_of(settings->avoidance.max_force)};
    plan->look_ahead = settings_look_ahead(settings);
    plan->heeds_all = settings->avoidance.heeds == HEEDING_ALL && plan->look_ahead > 0;
    plan->solid_reach = plan->top_speed * plan->dt * 1.001F + 2 * field->skin;
    plan->obstacle_reach =
        grid_padded_reach(field->shape.size, fmaxf(plan->look_ahead, plan->solid_reach));
}

static void plan_basics(const TickInput *input, const SortedFlock *movers, Plan *plan) {
    const Settings *settings = input->settings;
    *plan =
        (Plan){.input = *input,
               .movers = movers,
               .field = input->field,
               .size = {movers->grid.size.width, movers->grid.size.height, settings->world.depth},
               .dt = 1 / settings->world.tick_rate,
               .tick_rate = settings->world.tick_rate,
               .species_count = 1,
               .noise_key = random_key(settings->flock.seed, input->tick, PURPOSE_NOISE),
               .way_out_key = random_key(settings->flock.seed, input->tick, PURPOSE_WAY_OUT),
               .tilt_key = random_key(settings->flock.seed, input->tick, PURPOSE_TILT)};
}

void plan_for_boids(const TickInput *input, Plan *plan) {
    const Settings *settings = input->settings;
    const FlockSettings *flock = &settings->flock;
    plan_basics(input, input->boids, plan);
    plan->noise_kind = settings_noise_kind(settings);
    plan->noise_size_key = random_key(flock->seed, input->tick, PURPOSE_NOISE_SIZE);
    plan->variant = (Variant){.model = flock->model,
                              .counts_headings = plan->noise_kind == NOISE_VECTORIAL,
                              .has_species = flock->species > 1,
                              .has_overlap = flock->zones == ZONES_OVERLAPPING};
    plan->species_count = distinct_species_count(settings);
    plan->nearest = flock->nearest;
    plan->has_unit_zones = flock->zone_sums == ZONE_SUMS_UNIT;
    for (uint32_t species = 0; species < plan->species_count; species++)
        plan_species(plan, species);
    for (Rule rule = 0; rule < RULE_COUNT; rule++) {
        plan->variant.falloffs[rule] =
            flock->model == MODEL_REYNOLDS ? settings->rules[rule].falloff : FALLOFF_CONSTANT;
        plan_regards(plan, rule);
    }
    /* With life, the weights of these two are genes. */
    plan->rules[RULE_ALIGNMENT].steering.weight.column = input->boids->flock.alignment;
    plan->rules[RULE_COHESION].steering.weight.column = input->boids->flock.cohesion;
    plan->variant.shares_radius =
        !plan->variant.is_mixed &&
        plan->rules[RULE_ALIGNMENT].radius.values[0] == plan->rules[RULE_COHESION].radius.values[0];
    plan_avoidance(plan);
}

void plan_for_predators(const TickInput *input, Plan *plan) {
    const PredatorSettings *predators = &input->settings->predators;
    plan_basics(input, input->predators, plan);
    plan_speeds(plan, 0, predators->speed, predators->speed);
    const float force =
        predators->max_force >= 0 ? predators->max_force : PREDATOR_AGILITY * predators->speed;
    plan->chase = (Steering){parameter_of(1), parameter_of(force)};
    plan->sight = fmaxf(3 * predators->fear_radius, SHORTEST_SIGHT);
    plan_avoidance(plan);
}
