#include "sim/kernel/tick.h"

#include "platform/system.h"
#include "sim/kernel/predators.h"

static uint32_t predator_count(const Tick *tick) {
    return tick->predator_plan.movers->flock.count;
}

static uint32_t boid_count(const Tick *tick) {
    return tick->boid_plan.movers->flock.count;
}

void tick_begin(Tick *tick, const TickInput *input, const KernelBuild *kernel, uint32_t threads) {
    plan_for_boids(input, &tick->boid_plan);
    plan_for_predators(input, &tick->predator_plan);
    tick->kernel = kernel;
    tick->next_predator = 0;
    tick->is_recalled = false;
    const uint32_t blocks = block_count(boid_count(tick));
    tick->share_count = blocks == 0 ? 1 : blocks < threads ? blocks : threads;
    for (uint32_t i = 0; i < tick->share_count; i++) {
        tick->shares[i] = (Share){.territory = i, .territories_left = tick->share_count};
        tick->territories[i].next_block = blocks * i / tick->share_count;
        tick->territories[i].end_block = blocks * (i + 1) / tick->share_count;
    }
}

static bool claim(atomic_uint *next, uint32_t end, uint32_t *claimed) {
    return atomic_load(next) < end && (*claimed = atomic_fetch_add(next, 1)) < end;
}

static bool claim_block(Tick *tick, Share *share) {
    for (; share->territories_left > 0; share->territories_left--) {
        Territory *territory = &tick->territories[share->territory];
        uint32_t block = 0;
        if (claim(&territory->next_block, territory->end_block, &block)) {
            share->range = block_at(block, boid_count(tick));
            return true;
        }
        share->territory = (share->territory + 1) % tick->share_count;
    }
    return false;
}

/* Does a little of the tick. Returns false when nothing is left to claim. */
static bool work_a_little(Tick *tick, Share *share) {
    uint32_t predator = 0;
    if (claim(&tick->next_predator, predator_count(tick), &predator)) {
        const Plan *plan = &tick->predator_plan;
        const Vector3 prey = tick->kernel->find_prey(plan, tick->boid_plan.movers, predator);
        (plan->size.z > 0 ? predator_advance_deep : predator_advance_flat)(plan, predator, prey);
        return true;
    }
    if (share->range.begin == share->range.end && !claim_block(tick, share)) return false;
    const uint32_t stop =
        tick->kernel->move_boids(&tick->boid_plan, share->range, &share->distance_checks);
    share->boids_done += stop - share->range.begin;
    share->range.begin = stop;
    return true;
}

static void work_on_share(void *context, uint32_t index) {
    Tick *tick = context;
    Share share = tick->shares[index]; /* a copy, so that threads do not share a cache line */
    const double began = system_seconds();
    while (work_a_little(tick, &share) && !deadline_has_passed(tick->deadline) &&
           !tick->is_recalled)
        continue;
    share.seconds = system_seconds() - began;
    tick->shares[index] = share;
}

bool tick_steer(Tick *tick, Workers *workers, Deadline deadline) {
    tick->deadline = deadline;
    workers_run(workers, tick->share_count, work_on_share, tick);
    if (tick->next_predator < predator_count(tick) ||
        tick_totals(tick).boids_done < boid_count(tick)) {
        return false;
    }
    for (uint32_t block = 0; block < block_count(predator_count(tick)); block++) {
        sorted_flock_locate(tick->predator_plan.movers, block);
    }
    return true;
}

void tick_steer_aside(Tick *tick, Workers *workers) {
    tick->deadline = NO_DEADLINE;
    for (uint32_t i = 0; i < tick->share_count; i++) tick->shares[i].seconds = 0;
    workers_start(workers, tick->share_count, work_on_share, tick);
}

double tick_recall(Tick *tick, Workers *workers) {
    tick->is_recalled = true;
    workers_wait(workers);
    tick->is_recalled = false;
    return tick_totals(tick).seconds / tick->share_count;
}

Share tick_totals(const Tick *tick) {
    Share totals = {.boids_done = 0};
    for (uint32_t i = 0; i < tick->share_count; i++) {
        totals.boids_done += tick->shares[i].boids_done;
        totals.distance_checks += tick->shares[i].distance_checks;
        totals.seconds += tick->shares[i].seconds;
    }
    return totals;
}
