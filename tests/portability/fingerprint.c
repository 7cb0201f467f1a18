/* fingerprint INSTRUCTION_SET: prints a hash of each of several flights. It uses the public header
 * alone and no test library, so that it builds for any system. */
#include "boids/boids.h"

#include <inttypes.h>
#include <stdio.h>

enum { MOST_SETTINGS = 6, TICKS = 40 };

typedef struct Flight {
    const char *name;
    size_t obstacle_count;
    const char *settings[MOST_SETTINGS][2];
} Flight;

static const BoidsObstacle OBSTACLES[] = {
    {400, 300, 400, 300, 60}, {700, 100, 900, 500, 0}, {1200, 700, 1400, 900, 9}};

static const Flight FLIGHTS[] = {
    {"default", 0, {{NULL}}},
    {"plain", 0, {{"flock.field_of_view", "360"}, {"flock.noise", "0"}, {"flock.spawn", "0"}}},
    {"hunt", 3, {{"predators.count", "5"}, {"flock.species", "3"}, {"world.edges", "steer"}}},
    {"falloffs",
     3,
     {{"separation.falloff", "linear"},
      {"alignment.falloff", "inverse"},
      {"cohesion.falloff", "smooth"},
      {"world.tick_rate", "7"}}},
    {"vicsek", 3, {{"flock.model", "vicsek"}, {"flock.noise", "200"}, {"world.edges", "bounce"}}},
    {"couzin", 0, {{"flock.model", "couzin"}, {"flock.count", "2200"}}},
};

static uint64_t add_to_hash(uint64_t hash, const void *bytes, size_t size) {
    for (size_t i = 0; i < size; i++) hash = (hash ^ ((const uint8_t *)bytes)[i]) * 0x100000001B3U;
    return hash;
}

static BoidsStatus fly(BoidsWorld *world, const Flight *flight, const char *simd) {
    BoidsStatus status = boids_use_simd(world, simd);
    if (status == BOIDS_OK) status = boids_use_threads(world, 2);
    if (status == BOIDS_OK) status = boids_set(world, "flock.count", "500");
    if (status == BOIDS_OK) status = boids_set_obstacles(world, OBSTACLES, flight->obstacle_count);
    for (size_t i = 0; status == BOIDS_OK && flight->settings[i][0]; i++) {
        status = boids_set(world, flight->settings[i][0], flight->settings[i][1]);
    }
    BoidsMeasures measures;
    if (status == BOIDS_OK) boids_step(world, TICKS);
    if (status == BOIDS_OK) status = boids_measure(world, &measures);
    if (status != BOIDS_OK) return status;

    uint64_t hash = add_to_hash(0, &measures, sizeof measures);
    BoidsBoid boid;
    for (size_t i = 0; boids_read(world, i, 1, &boid) == 1; i++) {
        hash = add_to_hash(hash, &boid, sizeof boid);
    }
    printf("%s %016" PRIx64 "\n", flight->name, hash);
    return BOIDS_OK;
}

int main(int argc, char **argv) {
    for (size_t i = 0; i < sizeof FLIGHTS / sizeof FLIGHTS[0]; i++) {
        BoidsWorld *world = NULL;
        if (boids_create(&world) != BOIDS_OK) return 1;
        const BoidsStatus status = fly(world, &FLIGHTS[i], argc > 1 ? argv[1] : "auto");
        if (status != BOIDS_OK) fprintf(stderr, "%s\n", boids_error(world));
        boids_destroy(world);
        if (status != BOIDS_OK) return 1;
    }
    return 0;
}
