#include "sim/measures/pairs.h"

#include "base/compare.h"
#include "base/random.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* By id, so that it is much the same boids from tick to tick. */
void pairs_take_sample(Pairs *pairs, const SortedFlock *boids, uint32_t seed,
                       SortedIds unknown_velocities) {
    const Flock *flock = &boids->flock;
    const uint64_t key = random_key(seed, 0, PURPOSE_SAMPLE);
    const double share = MOST_PAIRED / fmax(1, flock->count);
    const float *const positions[] = {flock->x, flock->y, flock->z}, *const velocities[] = {
                                                                         flock->vx, flock->vy,
                                                                         flock->vz};
    const float sizes[] = {boids->grid.size.width, boids->grid.size.height, boids->grid.depth};
    uint32_t count = 0;
    for (uint32_t i = 0; i < flock->count && count < SAMPLE_ROOM; i++) {
        if (random_unit(key, flock->id[i], 0) >= share) continue;
        for (size_t axis = 0; axis < 3; axis++) {
            pairs->positions[axis][count] = positions[axis] ? positions[axis][i] : 0;
            pairs->velocities[axis][count] = velocities[axis] ? velocities[axis][i] : 0;
        }
        pairs->has_velocity[count++] = !sorted_ids_have(unknown_velocities, flock->id[i]);
    }
    pairs->count = count;
    for (size_t axis = 0; axis < 3; axis++)
        pairs->periods[axis] = boids->grid.wraps ? sizes[axis] : INFINITY;
}

static inline float gap2_along(const Pairs *pairs, size_t axis, size_t a, size_t b) {
    const float direct = fabsf(pairs->positions[axis][b] - pairs->positions[axis][a]);
    const float gap = lesser(direct, pairs->periods[axis] - direct);
    return gap * gap;
}

static inline float distance2(const Pairs *pairs, size_t a, size_t b) {
    return gap2_along(pairs, 0, a, b) + gap2_along(pairs, 1, a, b) + gap2_along(pairs, 2, a, b);
}

static inline float product(const Pairs *pairs, size_t a, size_t b) {
    return pairs->velocities[0][a] * pairs->velocities[0][b] +
           pairs->velocities[1][a] * pairs->velocities[1][b] +
           pairs->velocities[2][a] * pairs->velocities[2][b];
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

/* Outliers */

/* An outlier is this many times as far from the middle as three quarters of the flock are. The rim
 * of a disc is 1.2 times as far, and a Gaussian cloud of 2,000 reaches about 2.5. */
static const float OUTLIER_RATIO = 4;

/* It sorts the values. Rank 0 is the least. */
static float value_of_rank(float *values, uint32_t count, uint32_t rank) {
    qsort(values, count, sizeof *values, compare_floats);
    return values[rank];
}

static float offset_from(const Pairs *pairs, size_t axis, float origin, size_t boid) {
    const float direct = pairs->positions[axis][boid] - origin, period = pairs->periods[axis];
    return fabsf(direct) > period / 2 ? direct - copysignf(period, direct) : direct;
}

/* A wrapping axis is cut opposite the latest guess. The first may be an outlier, whose cut runs
 * through the flock, but the second is then within the flock. */
static float median_along(const Pairs *pairs, size_t axis) {
    float offsets[SAMPLE_ROOM], median = pairs->positions[axis][0];
    for (int round = 0; round < (isinf(pairs->periods[axis]) ? 1 : 2); round++) {
        for (size_t i = 0; i < pairs->count; i++) offsets[i] = offset_from(pairs, axis, median, i);
        median += value_of_rank(offsets, pairs->count, pairs->count / 2);
    }
    return median;
}

static void keep_boid(Pairs *pairs, size_t boid, uint32_t *kept) {
    for (size_t axis = 0; axis < 3; axis++) {
        pairs->positions[axis][*kept] = pairs->positions[axis][boid];
        pairs->velocities[axis][*kept] = pairs->velocities[axis][boid];
    }
    ++*kept;
}

static void drop_outliers(Pairs *pairs) {
    const uint32_t count = pairs->count;
    if (count == 0) return;
    float distances2[SAMPLE_ROOM] = {0}, sorted[SAMPLE_ROOM];
    for (size_t axis = 0; axis < 3; axis++) {
        const float median = median_along(pairs, axis);
        for (size_t i = 0; i < count; i++) {
            const float offset = offset_from(pairs, axis, median, i);
            distances2[i] += offset * offset;
        }
    }
    memcpy(sorted, distances2, count * sizeof *sorted);
    const float limit2 =
        OUTLIER_RATIO * OUTLIER_RATIO * value_of_rank(sorted, count, count - 1 - count / 4);
    if (limit2 == 0) return;
    pairs->count = 0;
    for (size_t i = 0; i < count; i++) {
        if (distances2[i] <= limit2) keep_boid(pairs, i, &pairs->count);
    }
}

/* Correlation */

static void drop_unknown_velocities(Pairs *pairs) {
    uint32_t kept = 0;
    for (size_t i = 0; i < pairs->count; i++) {
        if (pairs->has_velocity[i]) keep_boid(pairs, i, &kept);
    }
    pairs->count = kept;
}

static void subtract_mean_velocity(Pairs *pairs) {
    for (size_t axis = 0; axis < 3; axis++) {
        float *velocities = pairs->velocities[axis];
        double sum = 0;
        for (size_t i = 0; i < pairs->count; i++) sum += (double)velocities[i];
        for (size_t i = 0; i < pairs->count; i++)
            velocities[i] = (float)((double)velocities[i] - sum / pairs->count);
    }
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
    const uint32_t sampled = pairs->count;
    drop_unknown_velocities(pairs);
    drop_outliers(pairs);
    if (pairs->count < sampled) pairs_span(pairs, workers);
    subtract_mean_velocity(pairs);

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
