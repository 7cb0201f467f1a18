/* The search is of a copy, on a grid that suits the question rather than the flock's rules. */
#include "sim/flock/neighbor_lists.h"

#include "sim/flock/neighbor_walk.h"

#include <math.h>
#include <stdlib.h>

typedef struct Query {
    SortedFlock copy;    /* in place of its id, each boid has its index in the flock itself */
    const uint32_t *ids; /* of the flock itself */
    float radius;
    uint32_t k;
    NeighborLists *lists;
} Query;

void neighbor_lists_free(NeighborLists *lists) {
    free(lists->starts);
    free(lists->indices);
    free(lists->distances);
    *lists = (NeighborLists){NULL, NULL, NULL};
}

/* No two boids are this far apart. */
static float longest_distance(const Grid *grid) {
    return grid->size.width + grid->size.height + grid->depth;
}

static bool begin_query(Query *query, const SortedFlock *boids, Workers *workers) {
    const uint32_t count = boids->flock.count;
    GridNeeds needs = boids->grid.needs;
    needs.reach = query->radius;
    needs.nearest = query->k < MAX_NEAREST ? query->k : MAX_NEAREST;
    needs.count = count;
    const Grid layout = grid_layout(needs);
    const uint32_t extras = boids->flock.extras & EXTRA_DEPTH;
    Flock *copy = &query->copy.flock;
    *query->lists = (NeighborLists){.starts = calloc((size_t)count + 1, sizeof(size_t))};
    if (!query->lists->starts || !sorted_flock_reserve(&query->copy, count, extras, &layout))
        return false;
    copy->count = query->copy.unsorted.count = count;
    flock_copy(copy, &boids->flock, (Range){0, count});
    for (uint32_t i = 0; i < count; i++) copy->id[i] = i;
    sorted_flock_rebuild(&query->copy, &layout, workers);
    return true;
}

/* Given each boid's number of neighbors in the start after its own. */
static bool make_room(NeighborLists *lists, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        if (__builtin_add_overflow(lists->starts[i], lists->starts[i + 1], &lists->starts[i + 1]))
            return false;
    }
    lists->indices = calloc(lists->starts[count] + 1, sizeof *lists->indices);
    lists->distances = calloc(lists->starts[count] + 1, sizeof *lists->distances);
    return lists->indices && lists->distances;
}

static bool end_query(Query *query, bool has_room, WorkerTask *fill, Workers *workers) {
    if (has_room) workers_run(workers, block_count(query->copy.flock.count), fill, query);
    if (!has_room) neighbor_lists_free(query->lists);
    sorted_flock_free(&query->copy);
    return has_room;
}

/* Within a radius */

static void count_within(void *context, uint32_t block) {
    const Query *query = context;
    const Flock *flock = &query->copy.flock;
    const float radius2 = query->radius * query->radius;
    const Range range = block_at(block, flock->count);
    float distances2[NEIGHBOR_BATCH];
    for (uint32_t i = range.begin; i < range.end; i++) {
        uint32_t count = 0;
        NeighborWalk walk = neighbor_walk(&query->copy, flock_position(flock, i), query->radius);
        for (Range batch; neighbor_next_batch(&walk, &batch, distances2);) {
            for (size_t j = 0; j < batch.end - batch.begin; j++) count += distances2[j] < radius2;
        }
        /* Less the boid itself. */
        query->lists->starts[flock->id[i] + 1] = count - (radius2 > 0);
    }
}

static void list_within(void *context, uint32_t block) {
    const Query *query = context;
    const Flock *flock = &query->copy.flock;
    const NeighborLists lists = *query->lists;
    const float radius2 = query->radius * query->radius;
    const Range range = block_at(block, flock->count);
    float distances2[NEIGHBOR_BATCH];
    uint32_t kept[NEIGHBOR_BATCH] = {0};
    for (uint32_t i = range.begin; i < range.end; i++) {
        size_t at = lists.starts[flock->id[i]];
        NeighborWalk walk = neighbor_walk(&query->copy, flock_position(flock, i), query->radius);
        for (Range batch; neighbor_next_batch(&walk, &batch, distances2);) {
            /* Without a branch, which would be guessed wrong for one boid in three. */
            uint32_t count = 0;
            for (uint32_t j = batch.begin; j < batch.end; j++) {
                kept[count] = j;
                count += (uint32_t)(distances2[j - batch.begin] < radius2) & (j != i);
            }
            for (uint32_t j = 0; j < count; j++, at++) {
                lists.indices[at] = flock->id[kept[j]];
                lists.distances[at] = sqrtf(distances2[kept[j] - batch.begin]);
            }
        }
    }
}

bool neighbor_lists_within(NeighborLists *lists, const SortedFlock *boids, float radius,
                           Workers *workers) {
    const uint32_t count = boids->flock.count;
    Query query = {.radius = lesser(radius, longest_distance(&boids->grid)), .lists = lists};
    const bool has_begun = begin_query(&query, boids, workers);
    if (has_begun) workers_run(workers, block_count(count), count_within, &query);
    return end_query(&query, has_begun && make_room(lists, count), list_within, workers);
}

/* The nearest */

/* Keeps the nearest of those within the radius, in order and with their distances squared. Returns
 * how many it has. */
static uint32_t rank_within(const Query *query, uint32_t boid, float radius, uint32_t *indices,
                            float *distances2) {
    const Flock *flock = &query->copy.flock;
    uint32_t count = 0;
    float limit2 = radius * radius;
    NeighborWalk walk = neighbor_walk(&query->copy, flock_position(flock, boid), radius);
    for (Neighbor found; neighbor_next(&walk, &found);) {
        if (found.distance2 > limit2 || found.index == boid) continue;
        found.index = flock->id[found.index];
        uint32_t at = count;
        for (; at > 0 && neighbor_is_nearer(query->ids, found,
                                            (Neighbor){indices[at - 1], distances2[at - 1]});
             at--) {
            if (at == query->k) continue;
            indices[at] = indices[at - 1];
            distances2[at] = distances2[at - 1];
        }
        if (at == query->k) continue;
        indices[at] = found.index;
        distances2[at] = found.distance2;
        count += count < query->k;
        if (count == query->k) limit2 = distances2[count - 1];
    }
    return count;
}

/* Boids that are stored together have about the same d_k, so each starts from that of the one
 * before. The guess bears on speed alone. */
static void list_nearest(void *context, uint32_t block) {
    const Query *query = context;
    const Flock *flock = &query->copy.flock;
    const float cell = 1 / query->copy.grid.rows_per_unit;
    const Range range = block_at(block, flock->count);
    float guess = cell;
    for (uint32_t i = range.begin; query->k > 0 && i < range.end; i++) {
        const size_t start = query->lists->starts[flock->id[i]];
        float *distances = query->lists->distances + start;
        while (rank_within(query, i, guess, query->lists->indices + start, distances) < query->k)
            guess *= 1.5F;
        for (uint32_t j = 0; j < query->k; j++) distances[j] = sqrtf(distances[j]);
        guess = greater(1.3F * distances[query->k - 1], cell / 16);
    }
}

bool neighbor_lists_nearest(NeighborLists *lists, const SortedFlock *boids, uint32_t k,
                            Workers *workers) {
    const uint32_t count = boids->flock.count, others = count > 0 ? count - 1 : 0;
    Query query = {.ids = boids->flock.id,
                   .radius = longest_distance(&boids->grid),
                   .k = k < others ? k : others,
                   .lists = lists};
    const bool has_begun = begin_query(&query, boids, workers);
    for (uint32_t i = 0; has_begun && i < count; i++) lists->starts[i + 1] = query.k;
    return end_query(&query, has_begun && make_room(lists, count), list_nearest, workers);
}
