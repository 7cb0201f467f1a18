/* Setting life up, and feeding. */
#include "sim/life/life.h"

#include "base/random.h"

#include <stdlib.h>
#include <string.h>

Life *life_create(const Settings *settings, Size size, const Food *from) {
    Life *life = calloc(1, sizeof *life);
    if (!life) return NULL;
    life->food = food_layout(size);
    life->max_count = settings->life.max_count;
    life->tables = calloc(food_patch_count(&life->food), sizeof *life->tables);
    life->parents = calloc(life->max_count / 2 + 1, sizeof *life->parents);
    if (life->tables && life->parents && food_fill(&life->food, from, &settings->life)) return life;
    life_destroy(life);
    return NULL;
}

bool life_suits(const Life *life, const Settings *settings, Size size) {
    const Food layout = food_layout(size);
    return life->food.columns == layout.columns && life->food.rows == layout.rows &&
           life->max_count == settings->life.max_count;
}

void life_destroy(Life *life) {
    if (!life) return;
    free(life->food.patches);
    free(life->tables);
    free(life->parents);
    free(life);
}

void life_endow(Flock *flock, const Settings *settings, uint64_t tick, double seconds) {
    const uint64_t key = random_key(settings->flock.seed, tick, PURPOSE_ENERGY);
    for (uint32_t i = 0; i < flock->count; i++) {
        if (flock->energy[i] <= 0) {
            flock->energy[i] =
                1 + (float)(uint32_t)(random_unit(key, flock->id[i], 0) * 0x1p23) * 0x1p-23F;
            flock->alignment[i] = settings->rules[RULE_ALIGNMENT].weight;
            flock->cohesion[i] = settings->rules[RULE_COHESION].weight;
        }
        flock->alignment[i] = clamped(flock->alignment[i], 0, MAX_GENE);
        flock->cohesion[i] = clamped(flock->cohesion[i], 0, MAX_GENE);
        if (flock->family[i] > 0) continue;
        flock->family[i] = (float)(flock->id[i] % (1U << 24) + 1);
        flock->born[i] = (float)seconds;
    }
}

/* Copies a block's lives to the spare flock, and notes each boid's patch in `bins`, which is free
 * until the sort. Boids that are stored together mostly share a patch. */
static void seat_block(void *context, uint32_t block) {
    const LifeTick *tick = context;
    const Flock from = tick->boids->flock, to = tick->boids->unsorted;
    const Range range = block_at(block, from.count);
    const size_t count = range.end - range.begin;
#define LIFE_COPY(name, extra)                                                                     \
    memcpy(to.name + range.begin, from.name + range.begin, count * sizeof(float));
    LIFE_EXTRAS(LIFE_COPY)
    memcpy(to.species + range.begin, from.species + range.begin, count);

    const float columns = (float)tick->life->food.columns, rows = (float)tick->life->food.rows;
    const Size size = tick->boids->grid.size;
    const float across = columns / size.width, down = rows / size.height;
    uint32_t *restrict patches = tick->boids->bins;
    for (size_t i = range.begin; i < range.end; i++) {
        const int32_t column = (int32_t)lesser(from.x[i] * across, columns - 1);
        const int32_t row = (int32_t)lesser(from.y[i] * down, rows - 1);
        patches[i] = (uint32_t)(row * (int32_t)columns + column);
    }

    /* The boids of a block lie in a few rows of patches, so they are counted apart from the other
     * threads' first, in as many counters as are usually enough. */
    enum { COUNTERS = 1024 };
    uint16_t diners[COUNTERS] = {0};
    const uint32_t first =
        patches[range.begin] > COUNTERS / 2 ? patches[range.begin] - COUNTERS / 2 : 0;
    for (size_t i = range.begin; i < range.end; i++) {
        if (patches[i] - first < COUNTERS) {
            diners[patches[i] - first]++;
        } else {
            atomic_fetch_add_explicit(&tick->life->tables[patches[i]].diners, 1,
                                      memory_order_relaxed);
        }
    }
    for (uint32_t i = 0; i < COUNTERS; i++) {
        if (diners[i] > 0)
            atomic_fetch_add_explicit(&tick->life->tables[first + i].diners, diners[i],
                                      memory_order_relaxed);
    }
}

static void serve_block(void *context, uint32_t block) {
    const LifeTick *tick = context;
    const LifeSettings *settings = &tick->settings->life;
    const Food food = tick->life->food;
    const float dt = 1 / tick->settings->world.tick_rate, full = food_capacity(&food, settings);
    const float growth = settings->food / (float)food_patch_count(&food) * dt;
    const float appetite = (settings->hunger + 1 / settings->breed_time) * dt;
    const Range range = block_at(block, food_patch_count(&food));
    for (uint32_t i = range.begin; i < range.end; i++) {
        Table *table = &tick->life->tables[i];
        const Patch patch = {lesser(food.patches[i].stock + growth, full), food.patches[i].placed};
        const float diners = (float)atomic_load_explicit(&table->diners, memory_order_relaxed);
        atomic_store_explicit(&table->diners, 0, memory_order_relaxed);
        table->share = lesser(appetite, (patch.stock + patch.placed) / greater(diners, 1));
        const float eaten = diners * table->share, from_hand = lesser(eaten, patch.placed);
        food.patches[i] =
            (Patch){greater(patch.stock - (eaten - from_hand), 0), patch.placed - from_hand};
    }
}

/* Lists the boids that die or may breed at the start of the block's own part of `bins`. */
static void feed_block(void *context, uint32_t block) {
    const LifeTick *tick = context;
    const Flock boids = tick->boids->unsorted;
    const Table *tables = tick->life->tables;
    const float dt = 1 / tick->settings->world.tick_rate, burned = tick->settings->life.hunger * dt;
    const double frailty = (double)dt / (double)tick->settings->life.lifespan;
    const uint64_t key = random_key(tick->settings->flock.seed, tick->tick, PURPOSE_OLD_AGE);
    const Range range = block_at(block, boids.count);
    uint32_t *bins = tick->boids->bins, listed = 0;
    for (uint32_t i = range.begin; i < range.end; i++) {
        float energy = boids.energy[i] + (tables[bins[i]].share - burned);
        if (random_unit(key, boids.id[i], 0) < frailty && energy > 0) {
            energy = energy_of_fate(FATE_OLD_AGE);
        } else if (energy <= 0) {
            energy = energy_of_fate(FATE_STARVED);
        }
        if (boids.energy[i] <= 0) energy = energy_of_fate(FATE_CAUGHT);
        boids.energy[i] = energy;
        if (energy <= 0 || energy >= 2) bins[range.begin + listed++] = i;
    }
    tick->life->fateful[block] = listed;
}

uint32_t life_advance(LifeTick *tick, Workers *workers) {
    const uint32_t blocks = block_count(tick->boids->flock.count);
    workers_run(workers, blocks, seat_block, tick);
    catch_boids(tick, workers);
    workers_run(workers, block_count(food_patch_count(&tick->life->food)), serve_block, tick);
    workers_run(workers, blocks, feed_block, tick);
    return bury_and_breed(tick);
}
