/* time_ticks INSTRUCTION_SET PRESET COUNT: prints the milliseconds of a tick on one thread, after
 * the flock has formed. It needs only the library, so it runs in a browser too. */
#include "boids/scenes.h"
#include "platform/system.h"

#include <stdio.h>

enum { SETTLING_TICKS = 300, TIMED_TICKS = 100 };

int main(int argc, char **argv) {
    BoidsWorld *world = NULL;
    if (argc != 4 || boids_create(&world) != BOIDS_OK) return 2;
    const bool is_ready = boids_use_simd(world, argv[1]) == BOIDS_OK &&
                          boids_use_threads(world, 1) == BOIDS_OK &&
                          boids_load_preset(world, argv[2]) == BOIDS_OK &&
                          boids_set(world, "flock.count", argv[3]) == BOIDS_OK;
    if (is_ready) {
        boids_step(world, SETTLING_TICKS);
        const double start = system_seconds();
        boids_step(world, TIMED_TICKS);
        printf("%.4f\n", (system_seconds() - start) * 1000 / TIMED_TICKS);
    } else {
        fprintf(stderr, "time_ticks: %s\n", boids_error(world));
    }
    boids_destroy(world);
    return !is_ready;
}
