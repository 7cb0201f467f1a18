#include "sim/kernel/explain.h"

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
    for (Range range; search_next(&search, &range);) {
        for (uint32_t i = range.begin; i < range.end; i++) {
            if (i == boid) continue;
            const Sighting seen = sight(plan, plan->variant, kind, self, i);
            note_candidate(inspection, &plan->movers->flock, i, &seen);
        }
    }
}

static void sum_any_listed(CandidateSearch *candidates) {
    sum_listed(candidates, candidates->plan->variant);
}

static Sums explain_neighbors(const Plan *plan, const Group *group, Inspection *inspection) {
    const Grid *grid = &plan->movers->grid;
    if (!is_fitted(grid)) {
        const Observers self = observers_at(plan, plan->variant, group->first);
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

/* Returns the velocity after the rules. A starling's forces are given as its limit leaves them. */
static WideVec explain_rules(const Plan *plan, uint32_t boid, const Sums *sums,
                             const Surroundings *around, Inspection *inspection) {
    const Boids self = boids_at(&plan->movers->flock, boid);
    const Reaction reaction = model_react(plan, &self, sums, surroundings_desired(around));
    Vector3 *forces = inspection->forces;
    for (Rule rule = 0; rule < RULE_COUNT; rule++) {
        inspection->radii[rule] = lesser(plan->rules[rule].radius, inspection->nearest_distance);
        inspection->sums[rule] = vector_of(sums->rules[rule]);
        forces[rule] = vector_of(vec_times(reaction.forces[rule], reaction.share));
    }
    forces[FORCE_FEAR] = vector_of(vec_times(around->fear, reaction.share));
    forces[FORCE_ROOST] = vector_of(vec_times(around->roost, reaction.share));
    forces[FORCE_CRUISING] = vector_of(vec_times(reaction.cruising, reaction.share));
    if (!model_steers(plan->variant.model))
        inspection->turn =
            vector_of(vec_times(vec_subtract(reaction.velocity, self.velocity), plan->tick_rate));
    return reaction.velocity;
}

void IN_DIMENSIONS(explain)(const Plan *plan, uint32_t boid, Inspection *inspection) {
    const SortedFlock *boids = plan->movers;
    const Group group = group_of_one(boids, boid);
    const Boids self = boids_at(&boids->flock, boid);
    inspection->boid = flock_get(&boids->flock, boid);
    inspection->cell =
        (Cell){group.first_bin / GRID_BINS_PER_CELL, grid_row_at(&boids->grid, self.position.y),
               grid_layer_at(&boids->grid, inspection->boid.z)};
    inspection->nearest_distance = INFINITY;
    inspection->other_count = boids->flock.count - 1;

    uint32_t work = 0;
    const Surroundings around = look_around(plan, &group, &work);
    const Threat threat = threat_to_one(plan, &self);
    const WideVec avoidance = swerve(plan, threat, &self);
    const Sums sums = plan->has_rules ? explain_neighbors(plan, &group, inspection) : no_sums();
    WideVec velocity = explain_rules(plan, boid, &sums, &around, inspection);
    if (has_surroundings(plan))
        velocity = accelerate(plan, velocity, surroundings_force(plan, &around));
    if (plan->field->placed_count > 0) velocity = accelerate(plan, velocity, avoidance);

    inspection->forces[FORCE_MARGIN] = vector_of(around.margin);
    inspection->forces[FORCE_AVOIDANCE] = vector_of(avoidance);
    inspection->forces[FORCE_POINTER] = vector_of(around.pointer);
    inspection->total = inspection->turn;
    for (Force force = 0; force < FORCE_COUNT; force++)
        inspection->total = vector3_along(inspection->total, inspection->forces[force], 1);
    inspection->steered_velocity = vector_of(velocity);
    inspection->noise_degrees = noise_turns(plan, self.id) * 360;
    inspection->next = fly_one(plan, boid, velocity, threat.may_touch > 0);
}
