#include "sim/kernel/explain.h"

#include "sim/flock/neighbor_walk.h"
#include "sim/kernel/nearest.h"
#include "sim/kernel/one_lane.h"

#if DIMENSIONS == 2
float falloff_weight(Falloff falloff, float distance, float radius) {
    if (!(distance > 0 && distance < radius)) return 0;
    return falloff_at(falloff, distance * distance, 1 / radius);
}
#endif

static void note_candidate(Inspection *inspection, const Flock *flock, uint32_t i,
                           const Sighting *seen) {
    uint32_t rules = 0;
    for (Rule rule = 0; rule < RULE_COUNT; rule++) {
        rules |= (uint32_t)seen->counts[rule] << rule;
        inspection->neighbor_counts[rule] += seen->counts[rule];
    }
    inspection->candidate_count++;
    inspection->neighbor_count += rules != 0;
    if (inspection->listed_count == MAX_LISTED_CANDIDATES) return;
    inspection->listed[inspection->listed_count++] =
        (Candidate){flock_get(flock, i), vector_of(seen->offset), (uint8_t)rules};
}

static void list_candidates(const Plan *plan, uint32_t boid, const Observers *self, Search search,
                            Inspection *inspection) {
    const RangeKind kind = search_crosses_seam(&search) ? RANGE_OVER_SEAM : RANGE_OWN_ROW;
    NeighborWalk walk = neighbor_walk_over(plan->movers, boid_position(inspection->boid), search);
    for (Neighbor neighbor; neighbor_next(&walk, &neighbor);) {
        if (neighbor.index == boid) continue;
        const Sighting seen = sight(plan, plan->variant, kind, self, neighbor.index);
        note_candidate(inspection, &plan->movers->flock, neighbor.index, &seen);
    }
}

static void sum_any_listed(CandidateSearch *candidates) {
    sum_listed(candidates, candidates->plan->variant);
}

static Sums explain_neighbors(const Plan *plan, const Group *group, Inspection *inspection) {
    const Grid *grid = &plan->movers->grid;
    if (!is_fitted(grid)) {
        Regards regards;
        const Observers self = observers_at(plan, plan->variant, group->first, &regards);
        list_candidates(plan, group->first, &self, group_search(grid, group), inspection);
        return sum_neighbors(plan, plan->variant, group);
    }
    NearestQuery query;
    query_group(&query, plan, group, sum_any_listed);
    Observers self = query_observers(&query, plan->variant);
    self.wrap_offsets = NULL;
    const float reach = sqrtf(query.limit2);
    if (query.limit2 < plan->reach2) inspection->nearest_distance = reach;
    list_candidates(plan, group->first, &self,
                    search_round(grid, boid_position(inspection->boid), reach), inspection);
    return *query_sums(&query);
}

/* Forces that the model limits are given as its limit leaves them. */
static void explain_forces(const Subjects *self, const Senses *senses, const WideVec *outside,
                           Inspection *inspection) {
#define OUTSIDE_LIMIT(name, Type, limit, ...) limit,
    static const ForceLimit LIMITS[] = {OUTSIDE_FORCES(OUTSIDE_LIMIT)};
    const Plan *plan = self->plan;
    const Reaction reaction =
        model_react(plan, &self->boids, &senses->sums, senses->outside.limited);
    Vector3 *forces = inspection->forces;
    for (Rule rule = 0; rule < RULE_COUNT; rule++) {
        inspection->radii[rule] = lesser(parameter_for(&plan->rules[rule].radius, &self->boids),
                                         inspection->nearest_distance);
        inspection->sums[rule] = vector_of(senses->sums.rules[rule]);
        forces[rule] = vector_of(vec_times(reaction.forces[rule], reaction.share));
    }
    forces[FORCE_CRUISING] = vector_of(vec_times(reaction.cruising, reaction.share));
    forces[FORCE_AVOIDANCE] = vector_of(stage_force(STAGE_AVOIDANCE, plan, &self->boids, senses));
    for (size_t i = 0; i < OUTSIDE_COUNT; i++)
        forces[FORCE_FIRST_OUTSIDE + i] =
            vector_of(vec_times(outside[i], is_limited(plan, LIMITS[i]) ? reaction.share : 1));
    if (!model_steers(plan->variant.model)) {
        forces[FORCE_FIRST_OUTSIDE + OUTSIDE_guide] = (Vector3){0, 0, 0};
        inspection->turn = vector_of(
            vec_times(vec_subtract(reaction.velocity, self->boids.velocity), plan->tick_rate));
    }
    inspection->total = inspection->turn;
    for (Force force = 0; force < force_count(); force++)
        inspection->total = vector3_along(inspection->total, forces[force], 1);
}

static uint32_t forces_in_play(const Plan *plan, const Surroundings *surroundings) {
    const ModelTraits traits = model_traits(plan->variant.model);
    uint32_t forces = 1U << FORCE_ALIGNMENT | surroundings->acting << FORCE_FIRST_OUTSIDE;
    if (traits.separates) forces |= 1U << FORCE_SEPARATION | 1U << FORCE_COHESION;
    if (!model_steers(plan->variant.model))
        forces &= ~(1U << (FORCE_FIRST_OUTSIDE + OUTSIDE_guide));
    if (traits.is_proportional) forces |= 1U << FORCE_CRUISING;
    if (stage_acts(STAGE_AVOIDANCE, plan, surroundings)) forces |= 1U << FORCE_AVOIDANCE;
    return forces;
}

static bool has_goal(const Plan *plan, uint32_t boid) {
    return SPECIES_OWN(plan->input.settings, plan->movers->flock.species[boid], guide.kind) >=
           GUIDE_POINT;
}

static Vector3 offset_to_goal(const Guide *guide, const Subjects *self) {
    return vector_of(
        offset_to(self->plan, self->boids.position, guide_goals(guide, self).position));
}

double IN_DIMENSIONS(mean_goal_distance)(const Plan *plan) {
    Guide guide = {.key = 0};
    if (!guide_prepare(&guide, plan)) return (double)NAN;
    double sum = 0;
    uint32_t count = 0;
    for (uint32_t boid = 0; boid < plan->movers->flock.count; boid++) {
        if (!has_goal(plan, boid)) continue;
        const Subjects self = {boids_at(&plan->movers->flock, boid), plan, NULL, 0};
        sum += (double)vector3_length(offset_to_goal(&guide, &self));
        count++;
    }
    return count > 0 ? sum / count : (double)NAN;
}

void IN_DIMENSIONS(explain)(const Plan *plan, uint32_t boid, Inspection *inspection) {
    const SortedFlock *boids = plan->movers;
    const Group group = group_of_one(boids, boid);
    Subjects self = subjects_of(plan, &group);
    inspection->boid = flock_get(&boids->flock, boid);
    inspection->cell =
        (Cell){group.first_bin / GRID_BINS_PER_CELL, grid_row_at(&boids->grid, inspection->boid.y),
               grid_layer_at(&boids->grid, inspection->boid.z)};
    inspection->nearest_distance = INFINITY;
    inspection->other_count = boids->flock.count - 1;

    Surroundings surroundings;
    surroundings_prepare(&surroundings, plan);
    WideVec outside[OUTSIDE_COUNT] = {vec_zero()};
    Senses senses = sense_surroundings(&surroundings, &self, outside);
    if (plan->has_rules) senses.sums = explain_neighbors(plan, &group, inspection);
    explain_forces(&self, &senses, outside, inspection);
    inspection->forces_in_play = forces_in_play(plan, &surroundings);
    inspection->has_goal = has_goal(plan, boid);
    if (inspection->has_goal) inspection->to_goal = offset_to_goal(&surroundings.guide, &self);

    WideVec velocity = self.boids.velocity;
    for (Stage stage = 0; stage < STAGE_COUNT; stage++) {
        if (stage == STAGE_NOISE) inspection->steered_velocity = vector_of(velocity);
        if (stage_acts(stage, plan, &surroundings))
            velocity = run_stage(stage, plan, &self.boids, &senses, velocity);
    }
    const WideTurn turn =
        noise_turns_boids(plan) ? noise_turn(plan, &self.boids) : (WideTurn){1, 0};
    inspection->noise_degrees = atan2f(turn.sine, turn.cosine) * (180 / 3.14159265F);
    inspection->next = fly_one(plan, boid, velocity, senses.threat.may_touch > 0);
}
