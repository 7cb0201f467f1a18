#include "sim/flock/population.h"

#include "base/random.h"
#include "sim/flock/edges.h"

#include <assert.h>
#include <math.h>
#include <string.h>

typedef struct Spawning {
    const SpawnArea *area;
    Flock *flock;
    Range newborn;
} Spawning;

static SpawnArea spawn_area_anywhere(const Settings *settings, Size size, uint64_t key,
                                     float speed) {
    return (SpawnArea){.size = size,
                       .wraps = settings->world.edges == EDGES_WRAP,
                       .center = {size.width / 2, size.height / 2},
                       .extent = size,
                       .speed = speed,
                       .species_count = 1,
                       .key = key};
}

SpawnArea spawn_area_for_boids(const Settings *settings, Size size, uint64_t tick) {
    const FlockSettings *flock = &settings->flock;
    const uint64_t key = random_key(flock->seed, tick, PURPOSE_BIRTH);
    SpawnArea area = spawn_area_anywhere(settings, size, key, flock->max_speed);
    area.species_count = flock->species;
    if (flock->spawn >= 0) {
        area.extent = (Size){fminf(flock->spawn, size.width), fminf(flock->spawn, size.height)};
    }
    return area;
}

SpawnArea spawn_area_for_predators(const Settings *settings, Size size, uint64_t tick) {
    const uint64_t key = random_key(settings->flock.seed, tick, PURPOSE_PREDATOR_BIRTH);
    return spawn_area_anywhere(settings, size, key, settings->predators.speed);
}

static BoidsBoid spawn(const SpawnArea *area, uint32_t id) {
    double across = random_unit(area->key, id, 0) - 0.5;
    double down = random_unit(area->key, id, 1) - 0.5;
    if (area->is_round) {
        const Vector way = vector_at_turns(across);
        const double distance = sqrt(down + 0.5) / 2;
        across = (double)way.x * distance;
        down = (double)way.y * distance;
    }
    const Vector heading = vector_at_turns(random_unit(area->key, id, 2));
    const BoidsBoid boid = {
        .id = id,
        .x = (float)((double)area->center.x + across * (double)area->extent.width),
        .y = (float)((double)area->center.y + down * (double)area->extent.height),
        .vx = heading.x * area->speed,
        .vy = heading.y * area->speed,
        .species = area->first_species + id % area->species_count};
    return edges_apply(area->size, area->wraps, boid);
}

static void spawn_block(void *context, uint32_t block) {
    const Spawning *spawning = context;
    const Range range = block_at(block, spawning->newborn.end - spawning->newborn.begin);
    for (uint32_t i = spawning->newborn.begin + range.begin;
         i < spawning->newborn.begin + range.end; i++) {
        flock_put(spawning->flock, i, spawn(spawning->area, spawning->flock->id[i]));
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

static void add(SortedFlock *sorted, uint32_t count, uint64_t *next_id, const SpawnArea *area,
                Workers *workers) {
    Flock *flock = &sorted->flock;
    assert(count <= flock->capacity && *next_id >= flock_end_of_ids(flock));
    const uint32_t added = count - flock->count;
    if (*next_id + added - 1 > UINT32_MAX) {
        take_lowest_free_ids(sorted, count);
    } else {
        for (uint32_t i = flock->count; i < count; i++) flock->id[i] = (uint32_t)(*next_id)++;
    }
    Spawning spawning = {area, flock, {flock->count, count}};
    workers_run(workers, block_count(added), spawn_block, &spawning);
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

bool population_resize(SortedFlock *sorted, uint32_t count, uint64_t *next_id,
                       const SpawnArea *area, Workers *workers) {
    const uint32_t before = sorted->flock.count;
    if (count > before) add(sorted, count, next_id, area, workers);
    if (count < before) remove_highest(&sorted->flock, count);
    return count != before;
}
