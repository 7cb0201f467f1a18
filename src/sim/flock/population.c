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
                       .depth = settings->world.depth,
                       .center = {size.width / 2, size.height / 2, settings->world.depth / 2},
                       .thickness = settings->world.depth,
                       .spread = 1,
                       .extent = size,
                       .speeds = {speed},
                       .shares = ONE_SPECIES,
                       .key = key};
}

SpawnArea spawn_area_for_boids(const Settings *settings, Size size, uint64_t tick) {
    const FlockSettings *flock = &settings->flock;
    const uint64_t key = random_key(flock->seed, tick, PURPOSE_BIRTH);
    SpawnArea area = spawn_area_anywhere(settings, size, key, flock->max_speed);
    area.shares = species_shares(settings);
    for (uint32_t species = 0; species < MAX_SPECIES; species++)
        area.speeds[species] = SPECIES_OWN(settings, species, flock.max_speed);
    area.spread = flock->spawn_spread / 360;
    area.is_round = flock->spawn_shape == SPAWN_ROUND;
    if (flock->spawn >= 0) {
        area.extent = (Size){fminf(flock->spawn, size.width), fminf(flock->spawn, size.height)};
        area.thickness = fminf(flock->spawn, area.depth);
    }
    return area;
}

SpawnArea spawn_area_for_predators(const Settings *settings, Size size, uint64_t tick) {
    const uint64_t key = random_key(settings->flock.seed, tick, PURPOSE_PREDATOR_BIRTH);
    return spawn_area_anywhere(settings, size, key, settings->predators.speed);
}

/* Evenly over the cone. All the way round, the turn is the draw itself. */
static Vector3 draw_heading(const SpawnArea *area, uint32_t id) {
    const double draw = random_unit(area->key, id, 2);
    if (area->depth == 0) {
        const Vector way =
            vector_at_turns(area->spread < 1 ? (draw - 0.5) * (double)area->spread : draw);
        return (Vector3){way.x, way.y, 0};
    }
    const double rim = (double)vector_at_turns((double)area->spread / 2).x;
    const double ahead = 1 - random_unit(area->key, id, 3) * (1 - rim);
    const float aside = (float)sqrt(1 - ahead * ahead);
    const Vector way = vector_at_turns(draw);
    return (Vector3){(float)ahead, way.x * aside, way.y * aside};
}

/* In shares of the extent, from -0.5 to 0.5. */
static void draw_place(const SpawnArea *area, uint32_t id, double position[3]) {
    uint32_t draw = 0;
    do {
        for (uint32_t axis = 0; axis < 3; axis++)
            position[axis] = random_unit(area->key, id, draw + (axis == 2 ? 4 : axis)) - 0.5;
        draw += 5;
    } while (area->is_round && area->depth > 0 &&
             position[0] * position[0] + position[1] * position[1] + position[2] * position[2] >
                 0.25);
    if (!area->is_round || area->depth > 0) return;
    const Vector way = vector_at_turns(position[0]);
    const double distance = sqrt(position[1] + 0.5) / 2;
    position[0] = (double)way.x * distance;
    position[1] = (double)way.y * distance;
}

static Boid spawn(const SpawnArea *area, uint32_t id) {
    double position[3];
    draw_place(area, id, position);
    const uint32_t species = area->first_species + shares_deal(&area->shares, id);
    const Vector3 velocity = vector3_times(draw_heading(area, id), area->speeds[species]);
    const Boid boid = {
        .id = id,
        .x = (float)((double)area->center.x + position[0] * (double)area->extent.width),
        .y = (float)((double)area->center.y + position[1] * (double)area->extent.height),
        .z = (float)((double)area->center.z + position[2] * (double)area->thickness),
        .vx = velocity.x,
        .vy = velocity.y,
        .vz = velocity.z,
        .species = species};
    return edges_apply_depth(area->depth, area->wraps, edges_apply(area->size, area->wraps, boid));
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

void population_deepen(Flock *flock, float from, float to, uint32_t seed) {
    const uint64_t key = random_key(seed, 0, PURPOSE_DEPTH);
    for (uint32_t i = 0; to > 0 && to != from && i < flock->count; i++) {
        const double share =
            from > 0 ? (double)flock->z[i] / (double)from : random_unit(key, flock->id[i], 0);
        flock->z[i] = edges_clamp(share * (double)to, to);
    }
}
