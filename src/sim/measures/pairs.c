#include "sim/measures/pairs.h"

#include "base/random.h"

#include <math.h>
#include <string.h>

/* By id, so that it is much the same boids from tick to tick. */
void pairs_take_sample(Pairs *pairs, const SortedFlock *boids, uint32_t seed) {
    const Flock *flock = &boids->flock;
    const uint64_t key = random_key(seed, 0, PURPOSE_SAMPLE);
    const double share = MOST_PAIRED / fmax(1, flock->count);
    const float *const places[] = {flock->x, flock->y, flock->z}, *const velocities[] = {flock->vx,
                                                                                         flock->vy,
                                                                                         flock->vz};
    const float sizes[] = {boids->grid.size.width, boids->grid.size.height, boids->grid.depth};
    double sums[3] = {0, 0, 0};
    uint32_t count = 0;
    for (uint32_t i = 0; i < flock->count && count < SAMPLE_ROOM; i++) {
        if (random_unit(key, flock->id[i], 0) >= share) continue;
        for (size_t axis = 0; axis < 3; axis++) {
            pairs->places[axis][count] = places[axis] ? places[axis][i] : 0;
            pairs->strays[axis][count] = velocities[axis] ? velocities[axis][i] : 0;
            sums[axis] += (double)pairs->strays[axis][count];
        }
        count++;
    }
    pairs->count = count;
    for (size_t axis = 0; axis < 3; axis++) {
        pairs->laps[axis] = boids->grid.wraps ? sizes[axis] : INFINITY;
        for (uint32_t i = 0; i < count; i++)
            pairs->strays[axis][i] = (float)((double)pairs->strays[axis][i] - sums[axis] / count);
    }
}

static inline float gap2_along(const Pairs *pairs, size_t axis, size_t a, size_t b) {
    const float direct = fabsf(pairs->places[axis][b] - pairs->places[axis][a]);
    const float gap = lesser(direct, pairs->laps[axis] - direct);
    return gap * gap;
}

static inline float distance2(const Pairs *pairs, size_t a, size_t b) {
    return gap2_along(pairs, 0, a, b) + gap2_along(pairs, 1, a, b) + gap2_along(pairs, 2, a, b);
}

static inline float product(const Pairs *pairs, size_t a, size_t b) {
    return pairs->strays[0][a] * pairs->strays[0][b] + pairs->strays[1][a] * pairs->strays[1][b] +
           pairs->strays[2][a] * pairs->strays[2][b];
}

/* Compared as bits, which have the same order and whose maximum vectorizes. */
static void find_greatest(void *context, uint32_t part) {
    Pairs *pairs = context;
    int32_t greatest = 0;
    for (size_t a = part; a < pairs->count; a += PAIR_PARTS) {
        for (size_t b = 0; b < a; b++) {
            const float apart2 = distance2(pairs, a, b);
            int32_t bits = 0;
            memcpy(&bits, &apart2, sizeof bits);
            greatest = bits > greatest ? bits : greatest;
        }
    }
    memcpy(&pairs->greatest2[part], &greatest, sizeof greatest);
}

/* A few boids are not worth waking the workers for. */
static void run_parts(Pairs *pairs, Workers *workers, WorkerTask *task) {
    if (pairs->count > 200) workers_run(workers, PAIR_PARTS, task, pairs);
    for (uint32_t part = 0; pairs->count <= 200 && part < PAIR_PARTS; part++) task(pairs, part);
}

double pairs_span(Pairs *pairs, Workers *workers) {
    run_parts(pairs, workers, find_greatest);
    float greatest2 = 0;
    for (size_t part = 0; part < PAIR_PARTS; part++)
        greatest2 = greater(greatest2, pairs->greatest2[part]);
    pairs->span = sqrtf(greatest2);
    return sqrt((double)greatest2);
}

static void fill_bins(void *context, uint32_t part) {
    Pairs *pairs = context;
    const float bins_a_unit = DISTANCE_BINS / pairs->span;
    DistanceBin bins[DISTANCE_BINS] = {{0, 0, 0}};
    float distances[SAMPLE_ROOM], products[SAMPLE_ROOM];
    for (size_t a = part; a < pairs->count; a += PAIR_PARTS) {
        for (size_t b = 0; b < a; b++) {
            distances[b] = sqrtf(distance2(pairs, a, b));
            products[b] = product(pairs, a, b);
        }
        for (size_t b = 0; b < a; b++) {
            DistanceBin *bin =
                &bins[(int32_t)lesser(distances[b] * bins_a_unit, DISTANCE_BINS - 1)];
            *bin = (DistanceBin){bin->count + 1, bin->distances + (double)distances[b],
                                 bin->products + (double)products[b]};
        }
    }
    memcpy(pairs->bins[part], bins, sizeof bins);
}

/* C(r) is known at each bin's mean distance, and at 0 from each boid with itself. Between those it
 * is taken as straight. */
double pairs_correlation_length(Pairs *pairs, Workers *workers) {
    double distance = 0, correlation = 0;
    for (size_t i = 0; i < pairs->count; i++)
        correlation += (double)product(pairs, i, i) / pairs->count;
    if (pairs->span == 0 || correlation == 0) return 0;
    run_parts(pairs, workers, fill_bins);
    for (size_t i = 0; i < DISTANCE_BINS; i++) {
        DistanceBin bin = {0, 0, 0};
        for (size_t part = 0; part < PAIR_PARTS; part++) {
            const DistanceBin *own = &pairs->bins[part][i];
            bin = (DistanceBin){bin.count + own->count, bin.distances + own->distances,
                                bin.products + own->products};
        }
        if (bin.count == 0) continue;
        const double next_distance = bin.distances / bin.count, next = bin.products / bin.count;
        if (next <= 0)
            return distance + (next_distance - distance) * correlation / (correlation - next);
        distance = next_distance;
        correlation = next;
    }
    return distance;
}
