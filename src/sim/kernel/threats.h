/* Finds each boid of a batch its worst threat.
 *
 * An obstacle is near only a few of the boids, so this goes obstacle by obstacle. Choosing whom to
 * show each one to is full of branches, and sizing it up is a long chain of arithmetic; queueing
 * the one for the other lets those chains overlap. */
#ifndef BOIDS_SIM_KERNEL_THREATS_H
#define BOIDS_SIM_KERNEL_THREATS_H

#include "sim/kernel/batch.h"

#include <assert.h>

enum { QUEUE_LENGTH = 2 * BATCH_BOIDS };

/* An obstacle may be listed in many cells. A strip remembers this many that it has met. */
enum { REMEMBERED_OBSTACLES = 64 };

/* An obstacle and a vector of boids. It does a boid no harm to look at one that is far off. */
typedef struct Encounter {
    const PlacedObstacle *obstacle;
    uint32_t at; /* within the batch */
} Encounter;

typedef struct Queue {
    uint32_t length;
    uint32_t total; /* of obstacles considered and encounters worked out */
    Encounter encounters[QUEUE_LENGTH];
    const PlacedObstacle *fresh[REMEMBERED_OBSTACLES]; /* taken from a walk, and not yet queued */
} Queue;

static __attribute__((noinline)) void work_off(const Plan *restrict plan, Queue *restrict queue,
                                               Batch *restrict batch) {
    const Flock flock = plan->movers->flock;
    for (uint32_t i = 0; i < queue->length; i++) {
        const size_t at = queue->encounters[i].at;
        const WideVec position = boids_at(&flock, batch->range.begin + at).position;
        const Threat threat =
            size_up(plan, queue->encounters[i].obstacle, position, load_vec(&batch->headings, at));
        store_threat(batch, at, worse_threat(load_threat(batch, at), threat));
        if (plan->heeds_all)
            store_pressure(batch, at,
                           add_pressure(plan, load_pressure(batch, at),
                                        queue->encounters[i].obstacle, position));
    }
    queue->total += queue->length;
    queue->length = 0;
}

/* The boids of a strip, which lies within `band`, that an obstacle may matter to. */
WIDE_INLINE Range boids_near(const Plan *plan, const PlacedObstacle *obstacle, Strip strip,
                             Extent band) {
    const Grid *grid = &plan->movers->grid;
    const float margin = plan->obstacle_reach + 2 * obstacle->rounding;
    const Extent near = obstacle_extent_in_band(obstacle, band.top, band.bottom, margin);
    const bool meets = (near.bottom >= band.top) & (near.top <= band.bottom) &
                       (near.right >= band.left) & (near.left <= band.right);
    if (range_length(strip.range) <= LANES)
        return (Range){strip.range.begin, strip.range.end * meets};
    const Range range = range_overlap(
        strip.range,
        grid_range(grid, strip.line, field_index(near.left, grid->bins_per_unit, grid->row_bins),
                   field_index(near.right, grid->bins_per_unit, grid->row_bins) + 1));
    return (Range){range.begin, range.end * meets};
}

/* Most need few enough vectors to be queued without a branch; the spare entries are not counted. */
WIDE_INLINE void enqueue(Queue *queue, const PlacedObstacle *obstacle, Range range,
                         uint32_t first) {
    enum { USUAL = 64 / LANES };
    const uint32_t vector = (range.begin - first) / LANES;
    const uint32_t count =
        (range.begin < range.end) * ((range.end - first + LANES - 1) / LANES - vector);
    Encounter *next = queue->encounters + queue->length;
    for (uint32_t i = 0; i < USUAL; i++) next[i] = (Encounter){obstacle, (vector + i) * LANES};
    for (uint32_t i = USUAL; i < count; i++) next[i] = (Encounter){obstacle, (vector + i) * LANES};
    queue->length += count;
}

/* Takes obstacles from the walk until `fresh` is full, and returns how many. */
WIDE_INLINE uint32_t take_fresh(FieldWalk *walk, const PlacedObstacle *met[REMEMBERED_OBSTACLES],
                                const PlacedObstacle *fresh[REMEMBERED_OBSTACLES]) {
    uint32_t count = 0;
    for (const PlacedObstacle *obstacle;
         count < REMEMBERED_OBSTACLES && (obstacle = field_next(walk));) {
        const PlacedObstacle **slot =
            &met[(size_t)(obstacle - walk->field->placed) % REMEMBERED_OBSTACLES];
        __builtin_prefetch(obstacle);
        __builtin_prefetch(&obstacle->rounding);
        fresh[count] = obstacle;
        count += *slot != obstacle;
        *slot = obstacle;
    }
    return count;
}

/* Ends a strip at the first gap that has room for obstacles which matter to none of its boids, so
 * that scattered boids pay only for the obstacles near them. Returns the extent of what is left. */
WIDE_INLINE Extent cut_at_gap(const Plan *plan, Strip *strip) {
    const float *x = plan->movers->flock.x, *y = plan->movers->flock.y;
    const float widest = 2 * (plan->obstacle_reach + 1 / plan->field->columns_per_unit);
    uint32_t i = strip->range.begin;
    Extent extent = {x[i], y[i], x[i], y[i]};
    for (i++; i < strip->range.end && fabsf(x[i] - x[i - 1]) <= widest; i++) {
        extent = (Extent){lesser(x[i], extent.left), lesser(y[i], extent.top),
                          greater(x[i], extent.right), greater(y[i], extent.bottom)};
    }
    strip->range.end = i;
    return extent;
}

WIDE_INLINE void queue_strip(const Plan *plan, Strip strip, Extent band, Queue *queue,
                             Batch *batch) {
    const PlacedObstacle *met[REMEMBERED_OBSTACLES] = {NULL};
    const PlacedObstacle **fresh = queue->fresh;
    FieldWalk walk = obstacles_near(plan, band);
    field_prefetch(walk);
    for (uint32_t count; (count = take_fresh(&walk, met, fresh)) > 0; queue->total += count) {
        for (uint32_t i = 0; i < count; i++) {
            assert(fresh[i]);
            if (queue->length > QUEUE_LENGTH - BATCH_BOIDS) work_off(plan, queue, batch);
            enqueue(queue, fresh[i], boids_near(plan, fresh[i], strip, band), batch->range.begin);
        }
    }
}

/* Returns how many obstacles and encounters it went through. */
WIDE_INLINE uint32_t find_batch_threats(const Plan *plan, Batch *batch) {
    const SortedFlock *movers = plan->movers;
    for (uint32_t at = 0; at < range_length(batch->range); at += LANES) {
        const WideVec velocity = boids_at(&movers->flock, batch->range.begin + at).velocity;
        store_vec(&batch->headings, at, vec_unit(velocity));
        store_threat(batch, at, (Threat){.urgency = wide_splat(0)});
        store_pressure(batch, at, (Pressure){vec_zero(), vec_zero()});
    }
    Queue queue;
    queue.length = queue.total = 0;
    memset(queue.fresh, 0, sizeof queue.fresh);
    for (uint32_t first = batch->range.begin; first < batch->range.end;) {
        Strip strip = strip_at(&movers->flock, &movers->grid, first, batch->range.end);
        const Extent band = cut_at_gap(plan, &strip);
        queue_strip(plan, strip, band, &queue, batch);
        first = strip.range.end;
    }
    work_off(plan, &queue, batch);
    return queue.total;
}

#endif
