/* fingerprint INSTRUCTION_SET SCENE...: flies every preset and then each scene file, and prints
 * hashes of where that ends. It needs no test library, so it builds for any system. */
#include "io/path.h"
#include "io/scene/presets.h"
#include "platform/host.h"
#include "sim/view.h"
#include "sim/world.h"

#include <inttypes.h>
#include <stdio.h>

/* A large flock gets few ticks, so that all of this takes seconds even under emulation. */
enum { BOID_TICKS = 100000, FEWEST_TICKS = 2, MOST_TICKS = 300, MOST_MEASURED = 20000 };

static uint64_t add_to_hash(uint64_t hash, const void *bytes, size_t size) {
    for (size_t i = 0; i < size; i++) hash = (hash ^ ((const uint8_t *)bytes)[i]) * 0x100000001B3U;
    return hash;
}

static uint64_t add_flock(uint64_t hash, const FlockView *flock) {
    for (uint32_t i = 0; i < flock->count; i++) {
        const Boid boid = flock_view_get(flock, i);
        hash = add_to_hash(hash, &boid, offsetof(Boid, z));
        if (flock->energy)
            hash = add_to_hash(hash, &boid.energy, sizeof boid - offsetof(Boid, energy));
        if (flock->z) hash = add_to_hash(hash, (float[]){boid.z, boid.vz}, 2 * sizeof(float));
    }
    return hash;
}

static BoidsStatus fly(BoidsWorld *world, const Script *script, const char *name) {
    const size_t ticks = BOID_TICKS / boids_count(world) + FEWEST_TICKS;
    BoidsStatus status = script_act(script, world, -1);
    for (size_t tick = 0; tick < ticks && tick < MOST_TICKS && status == BOIDS_OK; tick++) {
        const double since = boids_seconds(world);
        boids_step(world, 1);
        status = script_act(script, world, since);
    }
    if (status != BOIDS_OK) return status;

    const WorldView view = world_view(world);
    printf("%s tick=%" PRIu64 " flight=%016" PRIx64, name, boids_tick(world),
           add_flock(add_flock(0, &view.boids), &view.predators));
    if (boids_count(world) <= MOST_MEASURED) {
        BoidsMeasures measures;
        if (boids_measure(world, &measures) != BOIDS_OK) return BOIDS_NO_MEMORY;
        printf(" measures=%016" PRIx64, add_to_hash(0, &measures, sizeof measures));
    }
    putchar('\n');
    return BOIDS_OK;
}

typedef bool SceneReader(const char *name, Document *document, Problem *problem);

static bool fingerprint(const char *simd, SceneReader *read, const char *name) {
    Document document = document_default();
    Problem problem = {"not enough memory"};
    BoidsWorld *world = NULL;
    const bool done = read(name, &document, &problem) && boids_create(&world) == BOIDS_OK &&
                      boids_use_simd(world, simd) == BOIDS_OK &&
                      boids_use_threads(world, host_has(HOST_DESKTOP) ? 2 : 1) == BOIDS_OK &&
                      world_apply(world, command_load(&document.scene)) == BOIDS_OK &&
                      fly(world, document.script, path_name(name)) == BOIDS_OK;
    if (!done) fprintf(stderr, "%s\n", world ? boids_error(world) : problem.text);
    boids_destroy(world);
    document_free(&document);
    return done;
}

int main(int argc, char **argv) {
    bool done = argc > 1;
    for (size_t i = 0; done && i < preset_count(); i++) {
        done = fingerprint(argv[1], preset_read, preset_name(i));
    }
    for (int i = 2; done && i < argc; i++) done = fingerprint(argv[1], document_read_file, argv[i]);
    return !done;
}
