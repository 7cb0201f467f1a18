/* Adding and removing boids without disturbing the others. The flock is left unsorted. */
#ifndef BOIDS_SIM_FLOCK_POPULATION_H
#define BOIDS_SIM_FLOCK_POPULATION_H

#include "sim/flock/sorted_flock.h"
#include "sim/settings/species.h"

/* Where and how new boids start. Each depends on this and its id alone. */
typedef struct SpawnArea {
    Size size; /* of the world */
    float depth;
    bool wraps;
    Vector3 center;
    Size extent;     /* around the center */
    float thickness; /* the same along z */
    bool is_round;   /* the disc or ball within that extent, rather than all of it */
    float speeds[MAX_SPECIES];
    float spread; /* turns: the full width of the cone about +x that they head in */
    uint32_t first_species;
    Shares shares; /* of the species from that one on */
    uint64_t key;
} SpawnArea;

#define ONE_SPECIES ((Shares){.count = 1, .are_equal = true})

SpawnArea spawn_area_for_boids(const Settings *settings, Size size, uint64_t tick);
SpawnArea spawn_area_for_predators(const Settings *settings, Size size, uint64_t tick);

/* Adds boids with ids from `next_id` on, or removes those with the highest. There must be room.
 * Returns whether the count changed. */
bool population_resize(SortedFlock *sorted, uint32_t count, uint64_t *next_id,
                       const SpawnArea *area, Workers *workers);

/* Moves a flock in proportion from one depth to another. From none, it is spread by the seed. */
void population_deepen(Flock *flock, float from, float to, uint32_t seed);

#endif
