/* Everything that one tick needs, worked out once from the settings. Read-only during the tick. */
#ifndef BOIDS_SIM_KERNEL_PLAN_H
#define BOIDS_SIM_KERNEL_PLAN_H

#include "sim/figures/placed_figures.h"
#include "sim/flock/sorted_flock.h"
#include "sim/obstacles/obstacle_field.h"
#include "sim/settings/species.h"

/* The choices that shape the inner loop. The kernel has a loop of its own for the common ones. */
typedef struct Variant {
    Model model;
    Falloff falloffs[RULE_COUNT];
    bool has_blind_spot, has_species;
    bool shares_radius;   /* alignment and cohesion reach equally far */
    bool has_overlap;     /* of zones that would be nested */
    bool counts_headings; /* for vectorial noise */
    bool is_mixed; /* species differ in what they see, or regard each other in unusual ways */
} Variant;

/* A number that may differ from boid to boid. The kernel reads it with parameter_for(). */
typedef struct Parameter {
    float values[MAX_SPECIES]; /* for each species; the first serves all if `species` is NULL */
    const uint8_t *species;    /* of each boid, in the order of the flock */
    const float *column;       /* each boid's own, in place of those; or NULL */
} Parameter;

static inline Parameter parameter_of(float value) {
    return (Parameter){{value}, NULL, NULL};
}

/* The first species must be given its value first. */
static inline void parameter_set(Parameter *parameter, const Flock *flock, uint32_t species,
                                 float value) {
    parameter->values[species] = value;
    if (value != parameter->values[0]) parameter->species = flock->species;
}

/* Steering toward a direction: weight * limit((max_speed * direction - v) / dt, max_force). */
typedef struct Steering {
    Parameter weight, max_force;
} Steering;

typedef struct RulePlan {
    Steering steering;
    Parameter radius, inverse_radius;        /* 0 for a rule that is not in use */
    float regards[MAX_SPECIES][MAX_SPECIES]; /* if mixed: for a neighbor of each species, by each */
} RulePlan;

/* In units/s^2, for each boid in the order of the flock. There are none if x is NULL, and z may be.
 */
typedef struct Accelerations {
    const float *x, *y, *z;
} Accelerations;

/* What a plan is made from. */
typedef struct TickInput {
    const Settings *settings;
    const SortedFlock *boids, *predators;
    const ObstacleField *field;
    Pointer pointer;
    Sightline sightline;
    uint64_t tick;
    double seconds;
    const PlacedFigures *figures;
    const double *leads;
    Accelerations accelerations;
    bool locates_boids; /* for the sort, while they are in the cache; else the world does, later */
} TickInput;

typedef struct Plan {
    TickInput input;
    const SortedFlock *movers; /* the kernel reads their flock and writes their unsorted */
    const ObstacleField *field;

    Variant variant;
    RulePlan rules[RULE_COUNT];
    bool has_rules;
    float reach2;     /* the largest of the radii, squared */
    uint32_t nearest; /* 0 for all */
    bool separates_twins;
    Parameter view_cosine2; /* cos(field_of_view / 2), squared but keeping its sign */

    bool has_unit_zones;
    Parameter turn_cosine, turn_sine; /* of Couzin's largest turn */
    Parameter turn_chord2;            /* the squared distance between unit vectors that far apart */

    Steering chase; /* of predators */
    float sight;    /* how far they see */
    Steering avoidance;
    float look_ahead; /* 0 when nothing steers round obstacles */
    bool heeds_all;
    float solid_reach;    /* a boid further than this from every obstacle cannot touch one */
    float obstacle_reach; /* nor does an obstacle further than this matter at all */

    Vector3 size; /* of the world */
    float dt, tick_rate;
    uint32_t species_count; /* that a parameter must be set for */
    Parameter min_speed, max_speed;
    Parameter cruise_speed; /* midway between them */
    Parameter noise_turns;  /* the size of the noise, in whole turns */
    NoiseKind noise_kind;
    float top_speed, most_noise_turns;
    uint64_t noise_key, noise_size_key, way_out_key, tilt_key;
} Plan;

void plan_for_boids(const TickInput *input, Plan *plan);

/* Predators move by the same code, at one speed, without noise or a pointer. */
void plan_for_predators(const TickInput *input, Plan *plan);

static inline bool plan_is_for_predators(const Plan *plan) {
    return plan->movers == plan->input.predators;
}

#endif
