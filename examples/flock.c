/* cc flock.c $(pkg-config --cflags --libs boids) && ./a.out */
#include <boids/boids.h>
#include <stdio.h>

int main(void) {
    BoidsWorld *world = NULL;
    if (boids_create(&world) != BOIDS_OK) return 1;
    BoidsStatus status = boids_set(world, "alignment.weight", "1.5");
    for (int second = 1; second <= 10 && status == BOIDS_OK; second++) {
        BoidsMeasures measures;
        boids_step(world, 60);
        status = boids_measure(world, &measures);
        if (status != BOIDS_OK) break;
        printf("tick %d: polarization %.2f\n", 60 * second, measures.polarization);
    }
    if (status != BOIDS_OK) fprintf(stderr, "%s\n", boids_error(world));
    boids_destroy(world);
    return status != BOIDS_OK;
}
