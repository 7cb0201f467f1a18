/* Whatever reads as tracks gives a flock that a world takes, and frames that it can show. */
#ifndef BOIDS_TESTS_FUZZ_FUZZ_TRACKS_H
#define BOIDS_TESTS_FUZZ_FUZZ_TRACKS_H

#include "fuzz/fuzz.h"
#include "io/tracks/velocities.h"

/* It releases them. */
static inline void require_usable(Tracks *tracks) {
    static BoidsWorld *world;
    REQUIRE(world || boids_create(&world) == BOIDS_OK);
    for (uint32_t frame = 0; frame < tracks->frame_count; frame++)
        REQUIRE(isfinite(tracks->times[frame]));
    REQUIRE(velocities_list_unknown(tracks));
    Scene scene = scene_default();
    REQUIRE(tracks_import(tracks, LAST_FRAME, &scene, &(Problem){""}));
    REQUIRE(world_apply(world, command_load(&scene)) == BOIDS_OK);
    REQUIRE(boids_count(world) == scene.boids.count);
    tracks_stage(tracks, (Staging){0}, &scene);
    REQUIRE(world_apply(world, command_load(&scene)) == BOIDS_OK);
    for (uint32_t frame = 0; frame < tracks->frame_count; frame += 1 + frame) {
        REQUIRE(tracks_show(tracks, frame, world, world) == BOIDS_OK);
        REQUIRE(boids_count(world) == tracks->starts[frame + 1] - tracks->starts[frame]);
    }
    scene_free(&scene);
    tracks_release(tracks);
}

#endif
