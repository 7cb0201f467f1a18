/* One tick for a range of boids. The build compiles this once for each instruction set, flat and
 * deep, with KERNEL_BUILD naming the result.
 *
 * Boids go through in batches, phase by phase. Finding a group's candidates and steering it are
 * long chains of dependent steps, and the CPU can overlap several such chains only when no
 * neighbor loop lies between them. */
#include "sim/kernel/kernel.h"

#include "sim/kernel/batch.h"
#include "sim/kernel/nearest.h"
#include "sim/kernel/prey.h"
#include "sim/kernel/threats.h"

/* Kept out of line, a phase has all the registers to itself. */
#define PHASE static __attribute__((noinline))

/* Work is counted in candidates shown to a group. The kernel returns once it is past the limit. */
enum { WORK_LIMIT = 200000, OBSTACLE_WORK = 16 };

typedef struct Effort {
    uint64_t work, distance_checks;
} Effort;

/* Phase 1. Takes as many of the range's boids as fit the batch and the limit on work. */
PHASE void form_groups(const Plan *plan, Range range, Batch *batch, Effort *effort) {
    const Flock flock = plan->movers->flock;
    const Grid grid = plan->movers->grid;
    const bool searches = plan->has_rules && !is_fitted(&grid);
    const uint32_t end = range_length(range) < BATCH_BOIDS ? range.end : range.begin + BATCH_BOIDS;
    Effort spent = *effort;
    uint64_t most_work = spent.work; /* were every obstacle to matter to every group */
    uint32_t group_count = 0;
    Strip strip = {.range = {range.begin, range.begin}};
    do {
        if (range_length(strip.range) == 0) strip = strip_at(&flock, &grid, strip.range.begin, end);
        const Group group = group_at(&flock, &grid, strip);
        batch->groups[group_count++] = group;
        strip.range.begin += group.count;
        const uint32_t candidates = searches ? group.candidates : 1;
        spent.work += candidates;
        spent.distance_checks += (uint64_t)(candidates - 1) * group.count;
        most_work += candidates + plan->field->placed_count;
    } while (strip.range.begin < end && most_work < WORK_LIMIT);
    batch->range = (Range){range.begin, strip.range.begin};
    batch->group_count = group_count;
    *effort = spent;
}

/* Memory works while the neighbor loops compute: on where this group will be written, and on the
 * row below for the batch after next. */
WIDE_INLINE void prefetch_for(const SortedFlock *movers, const Group *group) {
    const uint32_t ahead = group->below.end + 2 * BATCH_BOIDS;
    flock_prefetch(&movers->flock, ahead < movers->flock.count ? ahead : 0);
    flock_prefetch(&movers->unsorted, group->first);
    __builtin_prefetch(movers->bins + group->first);
}

/* Phase 2, in a plain grid. */
WIDE_INLINE void sum_groups_as(const Plan *plan, Variant variant, Batch *batch) {
    for (const Group *group = batch->groups; group < batch->groups + batch->group_count; group++) {
        prefetch_for(plan->movers, group);
        const Sums sums = sum_neighbors(plan, variant, group);
        store_sums(batch, group->first - batch->range.begin, &sums);
    }
}

/* Phase 2, in a fitted grid. What a group costs is known only afterwards, so this may cut the batch
 * short. */
PHASE void query_groups(const Plan *plan, ListTaker *sum, Batch *batch, Effort *effort) {

    NearestQuery query;
    for (uint32_t i = 0; i < batch->group_count; i++) {
        const Group *group = &batch->groups[i];
        query_group(&query, plan, group, sum);
        store_sums(batch, group->first - batch->range.begin, query_sums(&query));
        wide_store(batch->limits2.values + (group->first - batch->range.begin), query.limit2);
        effort->work += query.candidates.checked;
        effort->distance_checks += (uint64_t)query.candidates.checked * group->count - group->count;
        if (effort->work < WORK_LIMIT) continue;
        batch->group_count = i + 1;
        batch->range.end = group->first + group->count;
    }
}

/* One variant's inner loop, for either kind of grid. */
typedef struct InnerLoop {
    void (*sum_groups)(const Plan *plan, Batch *batch);
    ListTaker *sum_listed;
} InnerLoop;

#define USUAL_FALLOFFS .falloffs = {FALLOFF_INVERSE, FALLOFF_CONSTANT, FALLOFF_CONSTANT}

/* The compiler drops from the inner loop whatever the constant parts of the variant rule out. */
#define SPECIALIZE(name, ...)                                                                      \
    PHASE void name##_groups(const Plan *plan, Batch *batch) {                                     \
        if (DIMENSIONS == 2) sum_groups_as(plan, (Variant){__VA_ARGS__}, batch);                   \
    }                                                                                              \
    PHASE void name##_listed(CandidateSearch *candidates) {                                        \
        const Plan *plan __attribute__((unused)) = candidates->plan;                               \
        sum_listed(candidates, (Variant){__VA_ARGS__});                                            \
    }                                                                                              \
    static const InnerLoop name = {name##_groups, name##_listed};
#define ANY_VIEW .has_blind_spot = plan->variant.has_blind_spot
#define ANY_ZONES .has_overlap = plan->variant.has_overlap
#define ANY_NOISE .counts_headings = plan->variant.counts_headings
#define ANY_FALLOFFS                                                                               \
    .falloffs = {plan->variant.falloffs[0], plan->variant.falloffs[1], plan->variant.falloffs[2]}
#define MIXED .is_mixed = true, ANY_VIEW
#define ANY_SPECIES .has_species = plan->variant.has_species

SPECIALIZE(classic, USUAL_FALLOFFS, .shares_radius = true)
SPECIALIZE(all_round, USUAL_FALLOFFS)
SPECIALIZE(with_blind_spot, USUAL_FALLOFFS, .has_blind_spot = true)
SPECIALIZE(by_species, USUAL_FALLOFFS, ANY_VIEW, .has_species = true)
SPECIALIZE(vicsek, .model = MODEL_VICSEK, ANY_VIEW, ANY_SPECIES, ANY_NOISE)
SPECIALIZE(couzin, .model = MODEL_COUZIN, ANY_VIEW, ANY_SPECIES, ANY_ZONES)
SPECIALIZE(starling, .model = MODEL_STARLING, .shares_radius = true)
SPECIALIZE(any_starling, .model = MODEL_STARLING, ANY_VIEW, ANY_SPECIES)
SPECIALIZE(any_falloffs, ANY_VIEW, ANY_SPECIES, ANY_FALLOFFS)
SPECIALIZE(mixed, USUAL_FALLOFFS, MIXED)
SPECIALIZE(mixed_starling, .model = MODEL_STARLING, MIXED)
SPECIALIZE(any_mixed, .model = plan->variant.model, ANY_FALLOFFS, ANY_ZONES, ANY_NOISE, MIXED)

static InnerLoop inner_loop_for(Variant variant) {
    const Variant usual = {USUAL_FALLOFFS};
    const bool is_simple = variant.shares_radius && !variant.has_species && !variant.has_blind_spot;
    const bool is_usual = memcmp(variant.falloffs, usual.falloffs, sizeof usual.falloffs) == 0;
    if (variant.is_mixed && variant.model == MODEL_STARLING) return mixed_starling;
    if (variant.is_mixed) return is_usual ? mixed : any_mixed;
    if (variant.model == MODEL_VICSEK) return vicsek;
    if (variant.model == MODEL_COUZIN) return couzin;
    if (variant.model == MODEL_STARLING) return is_simple ? starling : any_starling;
    if (!is_usual) return any_falloffs;
    if (variant.has_species) return by_species;
    if (variant.has_blind_spot) return with_blind_spot;
    return is_simple ? classic : all_round;
}

static void sum_batch(const Plan *plan, InnerLoop loop, Batch *batch, Effort *effort) {
    if (!plan->has_rules) {
        memset(batch->sums, 0, sizeof batch->sums);
        memset(batch->counts, 0, sizeof batch->counts);
        memset(&batch->limits2, 0, sizeof batch->limits2);
    } else if (is_fitted(&plan->movers->grid)) {
        query_groups(plan, loop.sum_listed, batch, effort);
    } else {
        loop.sum_groups(plan, batch);
    }
}

/* Phase 3. */
PHASE void sum_outside_forces(const Plan *plan, const Surroundings *surroundings, Batch *batch,
                              Effort *effort) {
    for (const Group *group = batch->groups; group < batch->groups + batch->group_count; group++) {
        Subjects subjects = subjects_of(plan, group);
        store_outside(batch, group->first - batch->range.begin,
                      sum_outside(surroundings, &subjects, NULL));
        effort->work += subjects.work;
    }
    store_outside(batch, range_length(batch->range), (OutsideSums){vec_zero(), vec_zero()});
}

/* Phase 4. */
PHASE void find_threats(const Plan *plan, Batch *batch, Effort *effort) {
    effort->work += (uint64_t)OBSTACLE_WORK * find_batch_threats(plan, batch);
}

PHASE void land_lanes(const Plan *plan, uint32_t first, uint32_t lanes, uint32_t may_touch) {
    Flock to = plan->movers->unsorted;
    for (; lanes != 0; lanes &= lanes - 1) {
        const uint32_t lane = (uint32_t)__builtin_ctz(lanes);
        const uint32_t boid = first + lane;
        flock_put(&to, boid, land(plan, boid, flock_get(&to, boid), may_touch >> lane & 1));
    }
}

/* Phase 5. Each stage is a loop of its own, with the stage a constant in it. */
PHASE void steer_boids(const Plan *plan, const Surroundings *surroundings, Batch *batch) {
    const Range range = batch->range;
    const Sums none = no_sums();
    store_sums(batch, range_length(range), &none);
#pragma GCC unroll 4
    for (Stage stage = 0; stage < STAGE_COUNT; stage++) {
        if (!stage_acts(stage, plan, surroundings)) continue;
        for (uint32_t at = 0; at < range_length(range); at += LANES) {
            const Boids boids = boids_at(&plan->movers->flock, range.begin + at);
            const WideVec velocity = stage == 0 ? boids.velocity : load_vec(&batch->velocities, at);
            Senses senses;
            load_senses(batch, at, stage, surroundings->acting != 0, &senses);
            store_vec(&batch->velocities, at, run_stage(stage, plan, &boids, &senses, velocity));
        }
    }
}

/* Phase 6. */
PHASE void move_boids(const Plan *plan, const Batch *batch) {
    const Flock from = plan->movers->flock;
    const Flock to = plan->movers->unsorted;
    const Range range = batch->range;
    memcpy(to.id + range.begin, from.id + range.begin, range_length(range) * sizeof *to.id);
    if (plan->variant.has_species) {
        memcpy(to.species + range.begin, from.species + range.begin, range_length(range));
    }
    if (to.reach2)
        memcpy(to.reach2 + range.begin, batch->limits2.values,
               range_length(range) * sizeof *to.reach2);
    for (uint32_t first = range.begin; first < range.end; first += LANES) {
        const uint32_t at = first - range.begin;
        const uint32_t count = range.end - first;
        const Boids flown = fly(plan, boids_at(&from, first), load_vec(&batch->velocities, at));
        wide_store_some(to.x + first, flown.position.x, count);
        wide_store_some(to.y + first, flown.position.y, count);
        wide_store_some(to.vx + first, flown.velocity.x, count);
        wide_store_some(to.vy + first, flown.velocity.y, count);

#if DIMENSIONS == 3
        wide_store_some(to.z + first, flown.position.z, count);
        wide_store_some(to.vz + first, flown.velocity.z, count);
        wide_store_some(to.yaw_rate + first,
                        next_yaw_rate(plan, wide_load(from.yaw_rate + first),
                                      boids_at(&from, first).velocity, flown.velocity),
                        count);
#endif

        const uint32_t outside = mask_lanes(is_outside(flown.position, plan->size));
        const uint32_t may_touch = plan->field->placed_count > 0
                                       ? mask_lanes(wide_above(load_threat(batch, at).may_touch, 0))
                                       : 0;
        const uint32_t unfinished = (outside | may_touch) & first_lanes(count);
        if (unfinished != 0) land_lanes(plan, first, unfinished, may_touch);
    }
}

static uint32_t move_range(const Plan *plan, Range range, uint64_t *distance_checks) {
    const InnerLoop loop = inner_loop_for(plan->variant);
    Effort effort = {0, 0};
    Surroundings surroundings;
    surroundings_prepare(&surroundings, plan);
    Batch batch;
    for (; range.begin < range.end && effort.work < WORK_LIMIT; range.begin = batch.range.end) {
        form_groups(plan, range, &batch, &effort);
        sum_batch(plan, loop, &batch, &effort);
        if (stage_acts(STAGE_OUTSIDE, plan, &surroundings))
            sum_outside_forces(plan, &surroundings, &batch, &effort);
        if (stage_acts(STAGE_AVOIDANCE, plan, &surroundings)) find_threats(plan, &batch, &effort);
        steer_boids(plan, &surroundings, &batch);
        move_boids(plan, &batch);
    }
    if (range.begin == range.end && plan->input.locates_boids)
        sorted_flock_locate(plan->movers, (range.end - 1) / BLOCK_BOIDS);
    *distance_checks += effort.distance_checks;
    return range.begin;
}

static Vector3 find_prey(const Plan *plan, const SortedFlock *boids, uint32_t predator) {
    return toward_prey(plan, boids, predator);
}

const KernelBuild KERNEL_BUILD = {move_range, find_prey};
