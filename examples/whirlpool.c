/* Loads a preset, and stirs it with a force of its own.
 *
 *     cc whirlpool.c $(pkg-config --cflags --libs boids) && ./a.out whirlpool.ini
 *
 * Given a file's name, it saves the run there, for the boids program to open. */
#include <boids/scenes.h>
#include <stdio.h>
#include <stdlib.h>

/* Each boid is pushed round the middle of the world, and a little toward it. */
static BoidsStatus stir(BoidsWorld *world, float *ax, float *ay) {
    BoidsColumn x, y;
    BoidsStatus status = boids_borrow_column(world, BOIDS_FLOCK, "x", &x);
    if (status == BOIDS_OK) status = boids_borrow_column(world, BOIDS_FLOCK, "y", &y);
    if (status != BOIDS_OK) return status;

    float width = 0, height = 0;
    boids_size(world, &width, &height);
    for (size_t i = 0; i < x.count; i++) {
        const float dx = ((const float *)x.values)[i] - width / 2;
        const float dy = ((const float *)y.values)[i] - height / 2;
        ax[i] = -2 * dy - dx;
        ay[i] = 2 * dx - dy;
    }
    return boids_step_with(world, ax, ay, NULL, x.count);
}

static BoidsStatus fly(BoidsWorld *world) {
    /* This preset has no life and no script, so its count stays as it is. */
    const size_t count = boids_count(world);
    float *accelerations = calloc(2 * count, sizeof *accelerations);
    BoidsStatus status = accelerations ? BOIDS_OK : BOIDS_NO_MEMORY;
    while (status == BOIDS_OK && boids_tick(world) < 600) {
        double rotation = 0;
        status = stir(world, accelerations, accelerations + count);
        if (status != BOIDS_OK || boids_tick(world) % 60 != 0) continue;
        status = boids_measure_named(world, "rotation", &rotation);
        printf("second %.0f: rotation %.2f\n", boids_seconds(world), rotation);
    }
    free(accelerations);
    return status;
}

int main(int argc, char **argv) {
    BoidsWorld *world = NULL;
    BoidsStatus status = boids_create(&world);
    if (status == BOIDS_OK) status = boids_load_preset(world, "hunt");
    if (status == BOIDS_OK) status = fly(world);
    if (status == BOIDS_OK && argc > 1) status = boids_save(world, argv[1]);
    if (status != BOIDS_OK) fprintf(stderr, "failed: %s\n", boids_error(world));
    boids_destroy(world);
    return status != BOIDS_OK;
}
