/* Setting life up, and feeding. */
#include "sim/life/life.h"

#include "base/random.h"

#include <stdlib.h>
#include <string.h>

Life *life_create(const Settings *settings, Size size, const Food *from) {
    Life *life = calloc(1, sizeof *life);
    if (!life) return NULL;
    life->food = food_layout(size);
    life->growth = life->capacity = NAN;
    life->max_count = settings->life.max_count;
    life->tallies = calloc(food_patch_count(&life->food), sizeof *life->tallies);
    life->growing = calloc(food_patch_count(&life->food), sizeof *life->growing);
    life->occupied = calloc(food_patch_count(&life->food), sizeof *life->occupied);
    life->parents = calloc(life->max_count / 2 + 1, sizeof *life->parents);
    if (life->tallies && life->growing && life->occupied && life->parents &&
        food_fill(&life->food, from, &settings->life))
        return life;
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
    free(life->tallies);
    free(life->growing);
    free(life->occupied);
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

static void count_in_patch(Life *life, uint32_t patch, uint32_t count) {
    if (atomic_fetch_add_explicit(&life->tallies[patch].boid_count, count, memory_order_relaxed) ==
        0)
        life->occupied[atomic_fetch_add_explicit(&life->occupied_count, 1, memory_order_relaxed)] =
            patch;
}

/* Copies a block's lives to the spare flock, and notes each boid's patch in `bins`, which is free
 * until the sort. Boids that are stored together mostly share a patch. */
static void count_block(void *context, uint32_t block) {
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
    uint16_t boid_count[COUNTERS] = {0};
    const uint32_t first =
        patches[range.begin] > COUNTERS / 2 ? patches[range.begin] - COUNTERS / 2 : 0;
    for (size_t i = range.begin; i < range.end; i++) {
        if (patches[i] - first < COUNTERS) {
            boid_count[patches[i] - first]++;
        } else {
            count_in_patch(tick->life, patches[i], 1);
        }
    }
    for (uint32_t i = 0; i < COUNTERS; i++) {
        if (boid_count[i] > 0) count_in_patch(tick->life, first + i, boid_count[i]);
    }
}

static float grown(const Life *life, uint32_t patch) {
    return lesser(life->food.patches[patch].stock + life->growth, life->capacity);
}

static void list_as_growing(Life *life, uint32_t patch) {
    if (life->tallies[patch].is_growing) return;
    life->tallies[patch].is_growing = true;
    life->growing[life->growing_count++] = patch;
}

/* With a new growth or capacity, any patch may change. */
static void heed_food_settings(Life *life, const Settings *settings) {
    const uint32_t count = food_patch_count(&life->food);
    const float growth = settings->life.food / (float)count * (1 / settings->world.tick_rate);
    const float capacity = food_capacity(&life->food, &settings->life);
    if (growth == life->growth && capacity == life->capacity) return;
    life->growth = growth;
    life->capacity = capacity;
    for (uint32_t patch = 0; patch < count; patch++) {
        if (grown(life, patch) != life->food.patches[patch].stock) list_as_growing(life, patch);
    }
}

static void grow_food(Life *life) {
    uint32_t kept = 0;
    for (uint32_t i = 0; i < life->growing_count; i++) {
        const uint32_t patch = life->growing[i];
        const float stock = grown(life, patch);
        if (stock == life->food.patches[patch].stock) {
            life->tallies[patch].is_growing = false;
        } else {
            life->food.patches[patch].stock = stock;
            life->growing[kept++] = patch;
        }
    }
    life->growing_count = kept;
}

/* Shares out the food of a block of the occupied patches. */
static void share_block(void *context, uint32_t block) {
    const LifeTick *tick = context;
    const LifeSettings *settings = &tick->settings->life;
    const float dt = 1 / tick->settings->world.tick_rate;
    const float appetite = (settings->hunger + 1 / settings->breed_time) * dt;
    const Range range = block_at(block, tick->life->occupied_count);
    for (uint32_t i = range.begin; i < range.end; i++) {
        PatchTally *tally = &tick->life->tallies[tick->life->occupied[i]];
        Patch *patch = &tick->life->food.patches[tick->life->occupied[i]];
        const float boid_count =
            (float)atomic_load_explicit(&tally->boid_count, memory_order_relaxed);
        atomic_store_explicit(&tally->boid_count, 0, memory_order_relaxed);
        tally->share = lesser(appetite, (patch->stock + patch->placed) / boid_count);
        const float eaten = boid_count * tally->share, from_hand = lesser(eaten, patch->placed);
        *patch = (Patch){greater(patch->stock - (eaten - from_hand), 0), patch->placed - from_hand};
    }
}

static void grow_and_share(LifeTick *tick, Workers *workers) {
    Life *life = tick->life;
    const uint32_t occupied = life->occupied_count;
    heed_food_settings(life, tick->settings);
    grow_food(life);
    workers_run(workers, block_count(occupied), share_block, tick);
    for (uint32_t i = 0; i < occupied; i++) list_as_growing(life, life->occupied[i]);
    life->occupied_count = 0;
}

/* Lists the boids that die or may breed at the start of the block's own part of `bins`. */
static void feed_block(void *context, uint32_t block) {
    const LifeTick *tick = context;
    const Flock boids = tick->boids->unsorted;
    const PatchTally *tallies = tick->life->tallies;
    const float dt = 1 / tick->settings->world.tick_rate, burned = tick->settings->life.hunger * dt;
    const double frailty = (double)dt / (double)tick->settings->life.lifespan;
    const uint64_t key = random_key(tick->settings->flock.seed, tick->tick, PURPOSE_OLD_AGE);
    const Range range = block_at(block, boids.count);
    uint32_t *bins = tick->boids->bins, listed = 0;
    for (uint32_t i = range.begin; i < range.end; i++) {
        float energy = boids.energy[i] + (tallies[bins[i]].share - burned);
        if (random_unit(key, boids.id[i], 0) < frailty && energy > 0) {
            energy = energy_of_fate(FATE_OLD_AGE);
        } else if (energy <= 0) {
            energy = energy_of_fate(FATE_STARVED);
        }
        if (boids.energy[i] <= 0) energy = energy_of_fate(FATE_CAUGHT);
        boids.energy[i] = energy;
        if (energy <= 0 || energy >= 2) bins[range.begin + listed++] = i;
    }
    tick->life->event_counts[block] = listed;
}

uint32_t life_advance(LifeTick *tick, Workers *workers) {
    const uint32_t blocks = block_count(tick->boids->flock.count);
    workers_run(workers, blocks, count_block, tick);
    catch_boids(tick, workers);
    grow_and_share(tick, workers);
    workers_run(workers, blocks, feed_block, tick);
    return bury_and_breed(tick);
}
