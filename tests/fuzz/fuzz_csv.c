/* Whatever reads as a table is a flock that a world takes. */
#include "fuzz/fuzz.h"
#include "io/table/csv.h"
#include "sim/world.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Scene scene = scene_default();
    Problem problem;
    if (!csv_read_text("input", (const char *)data, size, &scene, &problem)) {
        require_clear(&problem, "input:");
        REQUIRE(!scene.has_boids);
        return 0;
    }
    static BoidsWorld *world;
    REQUIRE(world || boids_create(&world) == BOIDS_OK);
    REQUIRE(world_apply(world, command_load(&scene)) == BOIDS_OK);
    REQUIRE(boids_count(world) == scene.boids.count);
    scene_free(&scene);
    return 0;
}
