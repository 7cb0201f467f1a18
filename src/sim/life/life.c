/* Setting life up, and feeding. */
#include "sim/life/steps.h"

#include "base/random.h"
#include "sim/settings/species.h"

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

bool life_reserve(Life *life, uint32_t capacity) {
    if (life->outcomes && capacity <= life->outcome_capacity) return true;
    uint8_t *outcomes = calloc((size_t)capacity + 1, sizeof *outcomes);
    if (!outcomes) return false;
    free(life->outcomes);
    life->outcomes = outcomes;
    life->outcome_capacity = capacity;
    return true;
}

void life_destroy(Life *life) {
    if (!life) return;
    free(life->food.patches);
    free(life->tallies);
    free(life->growing);
    free(life->occupied);
    free(life->parents);
    free(life->outcomes);
    free(life);
}

void life_endow(Flock *flock, const Settings *settings, uint64_t tick, double seconds) {
    const uint64_t key = random_key(settings->flock.seed, tick, PURPOSE_ENERGY);
    for (uint32_t i = 0; i < flock->count; i++) {
        if (flock->energy[i] <= 0) {
            flock->energy[i] =
                1 + (float)(uint32_t)(random_unit(key, flock->id[i], 0) * 0x1p23) * 0x1p-23F;
            flock->alignment[i] = settings_weight(settings, flock->species[i], RULE_ALIGNMENT);
            flock->cohesion[i] = settings_weight(settings, flock->species[i], RULE_COHESION);
        }
        flock->alignment[i] = clamped(flock->alignment[i], 0, MAX_GENE);
        flock->cohesion[i] = clamped(flock->cohesion[i], 0, MAX_GENE);
        if (flock->family[i] > 0) continue;
        flock->family[i] = (float)(flock->id[i] % (1U << 24) + 1);
        flock->born[i] = (float)seconds;
    }
}

bool life_set_genes(const Flock *flock, const Settings *before, const Settings *settings) {
    bool has_changed = false;
    for (Rule rule = RULE_ALIGNMENT; rule <= RULE_COHESION; rule++) {
        float *genes = rule == RULE_ALIGNMENT ? flock->alignment : flock->cohesion;
        for (uint32_t species = 0; species < settings->flock.species; species++) {
            const float weight = settings_weight(settings, species, rule);
            if (weight == settings_weight(before, species, rule)) continue;
            for (uint32_t i = 0; i < flock->count; i++) {
                if (flock->species[i] == species) genes[i] = weight;
            }
            has_changed = true;
        }
    }
    return has_changed;
}

/* The patch that each boid of a block was in when the tick began. */
static void find_patches(const LifeTick *tick, Range range,
                         uint32_t patches[restrict BLOCK_BOIDS]) {
    const float *x = tick->boids->flock.x + range.begin, *y = tick->boids->flock.y + range.begin;
    const float columns = (float)tick->life->food.columns, rows = (float)tick->life->food.rows;
    const Size size = tick->boids->grid.size;
    const float across = columns / size.width, down = rows / size.height;
    for (size_t i = 0; i < range.end - range.begin; i++) {
        const int32_t column = (int32_t)lesser(x[i] * across, columns - 1);
        const int32_t row = (int32_t)lesser(y[i] * down, rows - 1);
        patches[i] = (uint32_t)(row * (int32_t)columns + column);
    }
}

static void count_in_patch(Life *life, uint32_t patch, uint32_t count) {
    if (atomic_fetch_add_explicit(&life->tallies[patch].boid_count, count, memory_order_relaxed) ==
        0)
        life->occupied[atomic_fetch_add_explicit(&life->occupied_count, 1, memory_order_relaxed)] =
            patch;
}

/* Copies a block's lives to the spare flock, and counts its boids in their patches. */
static void count_block(void *context, uint32_t block) {
    const LifeTick *tick = context;
    const Flock from = tick->boids->flock, to = tick->boids->unsorted;
    const Range range = block_at(block, from.count);
    const size_t count = range.end - range.begin;
#define LIFE_COPY(name, extra)                                                                     \
    memcpy(to.name + range.begin, from.name + range.begin, count * sizeof(float));
    LIFE_EXTRAS(LIFE_COPY)
    memcpy(to.species + range.begin, from.species + range.begin, count);
    memset(tick->life->outcomes + range.begin, OUTCOME_NONE, count);
    uint32_t patches[BLOCK_BOIDS];
    patches[0] = 0; /* a block is never empty, but the compiler cannot tell */
    find_patches(tick, range, patches);

    /* The boids of a block lie in a few rows of patches, so they are counted apart from the other
     * threads' first, in as many counters as are usually enough. */
    enum { COUNTERS = 1024 };
    uint16_t boid_count[COUNTERS] = {0};
    const uint32_t first = patches[0] > COUNTERS / 2 ? patches[0] - COUNTERS / 2 : 0;
    for (size_t i = 0; i < count; i++) {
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

/* Feeds the boids of a block, and gives those that die or may breed their outcome. */
static void feed_block(void *context, uint32_t block) {
    const LifeTick *tick = context;
    const Flock boids = tick->boids->unsorted;
    const PatchTally *tallies = tick->life->tallies;
    const float dt = 1 / tick->settings->world.tick_rate, burned = tick->settings->life.hunger * dt;
    const double frailty = (double)dt / (double)tick->settings->life.lifespan;
    const uint64_t key = random_key(tick->settings->flock.seed, tick->tick, PURPOSE_OLD_AGE);
    const Range range = block_at(block, boids.count);
    uint8_t *restrict outcomes = tick->life->outcomes;
    uint32_t patches[BLOCK_BOIDS], any = OUTCOME_NONE;
    find_patches(tick, range, patches);
    for (size_t in_block = 0; in_block < range.end - range.begin; in_block++) {
        const size_t i = range.begin + in_block;
        const float energy = boids.energy[i] + (tallies[patches[in_block]].share - burned);
        const bool is_old = random_unit(key, boids.id[i], 0) < frailty;
        boids.energy[i] = energy;
        if (outcomes[i] == OUTCOME_NONE && (is_old || energy <= 0 || energy >= 2))
            outcomes[i] = energy <= 0 ? FATE_STARVED : is_old ? FATE_OLD_AGE : OUTCOME_MAY_BREED;
        any |= outcomes[i];
    }
    tick->life->has_outcomes[block] = any != OUTCOME_NONE;
}

Removals life_advance(LifeTick *tick, Workers *workers) {
    const uint32_t blocks = block_count(tick->boids->flock.count);
    workers_run(workers, blocks, count_block, tick);
    catch_boids(tick, workers);
    grow_and_share(tick, workers);
    workers_run(workers, blocks, feed_block, tick);
    return (Removals){tick->life->outcomes, bury_and_breed(tick)};
}
