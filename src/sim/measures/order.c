#include "sim/measures/order.h"

#include <math.h>
#include <string.h>

enum { BLOCKS_A_ROUND = 32 };

typedef struct Block {
    Terms terms;
    uint16_t strips[AXES][AXIS_STRIPS];
} Block;

static uint32_t round_length(const Order *order) {
    const uint32_t left = block_count(order->flock->count) - order->next_block;
    return left < BLOCKS_A_ROUND ? left : BLOCKS_A_ROUND;
}

bool order_begin(Order *order, const SortedFlock *boids, SortedIds unknown_velocities,
                 const MeasureKernel *kernel, bool wants_rotation) {
    const Grid *grid = &boids->grid;
    /* The others are at rest, so they add nothing to the sums. */
    uint32_t known = boids->flock.count;
    for (uint32_t i = 0; unknown_velocities.count > 0 && i < boids->flock.count; i++)
        known -= sorted_ids_have(unknown_velocities, boids->flock.id[i]);
    *order = (Order){.blocks = order->blocks,
                     .flock = &boids->flock,
                     .grid = grid,
                     .kernel = kernel,
                     .velocity_count = known,
                     .wants_rotation = wants_rotation,
                     .centroid.size = {grid->size.width, grid->size.height, grid->depth}};
    return buffer_reserve(&order->blocks, round_length(order), sizeof(Block)) != NULL;
}

static size_t axis_count(const Order *order) {
    return order->flock->z ? 3 : 2;
}

static const float *places_along(const Order *order, size_t axis) {
    return axis == 0 ? order->flock->x : axis == 1 ? order->flock->y : order->flock->z;
}

static bool counts_strips(const Order *order) {
    return order->wants_rotation && order->grid->wraps;
}

static void find_terms(void *context, uint32_t task) {
    const Order *order = context;
    const Range range = block_at(order->next_block + task, order->flock->count);
    Block *block = (Block *)order->blocks.data + task;
    if (order->is_turning) {
        order->kernel->turn(order->flock, range, &order->centroid, &block->terms);
        return;
    }
    order->kernel->head(order->flock, range, &block->terms);
    for (size_t axis = 0; counts_strips(order) && axis < axis_count(order); axis++) {
        const float *positions = places_along(order, axis), size = order->centroid.size[axis];
        memset(block->strips[axis], 0, sizeof block->strips[axis]);
        for (size_t i = range.begin; i < range.end; i++)
            block->strips[axis][strip_of(positions[i], size)]++;
    }
}

/* Each sum is one long chain of additions, so several are carried along at once. */
static void add_headings(Order *order, const Block *block, Range range) {
    const Terms *terms = &block->terms;
    const float *x = order->flock->x + range.begin, *y = order->flock->y + range.begin;
    double sums[] = {order->headings[0], order->headings[1], order->speeds, order->positions[0],
                     order->positions[1]};
    for (size_t i = 0; i < range.end - range.begin; i++) {
        sums[0] += terms->axes[0][i];
        sums[1] += terms->axes[1][i];
        sums[2] += terms->speeds[i];
        sums[3] += (double)x[i];
        sums[4] += (double)y[i];
    }
    memcpy(order->headings, sums, 2 * sizeof *sums);
    order->speeds = sums[2];
    memcpy(order->positions, sums + 3, 2 * sizeof *sums);

    for (size_t i = 0; order->flock->z && i < range.end - range.begin; i++) {
        order->headings[2] += terms->axes[2][i];
        order->positions[2] += (double)order->flock->z[range.begin + i];
    }
    for (size_t axis = 0; counts_strips(order) && axis < axis_count(order); axis++) {
        for (size_t i = 0; i < AXIS_STRIPS; i++) order->strips[axis][i] += block->strips[axis][i];
    }
}

/* A flat flock turns about z alone. */
static void add_turning(Order *order, const Terms *terms, Range range) {
    for (size_t axis = order->flock->z ? 0 : 2; axis < AXES; axis++) {
        double sum = order->turning[axis];
        for (size_t i = 0; i < range.end - range.begin; i++) sum += terms->axes[axis][i];
        order->turning[axis] = sum;
    }
}

/* A wrapping axis has no ends, so it is cut open after the longest row of its emptiest strips.
 * Returns how many boids are before the cut. */
static uint32_t cut_open(const uint32_t counts[AXIS_STRIPS], int32_t *cut) {
    uint32_t least = UINT32_MAX, longest = 0, length = 0, before = 0;
    for (int32_t i = 0; i < AXIS_STRIPS; i++) least = counts[i] < least ? counts[i] : least;
    for (int32_t i = 0; i < 2 * AXIS_STRIPS; i++) {
        length = counts[i % AXIS_STRIPS] == least ? length + 1 : 0;
        if (length <= longest) continue;
        longest = length;
        *cut = (i + 1) % AXIS_STRIPS;
    }
    for (int32_t i = 0; i < *cut; i++) before += counts[i];
    return before;
}

static void find_centroid(Order *order) {
    Centroid *centroid = &order->centroid;
    for (size_t axis = 0; axis < axis_count(order); axis++) {
        const uint32_t lapped =
            counts_strips(order) ? cut_open(order->strips[axis], &centroid->cuts[axis]) : 0;
        centroid->position[axis] =
            (float)((order->positions[axis] + lapped * (double)centroid->size[axis]) /
                    order->flock->count);
    }
}

static double mean_length(const Order *order, const double sum[AXES]) {
    return fmin(1,
                sqrt(sum[0] * sum[0] + sum[1] * sum[1] + sum[2] * sum[2]) / order->velocity_count);
}

bool order_advance(Order *order, Workers *workers, Measures *measures) {
    if (order->velocity_count == 0) return true;
    const uint32_t length = round_length(order);
    workers_run(workers, length, find_terms, order);
    for (const Block *block = order->blocks.data; block < (Block *)order->blocks.data + length;
         block++) {
        const Range range = block_at(order->next_block++, order->flock->count);
        if (order->is_turning) {
            add_turning(order, &block->terms, range);
        } else {
            add_headings(order, block, range);
        }
    }
    if (round_length(order) > 0) return false;
    if (order->wants_rotation && !order->is_turning) {
        find_centroid(order);
        order->is_turning = true;
        order->next_block = 0;
        return false;
    }
    measures->values[MEASURE_POLARIZATION] = mean_length(order, order->headings);
    measures->values[MEASURE_ROTATION] = mean_length(order, order->turning);
    measures->values[MEASURE_MEAN_SPEED] = order->speeds / order->velocity_count;
    return true;
}
