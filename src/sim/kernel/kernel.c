/* One tick for a run of boids. The build compiles this once for each instruction set, with
 * KERNEL_FUNCTION naming the result.
 *
 * Boids go through in batches, stage by stage. Steering is a long chain of roots and divisions,
 * and the CPU can overlap several such chains only when no neighbor loop lies between them. */
#include "sim/kernel/kernel.h"

#include "sim/kernel/motion.h"
#include "sim/kernel/surroundings.h"

enum { BATCH_BOIDS = 256 };

/* How much to do before returning to the caller, in candidates shown to a group. */
enum { WORK_LIMIT = 200000 };

/* What moving a boid past an obstacle costs, for each unit that finding the obstacles did. */
enum { CONTACT_WORK = 16 };

/* A value for each boid of a batch. A group stores all its lanes, and the next overwrites the
 * spare ones. */
typedef struct Column {
    _Alignas(sizeof(Wide)) float values[BATCH_BOIDS + 2 * LANES];
} Column;

typedef struct PairColumn {
    Column x, y;
} PairColumn;

typedef struct Batch {
    Run run;
    uint32_t work;
    uint64_t distance_checks;
    PairColumn sums[RULE_COUNT];
    Column crowding;
    PairColumn outside_force;
    Column may_touch; /* 1 or 0 */
} Batch;

WIDE_INLINE void store_pair(PairColumn *column, uint32_t at, Pair pair) {
    wide_store(column->x.values + at, pair.x);
    wide_store(column->y.values + at, pair.y);
}

WIDE_INLINE Pair load_pair(const PairColumn *column, uint32_t at) {
    return (Pair){wide_load(column->x.values + at), wide_load(column->y.values + at)};
}

WIDE_INLINE void store_sums(Batch *batch, uint32_t at, const Sums *sums) {
    store_pair(&batch->sums[RULE_SEPARATION], at, sums->rules[RULE_SEPARATION]);
    store_pair(&batch->sums[RULE_ALIGNMENT], at, sums->rules[RULE_ALIGNMENT]);
    store_pair(&batch->sums[RULE_COHESION], at, sums->rules[RULE_COHESION]);
    wide_store(batch->crowding.values + at, sums->crowding);
}

WIDE_INLINE Sums load_sums(const Batch *batch, uint32_t at) {
    return (Sums){{load_pair(&batch->sums[RULE_SEPARATION], at),
                   load_pair(&batch->sums[RULE_ALIGNMENT], at),
                   load_pair(&batch->sums[RULE_COHESION], at)},
                  wide_load(batch->crowding.values + at)};
}

/* Stage 1. Like stage 2, it cuts the batch short when the work runs over. */
WIDE_INLINE void sum_batch_as(const Plan *plan, Variant variant, Batch *batch) {
    const SortedFlock *movers = plan->movers;
    uint32_t first = batch->run.begin;
    do {
        const Group group = group_at(&movers->flock, &movers->grid, first, batch->run.end);
        uint32_t candidates = 0;
        const Sums sums = plan->has_rules ? sum_neighbors(plan, variant, group, &candidates)
                                          : (Sums){.crowding = wide_splat(0)};
        store_sums(batch, first - batch->run.begin, &sums);
        batch->work += candidates;
        batch->distance_checks += (uint64_t)(candidates - plan->has_rules) * group.count;
        first += group.count;
    } while (first < batch->run.end && batch->work < WORK_LIMIT);
    batch->run.end = first;
}

#define USUAL_FALLOFFS .falloffs = {FALLOFF_INVERSE, FALLOFF_CONSTANT, FALLOFF_CONSTANT}

/* With the variant a constant, the compiler drops from the inner loop what it does not use. */
#define SPECIALIZE(name, ...)                                                                      \
    static __attribute__((noinline)) void name(const Plan *plan, Batch *batch) {                   \
        sum_batch_as(plan, (Variant){__VA_ARGS__}, batch);                                         \
    }

SPECIALIZE(sum_plain, USUAL_FALLOFFS)
SPECIALIZE(sum_in_view, USUAL_FALLOFFS, .has_blind_spot = true)
SPECIALIZE(sum_by_species, USUAL_FALLOFFS, .has_blind_spot = plan->variant.has_blind_spot,
           .has_species = true)

static void sum_batch(const Plan *plan, Batch *batch) {
    const Variant variant = plan->variant;
    const Variant usual = {USUAL_FALLOFFS};
    if (memcmp(variant.falloffs, usual.falloffs, sizeof usual.falloffs) != 0) {
        sum_batch_as(plan, variant, batch);
    } else if (variant.has_species) {
        sum_by_species(plan, batch);
    } else if (variant.has_blind_spot) {
        sum_in_view(plan, batch);
    } else {
        sum_plain(plan, batch);
    }
}

/* Stage 2. */
static __attribute__((noinline)) void look_around_batch(const Plan *plan, Batch *batch) {
    const SortedFlock *movers = plan->movers;
    uint32_t first = batch->run.begin;
    uint32_t stage_work = 0;
    do {
        const Group group = group_at(&movers->flock, &movers->grid, first, batch->run.end);
        uint32_t work = 0;
        const Surroundings around = look_around(plan, group, &work);
        const uint32_t at = first - batch->run.begin;
        store_pair(&batch->outside_force, at, surroundings_force(&around));
        wide_store(batch->may_touch.values + at,
                   wide_select(around.may_touch, wide_splat(1), wide_splat(0)));
        stage_work += mask_any(around.may_touch) ? work * CONTACT_WORK : work;
        first += group.count;
    } while (first < batch->run.end && stage_work < WORK_LIMIT);
    batch->work += stage_work;
    batch->run.end = first;
}

static __attribute__((noinline)) void land_lanes(const Plan *plan, uint32_t first, uint32_t lanes,
                                                 uint32_t may_touch) {
    Flock to = plan->movers->unsorted;
    for (; lanes != 0; lanes &= lanes - 1) {
        const uint32_t lane = (uint32_t)__builtin_ctz(lanes);
        const uint32_t boid = first + lane;
        flock_put(&to, boid, land(plan, boid, flock_get(&to, boid), may_touch >> lane & 1));
    }
}

/* Stage 3. */
static __attribute__((noinline)) void move_batch(const Plan *plan, const Batch *batch) {
    const Flock from = plan->movers->flock;
    const Flock to = plan->movers->unsorted;
    const Run run = batch->run;
    const bool surrounded = has_surroundings(plan);
    memcpy(to.id + run.begin, from.id + run.begin, (run.end - run.begin) * sizeof *to.id);
    memcpy(to.species + run.begin, from.species + run.begin, run.end - run.begin);
    for (uint32_t first = run.begin; first < run.end; first += LANES) {
        const uint32_t at = first - run.begin;
        const Boids boids = boids_at(&from, first);
        const Sums sums = load_sums(batch, at);
        Pair velocity = follow_rules(plan, &sums, boids.velocity);
        uint32_t may_touch = 0;
        if (surrounded) {
            velocity =
                pair_add(velocity, pair_times(load_pair(&batch->outside_force, at), plan->dt));
            may_touch = mask_lanes(wide_above(wide_load(batch->may_touch.values + at), 0));
        }
        const Boids flown = fly(plan, boids, velocity);

        const uint32_t count = run.end - first;
        wide_store_some(to.x + first, flown.place.x, count);
        wide_store_some(to.y + first, flown.place.y, count);
        wide_store_some(to.vx + first, flown.velocity.x, count);
        wide_store_some(to.vy + first, flown.velocity.y, count);
        const uint32_t outside = mask_lanes(is_outside(flown.place, plan->movers->grid.size));
        const uint32_t unfinished = (outside | may_touch) & first_lanes(count);
        if (unfinished != 0) land_lanes(plan, first, unfinished, may_touch);
    }
}

/* The last vector of stage 3 reads past the last group's lanes. */
static void clear_spare_lanes(Batch *batch) {
    const uint32_t at = batch->run.end - batch->run.begin;
    store_sums(batch, at, &(Sums){.crowding = wide_splat(0)});
    store_pair(&batch->outside_force, at, pair_splat(0, 0));
    wide_store(batch->may_touch.values + at, wide_splat(0));
}

uint32_t KERNEL_FUNCTION(const Plan *plan, Run run, uint64_t *distance_checks) {
    Batch batch;
    batch.work = 0;
    batch.distance_checks = 0;
    while (run.begin < run.end && batch.work < WORK_LIMIT) {
        const uint32_t full = run.begin + BATCH_BOIDS;
        batch.run = (Run){run.begin, full < run.end ? full : run.end};
        sum_batch(plan, &batch);
        if (has_surroundings(plan)) look_around_batch(plan, &batch);
        clear_spare_lanes(&batch);
        move_batch(plan, &batch);
        run.begin = batch.run.end;
    }
    if (run.begin == run.end) sorted_flock_locate(plan->movers, (run.end - 1) / BLOCK_BOIDS);
    *distance_checks += batch.distance_checks;
    return run.begin;
}
