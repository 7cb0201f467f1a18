/* The guide, which leads each boid to a goal of its own: along a heading, to a point, round a path
 * or into a shape. Predators ignore it. */
#ifndef BOIDS_SIM_KERNEL_FORCES_GUIDE_H
#define BOIDS_SIM_KERNEL_FORCES_GUIDE_H

#include "sim/kernel/forces/force.h"

/* In units. With less, a velocity could overflow on its way to the limit. */
#define LEAST_GUIDE_RADIUS 0.001F

/* How one species follows a figure. */
typedef struct Route {
    const PlacedFigure *figure; /* NULL if it does not */
    bool is_path;
    float lead, trail; /* shares of the length */
    float speed;
} Route;

/* A heading is a goal that only moves, and so has no gain. */
typedef struct Guide {
    Steering steering;
    Parameter x, y, z, vx, vy; /* of a goal that is not on a figure */
    Parameter gain;            /* the wanted speed for each unit from the goal */
    Parameter spread;
    Route routes[MAX_SPECIES];
    bool has_route, has_spread;
    uint64_t key;
} Guide;

typedef struct Goals {
    WideVec position, velocity;
} Goals;

static inline Route route_of(const Plan *plan, const GuideSettings *own, uint32_t species) {
    if (own->kind < GUIDE_PATH) return (Route){0};
    const PlacedFigures *placed = plan->input.figures;
    const PlacedFigure *figure = &placed->list[figures_find(placed->figures, own->figure.text)];
    const double laps =
        figure->length > 0 ? plan->input.leads[species] / (double)figure->length : 0;
    return (Route){figure, own->kind == GUIDE_PATH, (float)(laps - floor(laps)), own->trail,
                   own->speed};
}

static inline void guide_species(Guide *guide, const Plan *plan, uint32_t species) {
    const Flock *flock = &plan->movers->flock;
    const GuideSettings own = species_guide(plan->input.settings, (int)species);
    const float speed = plan->max_speed.values[plan->species_count > 1 ? species : 0];
    const Vector way =
        own.kind == GUIDE_HEADING ? vector_at_turns((double)own.heading / 360) : (Vector){0, 0};
    parameter_set(&guide->steering.weight, flock, species, own.kind == GUIDE_NONE ? 0 : own.weight);
    parameter_set(&guide->steering.max_force, flock, species, own.max_force);
    parameter_set(&guide->x, flock, species, own.x * plan->size.x);
    parameter_set(&guide->y, flock, species, own.y * plan->size.y);
    parameter_set(&guide->z, flock, species, own.z * plan->size.z);
    parameter_set(&guide->vx, flock, species, way.x * speed);
    parameter_set(&guide->vy, flock, species, way.y * speed);
    parameter_set(&guide->gain, flock, species,
                  own.kind >= GUIDE_POINT ? speed / greater(own.radius, LEAST_GUIDE_RADIUS) : 0);
    parameter_set(&guide->spread, flock, species, own.spread);
    guide->routes[species] = route_of(plan, &own, species);
    guide->has_route |= own.kind >= GUIDE_PATH;
    guide->has_spread |= own.kind >= GUIDE_POINT && own.spread > 0;
}

static inline bool guide_prepare(Guide *guide, const Plan *plan) {
    const Settings *settings = plan->input.settings;
    if (plan_is_for_predators(plan) || !settings_have_guide(settings)) return false;
    for (uint32_t species = 0; species < settings->flock.species; species++)
        guide_species(guide, plan, species);
    guide->key = force_key(plan, "guide");
    return true;
}

/* The n-th of a boid's own numbers, from 0 to 1, which last the whole run. */
WIDE_INLINE Wide guide_lot(const Guide *guide, WideBits id, uint64_t n) {
    return wide_random(id, guide->key * (2 * n + 1)) + 0.5F;
}

/* Evenly over the disc or ball of radius 1. The greatest of three lots is spread as a cube root. */
WIDE_INLINE WideVec spread_offset(const Guide *guide, WideBits id) {
    const Wide lot = guide_lot(guide, id, 1);
    const Wide distance =
        DIMENSIONS == 2 ? wide_sqrt(lot)
                        : wide_max(lot, wide_max(guide_lot(guide, id, 4), guide_lot(guide, id, 5)));
    return vec_scale(vec_direction(guide_lot(guide, id, 2) - 0.5F, guide_lot(guide, id, 3) - 0.5F),
                     distance);
}

/* A goal for each lane, to be changed one lane at a time. */
typedef struct LaneGoals {
    float position[3][LANES], velocity[3][LANES];
} LaneGoals;

WIDE_INLINE void set_lane(float axes[3][LANES], uint32_t lane, Vector3 value) {
    axes[0][lane] = value.x;
    axes[1][lane] = value.y;
    IF_DEEP(axes[2][lane] = value.z;)
}

WIDE_INLINE void set_all_lanes(float axes[3][LANES], WideVec value) {
    wide_store(axes[0], value.x);
    wide_store(axes[1], value.y);
    IF_DEEP(wide_store(axes[2], value.z);)
}

WIDE_INLINE void follow_path(const Route *route, Wide lots, uint32_t lanes, LaneGoals *goals) {
    const Wide behind = route->lead - route->trail * lots;
    float shares[LANES];
    wide_store(shares, wide_add_if(wide_below(behind, 0), behind + 0.0F, wide_splat(1)));
    for (; lanes != 0; lanes &= lanes - 1) {
        const uint32_t lane = (uint32_t)__builtin_ctz(lanes);
        const Leg *leg = figure_leg_at(route->figure, shares[lane]);
        set_lane(goals->position, lane,
                 vector3_along(leg->start, leg->direction,
                               (shares[lane] - leg->share) * route->figure->length));
        set_lane(goals->velocity, lane, vector3_times(leg->direction, route->speed));
    }
}

WIDE_INLINE void take_shape(const PlacedFigure *figure, const uint32_t *ids, uint32_t lanes,
                            LaneGoals *goals) {
    for (; lanes != 0; lanes &= lanes - 1) {
        const uint32_t lane = (uint32_t)__builtin_ctz(lanes);
        set_lane(goals->position, lane, figure->legs[ids[lane] % figure->count].start);
    }
}

static inline void follow_routes(const Guide *guide, const Subjects *subjects, Goals *goals) {
    const Flock *flock = &subjects->plan->movers->flock;
    const size_t first = subjects->boids.first;
    const Wide kinds = wide_load_bytes(flock->species + first);
    LaneGoals own;
    set_all_lanes(own.position, goals->position);
    set_all_lanes(own.velocity, goals->velocity);
    for (uint32_t species = 0; species < subjects->plan->input.settings->flock.species; species++) {
        const Route *route = &guide->routes[species];
        const uint32_t lanes = mask_lanes(wide_equal(kinds, wide_splat((float)species)));
        if (route->is_path) {
            follow_path(route, guide_lot(guide, subjects->boids.id, 0), lanes, &own);
        } else if (route->figure) {
            take_shape(route->figure, flock->id + first, lanes, &own);
        }
    }
    *goals = (Goals){
        VEC(wide_load(own.position[0]), wide_load(own.position[1]), wide_load(own.position[2])),
        VEC(wide_load(own.velocity[0]), wide_load(own.velocity[1]), wide_load(own.velocity[2]))};
}

WIDE_INLINE Goals guide_goals(const Guide *guide, const Subjects *subjects) {
    const Boids *boids = &subjects->boids;
    Goals goals = {
        VEC(parameter_for(&guide->x, boids), parameter_for(&guide->y, boids),
            parameter_for(&guide->z, boids)),
        VEC(parameter_for(&guide->vx, boids), parameter_for(&guide->vy, boids), wide_splat(0))};
    if (guide->has_route) follow_routes(guide, subjects, &goals);
    if (guide->has_spread)
        goals.position = vec_add(goals.position, vec_scale(spread_offset(guide, boids->id),
                                                           parameter_for(&guide->spread, boids)));
    return goals;
}

/* For a model that sets a heading it is no force, but what to add to that. */
WIDE_INLINE WideVec guide_force(const Guide *guide, const Subjects *subjects) {
    const Plan *plan = subjects->plan;
    const Boids *boids = &subjects->boids;
    const Goals goals = guide_goals(guide, subjects);
    const WideVec offset = offset_to(plan, boids->position, goals.position);
    const WideVec wanted =
        vec_add(goals.velocity, vec_scale(offset, parameter_for(&guide->gain, boids)));
    if (!model_steers(plan->variant.model))
        return vec_scale(vec_unit(wanted), parameter_for(&guide->steering.weight, boids));

    const Wide share =
        parameter_for(&plan->max_speed, boids) / wide_sqrt(vec_dot(wanted, wanted) + 1e-37F);
    const WideVec change = vec_subtract(vec_scale(wanted, wide_at_most(share, 1)), boids->velocity);
    return vec_scale(change, steering_factor(plan, &guide->steering, change, boids));
}

#endif
