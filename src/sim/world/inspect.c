#include "sim/world/inspect.h"

#include "sim/kernel/one_lane.h"
#include "sim/world/state.h"

static Vector vector_of(WideVec vec) {
    return (Vector){vec.x, vec.y};
}

float falloff_weight(Falloff falloff, float distance, float radius) {
    if (!(distance > 0 && distance < radius)) return 0;
    return falloff_at(falloff, distance * distance, 1 / radius);
}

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

static void list_candidates(const Plan *plan, const Group *group, Inspection *inspection) {
    const Observers self = observers_at(plan, plan->variant, group->first);
    Search search = group_search(&plan->movers->grid, group);
    const RangeKind kind = group->is_at_seam ? RANGE_OVER_SEAM : RANGE_OWN_ROW;
    for (Range range; search_next(&search, &range);) {
        for (uint32_t i = range.begin; i < range.end; i++) {
            if (i == group->first) continue;
            const Sighting seen = sight(plan, plan->variant, kind, &self, i);
            note_candidate(inspection, &plan->movers->flock, i, &seen);
        }
    }
}

/* Returns the velocity after the rules. */
static WideVec inspect_rules(const Plan *plan, const Group *group, Inspection *inspection) {
    Sums sums = {.crowding = 0};
    if (plan->has_rules) {
        sums = sum_neighbors(plan, plan->variant, group);
        list_candidates(plan, group, inspection);
    }
    const WideVec velocity = {inspection->boid.vx, inspection->boid.vy};
    const bool steers = plan->variant.model == MODEL_REYNOLDS;
    for (Rule rule = 0; rule < RULE_COUNT; rule++) {
        inspection->radii[rule] = plan->rules[rule].radius;
        inspection->sums[rule] = vector_of(sums.rules[rule]);
        if (steers) inspection->forces[rule] = vector_of(rule_force(plan, rule, &sums, velocity));
    }
    const WideVec followed = follow_rules(plan, &sums, velocity);
    if (!steers) {
        inspection->turn = vector_of(vec_times(vec_subtract(followed, velocity), plan->tick_rate));
    }
    return followed;
}

static Vector total_of(const Inspection *inspection) {
    Vector total = inspection->turn;
    for (Force force = 0; force < FORCE_COUNT; force++) {
        total.x += inspection->forces[force].x;
        total.y += inspection->forces[force].y;
    }
    return total;
}

bool view_inspect_again(const WorldView *view, Inspection *inspection) {
    const BoidsWorld *world = view->world;
    return inspection->revision == world->revision ||
           view_inspect(view, inspection->boid.id, inspection);
}

bool view_inspect(const WorldView *view, uint32_t id, Inspection *inspection) {
    const BoidsWorld *world = view->world;
    const SortedFlock *boids = &world->boids;
    uint32_t index = 0;
    if (!flock_find(&boids->flock, id, &index)) return false;
    const TickInput input = world_tick_input(world);
    /* A tick under way keeps the pointer that it began with. */
    const Plan plan = world->tick_is_under_way ? world->tick.boid_plan : plan_for_boids(&input);
    const Group group = group_of_one(boids, index);
    memset(inspection, 0, sizeof *inspection);
    inspection->revision = world->revision;
    inspection->boid = flock_get(&boids->flock, index);
    inspection->column = group.first_bin / GRID_BINS_PER_CELL;
    inspection->row = group.row;

    const Boids self = boids_at(&boids->flock, index);
    uint32_t work = 0;
    const Surroundings around = look_around(&plan, &group, &work);
    const Threat threat = threat_to_one(&plan, &self);
    const WideVec avoidance = swerve(&plan, threat, self.velocity);
    WideVec velocity = inspect_rules(&plan, &group, inspection);
    if (has_surroundings(&plan))
        velocity = accelerate(&plan, velocity, surroundings_force(&around));
    if (plan.field->placed_count > 0) velocity = accelerate(&plan, velocity, avoidance);

    inspection->forces[FORCE_MARGIN] = vector_of(around.margin);
    inspection->forces[FORCE_AVOIDANCE] = vector_of(avoidance);
    inspection->forces[FORCE_FEAR] = vector_of(around.fear);
    inspection->forces[FORCE_POINTER] = vector_of(around.pointer);
    inspection->total = total_of(inspection);
    inspection->steered_velocity = vector_of(velocity);
    inspection->noise_degrees = noise_turns(&plan, id) * 360;
    inspection->next = fly_one(&plan, index, velocity, threat.may_touch > 0);
    return true;
}
