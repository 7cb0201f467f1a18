#include "sim/population.h"

#include "sim/edges.h"
#include "sim/random.h"

#include <math.h>
#include <string.h>

typedef struct Births {
    const Nursery *nursery;
    Flock *flock;
    Run newborn;
} Births;

static Nursery nursery_anywhere(const Settings *settings, Size size, uint64_t key, float speed) {
    return (Nursery){.size = size,
                     .wraps = settings->world.edges == EDGES_WRAP,
                     .center = {size.width / 2, size.height / 2},
                     .area = size,
                     .speed = speed,
                     .species_count = 1,
                     .key = key};
}

Nursery nursery_for_boids(const Settings *settings, Size size, uint64_t tick) {
    const FlockSettings *flock = &settings->flock;
    const uint64_t key = random_key(flock->seed, tick, PURPOSE_BIRTH);
    Nursery nursery = nursery_anywhere(settings, size, key, flock->max_speed);
    nursery.species_count = flock->species;
    if (flock->spawn >= 0) {
        nursery.area = (Size){fminf(flock->spawn, size.width), fminf(flock->spawn, size.height)};
    }
    return nursery;
}

Nursery nursery_for_predators(const Settings *settings, Size size, uint64_t tick) {
    const uint64_t key = random_key(settings->flock.seed, tick, PURPOSE_PREDATOR_BIRTH);
    return nursery_anywhere(settings, size, key, settings->predators.speed);
}

static BoidsBoid spawn(const Nursery *nursery, uint32_t id) {
    double across = random_unit(nursery->key, id, 0) - 0.5;
    double down = random_unit(nursery->key, id, 1) - 0.5;
    if (nursery->is_round) {
        const Vector way = vector_at_turns(across);
        const double distance = sqrt(down + 0.5) / 2;
        across = (double)way.x * distance;
        down = (double)way.y * distance;
    }
    const Vector heading = vector_at_turns(random_unit(nursery->key, id, 2));
    const BoidsBoid boid = {
        .id = id,
        .x = (float)((double)nursery->center.x + across * (double)nursery->area.width),
        .y = (float)((double)nursery->center.y + down * (double)nursery->area.height),
        .vx = heading.x * nursery->speed,
        .vy = heading.y * nursery->speed,
        .species = nursery->first_species + id % nursery->species_count};
    return edges_apply(nursery->size, nursery->wraps, boid);
}

static void spawn_block(void *context, uint32_t block) {
    const Births *births = context;
    const Run run = block_at(block, births->newborn.end - births->newborn.begin);
    for (uint32_t i = births->newborn.begin + run.begin; i < births->newborn.begin + run.end; i++) {
        flock_put(births->flock, i, spawn(births->nursery, births->flock->id[i]));
    }
}

/* For when imported ids leave no room above them. There are enough free ids below `count`. */
static void take_lowest_free_ids(SortedFlock *sorted, uint32_t count) {
    Flock *flock = &sorted->flock;
    uint8_t *taken = sorted->unsorted.species; /* holds nothing between ticks */
    memset(taken, 0, count);
    for (uint32_t i = 0; i < flock->count; i++) {
        if (flock->id[i] < count) taken[flock->id[i]] = 1;
    }
    for (uint32_t id = 0, i = flock->count; i < count; id++) {
        if (!taken[id]) flock->id[i++] = id;
    }
}

static void add(SortedFlock *sorted, uint32_t count, const Nursery *nursery, Workers *workers) {
    Flock *flock = &sorted->flock;
    uint32_t highest = 0;
    for (uint32_t i = 0; i < flock->count; i++) {
        if (flock->id[i] > highest) highest = flock->id[i];
    }
    const uint32_t added = count - flock->count;
    if (highest > UINT32_MAX - added) {
        take_lowest_free_ids(sorted, count);
    } else {
        uint32_t id = flock->count == 0 ? 0 : highest + 1;
        for (uint32_t i = flock->count; i < count; i++) flock->id[i] = id++;
    }
    Births births = {nursery, flock, {flock->count, count}};
    workers_run(workers, block_count(added), spawn_block, &births);
    flock->count = count;
}

/* The id that has `rank` ids below it, found a byte at a time from the top. */
static uint32_t id_of_rank(const Flock *flock, uint32_t rank) {
    uint64_t prefix = 0;
    for (int shift = 24; shift >= 0; shift -= 8) {
        uint32_t counts[256] = {0};
        for (uint32_t i = 0; i < flock->count; i++) {
            const uint32_t top = flock->id[i] >> shift;
            counts[top & 0xFF] += top >> 8 == prefix;
        }
        uint32_t byte = 0;
        for (; byte < 255 && rank >= counts[byte]; byte++) rank -= counts[byte];
        prefix = prefix << 8 | byte;
    }
    return (uint32_t)prefix;
}

static void remove_highest(Flock *flock, uint32_t count) {
    const uint32_t first_removed = id_of_rank(flock, count);
    uint32_t kept = 0;
    for (uint32_t i = 0; i < flock->count; i++) {
        if (flock->id[i] < first_removed) flock_put(flock, kept++, flock_get(flock, i));
    }
    flock->count = kept;
}

void population_resize(SortedFlock *sorted, uint32_t count, const Nursery *nursery,
                       Workers *workers) {
    if (count > sorted->flock.count) add(sorted, count, nursery, workers);
    if (count < sorted->flock.count) remove_highest(&sorted->flock, count);
}
